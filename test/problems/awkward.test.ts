// Weights and shapes that could fool a proof, or make a linear step quadratic.

import { describe, expect, test } from "vitest";
import { solveSync } from "../../src/index.ts";
import { faultOf } from "../support/errors.ts";
import { randomEdges, randomWeights } from "../support/instances.ts";
import { times } from "../support/lists.ts";

describe("a huge weight hides no small one", () => {
  test("in a pseudo-Boolean problem that never pays it", () => {
    const constraints = [
      ["at-least-one", 2, 1],
      ["at-least-one", 3, 2],
    ];
    const problem = { type: "pseudo-boolean", sense: "minimize", weights: [3, 4, 9, 6, 1e16], constraints };
    expect(solveSync(problem)).toMatchObject({ status: "optimal", objective: 9 });
  });

  test("where it cancels another, unless they have no common step: then no optimum is claimed", () => {
    const rivals = [
      [0, 1],
      [1, 2],
      [0, 2],
      [4, 5],
      [0, 4],
    ].map((pair) => ["not-both", ...pair]);
    const constraints = [...rivals, ["at-least-one", 3, 3]];
    const solved = (huge) =>
      solveSync({ type: "pseudo-boolean", sense: "maximize", weights: [...huge, 4, 3], constraints });
    expect(solved([1e18, 1e18, 1e18, -1e18])).toMatchObject({ status: "optimal", objective: 4 });
    const { status, stoppedBy, bound } = solved([Math.PI, Math.PI, Math.E, -Math.PI].map((factor) => factor * 1e18));
    expect({ status, stoppedBy }).toEqual({ status: "feasible", stoppedBy: "completion" });
    expect(bound).toBeGreaterThanOrEqual(4);
  });

  test("where components of a program cancel", () => {
    const constraints = [
      { labels: [0, 1, 2], atLeast: 2 },
      { labels: [3, 4, 5, 6], atMost: 2 },
      { terms: { 3: 2, 4: 2, 5: 1, 6: 3 }, atMost: 4 },
    ];
    const weights = [1e18, 1e18, 1e18, -1e18, -1e18, -1e18 - 256, -1e18 - 128];
    const result = solveSync({ type: "pseudo-boolean", sense: "minimize", weights, constraints });
    expect(result).toMatchObject({ status: "optimal", objective: -384 });
  });

  test("in a vertex cover with a hub elsewhere", () => {
    const edges = [...randomEdges(30, 90), [0, 30], ...times(1000, (i) => [31, 32 + i])];
    const best = (pendant) =>
      solveSync({
        type: "vertex-cover",
        edges,
        weights: [...randomWeights(30), pendant, 1501, ...times(1000, (i) => 1 + (i % 3))],
      });
    expect(best(1e18)).toMatchObject({ status: "optimal", objective: best(1000).objective });
  });

  test("in a QUBO of whole numbers", () => {
    const problem = {
      type: "qubo",
      linear: [-1e14, -1e14, 1, 1],
      quadratic: [
        [0, 1, 2e14],
        [2, 3, -3],
      ],
    };
    expect(solveSync(problem)).toMatchObject({ status: "optimal", objective: -1e14 - 1 });
  });
});

describe("work stays linear", () => {
  const SIZE = 20_000;

  test.each([
    ["a weighted star", { edges: times(SIZE, (i) => [0, i + 1]), weights: [SIZE, ...times(SIZE, (i) => 1 + (i % 3))] }],
    ["a spider", { edges: times(SIZE, (i) => [i % 2 === 0 ? 0 : i, i + 1]) }],
    [
      "a windmill of five-cycles",
      { edges: times(SIZE / 4, (i) => times(5, (k) => [k && 4 * i + k, k < 4 ? 4 * i + k + 1 : 0])).flat() },
    ],
  ])("on %s", (_, graph) => {
    expect(solveSync({ type: "independent-set", ...graph }, { workLimit: 2000 * SIZE }).status).toBe("optimal");
  });

  test("on a chain of implications that ends in a contradiction", () => {
    const constraints = [...times(SIZE, (i) => ["implies", i, i + 1]), ["not-both", SIZE - 1, SIZE]];
    const result = solveSync({ type: "pseudo-boolean", sense: "maximize", constraints }, { method: "greedy" });
    expect(result.objective).toBe(1);
    expect(result.work).toBeLessThan(5000 * SIZE);
  });
});

test("a warm start survives a stop that comes while a large problem is being read", () => {
  const problem = { type: "independent-set", edges: times(50_000, (i) => [i, i + 1]) };
  expect(solveSync(problem, { initial: [0, 2], timeLimitMs: 0 }).objective).toBeGreaterThanOrEqual(2);
});

test("packed sets may be plain arrays, as JSON has them", () => {
  expect(solveSync({ type: "set-cover", sets: { offsets: [0, 2, 3], members: [0, 1, 1] } }).selected).toEqual([0]);
});

test('a Map keeps 7 and "7" apart', () => {
  const linear = new Map([
    [7, -1],
    ["7", -2],
  ]);
  expect(solveSync({ type: "qubo", linear }).objective).toBe(-3);
  expect(faultOf(() => solveSync({ type: "clique", edges: [[7, 8]], weights: linear })).label).toBe("7");
});
