// A problem that was given as a graph object or a matrix, as edges or sets.

import { type Fields, isRecord } from "../support/guards.ts";
import type { Steps } from "../support/steps.ts";
import { graphFields } from "./graph-object.ts";
import { adjacencyFields, incidenceFields } from "./matrix.ts";
import { isGraphType } from "./model.ts";
import type { ProblemType } from "./types.ts";

export function needsSpellingOut(problem: unknown): problem is Fields {
  return isRecord(problem) && (problem.graph !== undefined || problem.matrix !== undefined);
}

/** The problem's fields must have been checked. `attribute` names the weights of a graph's nodes. */
export function* spelledOut(problem: Fields, attribute?: string): Steps<Fields> {
  const rest = Object.fromEntries(Object.entries(problem).filter(([field]) => field !== "graph" && field !== "matrix"));
  const firstIndex = (problem.firstIndex ?? 0) as number;
  if (!isGraphType(problem.type as ProblemType)) return { ...rest, ...(yield* incidenceFields(problem, firstIndex)) };
  const fields = yield* problem.graph === undefined
    ? adjacencyFields(problem, firstIndex)
    : graphFields(problem, attribute);
  const weights = problem.weights ?? fields.weights;
  return { ...rest, ...fields, ...(weights !== undefined && { weights }) };
}
