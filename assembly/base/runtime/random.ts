// xoshiro128++ (Blackman and Vigna). It needs only 32-bit arithmetic, so JavaScript can match it.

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
