// Makes a call that is given as data. Copies are made in stretches, as the first write to fresh memory is slow.

import type { Rows } from "../problems/model.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
import { type Argument, call, type Call, indices, reals } from "./call.ts";
import type { Address, KernelExports } from "./exports.ts";
import type { Kernel } from "./kernel.ts";
import { wholeRows } from "./whole-rows.ts";

type Reals = Extract<Argument, { kind: "reals" }>;
type Indices = Extract<Argument, { kind: "indices" }>;

function copyReals(kernel: Kernel, address: Address, { values, sign }: Reals): Steps<void> {
  const copy = kernel.realsAt(address, values.length);
  const copyStretch = (start: number, end: number): void => {
    if (sign < 0) for (let i = start; i < end; i++) copy[i] = -values[i];
    else copy.set(stretchOf(values, start, end), start);
  };
  return inStretches(values.length, copyStretch, NUMBERS_PER_STEP / 2);
}

function copyIndices(kernel: Kernel, address: Address, { values, count, base }: Indices): Steps<void> {
  const copy = kernel.intsAt(address, values.length);
  const copyStretch = (start: number, end: number): void => {
    copy.set(stretchOf(values, start, end), start);
    kernel.exports.rebase(address, start, end, base, count);
  };
  return inStretches(values.length, copyStretch, NUMBERS_PER_STEP);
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
  const { exports } = kernel;
  const values: (number | boolean)[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (typeof arg !== "object") values[i] = arg;
    else if (arg.kind === "call") values[i] = yield* makeCall(kernel, arg);
    else if (arg.kind === "rows") values[i] = yield* copyRows(kernel, arg, arg.count);
    else if (arg.kind === "ints") values[i] = kernel.copyInts(arg.values);
    else if (arg.kind === "reals") yield* copyReals(kernel, (values[i] = exports.newReals(arg.values.length)), arg);
    else yield* copyIndices(kernel, (values[i] = exports.roomForInts(arg.values.length)), arg);
  }
  return (exports[name as keyof KernelExports] as (...values: unknown[]) => Address)(...values);
}
