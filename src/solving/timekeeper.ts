import { now } from "../support/clock.ts";
import type { Plan } from "./options.ts";
import type { Outcome } from "./outcome.ts";
import type { Solved, StopReason } from "./types.ts";

/** The clock, the signal and the limits of one solve, or of one list of answers. Kernels know only ticks. */
export class Timekeeper {
  private readonly startedAt = now();

  constructor(private readonly plan: Plan) {}

  get elapsedMs(): number {
    return now() - this.startedAt;
  }

  /** Why to stop now. `reserveMs` are kept for finishing. The work limit counts only if the `work` is given. */
  interruption(reserveMs = 0, work = -Infinity): StopReason | undefined {
    const { signal, timeLimitMs, workLimit = Infinity } = this.plan;
    if (signal?.aborted) return "abort";
    if (work >= workLimit) return "work-limit";
    return timeLimitMs !== undefined && this.elapsedMs + reserveMs >= timeLimitMs ? "time-limit" : undefined;
  }

  /** Takes at least one step. Returns what the steps end with, or else the reason for which they were cut short. */
  *watch<Pause, T>(steps: Generator<Pause, T, undefined>, reserveMs = 0): Generator<Pause, T | StopReason, undefined> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      const reason = this.interruption(reserveMs);
      if (reason) return reason;
      yield step.value;
    }
  }

  /** By default, the answer has just been found. */
  result(outcome: Outcome, stoppedBy: StopReason, work: number, foundAtMs?: number): Solved {
    const { elapsedMs } = this;
    const { method, seed } = this.plan;
    // Field by field: a spread with more fields after it takes a fifth of a small solve.
    const { status, selected, objective, bound, gap, uncovered, cost } = outcome;
    const timeToBestMs = objective === null ? null : (foundAtMs ?? elapsedMs);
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
      elapsedMs,
      timeToBestMs,
    } as Solved;
  }
}
