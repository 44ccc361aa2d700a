// The standard library's log and tanh bring kilobytes of tables, and have no vector form.

export const LN2: f64 = 0.6931471805599453;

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

/** Where the fraction below reaches 1. */
const SATURATION: f32 = 6.297;

@inline
function timesPlus(a: v128, b: v128, constant: f32): v128 {
  return f32x4.add(f32x4.mul(a, b), f32x4.splat(constant));
}

/** tanh of four numbers, to a relative error under 1e-5: Lambert's continued fraction, to nine terms. */
@inline
export function tanh4(x: v128): v128 {
  const limit = f32x4.splat(SATURATION);
  const clamped = f32x4.pmax(f32x4.pmin(x, limit), f32x4.splat(-SATURATION));
  const z = f32x4.mul(clamped, clamped);
  const top = timesPlus(z, timesPlus(z, timesPlus(z, f32x4.add(z, f32x4.splat(990)), 135135), 4729725), 34459425);
  const low = timesPlus(z, timesPlus(z, f32x4.splat(45), 13860), 945945);
  return f32x4.div(f32x4.mul(clamped, top), timesPlus(z, timesPlus(z, low, 16216200), 34459425));
}
