// The one owner of the clock, the signal, the limits and progress. Kernels know only ticks.

import { kernelModule } from "../kernel/compile.ts";
import type { RunSettings } from "../kernel/run.ts";
import type { Lane, Order, Waits } from "../lanes/lane.ts";
import { LocalLane } from "../lanes/local.ts";
import { isPage, OPENING_TICKS, spread } from "../lanes/spread.ts";
import { METHODS } from "../methods/table.ts";
import { objectiveOf } from "../problems/objective.ts";
import { type Model, offsetOf } from "../problems/model.ts";
import { readProblem, readSelection, typeOf } from "../problems/read.ts";
import { checkMethodServes, type Plan, readFates, readOptions } from "./options.ts";
import { nothingFound, type Outcome, outcomeOf } from "./outcome.ts";
import { ProgressReporter } from "./progress.ts";
import type { Result, StopReason } from "./types.ts";

/** An objective this close to the target (relatively) has reached it: 0.1 + 0.2 must reach 0.3. */
const TARGET_TOLERANCE = 1e-12;

/** The kernel's cost, with no offset, at which the target is reached. */
function costOfTarget(model: Model, target: number): number {
  const rest = target - offsetOf(model);
  // The second part is the rounding of an objective that is mostly offset.
  return model.sense * rest + TARGET_TOLERANCE * Math.abs(rest) + Number.EPSILON * Math.abs(offsetOf(model));
}

/** The least that polishing and checking an answer take, where that is noticeable. A time limit leaves room for it. */
function finishingMs(model: Model): number {
  const numbers =
    "ends" in model
      ? model.ends
      : model.shape === "sets"
        ? model.members
        : model.shape === "linear"
          ? model.columns
          : model.literals;
  return Math.max(0, 1e-6 * (numbers.length + 30 * model.variables.count) - 1);
}

/** Where a long solve runs: always on the caller's thread, on workers where that helps, or always on a worker. */
export type Placement = "here" | "as-needed" | "away";

/** One solve, from the caller's arguments to the result. */
export class Solve {
  private readonly startedAt = performance.now();
  private readonly plan: Plan;
  private bestCost = Infinity;
  private timeToBestMs = 0;

  constructor(
    private readonly problem: unknown,
    options: unknown,
    private readonly placement: Placement,
  ) {
    this.plan = readOptions(options, typeOf(problem));
  }

  /** Whether it loses nothing by waiting for others to finish. */
  get canWait(): boolean {
    return this.plan.timeLimitMs === undefined && !this.plan.signal?.aborted;
  }

  /** Yields after each slice, and yields `ready` just before it takes a kernel. */
  *slices(): Generator<"ready" | Promise<unknown> | undefined, Result, undefined> {
    const reading = readProblem(this.problem);
    let step = reading.next();
    for (; !step.done; step = reading.next()) {
      // A warm start is an answer not to be lost, and only the model can tell whether it is feasible.
      const reason = !this.plan.initial && this.interruption();
      if (reason) return this.result(nothingFound(), reason, 0);
      yield;
    }
    const settings = this.settingsFor(step.value);
    yield "ready";
    return yield* this.search(step.value, settings);
  }

  private get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  private settingsFor(model: Model): RunSettings {
    const { plan } = this;
    checkMethodServes(model, plan);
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

  private *search(model: Model, settings: RunSettings): Waits<Result> {
    const { workLimit = Infinity, target, threads, timeLimitMs, onProgress } = this.plan;
    const reporter = onProgress && new ProgressReporter(model, onProgress);
    const reserveMs = finishingMs(model);
    const enough = target === undefined ? -Infinity : costOfTarget(model, target);
    const oneSlice: Order = { untilWork: 0, milliseconds: 0, workLimit, enough };
    const usesWorkers = this.placement === "away" || (this.placement === "as-needed" && (threads > 1 || isPage()));
    const opening = this.placement === "away" && threads === 1 ? 0 : OPENING_TICKS;
    const first = new LocalLane(kernelModule(), model, settings);
    let lane: Lane = first;
    try {
      // The first slice runs whatever the clock says, as it may find an answer.
      for (let stopped: StopReason | undefined; ; stopped = this.interruption(reserveMs)) {
        if (!stopped && lane === first && (usesWorkers || threads > 1) && first.status.work >= opening)
          lane = spread(first, kernelModule(), model, settings, {
            threads,
            usesWorkers,
            isTimed: timeLimitMs !== undefined,
          });
        const reason =
          stopped ??
          (yield* this.advance(lane, oneSlice, reserveMs)) ??
          (yield* this.reasonToStop(model, lane, oneSlice)) ??
          this.interruption(reserveMs);
        if (reason) {
          const outcome = yield* outcomeOf(model, lane, settings);
          this.noteImprovement(lane);
          const stoppedBy = reason === "proof" && outcome.status === "feasible" ? "completion" : reason;
          const result = this.result(outcome, stoppedBy, lane.status.work);
          reporter?.finish(result);
          return result;
        }
        if (reporter) yield* reporter.update(lane, this.elapsedMs);
        yield;
      }
    } finally {
      lane.release();
    }
  }

  /** Returns the reason, if it was cut short. */
  private *advance(lane: Lane, order: Order, reserveMs: number): Waits<StopReason | undefined> {
    const task = lane.advance(order);
    for (let step = task.next(); !step.done; step = task.next()) {
      const reason = this.interruption(reserveMs);
      if (reason) return reason;
      yield step.value;
    }
    return undefined;
  }

  private noteImprovement({ status: { bestCost } }: Lane): boolean {
    if (bestCost >= this.bestCost) return false;
    this.bestCost = bestCost;
    this.timeToBestMs = this.elapsedMs;
    return true;
  }

  private *reasonToStop(model: Model, lane: Lane, { enough, workLimit }: Order): Waits<StopReason | undefined> {
    const improved = this.noteImprovement(lane);
    const { closed, finished, bestCost, work, leastWork = work } = lane.status;
    if (closed) return "proof";
    // The kernel's figure can be off where huge weights cancel, so the answer itself has the last word.
    const state = improved && bestCost <= enough ? yield* lane.best(false) : undefined;
    if (state && model.sense * (objectiveOf(model, state) - offsetOf(model)) <= enough) return "target";
    return finished ? "completion" : leastWork >= workLimit ? "work-limit" : undefined;
  }

  private interruption(reserveMs = 0): StopReason | undefined {
    const { signal, timeLimitMs } = this.plan;
    if (signal?.aborted) return "abort";
    return timeLimitMs !== undefined && this.elapsedMs + reserveMs >= timeLimitMs ? "time-limit" : undefined;
  }

  private result(outcome: Outcome, stoppedBy: StopReason, work: number): Result {
    const { method, seed } = this.plan;
    // Field by field: a spread with more fields after it takes a fifth of a small solve.
    const { status, selected, objective, bound, gap, uncovered } = outcome;
    const timeToBestMs = objective === null ? null : this.timeToBestMs;
    return {
      status,
      selected,
      objective,
      bound,
      gap,
      uncovered,
      method,
      seed,
      stoppedBy,
      work,
      elapsedMs: this.elapsedMs,
      timeToBestMs,
    };
  }
}
