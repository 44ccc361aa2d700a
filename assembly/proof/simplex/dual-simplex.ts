import { now, pace, spend } from "../../base/runtime/clock";
import { Ints, roomForInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Factorisation } from "./factorisation";
import { computePivotRow } from "./pivot-row";
import { DUAL_TOLERANCE, RatioTest } from "./ratio-test";
import { Relaxation } from "./relaxation";
import { SparseVector } from "./sparse-vector";
import { PRIMAL_TOLERANCE, SteepestEdge } from "./steepest-edge";

const SMALLEST_PIVOT: f64 = 1e-8;

export const enum Outcome {
  Unfinished,
  Optimal,
  /** The objective has passed the limit. */
  Beyond,
  /** `ray` should show it. */
  Infeasible,
  /** The basis is too dense to factorise. */
  Failed,
}

/**
 * The dual simplex method. It only finds prices and suggests branches: its rounding can slow a proof, but never spoil
 * one.
 */
@final
export class DualSimplex {
  iterations: i32 = 0;
  /** A running mean of the entries in a row of the inverse. */
  spread: f64 = 0;
  /** The last leaving variable's row of the inverse, and whether that variable was above its bounds (1) or below. */
  readonly ray: SparseVector;
  direction: f64 = 0;
  /** The variables that are not fixed. Only their reduced costs, and the slacks', are sure to be up to date. */
  readonly movable: IndexSet;
  /** The scaled cost of the present values. */
  private scaledObjective: f64 = 0;
  private hasFailed: bool = false;
  private readonly factors: Factorisation;
  private readonly ratios: RatioTest;
  private readonly pricing: SteepestEdge;
  /** What moves of variables outside the basis have added to each row, and the basis has yet to follow. */
  private readonly shifts: SparseVector;
  private readonly input: SparseVector;
  private readonly column: SparseVector;
  private readonly other: SparseVector;
  private readonly pivotRow: SparseVector;
  private readonly saved: Ints;
  private savedObjective: f64 = 0;
  private savedUpdates: i32 = 0;
  private savedGeneration: i32 = 0;

  /** `restart` must follow. */
  constructor(readonly lp: Relaxation) {
    const capacity = lp.capacity;
    this.ray = new SparseVector(capacity);
    this.factors = new Factorisation(capacity);
    this.ratios = new RatioTest(lp.size + capacity);
    this.pricing = new SteepestEdge(lp);
    this.shifts = new SparseVector(capacity);
    this.input = new SparseVector(capacity);
    this.column = new SparseVector(capacity);
    this.other = new SparseVector(capacity);
    this.pivotRow = new SparseVector(lp.size + capacity);
    this.saved = roomForInts(lp.state.length);
    const movable = new IndexSet(lp.size);
    this.movable = movable;
    for (let variable = 0; variable < lp.size; variable++) movable.add(variable);
  }

  /** A lower bound, but for rounding and the perturbation of the costs. */
  get objective(): f64 {
    return this.scaledObjective * this.lp.unit;
  }

  /** Follows a change of the rows. */
  restart(): void {
    const lp = this.lp;
    lp.columns.takeTranspose(lp.rows, lp.size);
    this.refactorise();
  }

  setBounds(variable: i32, lower: f64, upper: f64): void {
    const lp = this.lp;
    const wasMovable = this.movable.has(variable);
    if (lower == lp.lower[variable] && upper == lp.upper[variable]) return;
    if (wasMovable) this.movable.remove(variable);
    if (lower < upper) this.movable.add(variable);
    if (!wasMovable && lp.positions[variable] < 0) lp.reprice(variable);
    lp.lower[variable] = lower;
    lp.upper[variable] = upper;
    if (lp.positions[variable] >= 0) this.pricing.suspect(lp.positions[variable]);
    else this.place(variable);
  }

  /** Pivots until it has an outcome, or `deadline` or `lastIteration` has come. */
  run(limit: f64, deadline: i64, lastIteration: i32): Outcome {
    this.applyShifts();
    while (!this.hasFailed) {
      if (this.objective > limit) return Outcome.Beyond;
      const position = this.pricing.choose(2 * this.column.count + this.pivotRow.count);
      if (position < 0) return Outcome.Optimal;
      if (now() >= deadline || this.iterations >= lastIteration) return Outcome.Unfinished;
      const entering = this.enteringFor(position);
      if (entering < 0) return Outcome.Infeasible;
      this.iterations++;
      if (!this.pivot(position, entering) || this.factors.isStale) this.refactorise();
      pace(0);
    }
    return Outcome.Failed;
  }

  /** Keeps the basis for `restore`. The bounds are the caller's to put back first. */
  save(): void {
    this.applyShifts();
    this.saved.copyFrom(this.lp.state);
    this.savedObjective = this.scaledObjective;
    this.savedUpdates = this.factors.updates;
    this.savedGeneration = this.factors.generation;
    spend(this.saved.length >> 3);
  }

  restore(): void {
    this.lp.state.copyFrom(this.saved);
    this.scaledObjective = this.savedObjective;
    this.shifts.clear();
    spend(this.saved.length >> 3);
    if (this.factors.generation == this.savedGeneration) {
      this.factors.undoTo(this.savedUpdates);
      this.pricing.suspectAll();
    } else {
      this.refactorise();
      this.save();
    }
  }

  /** Goes on from these basic variables. */
  takeBasis(basics: Ints): void {
    const lp = this.lp;
    for (let position = 0; position < basics.length; position++)
      if (lp.basics[position] != basics[position]) lp.norms[position] = max(1, lp.norms[position]);
    lp.basics.copyFrom(basics);
    this.refactorise();
  }

  /** Sets `ray` to this position's row of the inverse. */
  solveRow(position: i32): void {
    this.input.clear();
    this.input.put(position, 1);
    this.factors.solveTransposed(this.input, this.ray, true);
  }

  /** Factorises afresh, and computes prices and values from that. */
  private refactorise(): void {
    const lp = this.lp;
    this.hasFailed = !this.factors.factorise(lp.columns, lp.basics, lp.rows.count);
    if (!this.hasFailed) this.recompute();
  }

  private recompute(): void {
    const lp = this.lp;
    const count = lp.rows.count;
    const total = lp.size + count;
    const prices = this.other;
    this.input.clear();
    this.shifts.clear();
    let objective: f64 = 0;
    for (let variable = 0; variable < total; variable++) {
      if (lp.positions[variable] >= 0 && variable < lp.size) lp.values[variable] = 0;
      lp.positions[variable] = -1;
    }
    for (let position = 0; position < count; position++) {
      const variable = lp.basics[position];
      lp.positions[variable] = position;
      lp.values[variable] = lp.reduced[variable] = 0;
      lp.moves[variable] = 0;
      if (lp.costs[variable] != 0) this.input.put(position, lp.costs[variable]);
    }
    this.factors.solveTransposed(this.input, prices, false);
    for (let variable = 0; variable < total; variable++) {
      // Nothing need be known of a variable that is fixed at 0.
      if (lp.positions[variable] >= 0 || (lp.upper[variable] == 0 && variable < lp.size)) continue;
      const price = variable < lp.size ? lp.columns.dot(variable, prices.values) : prices.values[variable - lp.size];
      lp.reduced[variable] = lp.costs[variable] - price;
      const value = this.boundFor(variable);
      lp.values[variable] = value;
      objective += value * lp.costs[variable];
      if (value != 0) this.addColumn(variable, value, this.shifts);
    }
    this.applyShifts();
    for (let position = 0; position < count; position++)
      objective += lp.costs[lp.basics[position]] * lp.values[lp.basics[position]];
    this.scaledObjective = objective;
    this.pricing.suspectAll();
    pace(3 * total + 12 * (count + this.movable.size) + (i64(lp.columns.entries) * this.movable.size) / lp.size);
  }

  /** The bound that the variable's reduced cost asks for, or else the nearer. It sets the variable's move. */
  private boundFor(variable: i32): f64 {
    const lp = this.lp;
    const lower = lp.lower[variable];
    const upper = lp.upper[variable];
    const reduced = lp.reduced[variable];
    const isUpper = abs(reduced) > 10 * DUAL_TOLERANCE ? reduced < 0 : 2 * lp.values[variable] > lower + upper;
    lp.moves[variable] = lower == upper ? 0 : isUpper ? -1 : 1;
    return isUpper ? upper : lower;
  }

  private place(variable: i32): void {
    this.moveTo(variable, this.boundFor(variable));
  }

  /** For a variable outside the basis. */
  private moveTo(variable: i32, value: f64): void {
    const change = value - this.lp.values[variable];
    if (change == 0) return;
    this.lp.values[variable] = value;
    this.scaledObjective += change * this.lp.reduced[variable];
    this.addColumn(variable, change, this.shifts);
  }

  private addColumn(variable: i32, factor: f64, vector: SparseVector): void {
    const columns = this.lp.columns;
    if (variable >= columns.count) return vector.add(variable - columns.count, factor);
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++)
      vector.add(columns.items[i], factor * columns.values[i]);
    spend(4 + 3 * columns.size(variable));
  }

  private applyShifts(): void {
    if (this.shifts.count == 0) return;
    this.factors.solve(this.shifts, this.other, false);
    this.shifts.clear();
    this.moveBasics(this.other, 1);
  }

  private moveBasics(change: SparseVector, length: f64): void {
    const lp = this.lp;
    for (let k = 0; k < change.count; k++) {
      const position = change.places[k];
      lp.values[lp.basics[position]] -= length * change.values[position];
      this.pricing.suspect(position);
    }
    spend(6 * change.count);
  }

  private enteringFor(position: i32): i32 {
    const lp = this.lp;
    const ray = this.ray;
    const pivotRow = this.pivotRow;
    const leaving = lp.basics[position];
    const direction = lp.values[leaving] > lp.upper[leaving] ? 1.0 : -1.0;
    this.direction = direction;
    this.solveRow(position);
    this.pricing.measure(position, ray);
    this.spread += 0.02 * (f64(ray.count) - this.spread);
    computePivotRow(lp, this.movable, ray, pivotRow);
    const sums = pivotRow.values;
    const ratios = this.ratios;
    ratios.clear();
    for (let k = 0; k < pivotRow.count; k++) {
      const variable = pivotRow.places[k];
      const move = f64(lp.moves[variable]);
      const pivot = move * direction * sums[variable];
      ratios.offer(variable, pivot, move * lp.reduced[variable], pivot > SMALLEST_PIVOT);
    }
    spend(8 * ray.count + 3 * pivotRow.count);
    return ratios.choose(this.pricing.excessAt(position) - PRIMAL_TOLERANCE, lp.lower, lp.upper);
  }

  /** Returns false, with nothing changed, if the factors have become too inexact. */
  private pivot(position: i32, entering: i32): bool {
    const lp = this.lp;
    const column = this.column;
    const pivotRow = this.pivotRow;
    const leaving = lp.basics[position];
    this.input.clear();
    this.addColumn(entering, 1, this.input);
    this.factors.solve(this.input, column, true);
    const pivot = column.values[position];
    const isInexact = !(abs(pivot - pivotRow.values[entering]) <= 1e-6 * abs(pivot));
    if (isInexact && (this.factors.updates > 0 || pivot == 0)) return false;

    for (let k = 0; k < this.ratios.flipCount; k++) {
      const variable = this.ratios.variables[k];
      this.moveTo(variable, lp.moves[variable] > 0 ? lp.upper[variable] : lp.lower[variable]);
      lp.moves[variable] = -lp.moves[variable];
    }
    this.applyShifts();
    // A reduced cost that is a little on the wrong side is made 0, so that the objective never falls.
    if (f64(lp.moves[entering]) * lp.reduced[entering] < 0) {
      lp.costs[entering] -= lp.reduced[entering];
      lp.reduced[entering] = 0;
    }
    const target = this.direction > 0 ? lp.upper[leaving] : lp.lower[leaving];
    const length = (lp.values[leaving] - target) / pivot;
    const step = lp.reduced[entering] / pivotRow.values[entering];
    this.scaledObjective += length * lp.reduced[entering];
    for (let k = 0; k < pivotRow.count; k++)
      lp.reduced[pivotRow.places[k]] -= step * pivotRow.values[pivotRow.places[k]];
    this.factors.solve(this.ray, this.other, false);
    this.pricing.update(position, column, this.other);
    this.moveBasics(column, length);

    lp.values[entering] += length;
    lp.reduced[entering] = 0;
    lp.moves[entering] = 0;
    lp.positions[entering] = position;
    lp.basics[position] = entering;
    lp.values[leaving] = target;
    lp.reduced[leaving] = -step;
    lp.moves[leaving] = lp.lower[leaving] == lp.upper[leaving] ? 0 : i8(-this.direction);
    lp.positions[leaving] = -1;
    this.pricing.suspect(position);
    this.factors.update(position, pivot);
    spend(60 + 3 * pivotRow.count);
    return true;
  }
}
