// The objective, the bound and the gap, with what they mean and how they have moved.

import type { Progress } from "coverpack";
import { betterWay, isHigherBetter } from "./contents.ts";
import { say } from "./page.ts";
import { chartIn, timePlot } from "./pictures/charts.ts";
import type { Scene } from "./scene.ts";
import { formatNumber } from "./words.ts";

type Numbers = Pick<Progress, "objective" | "bound" | "gap">;

export function showFigures({ objective, bound, gap }: Numbers): void {
  say("objective", formatNumber(objective));
  say("bound", formatNumber(bound));
  // Only a gap that is closed may read as 0.
  say("gap", gap === null ? "–" : gap === 0 ? "0%" : gap < 0.001 ? "< 0.1%" : `${(100 * gap).toFixed(1)}%`);
}

export function explainFigures({ problem, measure }: Scene): void {
  say("objective-meaning", `The ${measure} in this answer; ${betterWay(problem)}.`);
  say("bound-meaning", `It is proved that no answer is ${isHigherBetter(problem) ? "above" : "below"} this.`);
  showFigures({ objective: null, bound: null, gap: null });
}

/** A listener for one solve's progress. */
export function followFigures({ measure }: Scene): (progress: Progress) => void {
  const lines: Record<"objective" | "bound", [number, number][]> = { objective: [], bound: [] };
  return (progress) => {
    const { objective, bound, elapsedMs } = progress;
    showFigures(progress);
    if (objective !== null) lines.objective.push([elapsedMs / 1000, objective]);
    if (bound !== null) lines.bound.push([elapsedMs / 1000, bound]);
    chartIn("plot").setOption(timePlot(lines, measure));
  };
}
