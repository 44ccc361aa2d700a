import { spend } from "../../base/runtime/clock";
import { Ints, Reals, roomForInts, roomForReals } from "../../base/structures/flat";

export const DUAL_TOLERANCE: f64 = 1e-10;
/** A pivot under this share of the largest that was passed makes the step stop short, at a better one. */
const GOOD_PIVOT_SHARE: f64 = 0.05;
const FEW = 16;

/**
 * Chooses the variable that enters. The step passes every breakpoint that it can by flipping that variable to its other
 * bound, and among breakpoints that nearly tie takes the largest pivot (Harris, 1973; Koberstein, 2005).
 */
@final
export class RatioTest {
  /** After `choose`, the first `flipCount` are to be flipped. */
  readonly variables: Ints;
  flipCount: i32 = 0;
  private count: i32 = 0;
  private readonly pivots: Reals;
  private readonly costs: Reals;

  constructor(capacity: i32) {
    this.variables = roomForInts(capacity + 1);
    this.pivots = roomForReals(capacity + 1);
    this.costs = roomForReals(capacity + 1);
  }

  clear(): void {
    this.count = 0;
  }

  /** `pivot` and `cost` are signed so that the step takes the first from the second. */
  @inline
  offer(variable: i32, pivot: f64, cost: f64, isCandidate: bool): void {
    this.variables[this.count] = variable;
    this.pivots[this.count] = pivot;
    this.costs[this.count] = cost;
    this.count += i32(isCandidate);
  }

  /** Returns -1 if flipping all of them would not make up for `excess`. */
  choose(excess: f64, lower: Reals, upper: Reals): i32 {
    const pivots = this.pivots;
    // Most candidates lie far from where the step ends, so the range is first narrowed: in strides, and then by halving.
    let first = 0;
    let end: i32;
    for (let step: f64 = 0; ; step *= 4) {
      if (first == this.count) return -1;
      step = max(step, this.nearestStep(first, this.count));
      end = this.bringForward(first, this.count, step);
      const relief = this.reliefOf(first, end, lower, upper);
      if (!(relief < excess)) break;
      excess -= relief;
      first = end;
    }
    let next = end;
    while (first < end) {
      const middle = (first + end) >> 1;
      const nearest = this.nearestStep(first, end);
      const step = end - first > FEW ? max(nearest, (0.999 * this.costs[middle]) / pivots[middle]) : nearest;
      next = this.bringForward(first, end, step);
      const relief = this.reliefOf(first, next, lower, upper);
      if (relief < excess && next < end) {
        excess -= relief;
        first = next;
      } else if (step > nearest && next < end) {
        end = next;
      } else {
        break;
      }
    }
    let best = this.largestPivot(first, next);
    const passed = first > 0 ? this.largestPivot(0, first) : best;
    this.flipCount = first;
    if (pivots[best] >= min(0.1, GOOD_PIVOT_SHARE * pivots[passed])) return this.variables[best];
    best = this.variables[passed];
    this.flipCount = 0;
    const step = this.costs[passed] / pivots[passed];
    for (let k = 0; k < first; k++)
      if (k != passed && this.costs[k] + DUAL_TOLERANCE < step * pivots[k])
        this.variables[this.flipCount++] = this.variables[k];
    return best;
  }

  private largestPivot(first: i32, end: i32): i32 {
    let best = first;
    for (let k = first + 1; k < end; k++) if (this.pivots[k] > this.pivots[best]) best = k;
    return best;
  }

  /** The longest step that leaves every reduced cost within the tolerance. */
  private nearestStep(first: i32, end: i32): f64 {
    let step = Infinity;
    for (let k = first; k < end; k++) {
      const room = this.costs[k] + DUAL_TOLERANCE;
      if (room < step * this.pivots[k]) step = room / this.pivots[k];
    }
    spend(3 * (end - first));
    return max(step, DUAL_TOLERANCE);
  }

  /** Moves those that such a step reaches to the front, and returns where they end. At least one moves. */
  private bringForward(first: i32, end: i32, step: f64): i32 {
    let next = first;
    for (let k = first; k < end; k++) {
      const pivot = this.pivots[k];
      const cost = this.costs[k];
      if (cost > step * pivot) continue;
      const variable = this.variables[k];
      this.variables[k] = this.variables[next];
      this.pivots[k] = this.pivots[next];
      this.costs[k] = this.costs[next];
      this.variables[next] = variable;
      this.pivots[next] = pivot;
      this.costs[next++] = cost;
    }
    spend(2 * (end - first));
    return max(next, first + 1);
  }

  private reliefOf(first: i32, end: i32, lower: Reals, upper: Reals): f64 {
    let relief: f64 = 0;
    for (let k = first; k < end; k++) relief += this.pivots[k] * (upper[this.variables[k]] - lower[this.variables[k]]);
    spend(6 * (end - first));
    return relief;
  }
}
