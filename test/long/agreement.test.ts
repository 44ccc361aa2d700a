// 10,000 seeded instances of every type, with awkward weights, against brute force and HiGHS: npm run test:long.

import fc from "fast-check";
import loadHighs from "highs";
import seedrandom from "seedrandom";
import { describe, expect, test } from "vitest";
import { highsModel } from "../../bench/peers/highs-model.ts";
import { instanceOf } from "../../bench/support/instances.ts";
import { generate } from "../../src/generate/index.ts";
import { solveSync, verify } from "../../src/index.ts";
import { constrainedProblem, GRAPH_TYPES, SETS_TYPES, TYPES } from "../support/arbitraries.ts";
import { bruteForce, senseOf } from "../support/brute-force.ts";

const SMALL_RUNS = 840;
const MEDIUM_RUNS = 200;
const TIMEOUT_MS = 1_800_000;

const highs = await loadHighs();

/** The status and the bound are right for `best`, here and wherever the solve is cut short. Returns the full solve's status. */
function expectAgreement(problem, options, best, tolerance) {
  const sense = senseOf(problem);
  const slack = tolerance * Math.abs(best ?? 0) + 1e-12;
  const full = solveSync(problem, options);
  const cut = [0.2, 0.6, 0.9].map((share) =>
    solveSync(problem, { ...options, workLimit: Math.min(share * full.work, share * 3e7) }),
  );
  for (const { status, objective, bound } of [full, ...cut]) {
    if (best === null) expect(objective).toBeNull();
    else expect(status).not.toBe("infeasible");
    if (best === null) continue;
    if (bound !== null) expect(sense * (bound - best)).toBeLessThanOrEqual(slack);
    if (objective !== null) expect(sense * (best - objective)).toBeLessThanOrEqual(slack);
    if (status === "optimal") expect(Math.abs(objective - best)).toBeLessThanOrEqual(slack);
  }
  if (best === null) expect(full.status).toBe("infeasible");
  else expect(Math.abs((full.objective ?? Infinity) - best)).toBeLessThanOrEqual(slack);
  return full.status;
}

describe("against brute force", () => {
  /** One case in three has its weights spread from 0.02 to 1e21. */
  const spread = (problem, seed) => {
    const random = seedrandom(seed);
    if (seed % 3 !== 0 || !problem.weights) return problem;
    return {
      ...problem,
      weights: problem.weights.map(() => (1 + random()) * [0.02, 1, 1e9, 1e21][Math.floor(4 * random())]),
    };
  };

  test.each(TYPES)("%s", { timeout: TIMEOUT_MS }, (type) => {
    const property = fc.property(constrainedProblem(type), fc.nat(), ({ problem: plain, options: given }, seed) => {
      const problem = spread(plain, seed);
      const options = seed % 2 === 0 ? given : {};
      expect(["optimal", "infeasible"]).toContain(
        expectAgreement(problem, options, bruteForce(problem, options), 1e-11),
      );
    });
    fc.assert(property, { seed: 10, numRuns: SMALL_RUNS });
  });
});

describe("against HiGHS, large enough to pass through the reductions and the portfolio", () => {
  const WEIGHTS = [
    () => 1,
    (random) => 1 + Math.floor(4 * random()),
    (random) => Math.floor(100 * random()) - 10,
    (random) => Math.ceil(300 * random()) / 100,
    (random) => 0.1 + random(),
  ];

  function draw(type, seed) {
    const random = seedrandom(`${type} ${seed}`);
    const between = (low, high) => low + Math.floor((high - low + 1) * random());
    let problem;
    if (GRAPH_TYPES.includes(type)) {
      const vertices = type === "clique" ? between(30, 45) : between(101, 160);
      const probability = type === "clique" ? [0.06, 0.3, 0.9][seed % 3] : (2 + 3 * random()) / vertices;
      problem = generate("gnp", { type, vertices, probability, seed }).problem;
    } else if (type === "set-partitioning") {
      const elements = between(65, 80);
      const options = { type, sets: between(100, 220), elements, probability: 2.5 / elements, seed };
      problem = generate(seed % 4 === 0 ? "random-cover" : "planted-partition", options).problem;
    } else {
      const elements = between(65, 90);
      problem = {
        ...generate("random-cover", {
          sets: between(50, 400 - 260 * (seed % 2)),
          elements,
          probability: 3 / elements,
          seed,
        }).problem,
        type,
      };
      if (type === "hitting-set") problem.sets = problem.sets.slice(0, 130);
    }
    const count = problem.vertices ?? (type === "hitting-set" ? problem.elements : problem.sets.length);
    const weights = Array.from({ length: count }, () => WEIGHTS[seed % WEIGHTS.length](random));
    const [include, exclude] = seed % 7 === 0 ? [[between(0, 9)], [between(10, 19), between(20, 29)]] : [[], []];
    return { problem: { ...problem, weights }, options: { seed, include, exclude } };
  }

  function optimumOf(problem, { include, exclude }) {
    const { model } = instanceOf(problem);
    const data = highsModel(model);
    for (const label of include) data.colLower[label] = 1;
    for (const label of exclude) data.colUpper[label] = 0;
    const program = highs.createModel(data);
    program.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
    program.run();
    const status = program.getModelStatus();
    const values = program.getSolution().colValue;
    program.dispose();
    if (status === highs.constants.modelStatus.infeasible) return null;
    expect(status).toBe(highs.constants.modelStatus.optimal);
    return verify(
      problem,
      [...values.keys()].filter((label) => values[label] > 0.5),
    ).objective;
  }

  test.each([...GRAPH_TYPES, ...SETS_TYPES])("%s", { timeout: TIMEOUT_MS }, (type) => {
    let unproved = 0;
    for (let seed = 1; seed <= MEDIUM_RUNS; seed++) {
      const { problem, options } = draw(type, seed);
      try {
        unproved += Number(expectAgreement(problem, options, optimumOf(problem, options), 1e-9) === "feasible");
      } catch (cause) {
        throw new Error(`seed ${seed}`, { cause });
      }
    }
    expect(unproved).toBeLessThanOrEqual(MEDIUM_RUNS / 20);
  });
});
