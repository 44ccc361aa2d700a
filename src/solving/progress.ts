import type { Lane, Waits } from "../lanes/lane.ts";
import { objectiveOf } from "../problems/check.ts";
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
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  *update(lane: Lane, elapsedMs: number): Waits<void> {
    const { model } = this;
    const cost = lane.status.bestCost;
    const isFirstAnswer = cost < Infinity && this.reportedCost === Infinity;
    if (!isFirstAnswer && elapsedMs - this.reportedAt < INTERVAL_MS) return;
    // Unpolished, so that the objective never gets worse from one report to the next.
    const state = cost < this.reportedCost ? yield* lane.best(false) : undefined;
    if (state) this.answer = { selected: model.variables.flagged(state), objective: objectiveOf(model, state) };
    const { status } = lane;
    this.reportedAt = elapsedMs;
    this.reportedCost = cost;
    this.onProgress({
      ...this.answer,
      ...boundAndGap(model, status, this.answer.objective),
      work: status.work,
      elapsedMs,
    });
  }

  finish(result: Progress): void {
    this.onProgress(lastProgress(result));
  }
}

export function lastProgress({ selected, objective, bound, gap, work, elapsedMs }: Progress): Progress {
  return { selected: [...selected], objective, bound, gap, work, elapsedMs };
}
