// The slider of a problem with a budget, and the curve of what each cost can cover.

import { type ProblemInput, solve, type Solved } from "coverpack";
import { byId, say } from "./page.ts";
import { chartIn, coveragePlot } from "./pictures/charts.ts";
import type { Scene } from "./scene.ts";
import { formatNumber } from "./words.ts";

const POINTS = 16;
const MS_A_POINT = 150;

export class Budget {
  private readonly slider = byId<HTMLInputElement>("budget");
  private tracing = new AbortController();
  private measure = "";
  /** The most that was covered at each cost. */
  private curve = new Map<number, number>();
  private current: [number, number][] = [];

  constructor(onMove: (budget: number) => void) {
    this.slider.oninput = (): void => {
      say("budget-value", formatNumber(this.slider.valueAsNumber));
      onMove(this.slider.valueAsNumber);
    };
  }

  show({ problem, measure }: Scene): void {
    this.stop();
    byId("budgeting").hidden = byId("curve").hidden = problem.type !== "max-coverage";
    byId("plot").hidden = problem.type === "max-coverage";
    if (problem.type !== "max-coverage") return;
    [this.measure, this.curve, this.current] = [measure, new Map<number, number>(), []];
    this.reach(problem.budget, problem.budget);
    this.slider.valueAsNumber = problem.budget;
    say("budget-value", formatNumber(problem.budget));
    // A problem that cannot be solved says so where its answer would be.
    this.trace(problem, this.tracing.signal).catch(() => (byId("curve").hidden = true));
  }

  stop(): void {
    this.tracing.abort();
    this.tracing = new AbortController();
  }

  mark({ cost, objective }: Solved): void {
    if (byId("budgeting").hidden) return;
    this.current = objective === null ? [] : [[cost ?? 0, objective]];
    say("budget-spent", objective === null ? "" : `This answer costs ${formatNumber(cost ?? 0)}.`);
    this.draw();
  }

  private reach(most: number, budget: number): void {
    const isWhole = Number.isInteger(most) && Number.isInteger(budget);
    Object.assign(this.slider, { max: String(most), step: isWhole ? "1" : "any" });
  }

  private async trace(problem: ProblemInput<"max-coverage">, signal: AbortSignal): Promise<void> {
    const costAt = async (budget: number): Promise<number> => {
      const { cost, objective } = await solve({ ...problem, budget }, { timeLimitMs: MS_A_POINT, signal });
      if (signal.aborted || cost === null || objective === null) return 0;
      this.curve.set(cost, Math.max(objective, this.curve.get(cost) ?? 0));
      this.draw();
      return cost;
    };
    // Spare budget is never spent, so this is what it takes to cover all that can be covered.
    const most = await costAt(Number.MAX_SAFE_INTEGER);
    if (!signal.aborted) this.reach(Math.max(most, problem.budget), problem.budget);
    for (let i = 0; i < POINTS && !signal.aborted; i++) await costAt((most * i) / POINTS);
  }

  private draw(): void {
    const curve = [...this.curve].sort(([a], [b]) => a - b);
    chartIn("curve").setOption(coveragePlot(curve, this.current, this.measure));
  }
}
