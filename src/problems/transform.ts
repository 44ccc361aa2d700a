// Problems made from problems.

import { invalidOption } from "../support/errors.ts";
import { IntList } from "../support/int-list.ts";
import { checkSize, MOST_ENTRIES } from "../support/limits.ts";
import { finishNow } from "../support/steps.ts";
import type { GraphProblem, Label, Problem } from "./forms.ts";
import { IndexLabels } from "./labels.ts";
import { type GraphModel, indexedEnds } from "./model.ts";
import { readProblem } from "./read.ts";
import { impliedCount } from "./weights.ts";

/** The same problem with every weight 1. */
export function withoutWeights(problem: Problem): Problem {
  if (problem.type === "qubo") throw invalidOption("a qubo has no unweighted form");
  const { weights, ...rest } = problem;
  delete rest.defaultWeight;
  // The weights may be all that declares some labels.
  if (rest.type === "pseudo-boolean") {
    const { variables } = finishNow(readProblem({ ...rest, weights }));
    return { ...rest, variables: variables.all() };
  }
  const count = impliedCount(weights);
  if (count === undefined) return rest;
  if ("edges" in rest) return { ...rest, vertices: rest.vertices ?? count };
  return rest.type === "hitting-set" ? { ...rest, elements: rest.elements ?? count } : rest;
}

/** Only a dominating set depends on direction. */
export function withDirection(problem: Problem, directed: boolean): Problem {
  if (!("edges" in problem)) throw invalidOption(`only a graph has direction, not ${problem.type}`);
  return problem.type === "dominating-set" ? { ...problem, directed } : problem;
}

export function withoutLoops(problem: Problem): Problem {
  const model = finishNow(readProblem(problem));
  if (model.shape !== "graph") throw invalidOption(`only a graph has self-loops, not ${model.type}`);
  const { ends } = model;
  return withEdges(
    problem as GraphProblem,
    model,
    indexedEnds(model).filter((_, i) => ends[i] !== ends[i ^ 1]),
  );
}

/** The same problem on the graph that has exactly the edges which this one lacks, and no self-loops. */
export function complementOf(problem: Problem): GraphProblem {
  const model = finishNow(readProblem(problem));
  if (model.shape !== "graph") throw invalidOption(`only a graph has a complement, and ${model.type} has none`);
  if (model.isDirected) throw invalidOption("only an undirected graph has a complement; --no-directed drops direction");
  const ends = indexedEnds(model);
  const size = model.variables.count;
  checkSize((size * (size - 1)) / 2, MOST_ENTRIES, "pairs of vertices to complement");
  const pairAt = (u: number, v: number): number => (u * (u - 1)) / 2 + v;
  const joined = new Uint8Array(pairAt(size, 0));
  for (let i = 0; i < ends.length; i += 2) {
    if (ends[i] !== ends[i + 1]) joined[pairAt(Math.max(ends[i], ends[i + 1]), Math.min(ends[i], ends[i + 1]))] = 1;
  }
  const missing = new IntList();
  for (let u = 0; u < size; u++) {
    for (let v = 0; v < u; v++) {
      if (joined[pairAt(u, v)]) continue;
      missing.push(v);
      missing.push(u);
    }
  }
  return withEdges(problem as GraphProblem, model, missing.finish());
}

function withEdges(graph: GraphProblem, { variables }: GraphModel, indices: Int32Array): GraphProblem {
  const size = variables.count;
  if (variables instanceof IndexLabels) {
    return { ...graph, vertices: size, edges: Uint32Array.from(indices, (index) => variables.first + index) };
  }
  const vertices = variables.all();
  const edges = Array.from({ length: indices.length / 2 }, (_, i): Label[] => [
    vertices[indices[2 * i]],
    vertices[indices[2 * i + 1]],
  ]);
  return { ...graph, vertices, edges };
}
