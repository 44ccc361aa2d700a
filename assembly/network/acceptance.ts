// Whether a move that lowers the energy by `gain` is taken. The gain is compared with a random threshold, so no
// trial needs `exp`, and most need no logarithm either.

import { ln, LN2 } from "../runtime/math";
import { randomBits } from "../runtime/random";

const RANGE: f64 = 4294967296;

/** A loss that the draw's leading zeros alone show to be too large: −ln(draw / RANGE) is less than this. */
@inline
function isSurelyTooLarge(loss: f64, draw: u32, temperature: f64): bool {
  return loss >= f64(clz(draw) + 1) * LN2 * temperature;
}

/** With probability 1 / (1 + e^(−gain / T)). */
@inline
export function sigmoidAccepts(gain: f64, temperature: f64): bool {
  const draw = randomBits();
  if (isSurelyTooLarge(-gain, draw, temperature)) return false;
  if (isSurelyTooLarge(gain, ~draw, temperature)) return true;
  return gain > temperature * ln((f64(draw) + 0.5) / (RANGE - 0.5 - f64(draw)));
}

/** With probability min(1, e^(gain / T)). */
@inline
export function metropolisAccepts(gain: f64, temperature: f64): bool {
  if (gain >= 0) return true;
  const draw = randomBits();
  return !isSurelyTooLarge(-gain, draw, temperature) && gain > temperature * ln((f64(draw) + 0.5) / RANGE);
}
