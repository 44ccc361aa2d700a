// Matrices, lists of neighbours and directed graphs, as the API takes them.

import fc from "fast-check";
import Graph from "graphology";
import { expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { smallProblem } from "../support/arbitraries.ts";
import { faultOf } from "../support/errors.ts";
import { meaningOf } from "../support/meaning.ts";

const PATH = [
  [0, 1, 0],
  [1, 0, 2.5],
  [0, 2.5, 0],
];

test.each([
  [
    { type: "clique", matrix: PATH },
    {
      edges: [
        [0, 1],
        [1, 2],
      ],
    },
  ],
  [
    { type: "clique", matrix: PATH, vertices: ["a", "b", "c"], weights: { a: 2 } },
    {
      edges: [
        ["a", "b"],
        ["b", "c"],
      ],
      weights: { a: 2 },
    },
  ],
  [{ type: "clique", matrix: { a: [false, true], b: [true, false] } }, { edges: [["a", "b"]] }],
  [
    { type: "set-cover", matrix: [Uint8Array.of(1, 0, 0), [0, 4, 0]], weights: [2, 3], firstIndex: 1 },
    { sets: { 1: [1], 2: [2] }, elements: [1, 2, 3], weights: { 1: 2, 2: 3 } },
  ],
  [
    { type: "hitting-set", matrix: { s: [1, 1], t: [0, 1] }, elements: ["p", "q"] },
    { sets: { s: ["p", "q"], t: ["q"] } },
  ],
  [
    { type: "clique", graph: { a: ["b"], c: new Set() } },
    { vertices: ["a", "b", "c"], edges: [["a", "b"]] },
  ],
  [
    { type: "clique", graph: new Map([[1, [2, 3]]]) },
    {
      edges: [
        [1, 2],
        [1, 3],
      ],
    },
  ],
])("%j", (problem, meant) => {
  expect(meaningOf(problem)).toEqual(meaningOf({ type: problem.type, ...meant }));
});

test("numbered neighbours come back as numbers", () => {
  expect(solveSync({ type: "vertex-cover", graph: { 1: [2], 2: [1, 3] } }).selected).toEqual([2]);
});

test.each([
  [
    {
      type: "set-cover",
      sets: [
        [1, 0, 0],
        [0, 1, 1],
      ],
    },
    /pass them as matrix/,
  ],
  [{ type: "set-cover", sets: { a: [3, 0, 0], b: [0, 0, 7] } }, /pass them as matrix/],
  [
    {
      type: "hitting-set",
      sets: [
        [true, false, true],
        [false, true, true],
      ],
    },
    /pass them as matrix/,
  ],
  [{ type: "clique", edges: PATH }, /goes in matrix/],
  [{ type: "clique", edges: { a: ["b"] } }, /neighbours goes in graph/],
  [{ type: "clique", matrix: [[0, 1], [1]] }, /row 1 of matrix needs 2 cells/],
  [
    {
      type: "clique",
      matrix: [
        [0, "1"],
        [1, 0],
      ],
    },
    /row 0 of matrix has "1"/,
  ],
  [{ type: "clique", matrix: PATH, edges: [] }, /unknown clique field "edges"/],
  [
    {
      type: "vertex-cover",
      matrix: [
        [1, 0],
        [0, 1],
      ],
    },
    /diagonal/,
  ],
  [
    {
      type: "dominating-set",
      matrix: [
        [0, 1],
        [0, 0],
      ],
    },
    /directed: true or false/,
  ],
  [{ type: "dominating-set", graph: { a: ["b"] } }, /directed: true or false/],
  [{ type: "dominating-set", edges: [], directed: 1 }, /true or false, not 1/],
])("%j is refused, saying how", (problem, message) => {
  expect(faultOf(() => solveSync(problem))).toMatchObject({
    code: "invalid-problem",
    message: expect.stringMatching(message),
  });
});

test("sets of the labels 0 and 1 can still be given", () => {
  expect(
    solveSync({
      type: "set-cover",
      sets: [
        [1, 0, 0],
        [0, 1, 1],
      ],
      elements: [0, 1],
    }).objective,
  ).toBe(1);
});

test("a directed dominating set is the cover by each vertex and the heads of its arcs", () => {
  const property = fc.property(smallProblem("dominating-set"), (problem) => {
    const { weights, edges } = problem;
    const sets = weights.map((_, v) => [v, ...edges.filter(([tail]) => tail === v).map(([, head]) => head)]);
    const cover = { type: "set-cover", sets: sets.map((set) => new Set(set)), weights };
    const directed = { ...problem, directed: true };
    const result = solveSync(directed);
    expect(verify(cover, result).feasible).toBe(true);
    expect(result.objective).toBeCloseTo(solveSync(cover).objective, 5);
    expect(verify(directed, result.selected.slice(1)).feasible).toBe(verify(cover, result.selected.slice(1)).feasible);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["directed", 3],
  ["mixed", 1],
  ["undirected", 1],
])("a %s graph of graphology, built with mergeEdge, is dominated by %i", (type, objective) => {
  const graph = new Graph({ type });
  for (const tail of "xyz") graph.mergeEdge(tail, "hub");
  expect(solveSync({ type: "dominating-set", graph }).objective).toBe(objective);
  expect(solveSync({ type: "dominating-set", graph, directed: false }).objective).toBe(1);
});
