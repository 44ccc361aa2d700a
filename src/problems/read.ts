import { fieldFault, invalidProblem, optionFault, show } from "../support/errors.ts";
import { asList, checkChoice, checkKeys, type Fields, isCount, isRecord } from "../support/guards.ts";
import { done, finishNow, type Steps } from "../support/steps.ts";
import type { Definition } from "./definition.ts";
import type { Model, State } from "./model.ts";
import { type AnyType, definitionOf, PROBLEM_TYPES } from "./table.ts";

export const PROBLEM_VERSION = 1;
const LARGEST_FIRST_INDEX = 2 ** 31;

export function typeOf(problem: unknown): AnyType {
  if (!isRecord(problem)) throw invalidProblem(`a problem is an object, not ${show(problem)}`);
  return checkChoice(problem.type, PROBLEM_TYPES, "problem type", "invalid-problem");
}

/** Checks all but the data, and returns the label of an array's first entry. */
function checkFields(definition: Definition, problem: Fields): number {
  const { version = PROBLEM_VERSION, firstIndex = 0 } = problem;
  if (version !== PROBLEM_VERSION) {
    const message = `this release reads problems of version ${PROBLEM_VERSION}, not ${show(version)}`;
    throw invalidProblem(message);
  }
  if (!isCount(firstIndex) || firstIndex > LARGEST_FIRST_INDEX) {
    throw fieldFault("firstIndex", "a whole number such as 0 or 1", firstIndex);
  }
  const fields = ["type", ...definition.fields(problem), ...(definition.needs ?? []), "firstIndex", "version"];
  checkKeys(problem, fields, `${definition.type} field`, "invalid-problem");
  return firstIndex;
}

function needsSpellingOut(problem: unknown): problem is Fields {
  return isRecord(problem) && (problem.graph !== undefined || problem.matrix !== undefined);
}

/** With edges or sets in the place of its graph object or matrix. */
function* spelledOut(problem: Fields, attribute?: string): Steps<Fields> {
  const definition = definitionOf(typeOf(problem));
  const firstIndex = checkFields(definition, problem);
  const rest = Object.fromEntries(Object.entries(problem).filter(([field]) => field !== "graph" && field !== "matrix"));
  return { ...rest, ...(definition.spellOut && (yield* definition.spellOut(problem, firstIndex, attribute))) };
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

/** Validates whatever the caller passed. Everything after this can trust the model's indices. */
export function readProblem(problem: unknown): Steps<Model> {
  const known = knownModels.get(problem as object);
  if (known) return done(known);
  if (needsSpellingOut(problem)) return readSpelledOut(problem);
  const definition = definitionOf(typeOf(problem));
  return definition.read(problem as Fields, checkFields(definition, problem as Fields));
}

/** The problem with any graph object or matrix in it turned into plain lists, which can be sent elsewhere. */
export function asPlainProblem(problem: unknown, attribute?: string): unknown {
  return needsSpellingOut(problem) ? finishNow(spelledOut(problem, attribute)) : problem;
}

/** The state in which exactly these labels are picked. */
export function readSelection(model: Model, labels: unknown, name: string): State {
  const list = asList(labels);
  if (!list) throw optionFault(name, "a list of labels", labels);
  const state = new Uint8Array(model.variables.count);
  for (let i = 0; i < list.length; i++) state[model.variables.require(list[i], name)] = 1;
  return state;
}
