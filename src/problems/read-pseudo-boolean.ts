import { constraintsFault } from "./read-needs.ts";
import { CoverpackError, show } from "../support/errors.ts";
import { checkChoice, isIndexed, isRecord } from "../support/guards.ts";
import { checkSize, MOST_ENTRIES } from "../support/limits.ts";
import { inStretches, type Steps } from "../support/steps.ts";
import { forbiddenBy } from "./constraints.ts";
import { type Labels, readLabels } from "./labels.ts";
import type { ClausesModel, LinearModel } from "./model.ts";
import { readRows } from "./read-rows.ts";
import { admitWeighted, impliedCount, isWeight, readWeights, WEIGHT_RULE } from "./weights.ts";

/** Undefined if some constraint is linear. */
function* readLiterals(constraints: ArrayLike<unknown>, variables: Labels): Steps<Int32Array | undefined> {
  const literals = new Int32Array(2 * constraints.length);
  let isLinear = false;
  yield* inStretches(constraints.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const triple = constraints[i];
      isLinear = !Array.isArray(triple) && isRecord(triple);
      if (isLinear) return constraints.length;
      forbiddenBy(triple, i).forEach((value, side) => {
        literals[2 * i + side] = 2 * variables.admitFrom((triple as unknown[])[1 + side], "constraint", i) + value;
      });
    }
    return end;
  });
  return isLinear ? undefined : literals;
}

export function* readPseudoBoolean(
  problem: Readonly<Record<string, unknown>>,
  firstIndex: number,
): Steps<ClausesModel | LinearModel> {
  const type = "pseudo-boolean";
  const sense =
    checkChoice(problem.sense, ["maximize", "minimize"], "sense", "invalid-problem") === "minimize" ? 1 : -1;
  const { constraints, offset = 0 } = problem;
  if (!isWeight(offset))
    throw new CoverpackError("invalid-weight", `offset must be ${WEIGHT_RULE}, not ${show(offset)}`);
  if (!isIndexed(constraints)) throw constraintsFault(constraints);
  checkSize(constraints.length, MOST_ENTRIES, "constraints");
  const variables = yield* readLabels(problem.variables ?? impliedCount(problem.weights), "variable", firstIndex);
  const literals = yield* readLiterals(constraints, variables);
  if (literals) {
    yield* admitWeighted(problem.weights, variables);
    const weights = yield* readWeights(problem, variables, firstIndex);
    return { shape: "clauses", type, sense, variables, weights, offset, literals };
  }
  const rows = yield* readRows(constraints, variables, firstIndex, admitWeighted(problem.weights, variables));
  const weights = yield* readWeights(problem, variables, firstIndex);
  return { shape: "linear", type, sense, variables, weights, offset, ...rows };
}
