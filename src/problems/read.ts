import { asksForMore, NEEDS_FIELDS, withNeeds } from "./read-needs.ts";
import { CoverpackError, optionFault, show } from "../support/errors.ts";
import { asList, checkChoice, checkKeys, type Fields, isCount, isRecord } from "../support/guards.ts";
import { finishNow, type Steps } from "../support/steps.ts";
import { isGraphType, isSetsType, type Model, PROBLEM_TYPES, type State } from "./model.ts";
import { needsSpellingOut, spelledOut } from "./plain.ts";
import { readGraph } from "./read-graph.ts";
import { readPseudoBoolean } from "./read-pseudo-boolean.ts";
import { readSets } from "./read-sets.ts";
import { readQubo } from "./read-terms.ts";
import type { AnyType } from "./types.ts";

export const PROBLEM_VERSION = 1;
const LARGEST_FIRST_INDEX = 2 ** 31;

export function typeOf(problem: unknown): AnyType {
  if (!isRecord(problem)) throw new CoverpackError("invalid-problem", `a problem is an object, not ${show(problem)}`);
  return checkChoice(problem.type, PROBLEM_TYPES, "problem type", "invalid-problem");
}

function fieldsOf(type: AnyType, { graph, matrix }: Fields): string[] {
  if (isGraphType(type)) {
    if (graph !== undefined) return ["graph", "directed"];
    return [...(matrix === undefined ? ["edges", "graph"] : []), "matrix", "vertices", "directed"];
  }
  if (isSetsType(type)) return [...(matrix === undefined ? ["sets"] : []), "matrix", "elements"];
  return type === "qubo" ? ["linear", "quadratic", "variables"] : ["sense", "offset", "constraints", "variables"];
}

/** Checks all but the data, and returns the label of an array's first entry. */
function checkFields(type: AnyType, problem: Fields): number {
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
  const wishes = isGraphType(type) || isSetsType(type) ? ["constraints", ...(NEEDS_FIELDS[type] ?? [])] : [];
  const weighing = type === "qubo" ? [] : ["weights", "defaultWeight"];
  checkKeys(
    problem,
    ["type", ...fieldsOf(type, problem), ...weighing, ...wishes, "firstIndex", "version"],
    `${type} field`,
    "invalid-problem",
  );
  return firstIndex;
}

function* readSpelledOut(problem: Fields): Steps<Model> {
  return yield* readProblem(yield* spelledOut(problem));
}

const knownModels = /* @__PURE__ */ new WeakMap<object, Model>();

/** For a problem that no caller holds, and so cannot change. It is not read again, here or by a solve. */
export function modelOf(problem: object): Model {
  const model = knownModels.get(problem) ?? finishNow(readProblem(problem));
  knownModels.set(problem, model);
  return model;
}

// eslint-disable-next-line require-yield
function* alreadyRead(model: Model): Steps<Model> {
  return model;
}

/** Validates whatever the caller passed. Everything after this can trust the model's indices. */
export function readProblem(given: unknown): Steps<Model> {
  const type = typeOf(given);
  const problem = given as Fields;
  const known = knownModels.get(problem);
  if (known) return alreadyRead(known);
  const firstIndex = checkFields(type, problem);
  if (needsSpellingOut(given)) return readSpelledOut(problem);
  if (type === "qubo") return readQubo(problem, firstIndex);
  if (type === "pseudo-boolean") return readPseudoBoolean(problem, firstIndex);
  const reading = isGraphType(type) ? readGraph(type, problem, firstIndex) : readSets(type, problem, firstIndex);
  return asksForMore(problem) ? withNeeds(reading, problem, firstIndex) : reading;
}

/** The problem with any graph object or matrix in it turned into plain lists, which can be sent elsewhere. */
export function asPlainProblem(given: unknown, attribute?: string): unknown {
  if (!needsSpellingOut(given)) return given;
  checkFields(typeOf(given), given);
  return finishNow(spelledOut(given, attribute));
}

/** The state in which exactly these labels are picked. */
export function readSelection(model: Model, labels: unknown, name: string): State {
  const list = asList(labels);
  if (!list) throw optionFault(name, "a list of labels", labels);
  const state = new Uint8Array(model.variables.count);
  for (let i = 0; i < list.length; i++) state[model.variables.require(list[i], name)] = 1;
  return state;
}
