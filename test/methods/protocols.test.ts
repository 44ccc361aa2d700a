// The papers' own protocols, their controls, and the rule that judges their claims.

import { describe, expect, test } from "vitest";
import { expectedClique } from "../../bench/baselines/expected-clique.ts";
import { reproduces } from "../../bench/papers/claims.ts";
import { withTables } from "../../bench/papers/page.ts";
import { STILL_COVER, STILL_EDGES, UNADAPTED } from "../../bench/papers/protocols.ts";
import { optimumOf } from "../../bench/papers/references.ts";
import { fewestSets, rivalPartitions } from "../../bench/papers/rival-partitions.ts";
import { marginOf } from "../../bench/papers/samples.ts";
import { generate } from "../../src/generate/index.ts";
import { solveSync, verify } from "../../src/index.ts";
import { mediumProblem } from "../support/instances.ts";

const SEEDS = [...Array(30).keys()];
const graph = generate("gnp", { vertices: 40, probability: 0.15 }).problem;
const cover = generate("random-cover", { sets: 20, elements: 12, probability: 0.3 }).problem;

describe("keep", () => {
  // Each run is hurried, so that it often ends below a state that it passed through.
  test.each([
    ["boltzmann", "a graph", graph, { rate: 1e-4, epsilon: 9 }],
    ["boltzmann", "a QUBO", mediumProblem("qubo"), { rate: 1e-3 }],
    ["annealing", "a graph", graph, { L: 40 }],
    ["annealing", "a QUBO", mediumProblem("qubo"), { L: 40 }],
    ["multiscale", "a cover", cover, { r: 1e-4 }],
  ])("%s on %s ends no better than the best state of the same run, and at times worse", (method, _, problem, brief) => {
    const sense = problem === graph ? -1 : 1;
    const losses = SEEDS.map((seed) => {
      const [best, final] = ["best", "final"].map((keep) =>
        solveSync(problem, { method, seed, polish: false, parameters: { ...brief, runs: 1, keep } }),
      );
      expect(verify(problem, final)).toMatchObject({ feasible: true, objective: final.objective });
      return sense * (final.objective - best.objective);
    });
    expect(Math.min(...losses)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...losses)).toBeGreaterThan(0);
  });

  test("a run of attraction that is cut short has no final state to give", () => {
    const [best, final] = ["best", "final"].map((keep) =>
      solveSync(graph, { method: "attraction", polish: false, workLimit: 1e6, parameters: { dt: 1e-9, keep } }),
    );
    expect(best.selected).not.toEqual([]);
    expect(final.selected).toEqual([]);
  });

  test.each(["boltzmann", "annealing"])("the final state of %s is stable, and so maximal", (method) => {
    const { selected } = solveSync(graph, { method, polish: false, parameters: { runs: 1, keep: "final" } });
    const fitting = [...Array(graph.vertices).keys()].filter((v) => verify(graph, [...selected, v]).feasible);
    expect(fitting).toEqual(selected);
  });

  test("a final state that is no partition is still reported as a near miss", () => {
    const { problem } = generate("composed-partition", { parts: 6 });
    const result = solveSync(problem, { method: "boltzmann", parameters: { T0: 1e-9, keep: "final" } });
    expect(result.status).toBe("unknown");
    expect(result.selected).not.toEqual([]);
    expect(verify(problem, result).uncovered).toEqual(result.uncovered);
  });
});

describe("a control has the method switched off", () => {
  const withChange = (problem, method, { parameters }, change) =>
    solveSync(problem, { method, polish: false, parameters: { ...parameters, ...change } }).selected;

  test.each([
    ["graph", graph, STILL_EDGES],
    ["cover", cover, STILL_COVER],
  ])("more steps of attraction change nothing on a %s", (_, problem, control) => {
    const once = { runs: 1, epsilon: 0 };
    expect(withChange(problem, "attraction", control, { ...once, maxSteps: 500 })).toEqual(
      withChange(problem, "attraction", control, once),
    );
  });

  test("the increment of adaptive changes nothing", () => {
    expect(withChange(graph, "adaptive", UNADAPTED, { increment: 8 })).toEqual(
      withChange(graph, "adaptive", UNADAPTED, {}),
    );
  });
});

test.each([
  [30, 10, 0.05],
  [50, 50, 0.4],
  [200, 150, 0.2],
])("%d sets of %d elements at density %d hold partitions of two sizes", (sets, elements, probability) => {
  const rivals = rivalPartitions({ sets, elements, probability, seed: 1 });
  const { problem, smaller, larger } = rivals;
  expect(problem.sets).toHaveLength(sets);
  expect(verify(problem, smaller).feasible).toBe(true);
  expect(verify(problem, larger)).toMatchObject({ feasible: true, objective: 2 * smaller.length });
  expect(fewestSets(rivals)).toEqual({ count: optimumOf(problem), isProved: true });
});

test("C(n, p) is the size at which one clique is expected", () => {
  // With p³ = 1 / 120, one of the 120 triples of 10 vertices is expected to be a triangle.
  expect(expectedClique(10, Math.cbrt(1 / 120))).toBeCloseTo(3, 4);
});

describe("a verdict", () => {
  const ours = [1, 3, 1, 3, 2];

  test("allows two standard errors", () => {
    expect(marginOf(ours)).toBeCloseTo(2 / Math.sqrt(5));
  });

  test.each([
    ["higher", 0, true],
    ["higher", 2.8, true],
    ["higher", 3, false],
    ["lower", 9, true],
    ["lower", 1.2, true],
    ["lower", 1, false],
  ])("where %s is better and the paper has %d is %s", (kind, paper, verdict) => {
    expect(reproduces({ kind, paper, ours })).toBe(verdict);
  });

  test.each([
    [ours, true],
    [[-1, 2, 0], false],
    [[0, 0], false],
  ])("on a lead of %j is %s", (lead, verdict) => {
    expect(reproduces({ kind: "lead", paper: 5, ours: lead })).toBe(verdict);
  });
});

describe("rewriting the page", () => {
  const pageWith = (table) => `Before.\n\n<!-- table: a -->\n\n${table}\n\n<!-- end -->\n\nAfter.\n`;

  test("replaces a table and keeps the prose", () => {
    expect(withTables(pageWith("old"), new Map([["a", "new"]]))).toBe(pageWith("new"));
  });

  test("refuses to leave a table from another run", () => {
    expect(() => withTables(pageWith("old"), new Map())).toThrow(/places for a/);
  });
});
