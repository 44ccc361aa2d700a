// Huge numbers beside small ones.

import { describe, expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { randomSets, randomWeights } from "../support/instances.ts";
import { times } from "../support/lists.ts";
import { againstExactArithmetic } from "../support/magnitudes.ts";

test("small problems agree with exact arithmetic, and nearly all are proved", () => {
  const { faults, unproved } = againstExactArithmetic(0, 440, 1, 7);
  expect(faults).toEqual([]);
  expect(unproved.length).toBeLessThan(3);
});

test("a search's running cost survives huge weights that have no common step", () => {
  expect(againstExactArithmetic(1555, 1, 15, 70).faults).toEqual([]);
});

describe.each([1e15, 2 ** 70, 1e36, 1e90])("a penalty of %d", (huge) => {
  const cover = { type: "set-cover", sets: randomSets(150, 80, 4), weights: randomWeights(230).map(Math.ceil) };
  const penalties = (must) => times(80, (element) => (element % 2 ? 3 : must * (1 + (element % 7))));

  test("means must, and takes no more than twice the ticks of a million", () => {
    const [moderate, result] = [1e6, huge].map((must) =>
      solveSync({ ...cover, demands: 2, penalties: penalties(must) }),
    );
    expect([result.status, result.cost]).toEqual(["optimal", moderate.cost]);
    expect(result.work).toBeLessThan(2 * moderate.work);
  });

  test("that must be paid still leaves the cheapest cover of the rest", () => {
    const result = solveSync({ ...cover, elements: 81, penalties: huge });
    expect(result).toMatchObject({ status: "optimal", uncovered: [80], cost: solveSync(cover).objective });
    expect(result.objective).toBe(huge + result.cost);
  });
});

test("huge values that nothing can afford do not hide the small ones", () => {
  const problem = {
    type: "max-coverage",
    sets: { dear: ["gold", "gem"], one: ["tin"], other: ["iron"] },
    weights: { dear: 9, one: 1, other: 1 },
    values: { gold: Math.PI * 1e36, gem: Math.E * 1e36, tin: 2, iron: 3 },
    budget: 1,
  };
  expect(solveSync(problem)).toMatchObject({ status: "optimal", selected: ["other"], objective: 3 });
});

test("a huge coefficient does not loosen its row", () => {
  const weights = { a: 5, b: 4, never: 9, open: -1 };
  const solved = (terms, atMost) =>
    solveSync({ type: "pseudo-boolean", sense: "maximize", weights, constraints: [{ terms, atMost }] }).selected;
  expect(solved({ a: 6, b: 6, never: 1e36 }, 10)).toEqual(["a"]);
  expect(solved({ a: 1 / 3, b: 1, never: 1, open: -1e36 }, 0)).toEqual(["a", "b", "never", "open"]);
  const problem = { type: "pseudo-boolean", sense: "maximize", constraints: [{ terms: [6, 6, 1e36], atMost: 10 }] };
  expect(verify(problem, [0, 1]).violations[0].message).toMatch(/sums to 12, but must be at most 10/);
});

test("an objective is exact, however its terms cancel", () => {
  expect(verify({ type: "qubo", linear: [1e100, 1e50, 1, -1e100, -1e50] }, [0, 1, 2, 3, 4]).objective).toBe(1);
  const cancelling = {
    type: "qubo",
    linear: [1e52, 1],
    quadratic: [
      [0, 1, -1e52],
      [1, 0, -2],
    ],
  };
  expect(solveSync(cancelling)).toMatchObject({ status: "optimal", objective: -1 });
  expect(solveSync(cancelling, { method: "greedy" }).status).toBe("feasible");
  const repeated = {
    type: "qubo",
    linear: [1e18],
    quadratic: [
      [0, 0, -4],
      [0, 0, -1e18],
    ],
  };
  expect(solveSync(repeated)).toMatchObject({ status: "optimal", objective: -4 });
});
