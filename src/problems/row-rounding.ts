// The solver widens a row, and the checker excuses it, by amounts that must come from one formula.

import { decimalScale } from "./decimal-rows.ts";
import type { Rows } from "./model.ts";

/** Below this, no coefficient comes near the rounding of the others. */
const WIDEST_RATIO = 1e6;

export interface RowRounding {
  /** The coefficients to use. The row's are from `start` up to `end`. */
  readonly terms: Float64Array;
  readonly start: number;
  readonly end: number;
  /** The power of ten that makes them whole, or 0. */
  readonly decimal: number;
  /** The sum of their magnitudes, and the smallest. */
  readonly total: number;
  readonly least: number;
  /** The most that floating-point arithmetic can move a sum over the row. */
  readonly rounding: number;
  /** How far the solver widens a row that it cannot scale exactly. */
  readonly tolerance: number;
}

/** A number of one digit that is at least twice this one, and positive. */
export function roundAbove(size: number): number {
  return size > 0 ? Number((3 * size).toPrecision(1)) : 1;
}

/**
 * A coefficient that carries the sum past both bounds, whatever else is picked, does so at any size. Cut down to that
 * size, it no longer hides the small ones in its rounding.
 */
function cutDown(terms: Float64Array, lower: number, upper: number): Float64Array {
  const bound = Math.max(...[lower, upper].map((side) => (Number.isFinite(side) ? Math.abs(side) : 0)));
  for (const sign of [1, -1]) {
    const against = terms.reduce((sum, term) => sum + Math.max(0, -sign * term), bound);
    const enough = roundAbove(against);
    terms = terms.map((term) => (sign * term > (against > 0 ? enough : 0) ? sign * enough : term));
  }
  return terms;
}

function measured(terms: Float64Array, start: number, end: number): RowRounding {
  let [total, least] = [0, Infinity];
  for (let i = start; i < end; i++) {
    total += Math.abs(terms[i]);
    least = Math.min(least, Math.abs(terms[i]));
  }
  const rounding = (end - start + 2) * 2 ** -52 * total;
  const decimal = decimalScale(terms, start, end);
  return { terms, start, end, decimal, total, least, rounding, tolerance: rounding + 1e-9 * least };
}

export function roundingOf({ offsets, coefficients, lower, upper }: Rows, row: number): RowRounding {
  const given = measured(coefficients, offsets[row], offsets[row + 1]);
  const { start, end } = given;
  if (given.decimal || given.total < WIDEST_RATIO * given.least) return given;
  return measured(cutDown(coefficients.subarray(start, end), lower[row], upper[row]), 0, end - start);
}
