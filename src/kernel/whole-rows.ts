// Scales rows to whole numbers, so that all of the kernel's arithmetic on them is exact.

import type { Rows } from "../problems/model.ts";
import { newInts, newReals } from "../support/small-arrays.ts";
import { byRows, type Steps } from "../support/steps.ts";

/** The most that the magnitudes of a row's coefficients total. */
const LARGEST_TOTAL = 2 ** 52;
const LARGEST_BOUND = 2 ** 53;
const LARGEST_DECIMAL_SCALE = 1e9;
/** At most how far past a whole number the scaled bound of a decimal row may be and still mean it: 0.1 + 0.2 means 0.3. */
const BOUND_NOISE = 0.1;

/** The least power of ten that makes these coefficients whole and leaves them small enough, or 0. */
function decimalScale(coefficients: Float64Array, start: number, end: number): number {
  for (let scale = 1; scale <= LARGEST_DECIMAL_SCALE; scale *= 10) {
    let [i, total] = [start, 0];
    for (; i < end; i++) {
      const whole = Math.round(coefficients[i] * scale);
      if (whole / scale !== coefficients[i]) break;
      total += Math.abs(whole);
    }
    if (i === end) return total <= LARGEST_TOTAL ? scale : 0;
  }
  return 0;
}

function clamped(bound: number): number {
  return Math.max(-LARGEST_BOUND, Math.min(LARGEST_BOUND, bound));
}

/** The least whole number that reaches the bound once it is divided by the scale. The product alone may be one off. */
function leastReaching(bound: number, scale: number): number {
  let whole = clamped(Math.ceil(bound * scale));
  if (Math.abs(whole) === LARGEST_BOUND) return whole;
  if ((whole - 1) / scale >= bound) whole--;
  else if (whole / scale < bound) whole++;
  return whole;
}

/** Rows that allow whatever the given ones allow. Those that cannot be scaled exactly allow a rounding error more. */
export function* wholeRows(rows: Rows): Steps<Rows> {
  const given = rows.coefficients;
  const count = rows.lower.length;
  const [offsets, columns, coefficients] = [newInts(count + 1), newInts(given.length), newReals(given.length)];
  const [lower, upper] = [newReals(count), newReals(count)];
  let kept = 0;
  yield* byRows(rows.offsets, (row) => {
    const start = rows.offsets[row];
    const end = rows.offsets[row + 1];
    let [total, least] = [0, Infinity];
    for (let i = start; i < end; i++) {
      total += Math.abs(given[i]);
      least = Math.min(least, Math.abs(given[i]));
    }
    const rounding = (end - start + 2) * 2 ** -52 * total;
    const tolerance = rounding + 1e-9 * least;
    const decimal = decimalScale(given, start, end);
    // The scale is in two factors, as one would overflow for the tiniest coefficients.
    let [scale, rest] = [decimal, 1];
    if (!decimal) {
      const power = 52 - Math.floor(Math.log2(total));
      [scale, rest] = [2 ** (power >> 1), 2 ** (power - (power >> 1))];
      // Each coefficient may be rounded up, and `total` may have been rounded down as often.
      while (total * scale * rest > LARGEST_TOTAL - 2 * (end - start)) rest /= 2;
    }
    for (let i = start; i < end; i++) {
      columns[kept] = rows.columns[i];
      coefficients[kept] = Math.round(given[i] * scale * rest);
      if (coefficients[kept] !== 0) kept++;
    }
    offsets[row + 1] = kept;
    const raised = (bound: number): number => {
      if (bound === -Infinity) return bound;
      if (!decimal) return clamped(Math.ceil((bound - tolerance) * scale * rest));
      return leastReaching(decimal > 1 ? bound - Math.min(rounding, BOUND_NOISE / decimal) : bound, decimal);
    };
    // These sums turn -0 into 0.
    lower[row] = 0 + raised(rows.lower[row]);
    upper[row] = 0 - raised(-rows.upper[row]);
  });
  return { offsets, columns: columns.subarray(0, kept), coefficients: coefficients.subarray(0, kept), lower, upper };
}
