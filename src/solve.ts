import { explainAllocationFailure } from "./support/errors.ts";
import type { CoveredLabel, ProblemInput, SelectedLabel } from "./problems/types.ts";
import { Solve } from "./solving/scheduler.ts";
import { runInTurns } from "./solving/turns.ts";
import type { FullResult, SolveOptions } from "./solving/types.ts";
import { finishNow } from "./support/steps.ts";

/** The result of solving a `P`, with its labels' types. */
export type ResultOf<P extends ProblemInput> = FullResult<SelectedLabel<P>, CoveredLabel<P>>;

/** Solves a problem in short slices or on workers, leaving the event loop free. Do not change it until this settles. */
export async function solve<P extends ProblemInput>(
  problem: P,
  options?: SolveOptions<SelectedLabel<P>>,
): Promise<ResultOf<P>> {
  return (await runInTurns(Solve.of(problem, options, "as-needed"))) as ResultOf<P>;
}

/** Like `solve`, and with the same answer, but holds the thread until it ends. */
export function solveSync<P extends ProblemInput>(problem: P, options?: SolveOptions<SelectedLabel<P>>): ResultOf<P> {
  try {
    return finishNow(Solve.of(problem, options, "here").slices()) as ResultOf<P>;
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
