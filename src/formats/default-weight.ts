// The labels to which no file gives a weight.

import type { Problem, Weights } from "../problems/forms.ts";
import { type Labels, PLURALS } from "../problems/labels.ts";
import type { Model } from "../problems/model.ts";
import { modelOf } from "../problems/read.ts";
import { readWeights } from "../problems/weights.ts";
import { CoverpackError, inFile, show } from "../support/errors.ts";
import { entriesOf, isIndexed } from "../support/guards.ts";
import { finishNow } from "../support/steps.ts";
import type { ReadOptions } from "./options.ts";
import { Reporter } from "./reporter.ts";

/** Each label's weight. It says how many take the default. */
export function allWeights(weights: Weights | undefined, labels: Labels, reporter: Reporter): Float64Array {
  const { options } = reporter;
  const { file, defaultWeight = 1 } = options;
  const all = inFile({ file }, () => finishNow(readWeights({ weights, defaultWeight }, labels, 0)));
  const isNamed = new Uint8Array(labels.count);
  for (const [label] of entriesOf(weights) ?? []) isNamed[labels.find(label)] = 1;
  const count = isNamed.reduce((left, flag) => left - flag, labels.count);
  if (count === 0) return all;
  const which = `${count} of the ${labels.count} ${PLURALS[labels.noun]}, such as ${show(labels.at(isNamed.indexOf(0)))}`;
  const remedy = options.defaultWeight === undefined ? "; --default-weight changes that" : "";
  reporter.warn(`no weight is given for ${which}, so they weigh ${defaultWeight}${remedy}`);
  return all;
}

/** A second file may yet give the weights that are missing, so `withDefaultWeight` looks for those last. */
export function lenientModelOf(problem: Problem): Model {
  return modelOf(
    "defaultWeight" in problem && problem.defaultWeight === "error" ? { ...problem, defaultWeight: 1 } : problem,
  );
}

export function withDefaultWeight(problem: Problem, options: ReadOptions): Problem {
  if (problem.type === "qubo") {
    if (options.defaultWeight === undefined) return problem;
    throw new CoverpackError("invalid-option", "a qubo takes no default weight");
  }
  const { weights } = problem;
  const { defaultWeight = problem.defaultWeight } = options;
  const completed = defaultWeight === problem.defaultWeight ? problem : { ...problem, defaultWeight };
  if (weights === undefined ? defaultWeight === "error" : !isIndexed(weights)) {
    const { variables } = lenientModelOf(completed);
    const file = options.weights === undefined ? options.file : options.weightsFile;
    allWeights(weights, variables, new Reporter({ ...options, file, defaultWeight }));
  }
  return completed;
}
