// The forms of budgets, demands and limits, and what is said of bad ones.

import { expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { fromJobData, toJobData } from "../../src/queue/job-data.ts";
import { faultOf } from "../support/errors.ts";

const sets = { ann: ["day", "night"], bob: ["day"] };
const cover = { type: "set-cover", sets };

test.each([
  [
    { ...cover, demands: { night: -1 } },
    "invalid-weight",
    'the demand of element "night" must be a whole number from 0 to 2 billion, not -1',
    "night",
  ],
  [{ ...cover, demands: 1.5 }, "invalid-weight", "demands must be a whole number from 0 to 2 billion, not 1.5"],
  [{ ...cover, demands: "2" }, "invalid-weight", 'demands must be a number, an object, a Map or an array, not "2"'],
  [
    { ...cover, values: { dusk: 1 } },
    "unknown-label",
    'values: there is no element "dusk"; if it is meant, list all the elements in "elements"',
    "dusk",
  ],
  [
    { ...cover, penalties: { day: -2 } },
    "invalid-weight",
    'the penalty of element "day" must be a number from 0 to 1e+100',
    "day",
  ],
  [{ ...cover, coverage: 95 }, "invalid-problem", "coverage must be a share from 0 to 1, not 95 (95% is 0.95)"],
  [
    { ...cover, constraints: [{ labels: ["eve"], atMost: 1, name: "team" }] },
    "unknown-label",
    'constraint "team": there is no set "eve"',
    "eve",
  ],
  [
    { type: "clique", edges: [[1, 2]], constraints: [["implies", 1, 3]] },
    "unknown-label",
    "constraint 0: there is no vertex 3",
    3,
  ],
  [{ ...cover, constraints: [{ labels: ["ann"] }] }, "invalid-problem", "constraint 0: it has no bound"],
  [{ ...cover, budget: 3 }, "invalid-problem", 'unknown set-cover field "budget"'],
  [{ type: "set-packing", sets, demands: 2 }, "invalid-problem", 'unknown set-packing field "demands"'],
  [{ type: "qubo", constraints: [] }, "invalid-problem", 'unknown qubo field "constraints"'],
  [{ type: "max-coverage", sets }, "invalid-problem", "max-coverage needs a budget"],
  [{ type: "max-coverage", sets, budget: -1 }, "invalid-problem", "budget must be a number from 0 to 1e+100, not -1"],
])("%j is refused by solve and by verify", (problem, code, message, label) => {
  for (const use of [() => solveSync(problem), () => verify(problem, [])]) {
    const error = faultOf(use);
    expect([error.code, error.message, error.label]).toEqual([code, expect.stringContaining(message), label]);
  }
});

test.each([
  [{ ...cover, demands: 2 }, "demands"],
  [{ ...cover, penalties: 2 }, "penalties"],
  [{ ...cover, coverage: 0.5 }, "coverage"],
  [{ ...cover, constraints: [{ atMost: 1 }] }, "constraints"],
  [{ type: "set-packing", sets, capacities: 2 }, "capacities"],
  [{ type: "max-coverage", sets, budget: 1 }, "max-coverage"],
])("a paper's method refuses %j", (problem, field) => {
  expect(faultOf(() => solveSync(problem, { method: "boltzmann" }))).toMatchObject({
    code: "unsupported-method",
    message: `method boltzmann does not serve ${field}; these do: auto, greedy`,
  });
});

test("a paper's method takes fields that ask for nothing more", () => {
  expect(solveSync({ ...cover, demands: 1, values: 3, constraints: [] }, { method: "boltzmann" }).selected).toEqual([
    "ann",
  ]);
});

test("a demand that too few sets can meet is the conflict, for greedy too", () => {
  for (const method of ["auto", "greedy"])
    expect(solveSync({ ...cover, demands: 2 }, { method })).toMatchObject({
      status: "infeasible",
      uncovered: ["night"],
      cost: null,
      conflict: { elements: ["night"], constraints: [] },
    });
});

test("a share that rounds upwards asks for no more than it says", () => {
  expect(
    solveSync({ type: "set-cover", sets: Array.from({ length: 100 }, (_, i) => [i]), coverage: 0.07 }).objective,
  ).toBe(7);
});

test("a matrix and a graph object take the fields too", () => {
  expect(
    solveSync({
      type: "max-coverage",
      matrix: [
        [1, 1, 0],
        [0, 0, 1],
      ],
      values: [1, 1, 5],
      budget: 1,
    }).selected,
  ).toEqual([1]);
  expect(solveSync({ type: "dominating-set", graph: { a: ["b"], b: ["a"] }, demands: { a: 2 } }).selected).toEqual([
    "a",
    "b",
  ]);
});

test("verify names each kind of fault", () => {
  const messages = (problem, answer) => verify(problem, answer).violations.map(({ message }) => message);
  expect([
    ...messages({ ...cover, demands: { day: 2 } }, ["ann"]),
    ...messages({ type: "set-packing", sets, capacities: { day: 0 } }, ["bob"]),
    ...messages({ ...cover, coverage: 0.6 }, ["bob"]),
    ...messages({ type: "max-coverage", sets, budget: 1 }, ["ann", "bob"]),
  ]).toEqual([
    'element "day" is held by 1 of the picks, but needs 2',
    'element "day" is held by 1 of the picks, but may be by at most 0',
    "what is covered is worth 1 of 2, but coverage asks for a share of 0.6",
    "what is picked weighs 2, but the budget is 1",
  ]);
});

test.each([Infinity, { night: Infinity, day: 0 }, new Map([["night", Infinity]])])(
  "a queued job keeps the penalties %o",
  (penalties) => {
    const { problem } = fromJobData(JSON.parse(JSON.stringify(toJobData({ ...cover, penalties }))));
    expect(problem.penalties).toEqual(penalties);
  },
);

test("one huge number does not blur a budget, or a coverage of all", () => {
  const budgeted = { type: "max-coverage", sets: [[1], [2], [3]], weights: [1e16, 2, 2], budget: 3 };
  expect([solveSync(budgeted).cost, verify(budgeted, [1, 2]).feasible]).toEqual([2, false]);
  expect(verify(budgeted, [0]).violations[0].message).toBe(
    "what is picked weighs 10000000000000000, but the budget is 3",
  );
  expect(solveSync({ type: "set-cover", sets: [[0], [1]], values: [1e17, 1], coverage: 1 }).objective).toBe(2);
});
