import { describe, expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { GRAPH_TYPES, SETS_TYPES } from "../support/arbitraries.ts";
import { randomEdges } from "../support/instances.ts";

/** "ab bc" as pairs of letters. */
const edges = (text) => text.split(" ").map((pair) => [...pair]);
const PATH = edges("xy yz");

describe("corner cases", () => {
  test.each([...GRAPH_TYPES.map((type) => ({ type, edges: [] })), ...SETS_TYPES.map((type) => ({ type, sets: {} }))])(
    "an empty $type is solved by nothing",
    (problem) => {
      expect(solveSync(problem)).toMatchObject({
        status: "optimal",
        selected: [],
        objective: 0,
        bound: 0,
        gap: 0,
        uncovered: [],
      });
    },
  );

  test.each([
    ["one vertex", { type: "independent-set", edges: [], vertices: ["a"] }, ["a"], 1],
    ["one vertex", { type: "vertex-cover", edges: [], vertices: ["a"] }, [], 0],
    ["one vertex", { type: "clique", edges: [], vertices: ["a"] }, ["a"], 1],
    ["one vertex", { type: "dominating-set", edges: [], vertices: ["a"] }, ["a"], 1],
    ["one set", { type: "set-partitioning", sets: { s: [1, 1, 2] } }, ["s"], 1],
    ["components", { type: "vertex-cover", edges: edges("ab bc de ef"), vertices: [..."abcdefg"] }, ["b", "e"], 2],
    ["components", { type: "dominating-set", edges: edges("ab bc de ef"), vertices: [..."abcdefg"] }, [..."beg"], 3],
    ["self-loops", { type: "vertex-cover", edges: edges("aa bb ac") }, ["a", "b"], 2],
    ["a self-loop", { type: "independent-set", edges: edges("ab bb bc"), weights: { b: 9 } }, ["a", "c"], 2],
    ["a self-loop", { type: "clique", edges: edges("aa ab bc ca cd") }, [..."abc"], 3],
    ["repeated edges", { type: "clique", edges: edges("ab ba ab cd de ec") }, [..."cde"], 3],
    ["fractions", { type: "independent-set", edges: PATH, weights: { x: 0.4, y: 0.7, z: 0.4 } }, ["x", "z"], 0.8],
    ["large weights", { type: "independent-set", edges: PATH, weights: { x: 3e9, y: 5e9, z: 3e9 } }, ["x", "z"], 6e9],
    ["negative weights", { type: "independent-set", edges: PATH, weights: { x: -1, y: -2, z: 5 } }, ["z"], 5],
    ["negative weights", { type: "vertex-cover", edges: PATH, weights: { x: -1, y: -2, z: 5 } }, ["x", "y"], -3],
    [
      "free sets, which are pruned",
      { type: "set-cover", sets: { a: [1], b: [1, 2] }, weights: { a: 0, b: 0 } },
      ["b"],
      0,
    ],
    [
      "a trap for greedy",
      { type: "set-cover", sets: { P: ["p"], Q: ["q"], R: ["p", "q"] }, weights: { P: 7, Q: 9, R: 15 } },
      ["R"],
      15,
    ],
    ["a subset to cover", { type: "set-cover", sets: { a: [1, 2], b: [2, 3], c: [4] }, elements: [1, 2] }, ["a"], 1],
    [
      "weights far apart",
      { type: "vertex-cover", edges: edges("ab bc cd"), weights: { a: 1e21, b: 0.5, c: 0.03, d: 0.02 } },
      ["b", "d"],
      0.52,
    ],
  ])("%s: %j", (_, problem, selected, objective) => {
    expect(solveSync(problem)).toMatchObject({ selected, objective });
  });

  test.each(["set-cover", "set-partitioning"])("%s names an element that no set holds", (type) => {
    expect(solveSync({ type, sets: { s: ["u", "v"] }, elements: ["u", "v", "w"] })).toMatchObject({
      status: "infeasible",
      selected: [],
      objective: null,
      bound: null,
      gap: null,
      uncovered: ["w"],
      stoppedBy: "proof",
      timeToBestMs: null,
    });
  });

  test("a hitting set names a set that cannot be hit", () => {
    const result = solveSync({ type: "hitting-set", sets: { a: [1], b: [], c: [2] } }, { exclude: [2] });
    expect(result).toMatchObject({ status: "infeasible", uncovered: ["b", "c"] });
  });

  test("a partition that greedy misses is unknown, with its nearest miss", () => {
    const problem = { type: "set-partitioning", sets: { a: [1, 2], b: [2, 3], c: [1] }, weights: { a: 1, b: 9, c: 9 } };
    expect(solveSync(problem, { method: "greedy" })).toMatchObject({
      status: "unknown",
      selected: ["a"],
      objective: null,
      uncovered: [3],
    });
    expect(solveSync(problem).selected).toEqual(["b", "c"]);
  });

  test("a clique is found in a graph too large to complement", () => {
    const planted = [5, 500, 5000, 15000, 25000, 35000, 45000];
    const within = planted.flatMap((u) => planted.filter((v) => v > u).map((v) => [u, v]));
    const problem = { type: "clique", vertices: 60_000, edges: [...randomEdges(60_000, 150_000), ...within] };
    expect(solveSync(problem).selected).toEqual(planted);
  });
});

describe("ways of writing a problem", () => {
  const lists = [[0], [1], [0, 1]];

  test.each([
    ["an object", { sets: { p: lists[0], q: lists[1], r: lists[2] }, weights: { p: 7, q: 9, r: 15 } }, "r"],
    [
      "Maps and Sets",
      { sets: new Map(lists.map((list, i) => [10 * i, new Set(list)])), weights: new Map([[20, 1.5]]) },
      20,
    ],
    ["arrays", { sets: lists, weights: [7, 9, 15] }, 2],
    ["arrays from 1", { sets: lists, weights: [7, 9, 15], firstIndex: 1 }, 3],
    ["arrays with object weights", { sets: lists, weights: { 0: 7, 1: 9, 2: 15 } }, 2],
    [
      "typed arrays",
      {
        sets: { offsets: Int32Array.of(0, 1, 2, 4), members: Uint32Array.of(0, 1, 0, 1) },
        weights: Float64Array.of(7, 9, 15),
      },
      2,
    ],
  ])("sets as %s", (_, data, label) => {
    const problem = { type: "set-cover", ...data };
    expect(solveSync(problem).selected).toEqual([label]);
    expect(solveSync(structuredClone(problem)).selected).toEqual([label]);
  });

  test("edges as a typed array give the same result as pairs", () => {
    const pairs = randomEdges(80, 300).map(([u, v]) => [1000 * u, 1000 * v]);
    const answer = (edges) => solveSync({ type: "vertex-cover", edges }, { workLimit: 1e6 }).selected;
    expect(answer(Uint32Array.from(pairs.flat()))).toEqual(answer(pairs));
  });

  test("a QUBO's terms add up, as triples or packed, and a linear term alone declares a variable", () => {
    const linear = { 1: -1, 2: -1, lone: -0.5 };
    const triples = [
      [1, 2, 4],
      [2, 1, -1],
      [2, 2, -1],
    ];
    const packed = { ends: Int32Array.of(1, 2, 2, 1, 2, 2), weights: Float64Array.of(4, -1, -1) };
    for (const quadratic of [triples, packed]) {
      expect(solveSync({ type: "qubo", linear, quadratic })).toMatchObject({
        status: "optimal",
        selected: [2, "lone"],
        objective: -2.5,
      });
    }
  });

  test("awkward labels are all kept, and distinct", () => {
    const vertices = ["__proto__", "constructor", "007", "7", 7, "", "Zoë", -1, 0.5, 2 ** 40];
    expect(solveSync({ type: "independent-set", edges: [], vertices }).selected).toEqual(vertices);
    const problem = JSON.parse(
      '{"type":"set-packing","sets":{"__proto__":[1],"constructor":[2]},"weights":{"__proto__":4}}',
    );
    expect(solveSync(problem)).toMatchObject({ selected: ["__proto__", "constructor"], objective: 5 });
  });
});

describe("verify", () => {
  test.each([
    [{ type: "independent-set", edges: edges("ab ba") }, ["a", "b"], "conflict", ["a", "b"]],
    [{ type: "vertex-cover", edges: PATH }, ["x"], "uncovered", ["y", "z"]],
    [{ type: "clique", edges: PATH }, ["x", "y", "z"], "conflict", ["x", "z"]],
    [{ type: "dominating-set", edges: PATH }, ["x"], "uncovered", ["z"]],
    [
      { type: "pseudo-boolean", sense: "maximize", constraints: [["implies", "b", "a"]] },
      ["b"],
      "conflict",
      ["b", "a"],
    ],
    [{ type: "set-packing", sets: { a: [1], b: [1] } }, ["a", "b"], "conflict", ["a", "b"]],
    [{ type: "set-cover", sets: { a: [1], b: [2] } }, ["a"], "uncovered", [2]],
    [{ type: "hitting-set", sets: { a: [1], b: [2] } }, [1], "uncovered", ["b"]],
  ])("names what is broken in %j", (problem, selected, kind, labels) => {
    const message = expect.stringContaining(JSON.stringify(labels[0]));
    expect(verify(problem, selected)).toMatchObject({ feasible: false, violations: [{ kind, labels, message }] });
  });

  test("takes a result", () => {
    const problem = { type: "vertex-cover", edges: PATH };
    expect(verify(problem, solveSync(problem))).toEqual({
      feasible: true,
      objective: 1,
      uncovered: [],
      violations: [],
    });
  });

  test("refuses a huge false clique without a table of its pairs", () => {
    const everything = Int32Array.from({ length: 200_000 }, (_, v) => v);
    expect(verify({ type: "clique", vertices: 200_000, edges: [[0, 1]] }, everything).violations).toHaveLength(100);
  });
});
