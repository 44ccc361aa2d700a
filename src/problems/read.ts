import { CoverpackError, show } from "../support/errors.ts";
import { asList, checkChoice, checkKeys, isCount, isRecord } from "../support/guards.ts";
import type { Steps } from "../support/steps.ts";
import { isGraphType, isSetsType, type Model, PROBLEM_TYPES, type State } from "./model.ts";
import { readGraph } from "./read-graph.ts";
import { readSets } from "./read-sets.ts";
import { readPseudoBoolean, readQubo } from "./read-terms.ts";
import type { ProblemType } from "./types.ts";

export const PROBLEM_VERSION = 1;
const LARGEST_FIRST_INDEX = 2 ** 31;

export function typeOf(problem: unknown): ProblemType {
  if (!isRecord(problem)) throw new CoverpackError("invalid-problem", `a problem is an object, not ${show(problem)}`);
  return checkChoice(problem.type, PROBLEM_TYPES, "problem type", "invalid-problem");
}

/** Validates whatever the caller passed. Everything after this can trust the model's indices. */
export function readProblem(given: unknown): Steps<Model> {
  const type = typeOf(given);
  const problem = given as Readonly<Record<string, unknown>>;
  const { version = PROBLEM_VERSION, firstIndex = 0 } = problem;
  if (version !== PROBLEM_VERSION) {
    const message = `this release reads problems of version ${PROBLEM_VERSION}, not ${show(version)}`;
    throw new CoverpackError("invalid-problem", message);
  }
  if (!isCount(firstIndex) || firstIndex > LARGEST_FIRST_INDEX) {
    throw new CoverpackError(
      "invalid-problem",
      `firstIndex must be a whole number such as 0 or 1, not ${show(firstIndex)}`,
    );
  }
  const allow = (...fields: string[]): void =>
    checkKeys(problem, ["type", ...fields, "firstIndex", "version"], `${type} field`, "invalid-problem");
  if (isGraphType(type)) {
    allow(...(problem.graph === undefined ? ["edges", "vertices", "weights", "graph"] : ["graph", "weights"]));
    return readGraph(type, problem, firstIndex);
  }
  if (isSetsType(type)) {
    allow("sets", "elements", "weights");
    return readSets(type, problem, firstIndex);
  }
  if (type === "qubo") {
    allow("linear", "quadratic", "variables");
    return readQubo(problem, firstIndex);
  }
  allow("sense", "weights", "constraints", "variables");
  return readPseudoBoolean(problem, firstIndex);
}

/** The state in which exactly these labels are picked. */
export function readSelection(model: Model, labels: unknown, name: string): State {
  const list = asList(labels);
  if (!list) throw new CoverpackError("invalid-option", `${name} must be a list of labels, not ${show(labels)}`);
  const state = new Uint8Array(model.variables.count);
  for (let i = 0; i < list.length; i++) state[model.variables.require(list[i], name)] = 1;
  return state;
}
