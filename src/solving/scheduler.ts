// The one owner of the clock, the signal, the limits and progress. Kernels know only ticks.

import { Kernel } from "../kernel/kernel.ts";
import { Run, type RunSettings } from "../kernel/run.ts";
import { METHODS } from "../methods/table.ts";
import { objectiveOf } from "../problems/objective.ts";
import type { Model } from "../problems/model.ts";
import { readProblem, readSelection, typeOf } from "../problems/read.ts";
import type { Steps } from "../steps.ts";
import { type Plan, readFates, readOptions } from "./options.ts";
import { nothingFound, type Outcome, outcomeOf } from "./outcome.ts";
import { ProgressReporter } from "./progress.ts";
import type { Result, StopReason } from "./types.ts";

/** Fixed, so that where a solve stops for `target` or `workLimit` does not depend on the machine. */
const SLICE_TICKS = 250_000;
/** An objective this close to the target (relatively) has reached it: 0.1 + 0.2 must reach 0.3. */
const TARGET_TOLERANCE = 1e-12;

/** The least that polishing and checking an answer take, where that is noticeable. A time limit leaves room for it. */
function finishingMs(model: Model): number {
  const numbers = model.shape === "sets" ? model.members : model.shape === "clauses" ? model.literals : model.ends;
  return Math.max(0, 1e-6 * (numbers.length + 30 * model.variables.count) - 1);
}

/** One solve, from the caller's arguments to the result. */
export class Solve {
  private readonly startedAt = performance.now();
  private readonly plan: Plan;
  private bestCost = Infinity;
  private timeToBestMs = 0;

  constructor(
    private readonly problem: unknown,
    options: unknown,
  ) {
    this.plan = readOptions(options, typeOf(problem));
  }

  /** Whether it loses nothing by waiting for others to finish. */
  get canWait(): boolean {
    return this.plan.timeLimitMs === undefined && !this.plan.signal?.aborted;
  }

  /** Yields after each slice, and yields `ready` just before it takes a kernel. */
  *slices(): Generator<"ready" | undefined, Result, undefined> {
    const model = yield* this.prepare(readProblem(this.problem));
    if (typeof model === "string") return this.result(nothingFound(), model, 0);
    const settings = this.settingsFor(model);
    yield "ready";
    const kernel = Kernel.acquire();
    try {
      const run = yield* this.prepare(Run.start(kernel, model, settings));
      if (typeof run === "string") return this.result(nothingFound(), run, 0);
      return yield* this.search(model, run, settings);
    } finally {
      kernel.release();
    }
  }

  /** What the steps make, or the reason that cut them short. */
  private *prepare<T extends object>(steps: Steps<T>): Steps<T | StopReason> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      // A warm start is an answer not to be lost, and only the model can tell whether it is feasible.
      const reason = !this.plan.initial && this.interruption();
      if (reason) return reason;
      yield;
    }
  }

  private get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  private settingsFor(model: Model): RunSettings {
    const { plan } = this;
    return {
      methodCode: METHODS[plan.method].code,
      parameters: plan.parameters,
      seed: plan.seed,
      fates: readFates(model, plan),
      initial: plan.initial && readSelection(model, plan.initial, "initial"),
      persistent: plan.timeLimitMs !== undefined || plan.workLimit !== undefined,
      polish: plan.polish,
    };
  }

  private *search(model: Model, run: Run, settings: RunSettings): Steps<Result> {
    const { workLimit = Infinity, onProgress } = this.plan;
    const reporter = onProgress && new ProgressReporter(model, run, onProgress);
    const reserveMs = finishingMs(model);
    for (;;) {
      const finished = run.advance(Math.min(SLICE_TICKS, workLimit - run.work));
      const improved = run.bestCost < this.bestCost;
      if (improved) [this.bestCost, this.timeToBestMs] = [run.bestCost, this.elapsedMs];

      let reason: StopReason | undefined;
      if (run.closed) reason = "proof";
      else if (improved && this.reachesTarget(model, run)) reason = "target";
      else if (finished) reason = "completion";
      else if (run.work >= workLimit) reason = "work-limit";
      else reason = this.interruption(reserveMs);

      if (reason) {
        const outcome = yield* outcomeOf(model, run, settings);
        const result = this.result(
          outcome,
          reason === "proof" && outcome.status === "feasible" ? "completion" : reason,
          run.work,
        );
        reporter?.finish(result);
        return result;
      }
      reporter?.update(this.elapsedMs);
      yield;
    }
  }

  private reachesTarget(model: Model, run: Run): boolean {
    const { target } = this.plan;
    if (target === undefined) return false;
    const enough = model.sense * target + TARGET_TOLERANCE * Math.abs(target);
    // The kernel's figure can be off where huge weights cancel, so the answer itself has the last word.
    const state = run.bestCost <= enough ? run.best(false) : undefined;
    return state !== undefined && model.sense * objectiveOf(model, state) <= enough;
  }

  private interruption(reserveMs = 0): StopReason | undefined {
    const { signal, timeLimitMs } = this.plan;
    if (signal?.aborted) return "abort";
    return timeLimitMs !== undefined && this.elapsedMs + reserveMs >= timeLimitMs ? "time-limit" : undefined;
  }

  private result(outcome: Outcome, stoppedBy: StopReason, work: number): Result {
    const { method, seed } = this.plan;
    const timeToBestMs = outcome.objective === null ? null : this.timeToBestMs;
    return { ...outcome, method, seed, stoppedBy, work, elapsedMs: this.elapsedMs, timeToBestMs };
  }
}
