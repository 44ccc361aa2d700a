import type { Run } from "../kernel/run.ts";
import { objectiveOf } from "../problems/objective.ts";
import type { Model } from "../problems/model.ts";
import { boundAndGap } from "./outcome.ts";
import type { Progress } from "./types.ts";

const INTERVAL_MS = 100;

/** Calls `onProgress` at a pace that costs the search little. */
export class ProgressReporter {
  private reportedAt = 0;
  private reportedCost = Infinity;
  private answer: Pick<Progress, "selected" | "objective"> = { selected: [], objective: null };

  constructor(
    private readonly model: Model,
    private readonly run: Run,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  update(elapsedMs: number): void {
    const { model, run } = this;
    const cost = run.bestCost;
    const isFirstAnswer = cost < Infinity && this.reportedCost === Infinity;
    if (!isFirstAnswer && elapsedMs - this.reportedAt < INTERVAL_MS) return;
    // Unpolished, so that the objective never gets worse from one report to the next.
    const state = cost < this.reportedCost ? run.best(false) : undefined;
    if (state) this.answer = { selected: model.variables.flagged(state), objective: objectiveOf(model, state) };
    this.reportedAt = elapsedMs;
    this.reportedCost = cost;
    this.onProgress({ ...this.answer, ...boundAndGap(model, run, this.answer.objective), work: run.work, elapsedMs });
  }

  finish({ selected, objective, bound, gap, work, elapsedMs }: Progress): void {
    this.onProgress({ selected: [...selected], objective, bound, gap, work, elapsedMs });
  }
}
