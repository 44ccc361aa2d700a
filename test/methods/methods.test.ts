// One contract, for every method on every type.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generate } from "../../src/generate/index.ts";
import { solve, solveSync, verify } from "../../src/index.ts";
import { constrainedProblem, TYPES } from "../support/arbitraries.ts";
import { bruteForce, isClose, isFeasible } from "../support/brute-force.ts";
import { faultOf } from "../support/errors.ts";
import { mediumProblem, withoutTimes } from "../support/instances.ts";
import { runsOf } from "../support/runs.ts";

const CONFLICTS = ["independent-set", "vertex-cover", "clique", "set-packing"];
const COVERS = ["set-cover", "hitting-set", "dominating-set"];
const SERVED = {
  auto: TYPES,
  greedy: TYPES,
  boltzmann: [...CONFLICTS, ...COVERS, "set-partitioning", "qubo"],
  adaptive: [...CONFLICTS, "pseudo-boolean"],
  multiscale: [...COVERS, "set-partitioning"],
  attraction: [...CONFLICTS, ...COVERS],
  annealing: [...CONFLICTS, "qubo"],
};
/** Enough to finish, and quick. */
const BRIEF = {
  boltzmann: { rate: 1e-4 },
  multiscale: { runs: 1, r: 1e-4 },
  attraction: { runs: 1, maxSteps: 5000 },
  annealing: { runs: 1, L: 200 },
};

const PAIRS = Object.keys(SERVED).flatMap((method) => TYPES.map((type) => [method, type]));

describe.each(PAIRS.filter(([method, type]) => SERVED[method].includes(type)))("%s on %s", (method, type) => {
  const problem = mediumProblem(type);

  function expectHonest(result) {
    if (result.status === "unknown") {
      expect(result.objective).toBeNull();
      expect(["set-partitioning", "pseudo-boolean"]).toContain(type);
      if (result.selected.length > 0) expect(verify(problem, result).uncovered).toEqual(result.uncovered);
    } else {
      expect(verify(problem, result)).toMatchObject({ feasible: true, objective: result.objective });
    }
  }

  test("is feasible or honestly unknown on any weights, and keeps to include, exclude and initial", () => {
    const property = fc.property(constrainedProblem(type), fc.boolean(), ({ problem, options }, polish) => {
      const best = bruteForce(problem, options);
      const { status, selected, objective } = solveSync(problem, {
        ...options,
        method,
        parameters: BRIEF[method],
        polish,
      });
      if (status === "unknown") return void expect(type).toBe("set-partitioning");
      expect(status === "infeasible").toBe(best === null);
      if (best === null) return;
      expect(isFeasible(problem, selected)).toBe(true);
      expect(
        options.include.every((label) => selected.includes(label)) &&
          !options.exclude.some((label) => selected.includes(label)),
      ).toBe(true);
      if (status === "optimal") expect(objective).toSatisfy((value) => isClose(value, best));
    });
    fc.assert(property, { seed: 5, numRuns: runsOf(40) });
  });

  test("gives the same result for a seed, straight through or resumed between another's slices", async () => {
    const options = { method, seed: "contract", workLimit: 3e6 };
    const direct = solveSync(problem, options);
    expectHonest(direct);
    expect(direct.method).toBe(method);
    const [sliced] = await Promise.all([
      solve(problem, { ...options, onProgress() {} }),
      solve(problem, { ...options, seed: "other" }),
    ]);
    expect(withoutTimes(sliced)).toEqual(withoutTimes(direct));
  });

  test("stops on an abort, with what it has", async () => {
    const result = await solve(problem, { method, timeLimitMs: 50_000, signal: AbortSignal.timeout(10) });
    expectHonest(result);
    expect({ auto: ["abort", "proof"], greedy: ["abort", "completion"] }[method] ?? ["abort"]).toContain(
      result.stoppedBy,
    );
  });

  // Scaling by a power of two is exact, so defaults that follow the weights must give the very same search.
  if (method !== "auto")
    test("has defaults that scale with the weights", () => {
      const scaled = mediumProblem(type, 2 ** -30);
      const [first, second] = [problem, scaled].map((each) => solveSync(each, { method, parameters: BRIEF[method] }));
      expect(second.selected).toEqual(first.selected);
    });
});

test.each(PAIRS.filter(([method, type]) => !SERVED[method].includes(type)))(
  "%s refuses %s, and lists those that serve it",
  (method, type) => {
    const serving = Object.keys(SERVED).filter((other) => SERVED[other].includes(type));
    const message = `method ${method} does not serve ${type}; these do: ${serving.join(", ")}`;
    expect(faultOf(() => solveSync(mediumProblem(type), { method }))).toMatchObject({
      code: "unsupported-method",
      message,
    });
  },
);

describe("with default parameters, each paper's method", () => {
  const { problem, optimum } = generate("composed", { parts: 2, maxWeight: 9 });
  const cover = generate("random-cover", { sets: 14, elements: 12, probability: 0.3, maxWeight: 9 }).problem;

  test.each(["boltzmann", "adaptive", "attraction", "annealing"])(
    "%s comes near a graph's optimum, unpolished",
    (method) => {
      expect(solveSync(problem, { method, polish: false }).objective).toBeGreaterThan(0.85 * optimum);
    },
  );

  test.each(["boltzmann", "multiscale", "attraction"])("%s comes near a cover's optimum", (method) => {
    expect(solveSync(cover, { method }).objective).toBeLessThan(1.3 * bruteForce(cover));
  });

  test.each(["boltzmann", "annealing"])("%s finds a small QUBO's optimum", (method) => {
    const qubo = mediumProblem("qubo");
    const small = {
      ...qubo,
      linear: qubo.linear.slice(0, 12),
      quadratic: qubo.quadratic.map(([a, b, w]) => [a % 12, b % 12, w]),
    };
    expect(solveSync(small, { method }).objective).toBe(bruteForce(small));
  });
});

describe("parameters", () => {
  test.each(["coarse", "fine", "alternating", "groups"])(
    "multiscale finds a planted partition on the %s scale",
    (scale) => {
      const { problem } = generate("planted-partition", { sets: 20, elements: 10, probability: 0.25 });
      expect(solveSync(problem, { method: "multiscale", parameters: { scale, r: 1e-6 } }).status).toBe("feasible");
    },
  );

  test("group updates take the very path of the coarse network", () => {
    const [coarse, groups] = ["coarse", "groups"].map((scale) =>
      solveSync(mediumProblem("set-partitioning"), { method: "multiscale", parameters: { scale, runs: 1, r: 1e-4 } }),
    );
    expect(groups.selected).toEqual(coarse.selected);
  });

  test.each([
    [
      "boltzmann",
      "set-partitioning",
      { runs: 2, T0: 1, rate: 1e-3, L: 7, quiet: 1, epsilon: 90, epsilonGrowth: 5, Theta: "sum", parallel: true },
    ],
    ["adaptive", "clique", { runs: 2, alpha: 3, beta: 5, increment: 2, order: "random" }],
    [
      "multiscale",
      "set-cover",
      { runs: 2, scale: "fine", T0: 1, r: 1e-3, quiet: 1, delta1: 0.1, delta2: 0.5, delta3: 0.4 },
    ],
    ["multiscale", "set-partitioning", { b: 40 }],
    ["attraction", "clique", { runs: 2, gamma: 1000, dt: 1, epsilon: 1, x0: 0.1, maxSteps: 5 }],
    ["attraction", "set-cover", { b: 1, gamma: 1 }],
    ["annealing", "clique", { runs: 2, T0: 500, alpha: 0.5, L: 9, ST: 1, A: 0.5, B: 3, degreeFactor: false }],
  ])("each of %s's changes its work on %s", (method, type, changes) => {
    const work = (change) =>
      solveSync(mediumProblem(type), { method, parameters: { ...BRIEF[method], ...change } }).work;
    const unchanged = work({});
    expect(Object.keys(changes).filter((name) => work({ [name]: changes[name] }) === unchanged)).toEqual([]);
  });

  test.each([
    ["annealing", { alpha: 1 }, /alpha must be a number above 0 and below 1, not 1/],
    ["annealing", { t0: 1 }, /"t0".*T0/],
    ["boltzmann", { Theta: 2 }, /Theta is for set-partitioning; not for clique/],
    ["adaptive", { runs: 1.5 }, /whole number/],
  ])("%s refuses %j", (method, parameters, message) => {
    expect(faultOf(() => solveSync(mediumProblem("clique"), { method, parameters })).message).toMatch(message);
  });
});

test.each([
  ...["boltzmann", "adaptive", "attraction", "annealing"].map((method) => [
    method,
    { type: "clique", vertices: 10_000, edges: [[0, 1]] },
    10_000,
  ]),
  ["boltzmann", { type: "set-partitioning", sets: Array(10_000).fill([1]) }, 10_000],
  ["multiscale", { type: "set-cover", sets: Array(10_000).fill([1]) }, 19_999],
])("%s refuses a network too large to build, with its size and a method that serves", (method, problem, units) => {
  const fault = faultOf(() => solveSync(problem, { method, workLimit: 1e6 }));
  expect(fault).toMatchObject({
    code: "too-large",
    message: expect.stringMatching(`${units} units.*connections.*auto`),
  });
  expect(solveSync(problem, { workLimit: 1e7 }).objective).toBeGreaterThan(0);
});
