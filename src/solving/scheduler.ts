// Advances a lane until there is a reason to stop, and reports its progress.

import { encoderOf } from "../kernel/encode.ts";
import type { RunSettings } from "../kernel/run.ts";
import type { Lane, Order, Waits } from "../lanes/lane.ts";
import { LocalLane } from "../lanes/local.ts";
import { isPage, OPENING_TICKS, spread } from "../lanes/spread.ts";
import { METHODS } from "../methods/table.ts";
import { objectiveOf } from "../problems/check.ts";
import { entriesOf, type Model, offsetOf } from "../problems/model.ts";
import { readProblem, readSelection, typeOf } from "../problems/read.ts";
import { asList } from "../support/guards.ts";
import { seedWordsOf } from "../support/random.ts";
import type { Steps } from "../support/steps.ts";
import { ConflictFinder } from "./conflict.ts";
import { checkMethodServes, type Plan, readFates, readOptions } from "./options.ts";
import { nothingFound, type Outcome, outcomeOf } from "./outcome.ts";
import { ProgressReporter } from "./progress.ts";
import { Timekeeper } from "./timekeeper.ts";
import type { Solved, StopReason } from "./types.ts";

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
  private readonly time: Timekeeper;
  private bestCost = Infinity;
  private timeToBestMs = 0;

  constructor(
    private readonly read: () => Steps<Model>,
    private readonly plan: Plan,
    private readonly placement: Placement,
    private readonly findsConflict = true,
  ) {
    this.time = new Timekeeper(plan);
  }

  static of(problem: unknown, options: unknown, placement: Placement): Solve {
    return new Solve(() => readProblem(problem), readOptions(options, typeOf(problem)), placement);
  }

  /** Whether it loses nothing by waiting for others to finish. */
  get canWait(): boolean {
    return this.plan.timeLimitMs === undefined && !this.plan.signal?.aborted;
  }

  *slices(): Slices<Solved> {
    const { time, plan } = this;
    // A warm start and included labels are not to be lost, and only the model can tell whether they are feasible.
    const model = yield* plan.initial || asList(plan.include)?.length ? this.read() : time.watch(this.read());
    if (typeof model === "string") return time.result(nothingFound(), model, 0);
    const settings = this.settingsFor(model);
    yield "ready";
    const result = yield* this.search(model, settings);
    if (result.status !== "infeasible" || !this.findsConflict) return result;
    const finder = new ConflictFinder(model, settings, time, result.work, plan.workLimit);
    const conflict = yield* finder.find(result.uncovered);
    return { ...result, conflict, work: result.work + finder.work, elapsedMs: time.elapsedMs };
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

  private *search(model: Model, settings: RunSettings): Waits<Solved> {
    const { workLimit = Infinity, target, threads, onProgress } = this.plan;
    const reporter = onProgress && new ProgressReporter(model, onProgress);
    const reserveMs = finishingMs(model);
    const enough = target === undefined ? -Infinity : costOfTarget(model, target);
    const oneSlice: Order = { untilWork: 0, milliseconds: 0, workLimit, enough };
    const usesWorkers = this.placement === "away" || (this.placement === "as-needed" && (threads > 1 || isPage()));
    const opening = this.placement === "away" && threads === 1 ? 0 : OPENING_TICKS;
    const encoder = encoderOf(model, settings.methodCode);
    const first = new LocalLane(encoder, settings, this.plan.observer);
    let lane: Lane = first;
    try {
      // The first slice runs whatever the clock says, as it may find an answer.
      for (let stopped: StopReason | undefined; ; stopped = this.time.interruption(reserveMs)) {
        if (!stopped && lane === first && (usesWorkers || threads > 1) && first.status.work >= opening)
          lane = spread(first, encoder, settings, this.plan, usesWorkers);
        const reason =
          stopped ??
          (yield* this.time.watch(lane.advance(oneSlice), reserveMs)) ??
          (yield* this.reasonToStop(model, lane, oneSlice)) ??
          this.time.interruption(reserveMs);
        if (reason) {
          const outcome = yield* outcomeOf(model, lane, settings);
          this.noteImprovement(lane);
          this.notePolish(model, outcome);
          const stoppedBy = reason === "proof" && outcome.status === "feasible" ? "completion" : reason;
          const plain = this.time.result(outcome, stoppedBy, lane.status.work, this.timeToBestMs);
          const result = lane.status.shortage ? { ...plain, outOfMemory: true as const } : plain;
          reporter?.finish(result);
          return result;
        }
        if (reporter) yield* reporter.update(lane, this.time.elapsedMs);
        yield;
      }
    } finally {
      lane.release();
    }
  }

  private noteImprovement({ status: { bestCost } }: Lane): boolean {
    if (bestCost >= this.bestCost) return false;
    this.bestCost = bestCost;
    this.timeToBestMs = this.time.elapsedMs;
    return true;
  }

  /** An answer that is better than the search's best was not there until the end. */
  private notePolish(model: Model, { objective }: Outcome): void {
    if (objective === null) return;
    const cost = model.sense * (objective - offsetOf(model));
    if (cost + TARGET_TOLERANCE * Math.abs(objective) < this.bestCost) this.timeToBestMs = this.time.elapsedMs;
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
}
