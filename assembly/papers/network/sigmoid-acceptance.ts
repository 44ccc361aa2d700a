// Sigmoid acceptance, and Metropolis's, as random thresholds that are drawn four at a time. A chain (chain.ts) takes a
// move if its gain is above one, so no trial needs `exp`.

import { LN2 } from "../../base/runtime/math";
import { Ints, newInts } from "../../base/structures/flat";
import { RandomLanes } from "./random-lanes";

/** Thresholds are whole numbers of this share of the temperature: base-2 logarithms with 15 bits after the point. */
export const THRESHOLD_UNIT: f64 = LN2 / 32768;
const DRAW_BITS = 24;
/** No threshold is further from 0. */
export const THRESHOLD_LIMIT = DRAW_BITS << 15;

const enum Constant {
  AlmostOne,
  Cubic,
  Square,
  Linear,
  PlusMinus,
  One,
  Range,
}

/** They are loaded, as V8 would build a constant vector anew each time. The first five are pairs of 16-bit lanes. */
const CONSTANTS = memory.data<u32>([
  0x7fff * 0x10001,
  2632 * 0x10001,
  (0x10000 - 7756) * 0x10001,
  14355 * 0x10001,
  0xffff0001,
  1,
  1 << DRAW_BITS,
]);

@inline
function constant(name: Constant): v128 {
  return v128.load32_splat(CONSTANTS + 4 * name);
}

/** log2(a / b), for whole numbers from 1 to 2^24. */
@inline
function logRatio(a: v128, b: v128): v128 {
  // Read as a whole number, a float is its logarithm, but for log2(1 + m) − m of its mantissa m.
  const top = i32x4.shr_u(f32x4.convert_i32x4_s(a), 8);
  const bottom = i32x4.shr_u(f32x4.convert_i32x4_s(b), 8);
  const almostOne = constant(Constant.AlmostOne);
  const m = v128.and(i16x8.shuffle(top, i32x4.shl(bottom, 16), 0, 9, 2, 11, 4, 13, 6, 15), almostOne);
  const slope = i16x8.add(i16x8.q15mulr_sat_s(m, constant(Constant.Cubic)), constant(Constant.Square));
  const factor = i16x8.add(i16x8.q15mulr_sat_s(m, slope), constant(Constant.Linear));
  const excess = i16x8.q15mulr_sat_s(i16x8.q15mulr_sat_s(m, v128.xor(m, almostOne)), factor);
  return i32x4.add(i32x4.sub(top, bottom), i32x4.dot_i16x8_s(excess, constant(Constant.PlusMinus)));
}

/** ln(u / (1 − u)) for the sigmoid rule, and ln u for Metropolis's, to within 3e-4. u is a draw as a share of its range. */
@inline
export function thresholdsOf(draws: v128, isSigmoid: bool): v128 {
  const u = v128.or(i32x4.shr_u(draws, 32 - DRAW_BITS), constant(Constant.One));
  const range = constant(Constant.Range);
  return logRatio(u, isSigmoid ? i32x4.sub(range, u) : range);
}

export const BATCH = 256;

/** A batch of trials: a random unit and a threshold for each. */
@final
export class Trials {
  readonly units: Ints = newInts(BATCH);
  readonly thresholds: Ints = newInts(BATCH);
  /** The first trial that has not been used. */
  next: i32 = BATCH;
  private readonly random: RandomLanes = new RandomLanes();

  constructor(
    private readonly unitCount: i32,
    private readonly isSigmoid: bool,
  ) {}

  refill(): void {
    const units = this.units;
    const thresholds = this.thresholds;
    const isSigmoid = this.isSigmoid;
    const count = i32x4.splat(this.unitCount);
    const random = this.random;
    for (let i = 0; i < BATCH; i += 4) {
      const draws = random.next();
      const low = i64x2.extmul_low_i32x4_u(draws, count);
      units.setVector(i, i32x4.shuffle(low, i64x2.extmul_high_i32x4_u(draws, count), 1, 3, 5, 7));
      thresholds.setVector(i, thresholdsOf(random.next(), isSigmoid));
    }
    this.next = 0;
  }
}
