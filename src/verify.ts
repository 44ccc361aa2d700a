import { check, type Verification } from "./problems/check.ts";
import { checkIsPosed } from "./problems/read-needs.ts";
import { readProblem, readSelection } from "./problems/read.ts";
import type { CoveredLabel, LabelList, Posed, ProblemInput } from "./problems/types.ts";
import { explainAllocationFailure } from "./support/errors.ts";
import { isRecord } from "./support/guards.ts";
import { MOST_VIOLATIONS } from "./support/limits.ts";
import { checkByRules, wholeUpTo } from "./support/rules.ts";
import { finishNow } from "./support/steps.ts";

/** Checks an answer (a list of labels, or a result) against a problem, with none of the solver's code. */
export function verify<P extends ProblemInput>(
  problem: Posed<P>,
  answer: LabelList | { readonly selected: LabelList },
  options: { readonly maxViolations?: number | undefined } = {},
): Verification<CoveredLabel<P>> {
  checkByRules(options, { maxViolations: wholeUpTo(MOST_VIOLATIONS) });
  try {
    const model = finishNow(readProblem(problem));
    checkIsPosed(model);
    const given: unknown = answer;
    const state = readSelection(model, isRecord(given) ? given.selected : given, "selected");
    return finishNow(check(model, state, options.maxViolations)) as Verification<CoveredLabel<P>>;
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
