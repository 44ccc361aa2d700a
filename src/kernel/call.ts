// A call into the kernel as plain data. A worker can be sent one, and so needs to know nothing of problems.

import type { Rows } from "../problems/model.ts";
import type { KernelExports } from "./exports.ts";

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Argument[];
}

/** An array is copied into the kernel, and a call is made, for its address. */
export type Argument =
  | number
  | boolean
  | Call
  | { readonly kind: "ints"; readonly values: Int32Array }
  | { readonly kind: "reals"; readonly values: Float64Array; readonly sign: 1 | -1 }
  | { readonly kind: "indices"; readonly values: Int32Array; readonly count: number; readonly base: number }
  | (Rows & { readonly kind: "rows"; readonly count: number });

type ArgumentsOf<Export> = Export extends (...args: infer Args) => number ? { [I in keyof Args]: Argument } : never;

export function call<Name extends keyof KernelExports>(name: Name, ...args: ArgumentsOf<KernelExports[Name]>): Call {
  return { kind: "call", name, args };
}

export function ints(values: Int32Array): Argument {
  return { kind: "ints", values };
}

export function reals(values: Float64Array, sign: 1 | -1 = 1): Argument {
  return { kind: "reals", values, sign };
}

/** Numbers from `base` on, of `count` things. They arrive as indices. */
export function indices(values: Int32Array, count: number, base = 0): Argument {
  return { kind: "indices", values, count, base };
}

/** Rows over `count` variables. They arrive as whole numbers. */
export function rows({ offsets, columns, coefficients, lower, upper }: Rows, count: number): Argument {
  return { kind: "rows", offsets, columns, coefficients, lower, upper, count };
}
