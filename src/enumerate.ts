import { type Ending, Enumerator, type Results } from "./enumeration/enumerator.ts";
import { readListOptions } from "./enumeration/options.ts";
import { Task } from "./enumeration/task.ts";
import type { EnumerateOptions, ListEnd } from "./enumeration/types.ts";
import { checkIsPosed } from "./problems/read-needs.ts";
import { readProblem, typeOf } from "./problems/read.ts";
import type { Posed, ProblemInput, SelectedLabel } from "./problems/types.ts";
import { Turn, watching } from "./solving/pace.ts";
import type { Placement } from "./solving/scheduler.ts";
import { Timekeeper } from "./solving/timekeeper.ts";
import type { ResultOf, Solved } from "./solving/types.ts";
import { explainAllocationFailure } from "./support/errors.ts";

/** A result in a list always has an answer. */
type Listed<P extends ProblemInput> = ResultOf<P> & {
  readonly status: "optimal" | "feasible";
  readonly objective: number;
  readonly cost: number;
};

function* resultsOf(problem: unknown, options: unknown, placement: Placement): Results<Ending> {
  try {
    const plan = readListOptions(options, typeOf(problem));
    const time = new Timekeeper(plan);
    const model = yield* readProblem(problem);
    checkIsPosed(model);
    return yield* new Enumerator(new Task(model, plan, time), placement).run();
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}

const isResult = (step: unknown): step is Solved => typeof step === "object" && !(step instanceof Promise);

/** The generator that `list` makes of the results, which also tells how it has ended. */
function withEnd<G extends object>(
  results: Results<Ending>,
  list: (steps: Results<void>, end: ListEnd) => G,
): G & ListEnd {
  const end: ListEnd = { complete: false, stoppedBy: undefined };
  function* steps(): Results<void> {
    const stoppedBy = yield* results;
    for (const told of [end, generator]) Object.assign(told, { complete: stoppedBy === "proof", stoppedBy });
  }
  const generator = Object.assign(list(steps(), end), end);
  return generator;
}

/**
 * Lists distinct answers, the best first, leaving the event loop free. After the loop, `complete` says whether they were
 * all there are. Breaking out of the loop frees the search.
 */
export function enumerate<P extends ProblemInput>(
  problem: Posed<P>,
  options?: EnumerateOptions<SelectedLabel<P>>,
): AsyncGenerator<Listed<P>, ListEnd, undefined> & ListEnd {
  return withEnd(resultsOf(problem, options, "as-needed"), async function* (steps, end) {
    const turn = new Turn();
    for (const step of steps) {
      if (isResult(step)) yield step as Listed<P>;
      else if (step instanceof Promise) await watching(step);
      if (turn.isOver) await turn.next();
    }
    return end;
  });
}

/** Like `enumerate`, and with the same answers, but holds the thread while it searches. */
export function enumerateSync<P extends ProblemInput>(
  problem: Posed<P>,
  options?: EnumerateOptions<SelectedLabel<P>>,
): Generator<Listed<P>, ListEnd, undefined> & ListEnd {
  return withEnd(resultsOf(problem, options, "here"), function* (steps, end) {
    for (const step of steps) if (isResult(step)) yield step as Listed<P>;
    return end;
  });
}
