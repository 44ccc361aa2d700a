import { Clauses } from "../../clauses/clauses";
import { THRESHOLD_LIMIT, THRESHOLD_UNIT, thresholdsOf } from "../../network/thresholds";
import { pace, spend } from "../../runtime/clock";
import { randomBits, RandomLanes } from "../../runtime/random";
import { Bytes, Floats, newBytes, newFloats } from "../../structures/flat";
import { LaneMatrix } from "../../structures/lane-matrix";
import { largestMagnitude, typicalMagnitude } from "../../structures/statistics";
import { DensePenalties, ListedPenalties, Penalties } from "./penalties";

/** Units between two looks at the clock. */
const STRETCH = 1024;
const FINEST_QUANTUM: f64 = 1.0 / 65536;
/** A slope beyond these acts as 0 or as infinity, and would leave a float's range. */
const FLATTEST: f64 = 1e-20;
const STEEPEST: f64 = 1e20;

/** A bit for each of the four bytes from `first` on, which are 0 or 1. */
@inline
function fourBits(bytes: Bytes, first: i32): i32 {
  return (load<i32>(bytes.addressOf(first)) * 0x01020408) >>> 24;
}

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
  /** β, from quanta to the thresholds' unit. */
  private readonly slope: f32;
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
    const ceiling = i32.MAX_VALUE / max(1, clauses.places.longest());
    const quantum = quantumFor(increment, highest, ceiling);
    const first = i32(max(1, 1 / quantum));
    const isDense =
      clauses.isGraph && LaneMatrix.suits(size, clauses.pairs.length) && highest / quantum < i16.MAX_VALUE;
    const penalties = isDense
      ? <Penalties>new DensePenalties(clauses, first)
      : new ListedPenalties(clauses, first, ceiling);
    this.penalties = penalties;
    this.highestPenalty = highest;
    this.rewards = newFloats(penalties.stride).fill(-Infinity);
    this.increment = i32(max(1, nearest(increment / quantum)));
    this.slope = f32(max(FLATTEST, min(STEEPEST, (beta * quantum) / THRESHOLD_UNIT)));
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

  /** Updates every unit in order: on with probability φ_β(h), for h = ∂E/∂x (4). */
  sweep(): void {
    for (let first = 0; first < this.size; first += STRETCH) {
      const count = min(STRETCH, this.size - first);
      this.update(first, first + count);
      pace(10 + count / 2);
    }
  }

  /** Raises the penalty of each broken clause, and returns how many units are in one. */
  penalise(): i32 {
    let offenders = 0;
    for (let first = 0; first < this.size; first += STRETCH) {
      const count = min(STRETCH, this.size - first);
      offenders += this.penaliseAt(first, first + count);
      pace(10 + count / 4);
    }
    return offenders;
  }

  /** βh for four units, in the thresholds' unit. */
  @inline
  private drives(first: i32): v128 {
    const pressures = this.penalties.pressures;
    const against = i32x4.sub(pressures.vector(first), pressures.vector(first + this.penalties.stride));
    return f32x4.mul(f32x4.sub(this.rewards.vector(first), f32x4.convert_i32x4_s(against)), f32x4.splat(this.slope));
  }

  private update(start: i32, end: i32): void {
    const held = this.penalties.held;
    const limit = f32x4.splat(f32(THRESHOLD_LIMIT));
    for (let first = start; first < end; first += 4) {
      let drives = this.drives(first);
      const on = fourBits(held, first);
      const negative = i32x4.bitmask(drives);
      // Units beyond the reach of any threshold need no draw to stay as they are.
      if ((i32x4.bitmask(f32x4.gt(f32x4.abs(drives), limit)) & (negative ^ on)) == 0b1111) continue;
      const thresholds = f32x4.convert_i32x4_s(thresholdsOf(this.random.next(), true));
      for (let undecided = 0b1111; ; drives = this.drives(first)) {
        const changing = (i32x4.bitmask(f32x4.gt(drives, thresholds)) ^ on) & undecided;
        if (changing == 0) break;
        this.flip(first + ctz(changing));
        undecided = 0b1110 << ctz(changing);
      }
      spend(4);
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

  private penaliseAt(start: i32, end: i32): i32 {
    const penalties = this.penalties;
    let count = 0;
    for (let value = i32(this.isGraph); value < 2; value++) {
      for (let first = start, slot = penalties.slotOf(start, value); first < end; first += 16, slot += 16) {
        for (let offenders = this.offenders(slot); offenders != 0; offenders &= offenders - 1, count++)
          penalties.raise(first + ctz(offenders), value, this.increment);
      }
    }
    return count;
  }

  /** A bit for each of the 16 literals from this slot on that holds under pressure. */
  @inline
  private offenders(slot: i32): i32 {
    const pressures = this.penalties.pressures;
    const low = i16x8.narrow_i32x4_s(pressures.vector(slot), pressures.vector(slot + 4));
    const high = i16x8.narrow_i32x4_s(pressures.vector(slot + 8), pressures.vector(slot + 12));
    return i8x16.bitmask(i8x16.neg(i8x16.min_u(i8x16.narrow_i16x8_s(low, high), this.penalties.held.vector(slot))));
  }
}
