// The default weight, and limits that are infinite, wherever a problem goes.

import { expect, test } from "vitest";
import { shortfallOf } from "../../src/cli/shortfall.ts";
import { writeProblem } from "../../src/formats/write/index.ts";
import { enumerateSync, parse, solveSync, verify } from "../../src/index.ts";
import { solveLine } from "../../src/pool/lines.ts";
import { readProblem } from "../../src/problems/read.ts";
import { fromJobData, toJobData } from "../../src/queue/job-data.ts";
import { finishNow } from "../../src/support/steps.ts";
import { faultOf } from "../support/errors.ts";

const sets = { a: ["p"], b: ["q"], c: ["p", "q"] };
const edges = [["a", "b"]];
const cover = { type: "set-cover", sets, weights: { c: 5 } };
const written = (problem, format) => [...writeProblem(finishNow(readProblem(problem)), format)].join("");

test.each([
  [{ ...cover, defaultWeight: 3 }, 5],
  [{ ...cover, defaultWeight: 0 }, 0],
  [{ type: "hitting-set", sets, defaultWeight: 2.5 }, 5],
  [{ type: "clique", edges, weights: new Map([["a", 2]]), defaultWeight: -1 }, 2],
  [{ type: "vertex-cover", graph: { nodes: [{ id: "a", weight: 4 }, { id: "b" }], edges }, defaultWeight: 3 }, 3],
  [{ type: "pseudo-boolean", sense: "minimize", constraints: [["at-least-one", "a", "b"]], defaultWeight: 7 }, 7],
  [{ type: "vertex-cover", edges, weights: { a: 2, b: 3 }, defaultWeight: "error" }, 2],
  [{ type: "set-packing", sets, capacities: Infinity }, 3],
  [{ type: "set-packing", sets, capacities: { p: Infinity }, weights: { c: 2 } }, 3],
  [{ type: "set-packing", sets: [[0, 1], [0], [0, 1]], capacities: [Infinity, 1] }, 2],
  [{ type: "max-coverage", sets, weights: { a: 1e100, c: 1e100 }, budget: Infinity }, 2],
  [{ ...cover, penalties: Infinity, constraints: [{ atMost: Infinity }, { labels: ["a"], atLeast: -Infinity }] }, 2],
])("%j gives %d, however it travels", (problem, objective) => {
  const json = JSON.stringify(problem, (_, value) => (value instanceof Map ? Object.fromEntries(value) : value));
  const queued = fromJobData(JSON.parse(JSON.stringify(toJobData(problem)))).problem;
  const lp = parse(written(problem, "lp"), { type: "pseudo-boolean" });
  for (const form of [problem, parse(json), queued, parse(written(problem, "json")), lp])
    expect(solveSync(form)).toMatchObject({ status: "optimal", objective });
  expect(JSON.parse(solveLine(json, 1, {}).text).objective).toBe(objective);
  const [best] = enumerateSync(problem, { count: 1 });
  expect(verify(problem, best.selected)).toMatchObject({ feasible: true, objective });
});

test("JSON may have Python's Infinity, but not as a weight", () => {
  const json = '{"type": "max-coverage", "sets": {"\\"Infinity": [1]}, "budget": Infinity}';
  expect(parse(json)).toEqual({ type: "max-coverage", sets: { '"Infinity': [1] }, budget: Infinity });
  expect(JSON.parse(solveLine(json, 1, {}).text).objective).toBe(1);
  expect(faultOf(() => parse(json.replace("}, ", '}, "values": {"1": Infinity}, '))).code).toBe("invalid-weight");
  expect(faultOf(() => parse("[[0, Infinity], [1, 0]]", { type: "clique", layout: "matrix" })).message).toContain(
    "Infinity",
  );
});

test.each([
  [{ ...cover, defaultWeight: "error" }, "invalid-weight", 'set "a" has no weight'],
  [{ ...cover, defaultWeight: NaN }, "invalid-weight", "defaultWeight must be a number"],
  [{ type: "qubo", defaultWeight: 1 }, "invalid-problem", 'unknown qubo field "defaultWeight"'],
  [{ ...cover, demands: Infinity }, "invalid-weight", "demands must be a whole number"],
  [{ type: "set-packing", sets, capacities: -Infinity }, "invalid-weight", "capacities must be a whole number"],
  [{ ...cover, constraints: [{ exactly: null }] }, "invalid-problem", "exactly must be a finite number"],
])("%j is refused", (problem, code, message) => {
  expect(faultOf(() => solveSync(problem))).toMatchObject({ code, message: expect.stringContaining(message) });
});

test.each([
  ['{"edges": [[1, 2]], "weights": {"1": 2}}', {}],
  ["p edge 2 1\nn 1 2\ne 1 2\n", {}],
  ["source,target,weight\n1,2,\n1,,2\n", {}],
  ["source,target\n1,2\n", { weights: "1,2\n" }],
])("parse says once which labels of %j take the default", (text, options) => {
  const warnings = [];
  const read = (defaultWeight) =>
    parse(text, { type: "clique", defaultWeight, onWarning: (message) => warnings.push(message), ...options });
  expect(solveSync(read()).objective).toBe(3);
  expect(warnings).toEqual([expect.stringContaining("1 of the 2 vertices, such as 2, so they weigh 1")]);
  expect(solveSync(read(5)).objective).toBe(7);
  expect(faultOf(() => read("error"))).toMatchObject({ code: "invalid-weight", label: 2 });
});

test("a file's default gives way to the options, and holds for a second file", () => {
  const objectiveOf = (options) =>
    solveSync(parse(JSON.stringify({ ...cover, defaultWeight: "error" }), options)).objective;
  expect([{ defaultWeight: 2 }, { unweighted: true }, { weights: "a,1\nb,2\nc,9\n" }].map(objectiveOf)).toEqual([
    4, 1, 3,
  ]);
  expect(faultOf(() => objectiveOf({ weights: "a,1\n" })).label).toBe("b");
});

test.each([
  [{ ...cover, elements: ["Kabel"] }, "no set holds Kabel"],
  [
    { type: "set-cover", sets: [["Kabel", "Kabel"], ["Kabel"]], demands: 3 },
    "only 2 sets hold Kabel, but its demand is 3",
  ],
  [{ type: "hitting-set", sets: { Kabel: [] } }, "the set Kabel holds no element"],
  [
    { type: "dominating-set", edges: [], vertices: ["Kabel"], demands: 2 },
    "only 1 vertex dominates Kabel, but its demand is 2",
  ],
])("the command says why %j has no answer", (problem, reason) => {
  expect(shortfallOf(problem, solveSync(problem).conflict.elements[0], "Kabel")).toBe(reason);
});
