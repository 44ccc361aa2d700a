// The one owner of the clock, the signal, the limits and progress. Kernels know only ticks.

import { kernelModule } from "../kernel/compile.ts";
import { encoderOf } from "../kernel/encode.ts";
import type { RunSettings } from "../kernel/run.ts";
import type { Lane, Order, Waits } from "../lanes/lane.ts";
import { LocalLane } from "../lanes/local.ts";
import { isPage, OPENING_TICKS, spread } from "../lanes/spread.ts";
import { METHODS } from "../methods/table.ts";
import { objectiveOf } from "../problems/check.ts";
import { entriesOf, type Model, offsetOf } from "../problems/model.ts";
import { readProblem, readSelection, typeOf } from "../problems/read.ts";
import { now } from "../support/clock.ts";
import { asList } from "../support/guards.ts";
import { seedWordsOf } from "../support/random.ts";
import type { Steps } from "../support/steps.ts";
import { ConflictFinder } from "./conflict.ts";
import { checkMethodServes, type Plan, readFates, readOptions } from "./options.ts";
import { nothingFound, type Outcome, outcomeOf } from "./outcome.ts";
import { ProgressReporter } from "./progress.ts";
import type { FullResult, StopReason } from "./types.ts";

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
  return Math.max(0, 1e-6 * (entriesOf(model) + 30 * model.variables.count) - 1);
}

/** Where a long solve runs: always on the caller's thread, on workers where that helps, or always on a worker. */
export type Placement = "here" | "as-needed" | "away";

/** What a solve yields: after a slice, with a worker's reply to wait for, or just before it takes a kernel. */
export type Pause = undefined | Promise<unknown> | "ready";
export type Slices<T> = Generator<Pause, T, undefined>;

/** One solve, from the caller's arguments to the result. */
export class Solve {
  private readonly startedAt = now();
  private bestCost = Infinity;
  private timeToBestMs = 0;

  constructor(
    private readonly read: () => Steps<Model>,
    private readonly plan: Plan,
    private readonly placement: Placement,
    private readonly findsConflict = true,
  ) {}

  static of(problem: unknown, options: unknown, placement: Placement): Solve {
    return new Solve(() => readProblem(problem), readOptions(options, typeOf(problem)), placement);
  }

  /** Whether it loses nothing by waiting for others to finish. */
  get canWait(): boolean {
    return this.plan.timeLimitMs === undefined && !this.plan.signal?.aborted;
  }

  *slices(): Slices<FullResult> {
    const reading = this.read();
    let step = reading.next();
    for (; !step.done; step = reading.next()) {
      // A warm start and included labels are not to be lost, and only the model can tell whether they are feasible.
      const reason = !this.plan.initial && !asList(this.plan.include)?.length && this.interruption();
      if (reason) return this.result(nothingFound(), reason, 0);
      yield;
    }
    const settings = this.settingsFor(step.value);
    yield "ready";
    const result = yield* this.search(step.value, settings);
    return result.status === "infeasible" && this.findsConflict
      ? yield* this.explain(result, step.value, settings)
      : result;
  }

  private *explain(result: FullResult, model: Model, settings: RunSettings): Steps<FullResult> {
    const { workLimit = Infinity } = this.plan;
    const finder = new ConflictFinder(
      model,
      { ...settings, team: [0, 1] },
      result.work,
      workLimit - result.work,
      () => !!this.interruption(),
    );
    const conflict = yield* finder.find(result.uncovered);
    return { ...result, conflict, work: result.work + finder.work, elapsedMs: this.elapsedMs };
  }

  private get elapsedMs(): number {
    return now() - this.startedAt;
  }

  private settingsFor(model: Model): RunSettings {
    const { plan } = this;
    checkMethodServes(model, plan);
    return {
      methodCode: METHODS[plan.method].code,
      parameters: plan.parameters,
      seed: seedWordsOf(plan.seed),
      fates: readFates(model, plan),
      initial: plan.initial && readSelection(model, plan.initial, "initial"),
      persistent: plan.isPersistent ?? (plan.timeLimitMs !== undefined || plan.workLimit !== undefined),
      // Spare budget is never spent on a set that adds nothing.
      polish: plan.polish || model.countsValue === true,
      team: [0, plan.threads],
    };
  }

  private *search(model: Model, settings: RunSettings): Waits<FullResult> {
    const { workLimit = Infinity, target, threads, timeLimitMs, onProgress } = this.plan;
    const reporter = onProgress && new ProgressReporter(model, onProgress);
    const reserveMs = finishingMs(model);
    const enough = target === undefined ? -Infinity : costOfTarget(model, target);
    const oneSlice: Order = { untilWork: 0, milliseconds: 0, workLimit, enough };
    const usesWorkers = this.placement === "away" || (this.placement === "as-needed" && (threads > 1 || isPage()));
    const opening = this.placement === "away" && threads === 1 ? 0 : OPENING_TICKS;
    const encoder = encoderOf(model, settings.methodCode);
    const first = new LocalLane(kernelModule(), encoder, settings);
    let lane: Lane = first;
    try {
      // The first slice runs whatever the clock says, as it may find an answer.
      for (let stopped: StopReason | undefined; ; stopped = this.interruption(reserveMs)) {
        if (!stopped && lane === first && (usesWorkers || threads > 1) && first.status.work >= opening)
          lane = spread(first, kernelModule(), encoder, settings, {
            seed: this.plan.seed,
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
          this.notePolish(model, outcome);
          const stoppedBy = reason === "proof" && outcome.status === "feasible" ? "completion" : reason;
          const plain = this.result(outcome, stoppedBy, lane.status.work);
          const result = lane.status.shortage ? { ...plain, outOfMemory: true as const } : plain;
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

  /** An answer that is better than the search's best was not there until the end. */
  private notePolish(model: Model, { objective }: Outcome): void {
    if (objective === null) return;
    const cost = model.sense * (objective - offsetOf(model));
    if (cost + TARGET_TOLERANCE * Math.abs(objective) < this.bestCost) this.timeToBestMs = this.elapsedMs;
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

  private result(outcome: Outcome, stoppedBy: StopReason, work: number): FullResult {
    const { method, seed } = this.plan;
    // Field by field: a spread with more fields after it takes a fifth of a small solve.
    const { status, selected, objective, bound, gap, uncovered, cost } = outcome;
    const timeToBestMs = objective === null ? null : this.timeToBestMs;
    return {
      status,
      selected,
      objective,
      bound,
      gap,
      uncovered,
      cost,
      method,
      seed,
      stoppedBy,
      work,
      elapsedMs: this.elapsedMs,
      timeToBestMs,
    };
  }
}
