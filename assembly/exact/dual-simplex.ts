import { FREE, IN } from "../answer/reduction";
import { pace, spend } from "../runtime/clock";
import { randomUnit } from "../runtime/random";
import { Coverage } from "../sets/coverage";
import { Rule, SetSystem } from "../sets/system";
import { Bytes, Ints, newBytes, newReals, Reals, roomForInts, roomForReals } from "../structures/flat";
import { Heap } from "../structures/heap";
import { Marks } from "../structures/marks";
import { typicalMagnitude } from "../structures/statistics";
import { Basis } from "./basis";
import { Domain } from "./domain";
import { DUAL_TOLERANCE, perturbationOf, PRIMAL_TOLERANCE, Relaxation, SMALLEST_PIVOT } from "./relaxation";

const PIVOTS_PER_INVERSION = 5000;

/** The dual simplex method on the basis's inverse, with steepest-edge pricing and bound flipping. */
@final
export class DualSimplex extends Relaxation {
  private readonly basis: Basis;
  /** The relaxation's bound so far. */
  private objective: f64 = 0;
  private readonly costs: Reals;
  private readonly reduced: Reals;
  /** For a variable that is not basic, whether it is at its upper bound. */
  private readonly atUpper: Bytes;
  /** The variables that can move, with their entry in the pivot row; and those of them that could enter. */
  private readonly movers: Ints;
  private readonly entries: Reals;
  private moverCount: i32 = 0;
  private readonly candidates: Ints;
  private candidateCount: i32 = 0;
  private readonly breakpoints: Heap;
  private readonly work: Reals;
  private readonly wanted: Marks;
  private readonly tolerance: f64;
  private pivots: i32 = 0;
  /** The ratio of the last candidate that was flipped in this pivot. */
  private lastRatio: f64 = 0;

  constructor(
    private readonly system: SetSystem,
    private readonly domain: Domain,
    step: f64,
  ) {
    super();
    const size = system.setCount + system.elementCount;
    const basis = new Basis(system);
    this.basis = basis;
    this.variables = basis.variables;
    this.prices = newReals(basis.stride); // Padded like a row of the inverse.
    this.basics = newReals(system.elementCount);
    this.costs = newReals(size);
    this.reduced = newReals(size);
    this.atUpper = newBytes(size);
    this.movers = roomForInts(size);
    this.entries = roomForReals(size);
    this.candidates = roomForInts(size);
    this.breakpoints = new Heap(size);
    this.work = newReals(basis.stride);
    this.wanted = new Marks(size);
    this.tolerance = DUAL_TOLERANCE * typicalMagnitude(system.weights);
    const shift = perturbationOf(system, step);
    for (let set = 0; set < system.setCount; set++)
      this.costs[set] = system.sense * system.weights[set] + shift * randomUnit();
  }

  addRounded(coverage: Coverage): void {
    for (let k = 0; k < this.domain.freeCount; k++) {
      const set = this.domain.sets[k];
      const row = this.basis.rowOf[set];
      if (row >= 0 ? this.basics[row] > 0.5 : this.atUpper[set] != 0) coverage.add(set);
    }
  }

  get state(): Ints {
    return this.variables;
  }

  /** Goes back to a basis, as nearly as rounding allows. */
  restore(saved: Ints): void {
    const basis = this.basis;
    if (this.pivots > PIVOTS_PER_INVERSION) {
      basis.reset();
      this.pivots = 0;
    }
    this.wanted.clear();
    for (let k = 0; k < saved.length; k++) this.wanted.add(saved[k]);
    for (let k = 0; k < saved.length; k++) {
      if (basis.rowOf[saved[k]] >= 0) continue;
      basis.solveColumn(saved[k]);
      let best = -1;
      let largest = SMALLEST_PIVOT;
      for (let row = 0; row < saved.length; row++) {
        if (abs(basis.column[row]) <= largest || this.wanted.has(basis.variables[row])) continue;
        best = row;
        largest = abs(basis.column[row]);
      }
      if (best >= 0) basis.pivot(best, saved[k]);
      pace(saved.length);
    }
  }

  /** Computes prices and values afresh for the present basis and domain. */
  refresh(): void {
    const basis = this.basis;
    const domain = this.domain;
    const rows = this.basics.length;
    const prices = this.prices;
    const rest = this.work;
    prices.clear();
    for (let row = 0; row < rows; row++) {
      if (this.costs[basis.variables[row]] != 0) basis.addRow(row, this.costs[basis.variables[row]], prices, 0);
      rest[row] = 1;
    }
    this.objective = 0;
    for (let k = 0; k < domain.freeCount; k++) this.place(domain.sets[k]);
    for (let k = 0; k < domain.takenCount; k++) this.place(domain.taken[k]);
    for (let row = 0; row < rows; row++) this.place(this.system.setCount + row);
    for (let row = 0; row < rows; row++) {
      this.basics[row] = basis.dotRow(row, rest);
      this.objective += this.costs[basis.variables[row]] * this.basics[row];
    }
    pace(8 * domain.freeCount);
  }

  iterate(limit: f64): bool {
    const basis = this.basis;
    const row = this.leavingRow();
    if (row < 0 || this.objective > limit) return false;
    const leaving = basis.variables[row];
    const isAbove = this.basics[row] > this.boundOf(leaving, true);
    const direction = isAbove ? 1.0 : -1.0;
    const target = this.boundOf(leaving, isAbove);
    const excess = abs(this.basics[row] - target);
    this.priceRow(row, direction);
    let entering = this.shortestRatio();
    // Only a packing needs its upper bounds, which the rows of a cover or a partition imply.
    if (
      this.system.rule == Rule.Packing &&
      entering >= 0 &&
      abs(this.entries[entering]) * this.rangeOf(entering) < excess - PRIMAL_TOLERANCE
    ) {
      entering = this.flipUntilFeasible(excess);
    }
    if (entering < 0) {
      // Nothing can bring the row back, so its prices can rise without end: far enough, here, to show it.
      const shortfall = max(PRIMAL_TOLERANCE, abs(this.basics[row] - target));
      basis.addRow(
        row,
        direction * (this.lastRatio + (2 * (limit - this.objective) + 1e6 * this.tolerance) / shortfall),
        this.prices,
        0,
      );
      this.objective = Infinity;
      return false;
    }
    const ratio = this.ratioOf(entering);
    for (let k = 0; k < this.moverCount; k++) this.reduced[this.movers[k]] -= ratio * this.entries[this.movers[k]];
    this.reduced[leaving] = -direction * ratio;
    basis.addRow(row, direction * ratio, this.prices, 0);
    this.objective += ratio * abs(this.basics[row] - target);

    basis.solveColumn(entering);
    const length = (this.basics[row] - target) / basis.column[row];
    for (let other = 0; other < this.basics.length; other++) this.basics[other] -= length * basis.column[other];
    this.basics[row] = this.boundOf(entering, this.atUpper[entering] != 0) + length;
    this.atUpper[leaving] = u8(isAbove);
    basis.pivot(row, entering);
    this.pivots++;
    spend(40 + this.moverCount);
    return true;
  }

  @inline
  private boundOf(variable: i32, upper: bool): f64 {
    const system = this.system;
    if (variable < system.setCount) {
      const fate = this.domain.fates[variable];
      return f64(fate == IN || (fate == FREE && upper));
    }
    if (upper) return f64(system.rule == Rule.Packing);
    return system.rule == Rule.Cover ? -f64(system.holders.size(variable - system.setCount)) : 0;
  }

  private rangeOf(variable: i32): f64 {
    return this.boundOf(variable, true) - this.boundOf(variable, false);
  }

  /** Puts a variable that is not basic at the bound that its reduced cost asks for. */
  private place(variable: i32): void {
    if (this.basis.rowOf[variable] >= 0) return;
    const reduced = this.costs[variable] - this.basis.dotColumn(variable, this.prices, 0);
    const isCoverSlack = variable >= this.system.setCount && this.system.rule == Rule.Cover;
    this.reduced[variable] = reduced;
    this.atUpper[variable] = u8(
      isCoverSlack || reduced < -this.tolerance || (reduced <= this.tolerance && this.atUpper[variable] != 0),
    );
    const value = this.boundOf(variable, this.atUpper[variable] != 0);
    if (value == 0) return;
    this.basis.addColumn(variable, -value, this.work);
    this.objective += value * this.costs[variable];
  }

  private leavingRow(): i32 {
    const basis = this.basis;
    let best = -1;
    let steepest: f64 = 0;
    for (let row = 0; row < this.basics.length; row++) {
      const value = this.basics[row];
      const variable = basis.variables[row];
      const above = value - this.boundOf(variable, true);
      const excess = above > 0 ? above : this.boundOf(variable, false) - value;
      if (excess <= PRIMAL_TOLERANCE || excess * excess <= steepest * basis.norms[row]) continue;
      best = row;
      steepest = (excess * excess) / basis.norms[row];
    }
    spend(3 * this.basics.length);
    return best;
  }

  private priceRow(row: i32, direction: f64): void {
    const domain = this.domain;
    const system = this.system;
    const basis = this.basis;
    const start = row * basis.stride;
    const count = domain.freeCount + (system.rule == Rule.Partition ? 0 : system.elementCount);
    let moverCount = 0;
    let candidateCount = 0;
    for (let k = 0; k < count; k++) {
      const variable = k < domain.freeCount ? domain.sets[k] : system.setCount + k - domain.freeCount;
      const entry = direction * basis.dotColumn(variable, basis.inverse, start);
      this.entries[variable] = entry;
      const moves = i32(entry != 0) & i32(basis.rowOf[variable] < 0);
      this.movers[moverCount] = variable;
      moverCount += moves;
      this.candidates[candidateCount] = variable;
      candidateCount += moves & i32(entry * f64(1 - 2 * i32(this.atUpper[variable])) > SMALLEST_PIVOT);
    }
    this.moverCount = moverCount;
    this.candidateCount = candidateCount;
    spend(i64(count) * (4 + system.members.entries / (2 * system.setCount)));
  }

  @inline
  private ratioOf(variable: i32): f64 {
    const ratio = this.reduced[variable] / this.entries[variable];
    return ratio > 0 ? ratio : 0;
  }

  /** Of the ratios that are shortest within the tolerance, the one with the largest pivot (Harris). */
  private shortestRatio(): i32 {
    let ceiling = Infinity;
    for (let k = 0; k < this.candidateCount; k++) {
      const variable = this.candidates[k];
      const eased = this.ratioOf(variable) + this.tolerance / abs(this.entries[variable]);
      if (eased < ceiling) ceiling = eased;
    }
    let best = -1;
    let largest: f64 = 0;
    for (let k = 0; k < this.candidateCount; k++) {
      const variable = this.candidates[k];
      if (abs(this.entries[variable]) <= largest || this.ratioOf(variable) > ceiling) continue;
      best = variable;
      largest = abs(this.entries[variable]);
    }
    this.lastRatio = 0;
    spend(3 * this.candidateCount);
    return best;
  }

  /** Moves candidates to their other bound, in the order of their ratios, while that leaves the row infeasible. */
  private flipUntilFeasible(excess: f64): i32 {
    const breakpoints = this.breakpoints;
    const shift = this.work;
    shift.clear();
    for (let k = 0; k < this.candidateCount; k++)
      breakpoints.push(this.candidates[k], this.ratioOf(this.candidates[k]));
    let entering = -1;
    while (entering < 0 && breakpoints.size > 0) {
      const variable = breakpoints.pop();
      const range = this.rangeOf(variable);
      const relief = abs(this.entries[variable]) * range;
      if (relief >= excess - PRIMAL_TOLERANCE) {
        entering = variable;
      } else {
        excess -= relief;
        this.lastRatio = this.ratioOf(variable);
        this.objective += this.lastRatio * relief;
        this.basis.addColumn(variable, this.atUpper[variable] ? -range : range, shift);
        this.atUpper[variable] ^= 1;
      }
    }
    breakpoints.clear();
    for (let row = 0; row < this.basics.length; row++) this.basics[row] -= this.basis.dotRow(row, shift);
    return entering;
  }
}
