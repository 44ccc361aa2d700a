import { now } from "./support/clock.ts";
import { afterOtherEvents } from "./support/event-loop.ts";
import { type Ending, Enumerator, type Results } from "./enumeration/enumerator.ts";
import { type ListPlan, Task } from "./enumeration/task.ts";
import type { EnumerateOptions, ListEnd } from "./enumeration/types.ts";
import { checkIsPosed } from "./problems/read-needs.ts";
import { readProblem, typeOf } from "./problems/read.ts";
import type { Posed, ProblemInput, SelectedLabel } from "./problems/types.ts";
import type { ResultOf } from "./solve.ts";
import { OPTION_NAMES, readFates, readOptions } from "./solving/options.ts";
import type { Placement } from "./solving/scheduler.ts";
import { TURN_MS, WATCH_MS } from "./solving/turns.ts";
import type { FullResult } from "./solving/types.ts";
import { CoverpackError, explainAllocationFailure } from "./support/errors.ts";
import { checkOptions, isCount } from "./support/guards.ts";
import { checkOption, LIMIT, TRUE_OR_FALSE } from "./support/rules.ts";

/** A result in a list always has an answer. */
type Listed<P extends ProblemInput> = ResultOf<P> & {
  readonly status: "optimal" | "feasible";
  readonly objective: number;
  readonly cost: number;
};

function readListOptions(given: unknown = {}, problem: unknown): ListPlan {
  const names = [...OPTION_NAMES, "count", "within", "differBy", "ordered"];
  const { count = Infinity, within = Infinity, differBy = 1, ordered = true, ...others } = checkOptions(given, names);
  checkOption("count", count, ["a whole number, 0 or more", (value) => isCount(value) || value === Infinity]);
  checkOption("within", within, LIMIT);
  checkOption("differBy", differBy, ["a whole number, 1 or more", (value) => isCount(value) && value > 0]);
  checkOption("ordered", ordered, TRUE_OR_FALSE);
  const plan = readOptions(others, typeOf(problem));
  if (plan.method !== "auto")
    throw new CoverpackError("unsupported-method", `method ${plan.method} finds one answer; only auto lists them`);
  return { ...plan, count, within, differBy, ordered } as ListPlan;
}

function* resultsOf(problem: unknown, options: unknown, placement: Placement): Results<Ending> {
  const startedAt = now();
  try {
    const plan = readListOptions(options, problem);
    const model = yield* readProblem(problem);
    checkIsPosed(model);
    return yield* new Enumerator(new Task(model, plan, readFates(model, plan), startedAt), placement).run();
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}

const isResult = (step: unknown): step is FullResult => typeof step === "object" && !(step instanceof Promise);

/** The generator that `list` makes, which also tells how it has ended. */
function withEnd<G extends object>(list: (end: (stoppedBy: Ending) => ListEnd) => G): G & ListEnd {
  const unfinished: ListEnd = { complete: false, stoppedBy: undefined };
  const generator: G & ListEnd = Object.assign(
    list((stoppedBy) => {
      const end = { complete: stoppedBy === "proof", stoppedBy };
      Object.assign(generator, end);
      return end;
    }),
    unfinished,
  );
  return generator;
}

/** Waits for a worker's reply, but no longer than the clock and the signal may go unwatched. */
function watching(reply: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, WATCH_MS);
    void reply.then(() => (clearTimeout(timer), resolve()));
  });
}

/**
 * Lists distinct answers, the best first, leaving the event loop free. After the loop, `complete` says whether they were
 * all there are. Breaking out of the loop frees the search.
 */
export function enumerate<P extends ProblemInput>(
  problem: Posed<P>,
  options?: EnumerateOptions<SelectedLabel<P>>,
): AsyncGenerator<Listed<P>, ListEnd, undefined> & ListEnd {
  return withEnd(async function* (end) {
    const results = resultsOf(problem, options, "as-needed");
    try {
      for (let turnEndsAt = now() + TURN_MS; ;) {
        const step = results.next();
        if (step.done) return end(step.value);
        if (isResult(step.value)) yield step.value as Listed<P>;
        else if (step.value instanceof Promise) await watching(step.value);
        if (now() < turnEndsAt) continue;
        await new Promise<void>(afterOtherEvents);
        turnEndsAt = now() + TURN_MS;
      }
    } finally {
      results.return("abort");
    }
  });
}

/** Like `enumerate`, and with the same answers, but holds the thread while it searches. */
export function enumerateSync<P extends ProblemInput>(
  problem: Posed<P>,
  options?: EnumerateOptions<SelectedLabel<P>>,
): Generator<Listed<P>, ListEnd, undefined> & ListEnd {
  return withEnd(function* (end) {
    const results = resultsOf(problem, options, "here");
    try {
      for (;;) {
        const step = results.next();
        if (step.done) return end(step.value);
        if (isResult(step.value)) yield step.value as Listed<P>;
      }
    } finally {
      results.return("abort");
    }
  });
}
