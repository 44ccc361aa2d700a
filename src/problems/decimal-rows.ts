// A row of short decimals is taken as it is written, in units of its last place, by the solver and the checker alike.

/** The most that the magnitudes of a row's coefficients total. */
export const LARGEST_TOTAL = 2 ** 52;
const LARGEST_BOUND = 2 ** 53;
const LARGEST_DECIMAL_SCALE = 1e9;
/** At most how far past a whole number the scaled bound of a decimal row may be and still mean it: 0.1 + 0.2 means 0.3. */
const BOUND_NOISE = 0.1;

/** The least power of ten that makes these coefficients whole and leaves them small enough, or 0. */
export function decimalScale(coefficients: Float64Array, start: number, end: number): number {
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

export function clamped(bound: number): number {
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

/** The least sum, in those units, that meets a lower bound. The bound may be past what it means by `rounding`. */
export function leastSum(bound: number, scale: number, rounding: number): number {
  if (bound === -Infinity) return bound;
  return leastReaching(scale > 1 ? bound - Math.min(rounding, BOUND_NOISE / scale) : bound, scale);
}
