import { pace } from "../runtime/clock";
import { greatestCommonDivisor } from "../runtime/math";
import { Reals } from "../structures/flat";
import { largestMagnitude, smallestMagnitude } from "../structures/statistics";

const MOST_DECIMALS = 9;
/** Whole numbers add up exactly below 2^53. */
const WHOLE_TOTAL_LIMIT: f64 = 9007199254740992;
/** Decimals do not, so their total must leave the rounding error far below one step. */
const DECIMAL_TOTAL_LIMIT: f64 = 1e11;
const WIDEST_RATIO: f64 = 1e6;

/** The greatest common divisor of the weights times `scale`; 0 unless all are whole and total less than `limit`. */
function commonDivisor(weights: Reals, scale: f64, limit: f64): f64 {
  let divisor: u64 = 0;
  let total: f64 = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = abs(weights[i]);
    const whole = nearest(weight * scale);
    total += whole;
    if (whole / scale != weight || total >= limit) return 0;
    if (divisor != 1) divisor = greatestCommonDivisor(u64(whole), divisor);
    pace(4);
  }
  return f64(divisor);
}

/** The step that every sum of `weights` is a multiple of, or 0 if they have none that can be relied on. */
export function granularity(weights: Reals): f64 {
  let scale: f64 = 1;
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    const divisor = commonDivisor(weights, scale, decimals == 0 ? WHOLE_TOTAL_LIMIT : DECIMAL_TOTAL_LIMIT);
    if (divisor > 0) return divisor / scale;
    scale *= 10;
  }
  return 0;
}

/** Whether sums of the weights keep every one of them in sight, even after a large part of the total has cancelled. */
export function addsUpWell(weights: Reals, step: f64): bool {
  return step > 0 || largestMagnitude(weights) < WIDEST_RATIO * smallestMagnitude(weights);
}

export function allEqual(weights: Reals): bool {
  for (let i = 1; i < weights.length; i++) if (weights[i] != weights[0]) return false;
  return true;
}
