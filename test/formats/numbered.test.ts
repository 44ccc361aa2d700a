import { describe, expect, test } from "vitest";
import { parse, solveSync } from "../../src/index.ts";
import { faultOf } from "../support/errors.ts";

const binary = (preamble, ...rows) =>
  Buffer.concat([Buffer.from(`${preamble.length}\n${preamble}`), Buffer.from(rows)]);

function edgesOf({ edges }) {
  const pairs = Array.from({ length: edges.length / 2 }, (_, i) =>
    edges
      .slice(2 * i, 2 * i + 2)
      .sort()
      .join("-"),
  );
  return [...new Set(pairs)].sort();
}

function setsOf({ sets: { offsets, members } }) {
  return Array.from({ length: offsets.length - 1 }, (_, i) => [...members.subarray(offsets[i], offsets[i + 1])]);
}

describe("the path 1-2-3 beside the lone vertex 4", () => {
  const FILES = [
    ["dimacs", "c a path\np edge 4 2\ne 1 2\n\nc more\ne 3 2"],
    ["dimacs", "\ufeffp col 4 2  \r\ne\t1 2\r\ne 2 1\r\ne 2 3\r\ne 3 2\r\n"],
    ["dimacs-binary", binary("c a path\np edge 4 2\n", 0, 0x80, 0x40, 0)],
    ["metis", "% a path\n4 2\n2\n1 3\n2\n\n"],
    ["metis", "4 2 1\r2 9\r1 9 3 8\r2 8\r"],
    ["pace-graph", "c a path\np ds 4 2\n1 2\n2 3\n"],
  ];

  test.each(FILES)("as %s, with and without being told", (format, text) => {
    const problem = parse(text, { type: "independent-set" });
    expect(edgesOf(problem)).toEqual(["1-2", "2-3"]);
    expect(parse(text, { type: "independent-set", format })).toEqual(problem);
    expect(solveSync(problem).selected).toEqual([1, 3, 4]);
  });

  test.each([
    "p edge 4 2\nn 2 2.5e0\nv 4 -1\ne 1 2\ne 2 3\n",
    "4 2 10\n1 2\n2.5 1 3\n1 2\n-1\n",
    "4 2 111 2\n7 1 9 2 5\n7 2.5 9 1 5 3 5\n7 1 9 2 5\n7 -1 9\n",
  ])("with weights: %j", (text) => {
    expect(solveSync(parse(text, { type: "independent-set" }))).toMatchObject({ selected: [2], objective: 2.5 });
    expect(solveSync(parse(text, { type: "independent-set", unweighted: true })).selected).toEqual([1, 3, 4]);
  });

  test("complemented", () => {
    expect(edgesOf(parse(FILES[0][1], { type: "clique", complement: true }))).toEqual(["1-3", "1-4", "2-4", "3-4"]);
    const named = parse('{"type":"clique","edges":[["a","b"],["b","c"]],"weights":{"a":2}}', { complement: true });
    expect(solveSync(named)).toMatchObject({ selected: ["a", "c"], objective: 3 });
  });
});

describe("matrices", () => {
  test.each([
    ["orlib-rows", " 2 3\n 7 9\n 15 2 1\n 3 2 2 3\n"],
    ["orlib-columns", "2 3\n7 1 1\n9 1 2\n15 2 1 2\n"],
  ])("%s picks columns, as sets or as elements", (format, text) => {
    const problem = parse(text, { type: "set-cover" });
    expect(setsOf(problem)).toEqual([[1], [2], [1, 2]]);
    expect(parse(text, { type: "set-cover", format })).toEqual(problem);
    for (const type of ["set-cover", "set-partitioning", "hitting-set"]) {
      expect(solveSync(parse(text, { type }))).toMatchObject({ selected: [3], objective: 15 });
    }
  });

  test("steiner picks points", () => {
    expect(solveSync(parse("5 2\n1 2 5\n3 4 5\n", { type: "set-cover" })).selected).toEqual([5]);
  });

  test("pace-hypergraph has a set on each line", () => {
    const problem = parse("p hs 4 2\n1 4\nc note\n2 3 4\n", { type: "hitting-set" });
    expect(setsOf(problem)).toEqual([
      [1, 4],
      [2, 3, 4],
    ]);
    expect(solveSync(problem).selected).toEqual([4]);
  });

  test("a file that adds up in two ways is refused, unless they mean the same", () => {
    const text = "2 2\n1 1 1\n2 1 2\n";
    const fault = faultOf(() => parse(text, { type: "set-cover" }));
    expect(fault).toMatchObject({
      code: "ambiguous-format",
      message: expect.stringMatching(/orlib-columns.*format: "orlib-rows"/),
    });
    expect(setsOf(parse(text, { type: "set-cover", format: "orlib-rows" }))).toEqual([[], [1, 2]]);
    expect(setsOf(parse("2 2\n1 1\n1 1\n1 2\n", { type: "set-cover" }))).toEqual([[1], [2]]);
  });
});

test.each([
  ["clique", "", "unknown-format", 1, /empty/],
  ["clique", "hello\n", "unknown-format", 1, /"hello"/],
  ["clique", "p edge 3 3\ne 1 2\ne 2 3\n", "invalid-file", 3, /2 of the 3 edges/],
  ["clique", "p edge 3 2\ne 1 2\ne 2", "invalid-file", 3, /end of the file/],
  ["clique", "p edge 3 2\ne 0 1\ne 1 2\n", "invalid-file", 2, /no vertex 0/],
  ["clique", "p edge 3 1\ne 1 2.5\n", "invalid-file", 2, /"2.5"/],
  ["clique", "p edge 3 1\ne 1 2 3\n", "invalid-file", 2, /end of the line/],
  ["clique", "p edge 3 0\nn 1 NaN\n", "invalid-file", 2, /weight.*"NaN"/],
  ["clique", "p edge 3 0\nn 1 2\nn 1 3\n", "invalid-file", 3, /already weighs 2/],
  ["clique", "e 1 2\n", "invalid-file", 1, /header/],
  ["clique", "p edge 9000000000 1\n", "too-large", 1, /9000000000 vertices/],
  ["clique", binary("p edge 4 2\n", 0, 0x80), "invalid-file", 2, /takes 18 bytes/],
  ["clique", "3 2\n2\n1 3\n1\n", "invalid-file", 4, /vertex 3 does not list/],
  ["clique", "3 3\n2\n1 3\n2\n", "invalid-file", 4, /promises 3 edges/],
  ["clique", "p ds 3 1\n1 2\n2 3\n", "invalid-file", 3, /goes on after/],
  ["set-cover", "2 3\n7 9 15\n2 1 3\n3 2 3\n", "invalid-file", 4, /row 2: the file ends after 2 of its 3 columns/],
  ["set-cover", "p edge 2 1\ne 1 2\n", "invalid-file", undefined, /holds a graph/],
  ["clique", '{\n"edges": [[1, 2]]\n"x"}', "invalid-file", 3, /not valid JSON/],
  ["clique", '{"edges": [[1, 2]], "weights": {"3": 1}}', "unknown-label", undefined, /no vertex "3"/],
])("a bad %s file: %j", (type, text, code, line, message) => {
  const fault = faultOf(() => parse(text, { type, file: "input" }));
  expect({ code: fault.code, line: fault.line, file: fault.file }).toEqual({ code, line, file: "input" });
  expect(fault.message).toMatch(message);
  expect(fault.message).toMatch(line ? `input, line ${line}: ` : "input: ");
});

test("only JSON needs no type", () => {
  expect(parse('{"type":"clique","edges":[],"version":1}').type).toBe("clique");
  expect(faultOf(() => parse("p edge 0 0\n")).message).toMatch(/no problem type given/);
});
