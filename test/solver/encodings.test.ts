// Graphs and hitting sets that encode formulas, at sizes where only clause learning and the walk solve them.

import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { coverOf, probeAnswer } from "../support/probes.ts";

/** Clauses of three literals, each of which is twice a variable, plus one if negated. All false satisfies a planted one. */
function formula(variables, count, isPlanted, seed) {
  const random = seedrandom(String(seed));
  const clauses = [];
  while (clauses.length < count) {
    const clause = Array.from({ length: 3 }, () => Math.floor(2 * variables * random()));
    const isProper = new Set(clause.map((literal) => literal >> 1)).size === 3;
    if (isProper && (!isPlanted || clause.some((literal) => literal & 1))) clauses.push(clause);
  }
  return clauses;
}

const pairsOf = (variables) => Array.from({ length: variables }, (_, v) => [2 * v, 2 * v + 1]);

/** Karp's reduction: an edge for each variable, and a triangle for each clause. */
function asGraph(variables, clauses) {
  const triangles = clauses.flatMap((clause, c) => {
    const corner = (k) => 2 * variables + 3 * c + (k % 3);
    return clause.flatMap((literal, k) => [
      [corner(k), corner(k + 1)],
      [corner(k), literal],
    ]);
  });
  return { type: "vertex-cover", edges: [...pairsOf(variables), ...triangles] };
}

/** The least cover of that graph: each variable is true, false, or both at the cost of one more, as is each false clause. */
function leastCover(variables, clauses) {
  let fewest = Infinity;
  for (let code = 0; code < 3 ** variables; code++) {
    const values = Array.from({ length: variables }, (_, v) => Math.floor(code / 3 ** v) % 3);
    const isFalse = (clause) => clause.every((literal) => values[literal >> 1] === (literal & 1));
    fewest = Math.min(fewest, values.filter((value) => value === 2).length + clauses.filter(isFalse).length);
  }
  return variables + 2 * clauses.length + fewest;
}

test.each([1, 2, 3])("the graph of a satisfiable formula is proved at its bound (seed %i)", (seed) => {
  const problem = asGraph(120, formula(120, 510, true, seed));
  const result = solveSync(problem, { workLimit: 2e8 });
  expect([result.status, result.objective, verify(problem, result).feasible]).toEqual(["optimal", 120 + 1020, true]);
});

test.each([1, 2, 3, 4, 5, 6])("cores count what an unsatisfiable formula costs (seed %i)", (seed) => {
  const clauses = formula(8, 90, false, seed);
  const optimum = leastCover(8, clauses);
  const [closed, bound, cost] = probeAnswer("probeSetsSearch", coverOf(asGraph(8, clauses).edges), 13, 3).figures;
  expect(optimum).toBeGreaterThan(8 + 180);
  expect([closed, bound, cost]).toEqual([1, optimum, optimum]);
});

test.each([1, 2, 3])("the walk alone satisfies a formula (seed %i)", (seed) => {
  const problem = coverOf(asGraph(60, formula(60, 240, true, seed)).edges);
  expect(probeAnswer("probeSetsSearch", problem, 14, 3).figures[2]).toBe(60 + 480);
});

test("the hitting set of a satisfiable formula is proved at one literal for each variable", () => {
  const problem = { type: "hitting-set", sets: [...pairsOf(300), ...formula(300, 1200, true, 1)] };
  expect(solveSync(problem, { workLimit: 2e8 })).toMatchObject({ status: "optimal", objective: 300 });
});
