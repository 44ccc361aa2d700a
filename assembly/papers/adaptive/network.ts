import { pace } from "../../base/runtime/clock";
import { randomBelow, randomBits } from "../../base/runtime/random";
import { Bytes, Floats, newBytes, newFloats } from "../../base/structures/flat";
import { LaneMatrix } from "../../base/structures/lane-matrix";
import { largestMagnitude, typicalMagnitude } from "../../base/structures/statistics";
import { Clauses } from "../../encodings/clauses/clauses";
import { RandomLanes } from "../network/random-lanes";
import { THRESHOLD_LIMIT, THRESHOLD_UNIT, thresholdsOf } from "../network/sigmoid-acceptance";
import { Penalties, signsOf } from "./penalty-increments";
import { DensePenalties } from "./penalty-increments-dense";
import { ListedPenalties } from "./penalty-increments-listed";

/** Units between two looks at the clock. */
const STRETCH = 1024;
const FINEST_QUANTUM: f64 = 1.0 / 65536;
/** A slope beyond these acts as 0 or as infinity, and would leave a float's range. */
const FLATTEST: f64 = 1e-20;
const STEEPEST: f64 = 1e20;

/** The coarsest power of two that divides the increment, as far as a penalty of `highest` then stays under the ceiling. */
function quantumFor(increment: f64, highest: f64, ceiling: f64): f64 {
  let quantum: f64 = 1;
  while (quantum > FINEST_QUANTUM && nearest(increment / quantum) * quantum != increment) quantum /= 2;
  while (highest / quantum > ceiling) quantum *= 2;
  return quantum;
}

/** Grossi's stochastic network: a unit for each variable, and a penalty γ for each clause. */
@final
export class AdaptiveNetwork {
  readonly penalties: Penalties;
  /** No penalty between two units that are on can rise above this. */
  readonly highestPenalty: f64;
  /** In quanta, as is the next: α for each unit, in proportion to its weight. */
  private readonly rewards: Floats;
  private readonly increment: i32;
  /** 1 / β, from the thresholds' unit to quanta. */
  private readonly temperature: f32;
  /** One for each update of a stretch, in quanta. */
  private readonly thresholds: Floats;
  private readonly size: i32;
  /** No literal that says "off" has a clause. */
  private readonly isGraph: bool;
  private readonly random: RandomLanes = new RandomLanes();

  /** Starts at `start`, or at random, with every penalty 1. */
  constructor(clauses: Clauses, alpha: f64, beta: f64, increment: f64, start: Bytes | null) {
    const size = clauses.size;
    const perWeight = alpha / typicalMagnitude(clauses.weights);
    const certainty = (THRESHOLD_LIMIT * THRESHOLD_UNIT) / beta;
    const highest = min(1e300, perWeight * largestMagnitude(clauses.weights) + certainty + increment + 1);
    const longest = max(1, clauses.places.longest());
    const ceiling = i32.MAX_VALUE / longest;
    const denseCeiling = 0xffff / max(2, longest);
    const quantum = quantumFor(increment, highest, ceiling);
    const first = i32(max(1, 1 / quantum));
    const isDense = clauses.isGraph && LaneMatrix.suits(size, clauses.pairs.length) && highest / quantum < denseCeiling;
    const penalties = isDense
      ? <Penalties>new DensePenalties(clauses, first, denseCeiling)
      : new ListedPenalties(clauses, first, ceiling);
    this.penalties = penalties;
    this.highestPenalty = highest;
    this.rewards = newFloats(penalties.stride).fill(-Infinity);
    this.increment = i32(max(1, nearest(increment / quantum)));
    this.temperature = f32(1 / max(FLATTEST, min(STEEPEST, (beta * quantum) / THRESHOLD_UNIT)));
    this.thresholds = newFloats(min(STRETCH, penalties.stride) + 3);
    this.size = size;
    this.isGraph = clauses.isGraph;
    for (let unit = 0; unit < size; unit++) {
      const value = start ? i32(start[unit]) : i32(randomBits() >> 31);
      this.rewards[unit] = f32((perWeight * clauses.weights[unit]) / quantum);
      penalties.held[penalties.slotOf(unit, value)] = 1;
      penalties.press(unit, value, 1);
      pace(4);
    }
  }

  values(): Bytes {
    const values = newBytes(this.size);
    for (let unit = 0; unit < this.size; unit++) values[unit] = this.penalties.held[unit];
    return values;
  }

  /** As many updates as there are units: each is on with probability φ_β(h), for h = ∂E/∂x (4). */
  sweep(isInOrder: bool = true): void {
    for (let first = 0; first < this.size; first += STRETCH) {
      const count = min(STRETCH, this.size - first);
      this.drawThresholds(count);
      if (isInOrder) this.updateInOrder(first, count);
      else this.updateAtRandom(count);
      pace(10 + count * (isInOrder ? 1 : 4));
    }
  }

  /** Raises the penalty of each broken clause, and returns how many units are in one. */
  penalise(): i32 {
    return this.penalties.raise(this.increment);
  }

  /** In a pass of their own, so that none is waited for after a flip, which the processor cannot predict. */
  private drawThresholds(count: i32): void {
    const thresholds = this.thresholds;
    const temperature = f32x4.splat(this.temperature);
    const random = this.random;
    for (let i = 0; i < count; i += 4)
      thresholds.setVector(i, f32x4.mul(f32x4.convert_i32x4_s(thresholdsOf(random.next(), true)), temperature));
  }

  /** For four units, whether h is above its threshold. */
  @inline
  private areDriven(first: i32, draw: i32): v128 {
    const penalties = this.penalties;
    let against = penalties.fourFrom(first);
    if (!this.isGraph) against = i32x4.sub(against, penalties.fourFrom(first + penalties.stride));
    return f32x4.gt(
      f32x4.sub(this.rewards.vector(first), f32x4.convert_i32x4_s(against)),
      this.thresholds.vector(draw),
    );
  }

  private updateInOrder(start: i32, count: i32): void {
    for (let draw = 0; draw < count; draw += 16) {
      const first = start + draw;
      const on = this.penalties.heldFrom(first);
      for (let undecided = 0xffff; ;) {
        const driven = signsOf(
          this.areDriven(first, draw),
          this.areDriven(first + 4, draw + 4),
          this.areDriven(first + 8, draw + 8),
          this.areDriven(first + 12, draw + 12),
        );
        const changing = (driven ^ on) & undecided;
        if (changing == 0) break;
        this.flip(first + ctz(changing));
        undecided = -2 << ctz(changing);
      }
    }
  }

  private updateAtRandom(count: i32): void {
    for (let draw = 0; draw < count; draw++) {
      const unit = randomBelow(this.size);
      if ((i32x4.bitmask(this.areDriven(unit, draw)) & 1) != this.penalties.held[unit]) this.flip(unit);
    }
  }

  private flip(unit: i32): void {
    const penalties = this.penalties;
    const value = i32(penalties.held[unit]) ^ 1;
    penalties.held[unit] = u8(value);
    penalties.held[unit + penalties.stride] = u8(value ^ 1);
    penalties.press(unit, 1, 2 * value - 1);
    if (!this.isGraph) penalties.press(unit, 0, 1 - 2 * value);
  }
}
