// Arrays into the kernel. Copies are made in stretches, as the first write to fresh memory is slow.

import type { Rows } from "../problems/model.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";
import { wholeRows } from "./whole-rows.ts";

export function* copyReals(kernel: Kernel, values: Float64Array, sign: 1 | -1): Steps<Address> {
  const address = kernel.exports.newReals(values.length);
  const copy = kernel.realsAt(address, values.length);
  const copyStretch = (start: number, end: number): void => {
    if (sign < 0) for (let i = start; i < end; i++) copy[i] = -values[i];
    else copy.set(stretchOf(values, start, end), start);
  };
  yield* inStretches(values.length, copyStretch, NUMBERS_PER_STEP / 2);
  return address;
}

/** Numbers from `base` on, of `count` things, arrive as indices. */
export function* copyIndices(kernel: Kernel, values: Int32Array, count: number, base = 0): Steps<Address> {
  const address = kernel.exports.roomForInts(values.length);
  const copy = kernel.intsAt(address, values.length);
  const copyStretch = (start: number, end: number): void => {
    copy.set(stretchOf(values, start, end), start);
    kernel.exports.rebase(address, start, end, base, count);
  };
  yield* inStretches(values.length, copyStretch, NUMBERS_PER_STEP);
  return address;
}

function stretchOf(values: Int32Array | Float64Array, start: number, end: number): ArrayLike<number> {
  return end - start === values.length ? values : values.subarray(start, end);
}

/** As whole numbers. */
export function* copyRows(kernel: Kernel, given: Rows, count: number): Steps<Address> {
  const rows = yield* wholeRows(given);
  return kernel.exports.newRows(
    yield* copyIndices(kernel, rows.offsets, rows.columns.length + 1),
    yield* copyIndices(kernel, rows.columns, count),
    yield* copyReals(kernel, rows.coefficients, 1),
    yield* copyReals(kernel, rows.lower, 1),
    yield* copyReals(kernel, rows.upper, 1),
  );
}
