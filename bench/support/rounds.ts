import { median } from "../../src/support/statistics.ts";

/** The median of each figure, over rounds that each give the same figures in the same order. */
export function mediansOf(rounds: readonly (readonly number[])[]): number[] {
  return rounds[0].map((_, i) => median(rounds.map((round) => round[i])));
}
