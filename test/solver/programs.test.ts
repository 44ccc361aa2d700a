// Branch and cut: on 0/1 linear programs, and on the large local problems that it is for.

import loadHighs from "highs";
import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { parse, solve, solveSync, verify } from "../../src/index.ts";
import { faultsAgainstEnumeration, faultsAgainstHighs } from "../support/agreement.ts";
import { coverpack } from "../support/command.ts";
import { times } from "../support/lists.ts";
import { drawProgram, solvedBy } from "../support/programs.ts";
import { runsOf } from "../support/runs.ts";

const highs = await loadHighs();

test("small programs agree with brute force", () => {
  expect(faultsAgainstEnumeration(200_000, runsOf(400))).toEqual([]);
});

test("larger programs agree with HiGHS", { tags: "slow" }, () => {
  expect(faultsAgainstHighs(highs, 200_000, 12)).toEqual([]);
});

/** The optimum of rows of ones, by HiGHS. */
function optimumOf(lists, weights, sense) {
  const side = sense === "minimize" ? { lower: 1e6 } : { upper: 1e6 };
  const rows = lists.map((list) => ({ terms: [...new Set(list)].map((variable) => [variable, 1e6]), ...side }));
  return solvedBy(highs, { problem: { weights, sense }, rows }).reduce((sum, variable) => sum + weights[variable], 0);
}

test.each([
  ["whole", (random) => 20 + Math.floor(20 * random())],
  ["decimal", (random) => Math.ceil(500 * random()) / 100],
  ["irrational", (random) => 1 + random()],
])("a bipartite vertex cover with %s weights needs no search", (_, weight) => {
  const random = seedrandom("bipartite");
  const edges = times(1800, () => [Math.floor(300 * random()), 300 + Math.floor(300 * random())]);
  const weights = times(600, () => weight(random));
  const { status, objective } = solveSync({ type: "vertex-cover", edges, weights }, { workLimit: 3e6 });
  expect(status).toBe("optimal");
  expect(objective).toBeCloseTo(optimumOf(edges, weights, "minimize"), 6);
});

test.each([1, 2])(
  "a dominating set of a street grid, with more rows than a dense inverse could hold, is proved: %i",
  (seed) => {
    const random = seedrandom(seed);
    const side = 45;
    const steps = (v) => [v % side < side - 1 && v + 1, v + side < side * side && v + side];
    const edges = times(side * side, (v) => steps(v).flatMap((u) => (u && random() < 0.75 ? [[v, u]] : []))).flat();
    const weights = times(side * side, () => 1 + Math.floor(9 * random()));
    const around = weights.map((_, v) => [v]);
    for (const [u, v] of edges)
      [around[u], around[v]] = [
        [...around[u], v],
        [...around[v], u],
      ];
    const objective = optimumOf(around, weights, "minimize");
    expect(solveSync({ type: "dominating-set", edges, weights })).toMatchObject({ status: "optimal", objective });
  },
);

test("a program that is a cover is solved as that cover is", () => {
  const random = seedrandom("cover");
  const rows = times(120, () => [...new Set(times(6, () => Math.floor(90 * random())))]);
  const weights = times(90, () => 1);
  const constraints = rows.map((labels) => ({ terms: new Map(labels.map((label) => [label, -3])), atMost: -2 }));
  const program = solveSync({ type: "pseudo-boolean", sense: "minimize", weights, constraints }, { method: "greedy" });
  const cover = solveSync({ type: "hitting-set", sets: rows, weights }, { method: "greedy" });
  // The greedy rule for any rows would turn variables off one by one, and need several more.
  expect(Math.abs(program.objective - cover.objective)).toBeLessThanOrEqual(1);
});

test("an offset counts in the objective, the bound and the target", () => {
  const constraints = [{ terms: { a: 3, b: 4, c: 5 }, atMost: 8 }];
  const problem = {
    type: "pseudo-boolean",
    sense: "maximize",
    weights: { a: 4, b: 5, c: 7 },
    offset: 100,
    constraints,
  };
  expect(solveSync(problem)).toMatchObject({ status: "optimal", selected: ["a", "c"], objective: 111, bound: 111 });
  expect(solveSync(problem, { target: 105 }).objective).toBeGreaterThanOrEqual(105);
});

test("threads and slices give a program's optimum too", async () => {
  const program = drawProgram(5, 70, 70, true);
  const { objective } = verify(program.problem, solvedBy(highs, program));
  expect(await solve(program.problem)).toMatchObject({
    ...solveSync(program.problem),
    elapsedMs: expect.anything(),
    timeToBestMs: expect.anything(),
  });
  expect((await solve(program.problem, { threads: 2 })).objective).toBeCloseTo(objective, 6);
});

test("the command solves an LP file, and a batch a program", () => {
  const input = "Maximize\n obj: 4 a + 5 b + 7 c\nSubject To\n room: 3 a + 4 b + 5 c <= 8\nBinary\n a b c\nEnd\n";
  const answer = { status: "optimal", selected: ["a", "c"], objective: 11 };
  expect(JSON.parse(coverpack(["solve", "pseudo-boolean", "-", "--json"], { input }).stdout)).toMatchObject(answer);
  expect(solveSync(parse(input, { type: "pseudo-boolean" }))).toMatchObject(answer);
  const line = coverpack(["convert", "pseudo-boolean", "-", "--to", "json"], { input }).stdout;
  expect(JSON.parse(coverpack(["batch", "-"], { input: line }).stdout)).toMatchObject(answer);
});
