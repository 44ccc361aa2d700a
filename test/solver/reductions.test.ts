import fc from "fast-check";
import { expect, test } from "vitest";
import { drawnGraphs, drawnSystems } from "../support/arbitraries.ts";
import { bruteForce, isFeasible, objectiveOf, senseOf } from "../support/brute-force.ts";
import { probeAnswer } from "../support/probes.ts";
import { runsOf } from "../support/runs.ts";

const RUNS = runsOf(400);

/** The rule keeps an optimum, the way back gives it at the promised cost, and the rule did have work to do. */
function expectSound(probe, rule, problems) {
  let shrunk = 0;
  const property = fc.property(problems, (problem) => {
    const { figures, selected } = probeAnswer(probe, problem, rule, 2);
    const [left, cost] = figures;
    const best = bruteForce(problem);
    shrunk += Number(left < problem.weights.length + (problem.elements ?? 0));
    if (best === null) return void expect(cost).toBe(Infinity);
    expect(isFeasible(problem, selected)).toBe(true);
    expect([objectiveOf(problem, selected), senseOf(problem) * cost]).toEqual([best, best]);
  });
  fc.assert(property, { seed: 1, numRuns: RUNS });
  expect(shrunk).toBeGreaterThan(RUNS / 20);
}

test.each(
  [
    "a vertex that outweighs its neighbourhood",
    "a simplicial vertex, degree one included",
    "folding",
    "folding between a lighter and a heavier neighbour",
    "twins",
    "dominated and unconfined vertices",
    "small components",
    "all together",
  ].map((name, rule) => [name, rule]),
)("graphs: %s", (_, rule) => expectSound("probeGraphRule", rule, drawnGraphs(11)));

const SETS_RULES = ["forced sets", "dominated elements", "dominated sets", "overpriced sets", "all together"].map(
  (name, rule) => [name, rule],
);

test.each(SETS_RULES)("covers: %s", (_, rule) =>
  expectSound("probeSetsRule", rule, drawnSystems("random-cover", 9, 6)),
);

test.each(SETS_RULES.filter(([name]) => name !== "overpriced sets"))("partitions: %s", (_, rule) => {
  const problems = fc.oneof(
    drawnSystems("planted-partition", 9, 6),
    drawnSystems("random-cover", 9, 6, "set-partitioning"),
  );
  expectSound("probeSetsRule", rule, problems);
});
