// The twins are JavaScript, written so that AssemblyScript can compile them too: that is the scalar WebAssembly.
// This file is all that differs, and assembly/bench/portable.ts takes its place there.

export type Bytes = Uint8Array;
export type Shorts = Int16Array;
export type Lanes = Uint16Array;
export type Ints = Int32Array;
/** V8 keeps these in 64-bit registers, as long as each result goes back into such an array. */
export type Longs = BigInt64Array;
export type Floats = Float32Array;
export type Reals = Float64Array;

export const newBytes = (length: i32): Bytes => new Uint8Array(length);
export const newShorts = (length: i32): Shorts => new Int16Array(length);
export const newLanes = (length: i32): Lanes => new Uint16Array(length);
export const newInts = (length: i32): Ints => new Int32Array(length);
export const newFloats = (length: i32): Floats => new Float32Array(length);
export const newReals = (length: i32): Reals => new Float64Array(length);

/** The same memory, eight bytes at a time, or four. Its length is not to be used. */
export const longsOf = <T extends Bytes | Shorts | Lanes | Ints>({ buffer }: T): Longs => new BigInt64Array(buffer);

export const intsOf = ({ buffer }: Lanes): Ints => new Int32Array(buffer);

export const { imul, clz32, min: lesser, max: greater } = Math;

export function whole(value: f64): i32 {
  return value | 0;
}

export function unsigned(bits: i32): f64 {
  return bits >>> 0;
}

/** The bits, as a share of their range, times `count`. Exact up to a count of 2^21. */
export function scaled(bits: i32, count: i32): i32 {
  return ((bits >>> 0) * count * 2 ** -32) | 0;
}

/** Frees all that was allocated. The collector does that here. */
export function reset(): void {}

export function count(condition: boolean): i32 {
  return +condition;
}
