// Arithmetic. The standard library's log and tanh bring kilobytes of tables, and have no vector form.

export const LN2: f64 = 0.6931471805599453;
/** The most that one operation rounds by, relative to its result, with a little to spare. */
export const ROUNDING: f64 = 1.2e-16;

/** The lower of two numbers in one instruction: `min` spends several on NaN and the sign of 0. */
@inline
export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** The largest power of two that is at most this positive number. Scaling by it is exact. */
export function powerOfTwoBelow(value: f64): f64 {
  return reinterpret<f64>(reinterpret<u64>(value) & 0x7ff0000000000000);
}

export function greatestCommonDivisor(a: u64, b: u64): u64 {
  while (b != 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The natural logarithm of a positive normal number, to a relative error under 1e-13. */
export function ln(x: f64): f64 {
  // Split x into 2^exponent times a mantissa in [√½, √2), then sum the series of 2 atanh((m − 1) / (m + 1)).
  const exponent = (reinterpret<i64>(x) - reinterpret<i64>(0.7071067811865476)) >> 52;
  const mantissa = reinterpret<f64>(reinterpret<i64>(x) - (exponent << 52));
  const s = (mantissa - 1) / (mantissa + 1);
  const z = s * s;
  const tail = 1.0 / 9 + z * (1.0 / 11 + z * (1.0 / 13 + z * (1.0 / 15)));
  return f64(exponent) * LN2 + 2 * s * (1 + z * (1.0 / 3 + z * (1.0 / 5 + z * (1.0 / 7 + z * tail))));
}

/** The numbers of `tanh4` in the order of use. They are loaded, as V8 would build a constant vector anew each time. */
const TANH = memory.data<f32>([5.19, -5.19, 156.23006, 1534.6559, 19.38393, 667.2257, 1534.7551]);

@inline
function constant(index: i32): v128 {
  return v128.load32_splat(TANH + 4 * index);
}

@inline
function timesPlus(a: v128, b: v128, index: i32): v128 {
  return f32x4.add(f32x4.mul(a, b), constant(index));
}

/** tanh of four numbers, to a relative error under 1e-4: a minimax fraction, cut off where it reaches 1. */
@inline
export function tanh4(x: v128): v128 {
  const clamped = f32x4.pmax(f32x4.pmin(x, constant(0)), constant(1));
  const z = f32x4.mul(clamped, clamped);
  const top = timesPlus(z, f32x4.add(z, constant(2)), 3);
  const bottom = timesPlus(z, timesPlus(z, constant(4), 5), 6);
  return f32x4.div(f32x4.mul(clamped, top), bottom);
}
