import { explainAllocationFailure } from "./errors.ts";
import { isRecord } from "./guards.ts";
import { check, type Verification } from "./problems/check.ts";
import { readProblem, readSelection } from "./problems/read.ts";
import type { CoveredLabel, LabelList, Problem } from "./problems/types.ts";
import { finishNow } from "./steps.ts";

/** Checks an answer (a list of labels, or a result) against a problem, with none of the solver's code. */
export function verify<P extends Problem>(
  problem: P,
  answer: LabelList | { readonly selected: LabelList },
): Verification<CoveredLabel<P>> {
  try {
    const model = finishNow(readProblem(problem));
    const given: unknown = answer;
    const state = readSelection(model, isRecord(given) ? given.selected : given, "selected");
    return finishNow(check(model, state)) as Verification<CoveredLabel<P>>;
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
