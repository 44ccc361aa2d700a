// A model as other solvers want it.

import { indexedEnds, type Model } from "../../src/problems/model.ts";

/** Above this, a clique's complement or a packing's intersection graph is not built for a peer. */
const MOST_VERTICES_IF_QUADRATIC: Partial<Record<Model["type"], number>> = { clique: 5000, "set-packing": 20_000 };

function emptyLists(count: number): number[][] {
  return Array.from({ length: count }, () => []);
}

function withoutRepeats(lists: number[][]): number[][] {
  return lists.map((list) => [...new Set(list)].sort((a, b) => a - b));
}

function neighbourLists(size: number, ends: Int32Array): number[][] {
  const lists = emptyLists(size);
  for (let i = 0; i < ends.length; i++) if (ends[i] !== ends[i ^ 1]) lists[ends[i]].push(ends[i ^ 1]);
  return withoutRepeats(lists);
}

export function hasLinearModel({ shape, type, variables }: Model): boolean {
  if (shape !== "graph" && shape !== "sets") return false;
  return variables.count <= (MOST_VERTICES_IF_QUADRATIC[type] ?? Infinity);
}

export function hasConflictGraph(model: Model): boolean {
  return ["independent-set", "vertex-cover", "clique", "set-packing"].includes(model.type) && hasLinearModel(model);
}

/** For each variable, those that it cannot be in an independent set with. */
export function conflictLists(model: Model): number[][] {
  const size = model.variables.count;
  if (model.shape !== "graph") {
    const lists = emptyLists(size);
    for (const row of constraintRows(model))
      for (const set of row) lists[set].push(...row.filter((other) => other !== set));
    return withoutRepeats(lists);
  }
  const neighbours = neighbourLists(size, indexedEnds(model));
  if (model.type !== "clique") return neighbours;
  return neighbours.map((list, v) => {
    const adjacent = new Set(list);
    return [...neighbours.keys()].filter((u) => u !== v && !adjacent.has(u));
  });
}

/** The variables of each constraint of the plain 0/1 model. */
export function constraintRows(model: Model): number[][] {
  if (model.shape === "graph") {
    if (model.type === "dominating-set")
      return neighbourLists(model.variables.count, indexedEnds(model)).map((list, v) => [...list, v]);
    return conflictLists(model).flatMap((list, v) => list.filter((u) => u > v).map((u) => [v, u]));
  }
  if (model.shape !== "sets") throw new Error(`${model.type} has no plain 0/1 model`);
  const { offsets, members } = model;
  const sets = withoutRepeats(
    Array.from({ length: model.sets.count }, (_, set) =>
      [...members.subarray(offsets[set], offsets[set + 1])].map((member) => member - model.base),
    ),
  );
  if (model.type === "hitting-set") return sets;
  const rows = emptyLists(model.elements.count);
  sets.forEach((list, set) => list.forEach((element) => rows[element].push(set)));
  return rows;
}
