import type { Posed, ProblemInput, SelectedLabel } from "./problems/types.ts";
import { Solve } from "./solving/scheduler.ts";
import { runInTurns } from "./solving/turns.ts";
import type { Solved, SolveOptions } from "./solving/types.ts";
import { explainAllocationFailure } from "./support/errors.ts";
import { finishNow } from "./support/steps.ts";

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
