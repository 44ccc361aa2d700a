import { pace, spend } from "../../base/runtime/clock";
import { powerOfTwoBelow } from "../../base/runtime/math";
import { randomUnit } from "../../base/runtime/random";
import { Flat, Ints, newInts, newReals, Reals, roomForInts, roomForReals } from "../../base/structures/flat";
import { Matrix, Rows } from "../../base/structures/matrix";
import { typicalMagnitude } from "../../base/structures/statistics";
import { Program } from "../../encodings/linear/program";

/** Equal costs make the simplex method stall, so each is moved a little: in all by at most this share of a step. */
const PERTURBATION: f64 = 0.02;

/**
 * A program's linear relaxation, A x + s = 0, and a basis of it. After the variables come the rows' slacks. Every one
 * has two finite bounds, so any basis is dual feasible once each other variable is at the right one.
 */
@final
export class Relaxation {
  /** The program's rows and then the cuts, each divided by its scale. */
  readonly rows: Rows;
  readonly columns: Matrix;
  readonly scales: Reals;
  /** The costs are divided by this. */
  readonly unit: f64;
  readonly costs: Reals;
  readonly lower: Reals;
  readonly upper: Reals;
  /** The arrays from here to `positions` lie in this one, so that a basis is saved by one copy. */
  readonly state: Ints;
  readonly values: Reals;
  readonly reduced: Reals;
  /** For each position of the basis, the squared length of its row of the inverse. */
  readonly norms: Reals;
  /** 1 for a variable that can rise from its lower bound, -1 for one that can fall; 0 if it is basic or fixed. */
  readonly moves: Flat<i8>;
  readonly basics: Ints;
  /** Each variable's position in the basis, or -1. */
  readonly positions: Ints;

  constructor(
    readonly program: Program,
    /** The most rows, with cuts. */
    readonly capacity: i32,
    step: f64,
  ) {
    const size = program.size;
    const total = size + capacity;
    const unit = powerOfTwoBelow(max(typicalMagnitude(program.costs), 1e-200));
    this.rows = new Rows(capacity, program.rows.entries + (program.rows.entries >> 1));
    this.columns = new Matrix(size, program.rows.entries + (program.rows.entries >> 1));
    this.scales = roomForReals(capacity);
    this.unit = unit;
    this.costs = newReals(total);
    this.lower = newReals(total);
    this.upper = newReals(total).fill(1);
    const state = newInts(0);
    this.values = newReals(total);
    this.reduced = newReals(total);
    this.norms = roomForReals(capacity);
    this.moves = Flat.create<i8>(total);
    this.basics = roomForInts(capacity);
    const positions = roomForInts(total).fill(-1);
    this.positions = positions;
    this.state = state.extendTo(positions.addressOf(total));
    pace(20 * total);
    const shift = min(1e-5, (PERTURBATION * step) / unit / f64(min(size, program.rows.count) + 1));
    for (let variable = 0; variable < size; variable++) {
      const cost = program.costs[variable] / unit;
      this.costs[variable] = cost + copysign(shift * (0.1 + 0.9 * randomUnit()), cost);
    }
    for (let row = 0; row < program.rows.count; row++) {
      this.addRow(program.rows, row);
      pace(10);
    }
  }

  @inline
  get size(): i32 {
    return this.program.size;
  }

  /** In the program's own costs, for a scaled row. */
  @inline
  priceOf(row: i32): f64 {
    return this.positions[this.size + row] < 0 ? -this.reduced[this.size + row] * this.unit : 0;
  }

  /** Computes a variable's reduced cost from the slacks'. */
  reprice(variable: i32): void {
    const columns = this.columns;
    let reduced = this.costs[variable];
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
      const slack = this.size + columns.items[i];
      if (this.positions[slack] < 0) reduced += columns.values[i] * (this.reduced[slack] - this.costs[slack]);
    }
    this.reduced[variable] = reduced;
    spend(4 + 2 * columns.size(variable));
  }

  /** With its slack in the basis. `DualSimplex.restart` must follow. */
  addRow(source: Rows, row: i32): void {
    const position = this.rows.count;
    const slack = this.size + position;
    let least: f64 = 0;
    let most: f64 = 0;
    let widest: f64 = 1;
    for (let i = source.start(row), end = source.end(row); i < end; i++) {
      const value = source.values[i];
      if (value < 0) least += value;
      else most += value;
      if (abs(value) > widest) widest = abs(value);
    }
    const scale = powerOfTwoBelow(widest);
    this.rows.copyRow(source, row, 1 / scale);
    this.scales[position] = scale;
    this.lower[slack] = -min(most, source.upper[row]) / scale;
    this.upper[slack] = -max(least, source.lower[row]) / scale;
    this.costs[slack] = 0;
    this.moves[slack] = 0;
    this.basics[position] = slack;
    this.positions[slack] = position;
    this.norms[position] = 1;
  }

  /** Drops the cuts for which `isDropped` is set. Their slacks must be basic. `DualSimplex.restart` must follow. */
  dropRows(isDropped: Ints): void {
    const rows = this.rows;
    const count = rows.count;
    const size = this.size;
    let kept = this.program.rows.count;
    let start = rows.start(kept);
    rows.truncate(kept);
    for (let row = kept; row < count; row++) {
      const end = rows.end(row);
      const position = this.positions[size + row];
      if (position >= 0) this.basics[position] = isDropped[row] ? -1 : size + kept;
      if (!isDropped[row]) {
        for (let i = start; i < end; i++) rows.push(rows.items[i], rows.values[i]);
        rows.endRow(rows.lower[row], rows.upper[row]);
        this.scales[kept] = this.scales[row];
        this.lower[size + kept] = this.lower[size + row];
        this.upper[size + kept] = this.upper[size + row];
        this.costs[size + kept] = this.costs[size + row];
        this.values[size + kept] = this.values[size + row];
        kept++;
      }
      spend(10 + end - start);
      start = end;
    }
    for (let position = 0, next = 0; position < count; position++) {
      if (this.basics[position] < 0) continue;
      this.norms[next] = this.norms[position];
      this.basics[next++] = this.basics[position];
    }
  }
}
