import { now, spend } from "../runtime/clock";
import { Bytes, newBytes, Reals } from "../structures/flat";
import { Sum } from "../structures/sum";
import { granularity } from "./granularity";

/** What a chosen variable's weight is multiplied by to give its cost. Costs are always minimised. */
export const MINIMISE: f64 = 1;
export const MAXIMISE: f64 = -1;

/** Without a common step, costs this close (relatively) count as equal. */
const RELATIVE_TOLERANCE: f64 = 1e-12;
/** With one, this share of it absorbs rounding. */
const STEP_TOLERANCE: f64 = 1e-3;

/** a + b, less their rounding errors where they nearly cancel, unless whole numbers make it exact. */
function sumAtMost(a: f64, b: f64): f64 {
  const isExact = abs(b) < 9e15 && a == nearest(a) && b == nearest(b);
  return isExact || 100 * abs(a + b) > abs(b) ? a + b : a + b - 1e-14 * abs(b);
}

/**
 * The best answer to one problem so far, and what is proved about it. A reduced problem has an incumbent of its
 * own, which is carried back only when asked for: an improvement then costs nothing at the outer levels.
 */
@final
export class Incumbent {
  readonly chosen: Bytes;
  /** The cost of `chosen`; infinite until it is feasible. */
  cost: f64 = Infinity;
  /** Constraints that `chosen` leaves unmet: a near miss is kept until something feasible is found. */
  missing: i32 = i32.MAX_VALUE;
  /** The highest cost that is still an improvement. */
  threshold: f64 = f64.MAX_VALUE;
  improvedAt: i64 = now();
  /** Counts writes to `chosen`, so that a writer can tell whether it was the last. */
  version: i32 = 0;

  /** What rounding may hide beyond the tolerance: in components that were solved apart, or in costs that cancel. */
  innerDoubt: f64 = 0;

  private ownBound: f64 = -Infinity;
  private reduction: Reduction | null = null;
  private readonly scratch: Sum = new Sum();

  constructor(
    readonly weights: Reals,
    readonly sense: f64,
    /** Every cost is a multiple of this, unless it is 0. */
    readonly step: f64,
  ) {
    this.chosen = newBytes(weights.length);
  }

  @inline
  get found(): bool {
    return this.missing == 0;
  }

  /** Whether an answer of this cost, or a subproblem with this bound, is worth having. */
  @inline
  wants(cost: f64): bool {
    return cost <= this.threshold;
  }

  /** Proved: nothing better exists. With no answer found, the problem is infeasible. */
  get closed(): bool {
    const reduction = this.reduction;
    return !this.wants(this.ownBound) || (reduction != null && reduction.exact && reduction.inner.closed);
  }

  /** By how much the optimum may still be lower, once closed: without a common step, near costs counted as equal. */
  get doubt(): f64 {
    const reduction = this.reduction;
    if (reduction != null && reduction.exact && reduction.inner.closed) return this.innerDoubt + reduction.inner.doubt;
    if (this.step > 0 || !this.found) return 0;
    this.costOf(this.chosen);
    return max(this.innerDoubt, RELATIVE_TOLERANCE * abs(this.cost)) + this.scratch.doubt;
  }

  /** The lowest cost reached here or in the reduced problem. */
  get bestCost(): f64 {
    const reduction = this.reduction;
    return reduction ? min(this.cost, reduction.inner.bestCost + reduction.offset) : this.cost;
  }

  /** No answer costs less. */
  get bound(): f64 {
    const reduction = this.reduction;
    const inner = reduction != null && reduction.exact ? sumAtMost(reduction.inner.bound, reduction.offset) : -Infinity;
    return min(this.bestCost, max(this.ownBound, inner)) - this.innerDoubt;
  }

  /** From now on, wants only answers cheaper than `cost`. */
  demandBelow(cost: f64): void {
    if (cost == Infinity) return;
    const margin = this.step > 0 ? this.step * (1 - STEP_TOLERANCE) : abs(cost) * RELATIVE_TOLERANCE;
    this.threshold = min(this.threshold, cost - max(margin, f64.MIN_VALUE));
  }

  /** From now on, wants only answers that cost at most this. */
  demandAtMost(cost: f64): void {
    const step = this.step;
    const highest =
      step > 0 && cost < 1e15 * step ? (floor(cost / step + STEP_TOLERANCE) + STEP_TOLERANCE) * step : cost;
    this.threshold = min(this.threshold, highest);
  }

  /** Records a proof that no wanted answer costs less than `bound`. */
  raiseBound(bound: f64): void {
    const step = this.step;
    this.ownBound = max(this.ownBound, step > 0 ? ceil(bound / step - STEP_TOLERANCE) * step : bound);
  }

  /** Records a proof that no wanted answer exists. */
  close(): void {
    this.ownBound = Infinity;
  }

  costOf(state: Bytes): f64 {
    const weights = this.weights;
    const sum = this.scratch;
    sum.clear();
    // Sixteen at a time, as most are not chosen. Arrays are padded to whole vectors.
    for (let first = 0; first < weights.length; first += 16) {
      let bits = i8x16.bitmask(i8x16.neg(state.vector(first))) & ((1 << min(16, weights.length - first)) - 1);
      for (; bits != 0; bits &= bits - 1) sum.add(weights[first + ctz(bits)]);
    }
    return this.sense * sum.value;
  }

  /** Keeps `state` if it is the best so far. It must be feasible, or leave `missing` constraints unmet. */
  offer(state: Bytes, missing: i32 = 0): void {
    spend(state.length);
    if (missing > this.missing) return;
    const cost = this.costOf(state);
    if (missing == 0 ? !this.wants(cost) : missing == this.missing && !this.isCheaper(state)) return;
    this.chosen.copyFrom(state);
    this.accept(cost, missing);
  }

  /** Takes note of a better answer that the caller has written into `chosen`. */
  accept(cost: f64, missing: i32): void {
    if (missing == 0 || missing < this.missing) this.improvedAt = now();
    this.missing = missing;
    this.version++;
    if (missing > 0) return;
    this.cost = cost;
    this.demandBelow(cost);
  }

  /** Keeps a better answer, feasible and of a cost that the caller knows. */
  adopt(state: Bytes, cost: f64): void {
    this.chosen.copyFrom(state);
    this.accept(cost, 0);
  }

  /** Corrects the cost of `chosen`. */
  restate(cost: f64): void {
    this.cost = cost;
    this.threshold = f64.MAX_VALUE;
    this.demandBelow(cost);
  }

  /** A new one, for a reduced problem. That may have a step where this has none, once huge weights are gone. */
  over(weights: Reals): Incumbent {
    return new Incumbent(weights, this.sense, this.step > 0 ? this.step : granularity(weights));
  }

  /** Hands the search over to a reduced problem, and returns that one's incumbent. */
  follow(reduction: Reduction): Incumbent {
    if (!reduction.lifted) reduction.lifted = newBytes(this.chosen.length);
    this.reduction = reduction;
    return reduction.inner;
  }

  /** Takes the reduced problem's answer and proof, and lets go of it, so that its memory can be released. */
  absorb(): void {
    const closed = this.closed;
    const bound = this.bound;
    const best = this.bestState();
    if (best != this.chosen) this.offer(best, this.fewestMissing);
    this.letGo();
    if (closed) this.close();
    else this.raiseBound(bound);
  }

  /** Lets go of a reduced problem that has nothing to give. */
  letGo(): void {
    this.reduction = null;
  }

  get fewestMissing(): i32 {
    const reduction = this.reduction;
    return reduction ? min(this.missing, reduction.inner.fewestMissing) : this.missing;
  }

  /** The best answer at any level. The host calls this at any time, so it changes nothing that a search reads. */
  bestState(): Bytes {
    const reduction = this.reduction;
    if (!reduction) return this.chosen;
    const innerMissing = reduction.inner.fewestMissing;
    if (innerMissing > this.missing || innerMissing == i32.MAX_VALUE) return this.chosen;
    const lifted = reduction.lifted!;
    reduction.lift(reduction.inner.bestState(), lifted);
    const isSurelyCheaper = this.step > 0 && this.found && this.wants(reduction.inner.bestCost + reduction.offset);
    return innerMissing < this.missing || isSurelyCheaper || this.isCheaper(lifted) ? lifted : this.chosen;
  }

  /** Compares by the variables that differ, so that huge weights common to both hide nothing. */
  private isCheaper(state: Bytes): bool {
    const difference = this.scratch;
    difference.clear();
    for (let i = 0; i < state.length; i++) {
      if (state[i] != this.chosen[i]) difference.add(state[i] ? this.weights[i] : -this.weights[i]);
    }
    return this.sense * difference.value < 0;
  }
}

/** The way back from a smaller or recoded problem. */
export abstract class Reduction {
  /** Room for the outer answer. */
  lifted: Bytes | null = null;

  constructor(
    readonly inner: Incumbent,
    /** The outer cost less the inner cost. */
    readonly offset: f64,
    /** Whether an optimum survives, so that the inner problem's bounds hold outside. */
    readonly exact: bool,
  ) {}

  /** Writes the outer answer. It runs while the solve is paused, so it must not pause, count ticks or allocate. */
  abstract lift(innerState: Bytes, outerState: Bytes): void;
}
