// Scales rows to whole numbers, so that all of the kernel's arithmetic on them is exact.

import { clamped, LARGEST_TOTAL, leastSum } from "../problems/decimal-rows.ts";
import type { Rows } from "../problems/model.ts";
import { roundingOf } from "../problems/row-rounding.ts";
import { newInts, newReals } from "../support/small-arrays.ts";
import { byRows, type Steps } from "../support/steps.ts";

/** Rows that allow whatever the given ones allow. Those that cannot be scaled exactly allow a rounding error more. */
export function* wholeRows(rows: Rows): Steps<Rows> {
  const [count, entries] = [rows.lower.length, rows.columns.length];
  const [offsets, columns, coefficients] = [newInts(count + 1), newInts(entries), newReals(entries)];
  const [lower, upper] = [newReals(count), newReals(count)];
  let kept = 0;
  yield* byRows(rows.offsets, (row) => {
    const { terms, start, end, decimal, total, rounding, tolerance } = roundingOf(rows, row);
    // The scale is in two factors, as one would overflow for the tiniest coefficients.
    let [scale, rest] = [decimal, 1];
    if (!decimal) {
      const power = 52 - Math.floor(Math.log2(total));
      [scale, rest] = [2 ** (power >> 1), 2 ** (power - (power >> 1))];
      // Each coefficient may be rounded up, and `total` may have been rounded down as often.
      while (total * scale * rest > LARGEST_TOTAL - 2 * (end - start)) rest /= 2;
    }
    for (let i = start; i < end; i++) {
      columns[kept] = rows.columns[rows.offsets[row] + i - start];
      coefficients[kept] = Math.round(terms[i] * scale * rest);
      if (coefficients[kept] !== 0) kept++;
    }
    offsets[row + 1] = kept;
    const raised = (bound: number): number => {
      if (decimal) return leastSum(bound, decimal, rounding);
      return bound === -Infinity ? bound : clamped(Math.ceil((bound - tolerance) * scale * rest));
    };
    // These sums turn -0 into 0.
    lower[row] = 0 + raised(rows.lower[row]);
    upper[row] = 0 - raised(-rows.upper[row]);
  });
  return { offsets, columns: columns.subarray(0, kept), coefficients: coefficients.subarray(0, kept), lower, upper };
}
