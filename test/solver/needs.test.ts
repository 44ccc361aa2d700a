// Budgets, demands and limits, against brute force and against HiGHS.

import loadHighs from "highs";
import { expect, test } from "vitest";
import { parse, solve, solveSync } from "../../src/index.ts";
import { range } from "../support/lists.ts";
import { faultsAgainstBruteForce } from "../support/wishes-agreement.ts";
import { drawWishes, judged, TYPES } from "../support/wishes.ts";
import { written } from "../support/written.ts";

const highs = await loadHighs();
/** Every mix of the five fields, for every type. */
const MIXES = 32 * TYPES.length;

test("solves, conflicts and lists agree with brute force, for every mix of type and fields", () => {
  expect(faultsAgainstBruteForce(0, process.env.RUNS ? 2 * MIXES : MIXES, 1, 7)).toEqual([]);
});

test("JSON, LP and MPS say the same as the problem", { tags: "slow" }, () => {
  for (const seed of range(MIXES)) {
    const { problem } = drawWishes(seed);
    const { objective } = solveSync(problem);
    const again = [
      parse(written(problem, "json")),
      ...["lp", "mps"].map((format) => parse(written(problem, format), { type: "pseudo-boolean" })),
    ];
    for (const other of again)
      expect([seed, solveSync(other).objective]).toEqual([
        seed,
        objective === null ? null : expect.closeTo(objective, 7),
      ]);
  }
});

test("larger problems agree with HiGHS", { tags: "slow" }, () => {
  for (const seed of range(90).map((i) => 7 * i)) {
    const { problem } = drawWishes(seed, 25, 45);
    const { Status, ObjectiveValue } = highs.solve(written(problem, "lp"), { output_flag: false, mip_rel_gap: 0 });
    const { status, objective, selected } = solveSync(problem, { workLimit: 2e9 });
    const expected = Status === "Optimal" ? ["optimal", expect.closeTo(ObjectiveValue, 5)] : ["infeasible", null];
    expect([seed, status, objective]).toEqual([seed, ...expected]);
    if (objective !== null) expect(judged(problem, selected).broken).toEqual([]);
  }
});

const LARGE = {
  type: "max-coverage",
  sets: range(400).map((set) => range(9).map((k) => (set * set * 7 + k * k * 131 + set * k * 17) % 500)),
  elements: 500,
  budget: 40,
};

test("annealing improves on the greedy answer, which no bound undercuts", () => {
  const greedy = solveSync(LARGE, { method: "greedy" });
  const { objective, bound, cost } = solveSync(LARGE, { workLimit: 3e7 });
  expect(objective).toBeGreaterThan(greedy.objective);
  expect(bound).toBeGreaterThanOrEqual(objective);
  expect(cost).toBeLessThanOrEqual(40);
});

test("threads keep to a budget, a warm start and forced labels", async () => {
  const options = { workLimit: 2e7, threads: 2, include: [3], exclude: [4], initial: range(60) };
  const { selected, objective, cost } = await solve(LARGE, options);
  expect([selected.includes(3), selected.includes(4), cost]).toEqual([true, false, 40]);
  expect(solveSync(LARGE, options).objective).toBe(objective);
});

test("greedy spends a budget on one large set where small ones would block it", () => {
  const problem = {
    type: "max-coverage",
    sets: { small: [0], large: [1] },
    values: [2, 10],
    weights: { large: 10 },
    budget: 10,
  };
  expect(solveSync(problem, { method: "greedy" }).selected).toEqual(["large"]);
});

test("spare budget is not spent, even without polishing", () => {
  const problem = { type: "max-coverage", sets: { all: [1, 2], part: [1], none: [] }, budget: 3 };
  expect(solveSync(problem, { polish: false, initial: ["all", "part", "none"] })).toMatchObject({
    objective: 2,
    cost: 1,
  });
});

test("a clique under a limit is proved in a graph too large to complement", () => {
  const ring = range(30_000).flatMap((v) => [v, (v + 1) % 30_000, v, (v + 2) % 30_000]);
  const weights = range(30_000).map((v) => (v === 777 || v === 779 ? 5 : 1));
  const problem = { type: "clique", edges: Int32Array.from(ring), weights, constraints: [{ atMost: 2 }] };
  expect(solveSync(problem)).toMatchObject({ status: "optimal", selected: [777, 779] });
});

test("the conflict in a large roster is its few shifts and rules", () => {
  const sets = Object.fromEntries(range(2000).map((i) => [`duty ${i}`, [i >> 1]]));
  const constraints = [
    { atMost: 1500 },
    { labels: ["duty 800", "duty 801", "duty 1400", "duty 1401"], atMost: 1, name: "one van" },
  ];
  expect(solveSync({ type: "set-cover", sets, constraints }).conflict).toEqual({
    elements: [400, 700],
    constraints: ["one van"],
    minimal: true,
  });
});

test("a conflict that a limit cuts short is still one, and says that it may not be minimal", () => {
  const problem = { type: "set-partitioning", sets: [[0, 1], [1, 2], [0, 2], [3]] };
  const whole = solveSync(problem);
  expect(whole.conflict).toEqual({ elements: [0, 1, 2], constraints: [], minimal: true });
  expect(solveSync(problem, { workLimit: whole.work / 2 }).conflict.minimal).toBe(false);
});
