// QUBOs that are too large for brute force.

import loadHighs from "highs";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { solveSync } from "../../src/index.ts";
import { written } from "../support/written.ts";

function drawQubo(seed, variables, terms) {
  const random = seedrandom(String(seed));
  const below = (count) => Math.floor(random() * count);
  const weight = [() => below(21) - 10, () => (below(201) - 100) / 10, () => random() - 0.5][seed % 3];
  return {
    type: "qubo",
    variables,
    quadratic: Array.from({ length: terms }, () => [below(variables), below(variables), weight()]),
  };
}

test("those of 90 variables are proved, and agree with HiGHS", { tags: "slow" }, async () => {
  const highs = await loadHighs();
  for (let seed = 0; seed < 9; seed++) {
    const problem = drawQubo(seed, 90, 280);
    const { ObjectiveValue } = highs.solve(written(problem, "lp"), { output_flag: false, mip_rel_gap: 0 });
    expect(solveSync(problem, { workLimit: 2e9 })).toMatchObject({
      status: "optimal",
      objective: expect.closeTo(ObjectiveValue, 6),
    });
  }
});

test.each([0, 1, 2])("a large one has a bound, and annealing beats the greedy answer: weights of kind %i", (seed) => {
  const problem = drawQubo(seed, 5000, 20_000);
  const { objective, bound } = solveSync(problem, { workLimit: 2e7 });
  expect(objective).toBeLessThan(solveSync(problem, { method: "greedy" }).objective);
  expect(bound).toBeLessThan(objective);
  expect(bound).toBeGreaterThan(3 * objective);
});

test("the bound on a cut is no weaker than all of its edges, and holds where they can all be cut", () => {
  const cut = (edges) => ({
    type: "qubo",
    quadratic: edges.flatMap(([u, v]) => [
      [u, u, -1],
      [v, v, -1],
      [u, v, 2],
    ]),
  });
  const ring = (size) => cut(Array.from({ length: size }, (_, v) => [v, (v + 1) % size]));
  // Every cut of a ring is even, so the odd one's bound is rounded down to that too.
  for (const size of [20_000, 20_001]) expect(solveSync(ring(size), { workLimit: 3e6 }).bound).toBe(-20_000);
});
