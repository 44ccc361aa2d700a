import { now, pace, spend } from "../../base/runtime/clock";
import { Ints, Reals, roomForInts, roomForReals } from "../../base/structures/flat";
import { GrowingLists } from "../../base/structures/growing-lists";
import { Matrix } from "../../base/structures/matrix";
import { Elimination } from "./elimination";
import { SparseVector } from "./sparse-vector";
import { WorkVector } from "./work-vector";

/** Room for updates: this many, and one for every so many rows. */
const FEWEST_UPDATES = 400;
const ROWS_PER_UPDATE = 4;
const NEGLIGIBLE: f64 = 1e-13;
/** Factors that fill in beyond this many entries, and so many for each of the matrix's, are given up. */
const MOST_FILL = 4_000_000;
const MOST_FILL_PER_ENTRY = 10;

/**
 * A basis as L and U, with Forrest and Tomlin's updates. The k-th pivot has slot k, and each update moves one pivot to a
 * new slot at the end. Its old slot stays in U with a reciprocal of 0, so an update removes nothing and can be undone.
 */
@final
export class Factorisation {
  /** Counts the factorisations, as `undoTo` cannot go back past one. */
  generation: i32 = 0;
  private size: i32 = 0;
  private slackCount: i32 = 0;
  private readonly slotOfRow: Ints;
  private readonly rowOfSlot: Ints;
  private readonly slotOfPosition: Ints;
  private readonly positionOfSlot: Ints;
  /** One over each slot's pivot. */
  private readonly reciprocals: Reals;
  /** L's columns start at the first slot that is no slack's. */
  private readonly lowerColumns: Matrix;
  private readonly lowerRows: Matrix;
  private readonly upperColumns: Matrix;
  private readonly upperRows: GrowingLists;
  /** For each update: the multiples of other slots that make its new one, its old slot, and that one's reciprocal. */
  private readonly etas: Matrix = new Matrix(FEWEST_UPDATES, 256);
  /** The same by the slots that they read. */
  private readonly etasBySlot: GrowingLists;
  private readonly retired: Ints;
  private readonly retiredReciprocals: Reals;
  private readonly elimination: Elimination;
  private readonly pivotRows: Matrix;
  private readonly pivotColumns: Matrix;
  private readonly work: WorkVector;
  /** What factorising took, and what the updates have since added to the solves. */
  private factorTicks: i64 = 0;
  private updateTicks: i64 = 0;

  constructor(capacity: i32) {
    const updates = FEWEST_UPDATES + capacity / ROWS_PER_UPDATE;
    const slots = capacity + updates;
    this.etasBySlot = new GrowingLists(slots, 256);
    this.retired = roomForInts(updates);
    this.retiredReciprocals = roomForReals(updates);
    this.slotOfRow = roomForInts(capacity);
    this.rowOfSlot = roomForInts(capacity);
    this.slotOfPosition = roomForInts(capacity);
    this.positionOfSlot = roomForInts(slots);
    this.reciprocals = roomForReals(slots);
    this.lowerColumns = new Matrix(capacity, capacity);
    this.lowerRows = new Matrix(capacity, capacity);
    this.upperColumns = new Matrix(slots, 4 * capacity);
    this.upperRows = new GrowingLists(slots, 8 * capacity);
    this.elimination = new Elimination(capacity);
    this.pivotRows = new Matrix(capacity, capacity);
    this.pivotColumns = new Matrix(capacity, capacity);
    this.work = new WorkVector(slots);
  }

  get updates(): i32 {
    return this.etas.count;
  }

  get isFull(): bool {
    return this.updates == this.retired.length;
  }

  /** The updates have cost twice what factorising again would. */
  get isStale(): bool {
    return this.isFull || (this.updateTicks > 2 * this.factorTicks && this.updates >= 20);
  }

  /**
   * Factorises the first `size` of `basics`. One past the columns is a row's slack. Where they are dependent, some are
   * replaced by slacks. Returns false if the factors grow too large.
   */
  factorise(columns: Matrix, basics: Ints, size: i32): bool {
    const start = now();
    const elimination = this.elimination;
    this.size = size;
    this.generation++;
    let slot = this.load(columns, basics);
    for (; slot < size && elimination.choose(); slot++) {
      this.assign(slot, elimination.pivotRow, elimination.pivotColumn);
      this.reciprocals[slot] = 1 / elimination.pivot(this.lowerColumns, this.pivotRows);
      if (elimination.columns.used - MOST_FILL > MOST_FILL_PER_ENTRY * i64(columns.entries)) return false;
      pace(0);
    }
    for (let row = 0, position = 0; slot < size; slot++) {
      while (this.slotOfRow[row] >= 0) row++;
      while (this.slotOfPosition[position] >= 0) position++;
      this.assign(slot, row, position);
      basics[position] = columns.count + row;
      this.lowerColumns.endList();
    }
    this.gather(columns, basics);
    this.factorTicks = now() - start;
    this.updateTicks = 0;
    return true;
  }

  private assign(slot: i32, row: i32, position: i32): void {
    this.slotOfRow[row] = this.slotOfPosition[position] = slot;
    this.rowOfSlot[slot] = row;
    this.positionOfSlot[slot] = position;
    this.reciprocals[slot] = 1;
  }

  /** Gives the slacks the first slots, hands the rest to the elimination, and returns the next slot. */
  private load(columns: Matrix, basics: Ints): i32 {
    const size = this.size;
    const elimination = this.elimination;
    const active = elimination.columns;
    let slot = 0;
    for (let i = 0; i < size; i++) this.slotOfRow[i] = this.slotOfPosition[i] = -1;
    for (let position = 0; position < size; position++)
      if (basics[position] >= columns.count) this.assign(slot++, basics[position] - columns.count, position);
    this.slackCount = slot;
    this.lowerColumns.truncate(0);
    this.pivotRows.truncate(0);
    this.etas.truncate(0);
    elimination.reset(size - slot);
    for (let row = 0; row < size; row++) if (this.slotOfRow[row] < 0) elimination.rows.open(row, 6);
    for (let position = 0; position < size; position++) {
      const variable = basics[position];
      if (variable >= columns.count) continue;
      active.open(position, min(columns.size(variable), size - slot) + 2);
      for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
        const row = columns.items[i];
        if (this.slotOfRow[row] >= 0) continue;
        active.append(position, row, columns.values[i]);
        elimination.rows.append(row, position, 0);
      }
      elimination.enlistColumn(position);
      pace(10 + 6 * columns.size(variable));
    }
    for (let row = 0; row < size; row++) if (this.slotOfRow[row] < 0) elimination.enlistRow(row);
    pace(12 * size);
    return slot;
  }

  /** Lays out L and U by slots, each by rows and by columns. */
  private gather(columns: Matrix, basics: Ints): void {
    const size = this.size;
    const slackCount = this.slackCount;
    const lower = this.lowerColumns;
    const upper = this.upperColumns;
    const pivots = this.pivotColumns;
    for (let i = 0; i < lower.entries; i++) lower.items[i] = this.slotOfRow[lower.items[i]];
    this.lowerRows.takeTranspose(lower, size);
    for (let i = 0; i < this.lowerRows.entries; i++) this.lowerRows.items[i] += slackCount;
    pivots.takeTranspose(this.pivotRows, size);
    upper.truncate(0);
    for (let slot = 0; slot < size; slot++) {
      const position = this.positionOfSlot[slot];
      const variable = basics[position];
      if (variable < columns.count) {
        upper.reserve(columns.size(variable) + pivots.size(position));
        for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
          const other = this.slotOfRow[columns.items[i]];
          if (other < slackCount) upper.push(other, columns.values[i]);
        }
        for (let i = pivots.start(position); i < pivots.end(position); i++)
          upper.push(slackCount + pivots.items[i], pivots.values[i]);
      }
      upper.endList();
    }
    const rows = this.upperRows;
    rows.used = 0;
    rows.ends.clearRange(0, size);
    for (let i = 0; i < upper.entries; i++) rows.ends[upper.items[i]] += 1;
    for (let slot = 0; slot < size; slot++) rows.open(slot, rows.ends[slot] + 2);
    this.etasBySlot.used = 0;
    for (let slot = 0; slot < size; slot++) this.etasBySlot.open(slot, 0);
    for (let slot = slackCount; slot < size; slot++) this.copyToRows(slot);
    pace(10 * size + 6 * upper.entries);
  }

  private copyToRows(slot: i32): void {
    const upper = this.upperColumns;
    for (let i = upper.start(slot), end = upper.end(slot); i < end; i++)
      this.upperRows.append(upper.items[i], slot, upper.values[i]);
  }

  /** Solves B x = `vector`, by rows, into `result`, by positions. With `isEntering`, `update` may follow. */
  solve(vector: SparseVector, result: SparseVector, isEntering: bool): void {
    const work = this.work;
    const size = this.size;
    const slots = size + this.updates;
    const lower = this.lowerColumns;
    const upper = this.upperColumns;
    for (let k = 0; k < vector.count; k++) work.add(this.slotOfRow[vector.places[k]], vector.values[vector.places[k]]);
    for (let slot = work.nextFrom(this.slackCount, size); slot < size; slot = work.nextFrom(slot + 1, size)) {
      const column = slot - this.slackCount;
      if (abs(work.values[slot]) > NEGLIGIBLE)
        work.addMultiple(-work.values[slot], lower.items, lower.values, lower.start(column), lower.end(column));
    }
    const etas = this.etasBySlot;
    const before = now();
    for (let slot = work.nextFrom(0, slots); slot < slots; slot = work.nextFrom(slot + 1, slots)) {
      if (etas.size(slot) > 0 && abs(work.values[slot]) > NEGLIGIBLE)
        work.addMultiple(work.values[slot], etas.items, etas.values, etas.starts[slot], etas.ends[slot]);
      spend(2);
    }
    this.updateTicks += now() - before;
    spend(3 * vector.count + (slots >> 11) + 20);
    if (isEntering) this.keepMarked(upper, slots);
    result.clear();
    for (let slot = work.lastFrom(slots); slot >= 0; slot = work.lastFrom(slot)) {
      const value = work.take(slot) * this.reciprocals[slot];
      if (abs(value) <= NEGLIGIBLE) continue;
      result.put(this.positionOfSlot[slot], value);
      work.addMultiple(-value, upper.items, upper.values, upper.start(slot), upper.end(slot));
      if (slot >= size) this.updateTicks += upper.size(slot);
    }
  }

  /** Solves Bᵀ y = `vector`, by positions, into `result`, by rows. With `isLeaving`, `update` may follow. */
  solveTransposed(vector: SparseVector, result: SparseVector, isLeaving: bool): void {
    const work = this.work;
    const size = this.size;
    const slots = size + this.updates;
    const upper = this.upperRows;
    const lower = this.lowerRows;
    const etas = this.etas;
    for (let k = 0; k < vector.count; k++)
      work.add(this.slotOfPosition[vector.places[k]], vector.values[vector.places[k]]);
    for (let slot = work.nextFrom(0, slots); slot < slots; slot = work.nextFrom(slot + 1, slots)) {
      const value = work.values[slot] * this.reciprocals[slot];
      const counts = abs(value) > NEGLIGIBLE;
      work.values[slot] = counts ? value : 0;
      if (counts) work.addMultiple(-value, upper.items, upper.values, upper.starts[slot], upper.ends[slot]);
    }
    if (isLeaving) this.keepMarked(etas, slots);
    result.clear();
    for (let slot = work.lastFrom(slots); slot >= 0; slot = work.lastFrom(slot)) {
      const value = work.take(slot);
      if (abs(value) <= NEGLIGIBLE) continue;
      if (slot >= size) {
        work.addMultiple(value, etas.items, etas.values, etas.start(slot - size), etas.end(slot - size));
      } else {
        result.put(this.rowOfSlot[slot], value);
        work.addMultiple(-value, lower.items, lower.values, lower.start(slot), lower.end(slot));
      }
    }
    spend((slots >> 11) + 20);
  }

  /** Writes the work vector as the list that `matrix` has not yet ended. */
  private keepMarked(matrix: Matrix, slots: i32): void {
    const work = this.work;
    matrix.truncate(matrix.count);
    matrix.reserve(slots);
    for (let slot = work.nextFrom(0, slots); slot < slots; slot = work.nextFrom(slot + 1, slots))
      if (abs(work.values[slot]) > NEGLIGIBLE && this.reciprocals[slot] != 0) matrix.push(slot, work.values[slot]);
    spend(4 * (matrix.entries - matrix.start(matrix.count)));
  }

  /** The entering column takes this position, at which its solve had `pivot`. */
  update(position: i32, pivot: f64): void {
    const update = this.updates;
    const old = this.slotOfPosition[position];
    const slot = this.size + update;
    const reciprocal = this.reciprocals[old];
    const etas = this.etas;
    for (let i = etas.start(update); i < etas.entries; i++)
      this.etasBySlot.append(etas.items[i], slot, (etas.values[i] /= reciprocal));
    this.etasBySlot.open(slot, 0);
    etas.endList();
    this.upperColumns.endList();
    this.retired[update] = old;
    this.retiredReciprocals[update] = reciprocal;
    this.reciprocals[old] = 0;
    this.reciprocals[slot] = reciprocal / pivot;
    this.slotOfPosition[position] = slot;
    this.positionOfSlot[slot] = position;
    this.upperRows.open(slot, 4);
    this.copyToRows(slot);
    spend(20 + 4 * this.upperColumns.size(slot));
  }

  /** Goes back to when there had been so many updates. */
  undoTo(updates: i32): void {
    const upper = this.upperColumns;
    for (let update = this.updates - 1; update >= updates; update--) {
      const slot = this.size + update;
      const old = this.retired[update];
      for (let i = upper.start(slot); i < upper.end(slot); i++) this.upperRows.ends[upper.items[i]] -= 1;
      for (let i = this.etas.start(update); i < this.etas.end(update); i++)
        this.etasBySlot.ends[this.etas.items[i]] -= 1;
      this.reciprocals[old] = this.retiredReciprocals[update];
      this.slotOfPosition[this.positionOfSlot[slot]] = old;
      spend(6 + upper.size(slot));
    }
    this.etas.truncate(updates);
    upper.truncate(this.size + updates);
  }
}
