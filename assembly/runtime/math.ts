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

/** Beyond this, tanh rounds to 1. */
const SATURATION: f64 = 20;
/** Added to a whole number, this leaves that number plus the exponent's bias in the low bits. */
const EXPONENT_SHIFTER: f64 = 4503599627370496 + 1023;

@inline
function timesPlus(a: v128, b: v128, constant: f64): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.splat(constant));
}

/** tanh of two numbers, to a relative error under 1e-10, also for tiny ones. */
@inline
export function tanh2(x: v128): v128 {
  const limit = f64x2.splat(SATURATION);
  const clamped = f64x2.pmax(f64x2.pmin(x, limit), f64x2.neg(limit));
  const doubled = f64x2.add(clamped, clamped);
  // e^(2x) − 1 = 2^k (e^r − 1) + (2^k − 1), with |r| ≤ ln 2 / 2.
  const k = f64x2.nearest(f64x2.mul(doubled, f64x2.splat(1 / LN2)));
  const r = f64x2.sub(doubled, f64x2.mul(k, f64x2.splat(LN2)));
  let series = timesPlus(r, f64x2.splat(1.0 / 362880), 1.0 / 40320);
  series = timesPlus(r, timesPlus(r, timesPlus(r, series, 1.0 / 5040), 1.0 / 720), 1.0 / 120);
  series = timesPlus(r, timesPlus(r, timesPlus(r, timesPlus(r, series, 1.0 / 24), 1.0 / 6), 0.5), 1);
  const power = i64x2.shl(f64x2.add(k, f64x2.splat(EXPONENT_SHIFTER)), 52);
  const expm1 = f64x2.add(f64x2.mul(power, f64x2.mul(r, series)), f64x2.sub(power, f64x2.splat(1)));
  return f64x2.div(expm1, f64x2.add(expm1, f64x2.splat(2)));
}
