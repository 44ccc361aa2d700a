// Each search and bound of auto on its own, against brute force, with its incremental state audited as it runs.

import fc from "fast-check";
import { expect, test } from "vitest";
import { drawnGraphs, drawnSystems } from "../support/arbitraries.ts";
import { bruteForce, isFeasible, objectiveOf, senseOf } from "../support/brute-force.ts";
import { coverOf, probeAnswer } from "../support/probes.ts";

const RUNS = Math.min(40, Number(process.env.RUNS ?? 10));

/** A search that `proves` always closes; one that `finds` nearly always has the optimum; one that `bounds` is often tight. */
function expectRight(probe, search, problems, promise) {
  // A bound is cheap, and needs more runs to show how often it is tight.
  const runs = promise === "bounds" ? 40 : RUNS;
  let hits = 0;
  const property = fc.property(problems, (problem) => {
    const { figures, selected } = probeAnswer(probe, problem, search, 3);
    const [closed, bound, cost] = figures;
    const optimum = bruteForce(problem);
    const best = optimum === null ? Infinity : senseOf(problem) * optimum;
    expect(bound).toBeLessThanOrEqual(best);
    if (closed) expect(cost + 0).toBe(best + 0);
    if (cost < Infinity)
      expect([isFeasible(problem, selected), senseOf(problem) * objectiveOf(problem, selected) + 0]).toEqual([
        true,
        cost + 0,
      ]);
    hits += Number({ proves: closed === 1, finds: cost === best, bounds: bound === best }[promise]);
  });
  fc.assert(property, { seed: 1, numRuns: runs });
  expect(hits).toBeGreaterThanOrEqual(runs * { proves: 1, finds: 0.85, bounds: 0.4 }[promise]);
}

const WEIGHTED = drawnGraphs(12);
const UNWEIGHTED = drawnGraphs(12, [1]);

test.each([
  ["bit-set branch and bound", "proves", 0, WEIGHTED],
  ["branch and bound on a cover by cliques", "proves", 1, WEIGHTED],
  ["tabu search", "finds", 2, WEIGHTED],
  ["iterated swaps", "finds", 3, WEIGHTED],
  ["annealing", "finds", 4, WEIGHTED],
  ["edge penalties", "finds", 5, UNWEIGHTED],
  ["plateau search", "finds", 6, UNWEIGHTED],
  ["vertex penalties", "finds", 7, UNWEIGHTED],
  ["a cover by cliques", "bounds", 8, WEIGHTED],
  ["the flow's persistency, and then exact search", "proves", 9, WEIGHTED],
  ["branch and cut on a cover by cliques", "proves", 10, WEIGHTED],
])("graphs: %s %s the optimum", (_, promise, search, problems) =>
  expectRight("probeGraphSearch", search, problems, promise),
);

const SYSTEMS = {
  covers: drawnSystems("random-cover", 12, 10),
  packings: drawnSystems("random-cover", 12, 10, "set-packing"),
  partitions: drawnSystems("planted-partition", 12, 7),
  "doubtful partitions": drawnSystems("random-cover", 12, 8, "set-partitioning"),
};

/** With equal costs, and two or three holders for each element, as in an encoding of satisfiability. */
const NARROW_COVERS = fc
  .array(fc.uniqueArray(fc.nat(11), { minLength: 2, maxLength: 3 }), { minLength: 4, maxLength: 40, size: "max" })
  .map(coverOf);

test.each([
  ...Object.keys(SYSTEMS).flatMap((kind) => [
    [kind, "branch and bound", "proves", 0],
    [kind, "branch and cut", "proves", 7],
  ]),
  ["covers", "row weighting", "finds", 2],
  ["covers", "annealing", "finds", 3],
  ["packings", "ejection", "finds", 4],
  ["covers", "the in-the-middle method", "finds", 9],
  ["partitions", "the in-the-middle method on holes", "finds", 10],
  ["partitions", "merging", "finds", 11],
  ["covers", "harvested row weighting", "finds", 12],
  ["covers of pairs and triples", "clause learning", "proves", 13],
  ["partitions", "the in-the-middle method", "finds", 9],
  ...["covers", "packings", "partitions"].map((kind) => [kind, "weighting on linear rows", "finds", 8]),
  ["covers", "exact repair", "finds", 5],
  ["partitions", "exact repair", "finds", 5],
  ...["covers", "packings", "partitions"].map((kind) => [kind, "the volume algorithm", "bounds", 6]),
])("%s: %s %s the optimum", (kind, _, promise, search) =>
  expectRight("probeSetsSearch", search, SYSTEMS[kind] ?? NARROW_COVERS, promise),
);

test.each(["partitions", "doubtful partitions"])("%s: fitting finds one, or proves that there is none", (kind) => {
  const property = fc.property(SYSTEMS[kind], (problem) => {
    const { figures, selected } = probeAnswer("probeSetsSearch", problem, 1, 3);
    const [closed, , cost] = figures;
    if (bruteForce(problem) === null) expect([closed, cost]).toEqual([1, Infinity]);
    else expect([closed, isFeasible(problem, selected)]).toEqual([0, true]);
  });
  fc.assert(property, { seed: 1, numRuns: RUNS });
});
