// Makes a call that is given as data. Copies are made in stretches, as the first write to fresh memory is slow.

import type { Rows } from "../problems/model.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
import { call, type Call, indices, reals } from "./call.ts";
import type { Address, KernelExports } from "./exports.ts";
import type { Kernel } from "./kernel.ts";
import { wholeRows } from "./whole-rows.ts";

function* copyReals(kernel: Kernel, values: Float64Array, sign: 1 | -1): Steps<Address> {
  const address = kernel.exports.newReals(values.length);
  const copy = kernel.realsAt(address, values.length);
  const copyStretch = (start: number, end: number): void => {
    if (sign < 0) for (let i = start; i < end; i++) copy[i] = -values[i];
    else copy.set(stretchOf(values, start, end), start);
  };
  yield* inStretches(values.length, copyStretch, NUMBERS_PER_STEP / 2);
  return address;
}

function* copyIndices(kernel: Kernel, values: Int32Array, count: number, base: number): Steps<Address> {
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

function* copyRows(kernel: Kernel, given: Rows, count: number): Steps<Address> {
  const { offsets, columns, coefficients, lower, upper } = yield* wholeRows(given);
  const lists = [indices(offsets, columns.length + 1), indices(columns, count)] as const;
  return yield* makeCall(kernel, call("newRows", ...lists, reals(coefficients), reals(lower), reals(upper)));
}

export function* makeCall(kernel: Kernel, { name, args }: Call): Steps<Address> {
  const values: (number | boolean)[] = [];
  for (const arg of args) {
    if (typeof arg !== "object") values.push(arg);
    else if (arg.kind === "call") values.push(yield* makeCall(kernel, arg));
    else if (arg.kind === "ints") values.push(kernel.copyInts(arg.values));
    else if (arg.kind === "reals") values.push(yield* copyReals(kernel, arg.values, arg.sign));
    else if (arg.kind === "indices") values.push(yield* copyIndices(kernel, arg.values, arg.count, arg.base));
    else values.push(yield* copyRows(kernel, arg, arg.count));
  }
  return (kernel.exports[name as keyof KernelExports] as (...values: unknown[]) => Address)(...values);
}
