import { ln, LN2 } from "../../base/runtime/math";
import { randomBits } from "../../base/runtime/random";

const RANGE: f64 = 4294967296;

/**
 * Whether a lone move that lowers the energy by `gain` is taken: with probability min(1, e^(gain / T)). Chains, which
 * make many trials in a row, draw theirs in batches (thresholds.ts).
 */
@inline
export function metropolisAccepts(gain: f64, temperature: f64): bool {
  if (gain >= 0) return true;
  const draw = randomBits();
  // The draw's leading zeros alone refuse most losses, with no logarithm.
  if (-gain >= f64(clz(draw) + 1) * LN2 * temperature) return false;
  return gain > temperature * ln((f64(draw) + 0.5) / RANGE);
}
