import { explainAllocationFailure } from "./support/errors.ts";
import type { CoveredLabel, Posed, ProblemInput, SelectedLabel } from "./problems/types.ts";
import { Solve } from "./solving/scheduler.ts";
import { runInTurns } from "./solving/turns.ts";
import type { Result, SolveOptions } from "./solving/types.ts";
import { finishNow } from "./support/steps.ts";

/** The result of solving a `P`, with its labels' types. */
export type ResultOf<P extends ProblemInput> = Result<SelectedLabel<P>, CoveredLabel<P>>;

/** What every solve returns: its status tells whether it has an objective. `ResultOf` stays looser, so that a program can make or extend one. */
export type Solved<P extends ProblemInput> =
  Result<SelectedLabel<P>, CoveredLabel<P>, true> | Result<SelectedLabel<P>, CoveredLabel<P>, false>;

/** Solves a problem in short slices or on workers, leaving the event loop free. Do not change it until this settles. */
export async function solve<P extends ProblemInput>(
  problem: Posed<P>,
  options?: SolveOptions<SelectedLabel<P>>,
): Promise<Solved<P>> {
  return (await runInTurns(Solve.of(problem, options, "as-needed"))) as Solved<P>;
}

/** Like `solve`, and with the same answer, but holds the thread until it ends. */
export function solveSync<P extends ProblemInput>(
  problem: Posed<P>,
  options?: SolveOptions<SelectedLabel<P>>,
): Solved<P> {
  try {
    return finishNow(Solve.of(problem, options, "here").slices()) as Solved<P>;
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
