// The ledger, and through its switches each technique's absence, and the searches that have no probe of their own.

import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { runTrial } from "../../bench/ablate/trial.ts";
import { verdictOn } from "../../bench/ablate/verdict.ts";
import { instanceOf } from "../../bench/support/instances.ts";
import { withSetting } from "../../scripts/settings.js";
import { kernelModule } from "../../src/kernel/compile.ts";
import { range, times } from "../support/lists.ts";

function problemsOf(seed) {
  const random = seedrandom(`ledger ${seed}`);
  const below = (count) => Math.floor(random() * count);
  const weights = (count) => times(count, () => 1 + below(50));
  const pairs = (count, size) => times(count, () => [below(size), below(size)]).filter(([a, b]) => a !== b);
  const sets = (count, elements, size) => times(count, (i) => [i % elements, ...times(size, () => below(elements))]);
  const quadratic = pairs(70, 20).map((pair) => [...pair, below(41) - 20]);
  const constraints = pairs(60, 30).map((pair, i) => [i % 3 ? "not-both" : "implies", ...pair]);
  const rows = times(3, () => ({ terms: weights(25), atMost: 250 }));
  return {
    graph: { type: "independent-set", vertices: 130, edges: pairs(330, 130), weights: weights(130) },
    cover: { type: "set-cover", sets: sets(140, 70, 3), weights: weights(140) },
    qubo: { type: "qubo", variables: 20, quadratic },
    triples: { type: "pseudo-boolean", sense: "maximize", weights: weights(30), constraints },
    knapsacks: { type: "pseudo-boolean", sense: "maximize", weights: weights(25), constraints: rows },
    budget: { type: "max-coverage", sets: sets(30, 60, 5), weights: weights(30), values: weights(60), budget: 120 },
  };
}

const trial = (problem, off, ticks = 1e8) => runTrial(kernelModule(), { model: instanceOf(problem).model, seed: 1, ticks }, off);
const namesIn = ({ accounts }) => accounts.map(({ name }) => name);

test.each(Object.entries(problemsOf(0)))(
  "%s: every tick is accounted for, and no technique is needed",
  (_, problem) => {
    const usual = trial(problem, []);
    expect(usual.isProved).toBe(true);
    expect(usual.accounts.reduce((sum, { ticks }) => sum + ticks, 0)).toBe(usual.ticks);
    expect(usual.accounts.reduce((sum, { improvements }) => sum + improvements, 0)).toBeGreaterThan(0);
    for (const name of namesIn(usual).slice(1)) {
      const without = trial(problem, [name], 2e6);
      expect(namesIn(without)).not.toContain(name);
      expect([without.bound <= usual.cost, without.cost >= usual.cost], name).toEqual([true, true]);
    }
  },
);

test.each([
  ["tabu search on a QUBO", "qubo", ["tiny QUBO", "annealing on a QUBO"]],
  ["annealing on a QUBO", "qubo", ["tiny QUBO", "tabu search on a QUBO"]],
  ["tiny QUBO", "qubo", ["tabu search on a QUBO", "annealing on a QUBO"]],
  ["annealing on clauses", "triples", []],
  ["flips with penalties", "knapsacks", []],
  ["annealing under limits", "budget", ["branch and bound within a budget"]],
  ["branch and bound within a budget", "budget", ["annealing under limits"]],
])("%s finds the optimum alone", (name, kind, others) => {
  for (const problem of range(3).map((seed) => problemsOf(seed)[kind])) {
    const alone = trial(problem, [...others, "branch and cut"], 2e6);
    expect([alone.cost, namesIn(alone)]).toEqual([trial(problem, []).cost, expect.arrayContaining([name])]);
  }
});

test("the ablation ranks the answer above the proof, and takes a small change of speed for none", () => {
  const usual = { cost: 10, bound: 10, isProved: true, ticks: 100, ticksToBest: 50 };
  const signOf = (changed) => verdictOn(usual, { ...usual, ...changed }).sign;
  const changes = [{ cost: 11, ticks: 1 }, { cost: null }, { isProved: false }, { ticks: 120 }, { ticks: 10 }];
  expect(changes.map(signOf)).toEqual([1, 1, 1, 0, -1]);
});

test("a setting is changed in its own group, and only within its range", () => {
  const table = (value) =>
    `namespace A {\n  export const X = 1; // [0, 5] a\n}\nnamespace B {\n  export const X: f64 = ${value}; // [1, 1e3] b\n}`;
  expect(withSetting(table(2), "B.X=1e2")).toBe(table(100));
  expect(() => withSetting(table(2), "A.X=6")).toThrow("A.X must be from 0 to 5");
  expect(() => withSetting(table(2), "A.Y=1")).toThrow("names no setting");
});
