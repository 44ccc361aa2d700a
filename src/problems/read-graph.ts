import { fieldFault, invalidProblem, show } from "../support/errors.ts";
import { type Fields, isIndexed, isTypedArray } from "../support/guards.ts";
import { checkSize, MOST_ENTRIES } from "../support/limits.ts";
import { newInts } from "../support/small-arrays.ts";
import { inStretches, type Steps } from "../support/steps.ts";
import { graphFields } from "./graph-object.ts";
import { asPlainLabels, type Labels, readLabels } from "./labels.ts";
import { adjacencyFields } from "./matrix.ts";
import type { GraphModel } from "./model.ts";
import { arrayByElement } from "./read-needs.ts";
import { impliedCount, readWeights } from "./weights.ts";

export type GraphTraits = Pick<GraphModel, "type" | "sense" | "holding">;
type Ends = Pick<GraphModel, "ends" | "base">;

function* readFlatEdges(edges: ArrayLike<unknown>, vertices: Labels): Steps<Ends> {
  if (edges.length % 2 !== 0) {
    throw invalidProblem(`edges holds two ends for each edge, so its length cannot be ${edges.length}`);
  }
  checkSize(edges.length / 2, MOST_ENTRIES, "edges");
  // Fresh memory costs more than all the checks, so a plain array is not copied.
  const plain = yield* asPlainLabels(edges, vertices);
  if (plain) return { ends: plain, base: vertices.first ?? 0 };
  const ends = newInts(edges.length);
  yield* inStretches(edges.length, (start, end) => {
    for (let i = start; i < end; i++) ends[i] = vertices.admitFrom(edges[i], "edge", i >> 1);
  });
  return { ends, base: 0 };
}

function* readPairs(edges: ArrayLike<unknown>, vertices: Labels): Steps<Ends> {
  checkSize(edges.length, MOST_ENTRIES, "edges");
  const ends = newInts(2 * edges.length);
  yield* inStretches(edges.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const edge = edges[i];
      if (!isIndexed(edge) || edge.length !== 2) {
        const hint = isIndexed(edge) && edge.length === edges.length ? " (an adjacency matrix goes in matrix)" : "";
        throw invalidProblem(`edge ${i} must be a pair of vertices, not ${show(edge)}${hint}`);
      }
      ends[2 * i] = vertices.admitFrom(edge[0], "edge", i);
      ends[2 * i + 1] = vertices.admitFrom(edge[1], "edge", i);
    }
  });
  return { ends, base: 0 };
}

export function graphFieldNames({ graph, matrix }: Fields): string[] {
  if (graph !== undefined) return ["graph", "directed"];
  return [...(matrix === undefined ? ["edges", "graph"] : []), "matrix", "vertices", "directed"];
}

export function* spellOutGraph(problem: Fields, firstIndex: number, attribute?: string): Steps<Fields> {
  const fields = yield* problem.graph === undefined
    ? adjacencyFields(problem, firstIndex)
    : graphFields(problem, attribute);
  const weights = problem.weights ?? fields.weights;
  return { ...fields, ...(weights !== undefined && { weights }) };
}

export function* readGraph(
  { type, sense, holding }: GraphTraits,
  problem: Fields,
  firstIndex: number,
): Steps<GraphModel> {
  const { edges, directed = false } = problem;
  if (typeof directed !== "boolean") throw fieldFault("directed", "true or false", directed);
  if (!isIndexed(edges)) {
    const forms = "an array of pairs or a typed array (a graph object or an object of neighbours goes in graph)";
    throw fieldFault("edges", forms, edges);
  }
  const variables = yield* readLabels(
    problem.vertices ?? impliedCount(problem.weights) ?? impliedCount(arrayByElement(problem)),
    "vertex",
    firstIndex,
  );
  const { ends, base } = yield* isTypedArray(edges) ? readFlatEdges(edges, variables) : readPairs(edges, variables);
  const weights = yield* readWeights(problem, variables, firstIndex);
  const isDirected = directed && holding !== undefined;
  return { shape: "graph", type, sense, holding, variables, weights, offset: 0, ends, base, isDirected };
}
