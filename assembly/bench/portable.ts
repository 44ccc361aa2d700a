// Takes the place of src/bench/twins/portable.ts when the twins are compiled to scalar WebAssembly.

import { resetArena } from "../base/runtime/arena";
import { Flat } from "../base/structures/flat";

export { Bytes, Floats, Ints, newBytes, newFloats, newInts, newReals, Reals } from "../base/structures/flat";

export type Shorts = Flat<i16>;
export type Lanes = Flat<u16>;
export type Longs = Flat<i64>;

export function longsOf<T>(values: T): Longs {
  return changetype<Longs>(values);
}

export function intsOf(values: Lanes): Flat<i32> {
  return changetype<Flat<i32>>(values);
}

export function newShorts(length: i32): Shorts {
  return Flat.create<i16>(length);
}

export function newLanes(length: i32): Lanes {
  return Flat.create<u16>(length);
}

@inline
export function imul(a: i32, b: i32): i32 {
  return a * b;
}

@inline
export function clz32(bits: i32): i32 {
  return clz(bits);
}

@inline
export function lesser(a: i32, b: i32): i32 {
  return min(a, b);
}

@inline
export function greater(a: i32, b: i32): i32 {
  return max(a, b);
}

@inline
export function whole(value: f64): i32 {
  return i32(value);
}

@inline
export function unsigned(bits: i32): f64 {
  return f64(u32(bits));
}

@inline
export function scaled(bits: i32, count: i32): i32 {
  return i32((u64(u32(bits)) * u64(count)) >> 32);
}

export function reset(): void {
  resetArena();
}

@inline
export function count(condition: bool): i32 {
  return i32(condition);
}
