// The checked kernel recomputes each search's state as it runs, and checks every index; a difference throws.

import { describe, expect, test } from "vitest";
import { solveSync } from "../../src/index.ts";
import { randomEdges, randomSets, randomWeights } from "../support/instances.ts";
import { probing } from "../support/probes.ts";

describe("the incremental state equals a recomputation, and the search beats its start", () => {
  test.each([
    ["dense", { type: "independent-set", edges: randomEdges(301, 6000) }],
    ["dense, complemented", { type: "clique", edges: randomEdges(150, 20_000) }],
    ["dense, weighted", { type: "independent-set", edges: randomEdges(301, 6000), weights: randomWeights(301) }],
    ["qubo", { type: "qubo", quadratic: randomEdges(200, 1000).map((edge, i) => [...edge, Math.sin(i)]) }],
    [
      "pseudo-boolean",
      {
        type: "pseudo-boolean",
        sense: "minimize",
        constraints: randomEdges(400, 900).map((edge, i) => [i % 4 ? "at-least-one" : "implies", ...edge]),
      },
    ],
    ["sparse", { type: "vertex-cover", edges: randomEdges(5000, 20_000) }],
    ["sparse, weighted", { type: "vertex-cover", edges: randomEdges(1000, 4000), weights: randomWeights(1000) }],
    ["cover", { type: "set-cover", sets: randomSets(500, 200, 8) }],
    ["cover, weighted", { type: "set-cover", sets: randomSets(500, 200, 8), weights: randomWeights(700) }],
    ["partition", { type: "set-partitioning", sets: randomSets(500, 60, 5), weights: randomWeights(560) }],
    [
      "packing, too large for a graph",
      { type: "set-packing", sets: randomSets(20_000, 600, 6), weights: randomWeights(20_600).fill(1, 20_000) },
    ],
  ])("%s", (_, problem) => {
    const sense = /independent|clique|packing/.test(problem.type) ? -1 : 1;
    const start = solveSync(problem, { method: "greedy" }).objective;
    expect(sense * solveSync(problem, { workLimit: 3e7 }).objective).toBeLessThan(sense * start);
  });
});

describe("penalties at the edge of a lane's range", () => {
  const probe = (name, size, edges, ...args) =>
    probing((kernel, exports) => exports[name](size, kernel.copyInts(edges.flat()), ...args));

  /** Each vertex of one side is joined to every vertex of the other, so one field takes the most terms there can be. */
  const BIPARTITE = Array.from({ length: 31 * 31 }, (_, i) => [i % 31, 31 + Math.floor(i / 31)]);

  test("fill a 16-bit field to its last value", () => {
    expect(probe("probeDenseLanes", 62, BIPARTITE, true, 3000)).toBe(0x7fff);
  });

  test("are scaled down as the set grows", () => {
    const highest = probe("probeDenseLanes", 62, BIPARTITE, false, 3000);
    expect(highest).toBeGreaterThan(10_000);
    expect(highest).toBeLessThanOrEqual(0x7fff);
  });

  test("are halved before a 32-bit score overflows", () => {
    expect(probe("probeCoverScores", 40, randomEdges(40, 200), 300)).toBe(1);
  });
});
