import { FREE, IN } from "../../base/answers/reduction";
import { spend } from "../../base/runtime/clock";
import { lesser } from "../../base/runtime/math";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, Ints, newInts, newReals, Reals } from "../../base/structures/flat";
import { smallestMagnitude, typicalMagnitude } from "../../base/structures/statistics";
import { Coverage } from "../../encodings/sets/coverage";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { FreeSets } from "./free-sets";
import { SetsRelaxation } from "./relaxation";

/** Beyond these, the inverse alone is cheaper to keep. */
const MOST_ROWS = 64;
const MOST_COLUMNS = 200;
/** A node that takes more pivots than this for each row is cycling, and is used as it stands. */
const MOST_PIVOTS_PER_ROW = 8;
/** Rows are whole blocks of four vectors. */
const BLOCK = 8;
const NEGLIGIBLE: f64 = 1e-11;
const PRIMAL_TOLERANCE: f64 = 1e-7;
const SMALLEST_PIVOT: f64 = 1e-7;
/** As a share of the typical cost. */
const DUAL_TOLERANCE: f64 = 1e-11;

/** Equal costs make the simplex method stall, so each is moved by up to this much. */
function perturbationOf(system: SetSystem, step: f64): f64 {
  return (1e-4 * step) / max(1, sqrt(f64(system.elementCount) / 16));
}

/**
 * The dual simplex method on a whole tableau, for a tiny cover or partition with no negative cost. Row i says
 * basic[i] = value[i] + Σ cell[i][j] · nonbasic[j], and a last row says the same of the cost. A pivot is then a few
 * vector passes with no list to walk, and a node is saved by one copy. That takes a half to a fifth of the sparse
 * method's ticks.
 */
@final
export class Tableau extends SetsRelaxation {
  private readonly rows: i32;
  private readonly stride: i32;
  /** The arrays from here to `variables` lie in this one. */
  private readonly block: Ints;
  private readonly cells: Reals;
  private readonly values: Reals;
  /** The least cell through which each column may enter: infinite if its variable is held at 0. */
  private readonly gates: Reals;
  /** For each row, 1 if its variable is held at 0. */
  private readonly held: Reals;
  /** What a row's excess is weighed by: about what it costs to mend. Dear rows first take fewer pivots. */
  private readonly urgencies: Reals;
  private readonly columnVariables: Ints;
  /** Each variable's row, or its column with every bit inverted. */
  private readonly places: Ints;
  /** The sets' fates as of the last `refresh`. */
  private readonly fates: Bytes;
  /** In a pivot: where each row that changes starts, and the multiple of the pivot row that it gets. */
  private readonly touched: Ints;
  private readonly multiples: Reals;
  private readonly tolerance: f64;

  constructor(
    private readonly system: SetSystem,
    private readonly domain: FreeSets,
    step: f64,
  ) {
    super();
    const rows = system.elementCount;
    const sets = system.setCount;
    const stride = (domain.freeCount + BLOCK - 1) & -BLOCK;
    this.rows = rows;
    this.stride = stride;
    this.touched = newInts(rows + 1);
    this.multiples = newReals(rows + 1);
    // Without a step, a few huge weights may make up the mean.
    const ceiling = step > 0 ? Infinity : 1e3 * smallestMagnitude(system.weights);
    this.tolerance = DUAL_TOLERANCE * min(ceiling, typicalMagnitude(system.weights));
    const block = newInts(0);
    this.cells = newReals((rows + 1) * stride);
    this.values = newReals(rows + 1);
    this.gates = newReals(stride).fill(SMALLEST_PIVOT);
    this.held = newReals(rows).fill(f64(system.rule == Rule.Partition));
    this.urgencies = newReals(rows).fill(1e200);
    this.columnVariables = newInts(stride);
    this.places = newInts(sets + rows).fill(-1);
    this.fates = domain.fates.clone();
    const variables = newInts(rows);
    this.block = block.extendTo(variables.addressOf(rows));
    this.variables = variables;
    this.prices = newReals(rows);
    this.basics = newReals(rows);
    this.fill(perturbationOf(system, step));
  }

  static suits(system: SetSystem): bool {
    if (system.rule == Rule.Packing || system.elementCount > MOST_ROWS || system.setCount > MOST_COLUMNS) return false;
    for (let set = 0; set < system.setCount; set++) if (system.weights[set] < 0) return false;
    return true;
  }

  /** A column for each free set, and every slack basic: Σ x − 1. No set may be taken yet. */
  private fill(perturbation: f64): void {
    const members = this.system.members;
    const urgencies = this.urgencies;
    const stride = this.stride;
    for (let column = 0; column < this.domain.freeCount; column++) {
      const set = this.domain.sets[column];
      const cost = this.system.weights[set] + perturbation * randomUnit();
      for (let i = members.start(set), end = members.end(set); i < end; i++) {
        this.cells[members.items[i] * stride + column] = 1;
        urgencies[members.items[i]] = lesser(urgencies[members.items[i]], cost + this.tolerance);
      }
      this.cells[this.rows * stride + column] = cost;
      this.columnVariables[column] = set;
      this.places[set] = ~column;
    }
    for (let row = 0; row < this.rows; row++) {
      this.values[row] = -1;
      this.variables[row] = members.count + row;
      this.places[members.count + row] = row;
    }
    spend(this.cells.length >> 2);
  }

  /** A decided set is held at 0, after one that is taken has been moved by 1. */
  refresh(): void {
    const fates = this.domain.fates;
    for (let set = 0; set < fates.length; set++) {
      if (fates[set] == this.fates[set]) continue;
      this.fates[set] = fates[set];
      const place = this.places[set];
      if (place >= 0) {
        this.values[place] -= f64(fates[set] == IN);
        this.held[place] = 1;
        continue;
      }
      this.gates[~place] = Infinity;
      if (fates[set] == IN)
        for (let row = 0; row <= this.rows; row++) this.values[row] += this.cells[row * this.stride + ~place];
    }
    spend(fates.length);
  }

  iterate(limit: f64): bool {
    let ray = -1;
    for (
      let left = MOST_PIVOTS_PER_ROW * (this.rows + 2);
      left > 0 && ray < 0 && this.values[this.rows] <= limit;
      left--
    ) {
      const row = this.leavingRow();
      if (row < 0) break;
      const column = this.enteringColumn(row);
      if (column >= 0) this.pivot(row, column);
      else ray = row;
    }
    this.publish(ray, limit);
    return false;
  }

  addRounded(coverage: Coverage): void {
    const fates = this.domain.fates;
    const rounded = this.touched;
    let count = 0;
    for (let row = 0; row < this.rows; row++) {
      rounded[count] = this.variables[row];
      count += i32(this.values[row] > 0.5) & i32(this.variables[row] < fates.length);
    }
    for (let k = 0; k < count; k++) if (fates[rounded[k]] == FREE) coverage.add(rounded[k]);
  }

  get state(): Ints {
    return this.block;
  }

  restore(saved: Ints): void {
    this.block.copyFrom(saved);
    spend(saved.length >> 4);
  }

  /** With no branch: the excess, which is positive, orders like its bits, and the row rides in the lowest of those. */
  private leavingRow(): i32 {
    const values = this.values;
    const held = this.held;
    let worst: i64 = 0;
    for (let row = 0, rows = this.rows; row < rows; row++) {
      const value = values[row];
      const excess = held[row] * (abs(value) + value) - value;
      worst = max(worst, (reinterpret<i64>((excess - PRIMAL_TOLERANCE) * this.urgencies[row]) & ~0xff) | row);
    }
    return worst > 0xff ? i32(worst & 0xff) : -1;
  }

  /** The column that brings the row towards 0 at the least cost; of near ties, the one with the largest cell. */
  private enteringColumn(row: i32): i32 {
    const cells = this.cells;
    const gates = this.gates;
    const start = row * this.stride;
    const costs = this.rows * this.stride;
    const direction = f64x2.splat(-copysign(1, this.values[row]));
    const tolerance = f64x2.splat(this.tolerance);
    // The highest cell for its cost, so that a closed column can be 0. The column rides in the lowest bits.
    const indexBits = i64x2.splat(0x3ff);
    let indices = i64x2(0, 1);
    let best = f64x2.splat(0);
    for (let column = 0, stride = this.stride; column < stride; column += 2) {
      const cell = f64x2.mul(cells.vector(start + column), direction);
      const merit = f64x2.div(cell, f64x2.add(f64x2.abs(cells.vector(costs + column)), tolerance));
      best = f64x2.pmax(
        best,
        v128.and(v128.bitselect(indices, merit, indexBits), f64x2.gt(cell, gates.vector(column))),
      );
      indices = i64x2.add(indices, i64x2.splat(2));
    }
    const highest = max(i64x2.extract_lane(best, 0), i64x2.extract_lane(best, 1));
    return highest > 0x3ff ? i32(highest & 0x3ff) : -1;
  }

  private pivot(row: i32, column: i32): void {
    const cells = this.cells;
    const values = this.values;
    const touched = this.touched;
    const stride = this.stride;
    const start = row * stride;
    const factor = -1 / cells[start + column];
    for (let i = start; i < start + stride; i += 2) cells.setVector(i, f64x2.mul(cells.vector(i), f64x2.splat(factor)));
    // For now 1 too low, so that adding a multiple of the row also replaces the other rows' cells in this column.
    cells[start + column] = -factor - 1;
    const value = values[row] * factor;
    const multiples = this.multiples;
    let count = 0;
    for (let other = 0, rows = this.rows; other <= rows; other++) {
      const multiple = cells[other * stride + column];
      touched[count] = other * stride;
      multiples[count] = multiple;
      values[other] += multiple * value;
      count += i32(other != row) & (i32(abs(multiple) > NEGLIGIBLE) | i32(other == rows));
    }
    for (let first = 0; first < stride; first += BLOCK) this.addToTouched(start, first, count);
    cells[start + column] = -factor;
    values[row] = value;
    this.exchange(row, column);
    spend(2 * (this.rows + stride) + ((count * stride) >> 3));
  }

  /** Adds one block of the row at `start` to each touched row. It stays in registers meanwhile. */
  @inline
  private addToTouched(start: i32, first: i32, count: i32): void {
    const touched = this.touched;
    const multiples = this.multiples;
    const cells = this.cells;
    const source = cells.addressOf(start + first);
    const a = v128.load(source, 0);
    const b = v128.load(source, 16);
    const c = v128.load(source, 32);
    const d = v128.load(source, 48);
    for (let k = 0; k < count; k++) {
      const target = cells.addressOf(touched[k] + first);
      const multiple = v128.load64_splat(multiples.addressOf(k));
      v128.store(target, f64x2.add(v128.load(target, 0), f64x2.mul(multiple, a)), 0);
      v128.store(target, f64x2.add(v128.load(target, 16), f64x2.mul(multiple, b)), 16);
      v128.store(target, f64x2.add(v128.load(target, 32), f64x2.mul(multiple, c)), 32);
      v128.store(target, f64x2.add(v128.load(target, 48), f64x2.mul(multiple, d)), 48);
    }
  }

  @inline
  private exchange(row: i32, column: i32): void {
    const entering = this.columnVariables[column];
    const leaving = this.variables[row];
    this.variables[row] = entering;
    this.columnVariables[column] = leaving;
    this.places[entering] = row;
    this.places[leaving] = ~column;
    this.gates[column] = this.held[row] != 0 ? Infinity : SMALLEST_PIVOT;
    this.held[row] = 0;
  }

  /** A row's price is its slack's cost. If nothing can bring the row `ray` back, prices rise along it, far enough to show that. */
  private publish(ray: i32, limit: f64): void {
    const cells = this.cells;
    const excess = ray < 0 ? 1 : this.values[ray];
    const length = ray < 0 ? 0 : (2 * (limit - this.values[this.rows]) + 1e6 * this.tolerance) / excess;
    for (let row = 0; row < this.rows; row++) {
      const place = this.places[this.system.setCount + row];
      if (place >= 0) this.prices[row] = place == ray ? -length : 0;
      else
        this.prices[row] = cells[this.rows * this.stride + ~place] + length * cells[max(ray, 0) * this.stride + ~place];
      this.basics[row] = this.values[row];
    }
    spend(3 * this.rows);
  }
}
