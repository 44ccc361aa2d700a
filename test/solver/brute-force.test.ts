import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { constrainedProblem, smallProblem, TYPES } from "../support/arbitraries.ts";
import { bruteForce, isClose, isFeasible, objectiveOf, senseOf } from "../support/brute-force.ts";
import { runsOf } from "../support/runs.ts";

function expectOptimum(problem, options = {}) {
  const best = bruteForce(problem, options);
  const result = solveSync(problem, options);
  if (best === null) {
    expect(result.objective).toBeNull();
    expect(result.status).toBe("infeasible");
    return;
  }
  expect(result).toMatchObject({ status: "optimal", bound: result.objective, gap: 0 });
  expect(isFeasible(problem, result.selected)).toBe(true);
  expect(result.objective).toSatisfy((value) => isClose(value, best));
  expect(objectiveOf(problem, result.selected)).toSatisfy((value) => isClose(value, best));
  expect(result.selected).toEqual(expect.arrayContaining(options.include ?? []));
  expect(result.selected.filter((label) => options.exclude?.includes(label))).toEqual([]);
}

describe.each(TYPES)("%s", (type) => {
  test("auto proves the optimum", () => {
    fc.assert(
      fc.property(smallProblem(type), (problem) => expectOptimum(problem)),
      { seed: 1, numRuns: runsOf(250) },
    );
  });

  test("auto proves the optimum under include, exclude and initial", () => {
    fc.assert(
      fc.property(constrainedProblem(type), ({ problem, options }) => expectOptimum(problem, options)),
      { seed: 2, numRuns: runsOf(150) },
    );
  });

  test("greedy is feasible, cannot be trimmed or extended, and claims nothing false", () => {
    const property = fc.property(smallProblem(type), (problem) => {
      const best = bruteForce(problem);
      const { status, selected, objective } = solveSync(problem, { method: "greedy" });
      if (status === "unknown") return void expect(type).toBe("set-partitioning");
      if (status === "infeasible") return void expect(best).toBeNull();
      if (status === "optimal") expect(objective).toSatisfy((value) => isClose(value, best));
      expect(isFeasible(problem, selected)).toBe(true);
      if (["set-partitioning", "qubo", "pseudo-boolean"].includes(type)) return;
      const isPacking = senseOf(problem) < 0;
      for (const [label, weight] of problem.weights.entries()) {
        if (weight < 0 || selected.includes(label) === isPacking) continue;
        expect(
          isFeasible(problem, isPacking ? [...selected, label] : selected.filter((other) => other !== label)),
        ).toBe(false);
      }
    });
    fc.assert(property, { seed: 3, numRuns: runsOf(150) });
  });

  test("verify agrees with the definition", () => {
    const property = fc.property(constrainedProblem(type), ({ problem, options }) => {
      const selected = [...new Set(options.initial)];
      const verdict = verify(problem, options.initial);
      expect(verdict.feasible).toBe(isFeasible(problem, selected));
      expect(verdict.objective).toSatisfy((value) => isClose(value, objectiveOf(problem, selected)));
    });
    fc.assert(property, { seed: 4, numRuns: runsOf(300) });
  });
});
