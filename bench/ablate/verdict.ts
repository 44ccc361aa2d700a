import type { Trial } from "./trial.ts";

/** Ticks vary this much from seed to seed, so a smaller ratio counts as level. */
const PROOF_RATIO = 1.5;
const BEST_RATIO = 3;
/** A bound counts as better if it leaves less than this share of the other's gap. */
const GAP_SHARE = 0.8;
/** Below this many ticks, the time to the best answer is of no concern. */
const BRIEF = 1e7;

export interface Verdict {
  /** 1 if the solver as it is does better than the changed one, -1 if it does worse, and 0 if they are level. */
  readonly sign: number;
  readonly reason: string;
}

function byRatio(ratio: number, least: number, what: string): Verdict {
  const sign = ratio > least ? 1 : ratio < 1 / least ? -1 : 0;
  return { sign, reason: `${what} x${ratio.toPrecision(2)}` };
}

/** The answer counts first, then the proof or the bound, and last how soon the answer came. */
export function verdictOn(usual: Trial, changed: Trial): Verdict {
  const [cost, other] = [usual.cost ?? Infinity, changed.cost ?? Infinity];
  if (cost !== other && !(Math.abs(other - cost) < 1e-9 * Math.abs(cost))) {
    const loss = (100 * (other - cost)) / Math.abs(cost);
    return { sign: Math.sign(other - cost), reason: Number.isFinite(loss) ? `${loss.toPrecision(2)}%` : "any answer" };
  }
  if (usual.isProved !== changed.isProved) return { sign: usual.isProved ? 1 : -1, reason: "the proof" };
  if (usual.isProved) return byRatio(changed.ticks / usual.ticks, PROOF_RATIO, "proof");
  const gaps = (cost - (changed.bound ?? -Infinity)) / (cost - (usual.bound ?? -Infinity));
  const byBound = byRatio(gaps, 1 / GAP_SHARE, "gap");
  if (byBound.sign !== 0) return byBound;
  return byRatio((changed.ticksToBest + BRIEF) / (usual.ticksToBest + BRIEF), BEST_RATIO, "best");
}
