// The solver widens a row, and the checker excuses it, by amounts that must come from one formula.

export interface RowRounding {
  /** The sum of the coefficients' magnitudes. */
  readonly total: number;
  /** The most that floating-point arithmetic can move a sum over the row. */
  readonly rounding: number;
  /** How far the solver widens a row that it cannot scale exactly. */
  readonly tolerance: number;
}

export function roundingOf(coefficients: Float64Array, start: number, end: number): RowRounding {
  let [total, least] = [0, Infinity];
  for (let i = start; i < end; i++) {
    total += Math.abs(coefficients[i]);
    least = Math.min(least, Math.abs(coefficients[i]));
  }
  const rounding = (end - start + 2) * 2 ** -52 * total;
  return { total, rounding, tolerance: rounding + 1e-9 * least };
}
