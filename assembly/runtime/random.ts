// xoshiro128++ (Blackman and Vigna). It needs only 32-bit arithmetic, so JavaScript can match it.

import { Ints, newInts } from "../structures/flat";

let s0: u32 = 0;
let s1: u32 = 0;
let s2: u32 = 0;
let s3: u32 = 0;

export function seedRandom(a: u32, b: u32, c: u32, d: u32): void {
  s0 = a | 1; // The all-zero state never leaves zero.
  s1 = b;
  s2 = c;
  s3 = d;
}

@inline
export function randomBits(): u32 {
  const result = rotl<u32>(s0 + s3, 7) + s0;
  const shifted = s1 << 9;
  s2 ^= s0;
  s3 ^= s1;
  s1 ^= s2;
  s0 ^= s3;
  s2 ^= shifted;
  s3 = rotl<u32>(s3, 11);
  return result;
}

/** A whole number in [0, count). */
@inline
export function randomBelow(count: i32): i32 {
  return i32((u64(randomBits()) * u64(u32(count))) >> 32);
}

/** A number in (0, 1). */
@inline
export function randomUnit(): f64 {
  return (f64(randomBits()) + 0.5) * (1.0 / 4294967296.0);
}

@inline
function rotateLanes(lanes: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(lanes, bits), i32x4.shr_u(lanes, 32 - bits));
}

/** Four more generators of the same kind side by side, seeded from the one above. */
@final
export class RandomLanes {
  private readonly state: Ints = newInts(16);

  constructor() {
    for (let i = 0; i < 16; i++) this.state[i] = randomBits() | i32(i < 4);
  }

  @inline
  next(): v128 {
    const state = this.state;
    const a = state.vector(0);
    const b = state.vector(4);
    const c = v128.xor(state.vector(8), a);
    const d = state.vector(12);
    const mixed = v128.xor(d, b);
    state.setVector(0, v128.xor(a, mixed));
    state.setVector(4, v128.xor(b, c));
    state.setVector(8, v128.xor(c, i32x4.shl(b, 9)));
    state.setVector(12, rotateLanes(mixed, 11));
    return i32x4.add(rotateLanes(i32x4.add(a, d), 7), a);
  }
}
