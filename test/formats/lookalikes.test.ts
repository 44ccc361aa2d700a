// Files that pandas, NetworkX, R and people write, and that look like another kind.

import { expect, test } from "vitest";
import { parse } from "../../src/index.ts";
import { attempt, problemsOffered } from "../support/flags.ts";
import { meaningOf } from "../support/meaning.ts";

const graph = (...edges) => ({ type: "vertex-cover", edges });
const cover = (sets) => ({ type: "set-cover", sets });
const qubo = (...quadratic) => ({ type: "qubo", quadratic });
const PATH = graph(["a", "b"], ["b", "c"]);
const COVER = cover({ A: ["p", "q"], B: ["q"] });

test.each([
  ["edges with dictionaries, between tabs", "a\tb\t{'weight': 1, 'kind': 'x'}\nb\tc\t{}\n", PATH],
  ["edges with dictionaries, between commas", "a,b,{'weight': 1, 'kind': 'x'}\nb,c,{}\n", PATH],
  ["edges with attributes in JSON", '[["a", "b", {"weight": 2}], ["b", "c", {}]]', PATH],
  ["a frame of edges with no names", "0,1\na,b\nb,c\n", PATH],
  ["a matrix with names for its rows only", "a,0,1,0\nb,1,0,1\nc,0,1,0\n", PATH],
  ["a graph's matrix behind colons", "a: 0 1 0\nb: 1 0 1\nc: 0 1 0\n", PATH],
  ["a word for no neighbours", "a: b\nb: c\nc: none\n", PATH],
  ["a matrix of sets behind colons", "A: 1 0 1\nB: 0 1 1\n", cover({ A: [1, 3], B: [2, 3] })],
  ["a stacked matrix", ",,0\nA,p,1\nA,q,1\nB,p,0\nB,q,1\n", COVER],
  ["a stacked matrix with a new index", ",level_0,level_1,0\n0,A,p,1\n1,A,q,1\n2,B,p,0\n3,B,q,1\n", COVER],
  ["a filtered frame of numbers", ",test,line\n0,1,5\n3,1,6\n4,2,6\n", cover({ 1: [5, 6], 2: [6] })],
  ["a matrix with a new index", ",index,0,1,2\n0,5,1,1,0\n1,6,0,1,1\n", cover({ 5: [0, 1], 6: [1, 2] })],
  ["tuples of elements", `test,line\nA,"('p', 'q')"\nB,"('q',)"\n`, COVER],
  ["points as elements", 'set,element\nA,"(1, 2)"\nB,"(3, 4)"\n', cover({ A: ["(1, 2)"], B: ["(3, 4)"] })],
  [
    "elements that share a word",
    "worker,skill\nA,red wine\nB,white wine\nC,tea\n",
    cover({ A: ["red wine"], B: ["white wine"], C: ["tea"] }),
  ],
  ["sets in braces", "{1, 2, 3}\n{3, 4}\n", cover({ 1: [1, 2, 3], 2: [3, 4] })],
  ["rows of which the first counts up", "A,1,2,3\nB,2,4,5\n", cover({ A: [1, 2, 3], B: [2, 4, 5] })],
  [
    "a QUBO's frame with no names",
    "0,1,2\n-1,2,0\n0,-1,0\n0,0,3\n",
    qubo([0, 0, -1], [0, 1, 2], [1, 1, -1], [2, 2, 3]),
  ],
  ["pairs in JSON", '[["A", "p"], ["A", "q"], ["B", "q"]]', COVER, { layout: "pairs" }],
])("reads %s", (_, text, meant, flags = {}) => {
  expect(meaningOf(parse(text, { type: meant.type, ...flags }))).toEqual(meaningOf(meant));
});

test.each([
  ["neighbours under the heading target", "source,target\nb,a;c\na,b\nc,b\n", PATH],
  ["a full diagonal in JSON", '{"a": [1, 1, 0], "b": [1, 1, 1], "c": [0, 1, 1]}', PATH],
  ["a full diagonal in Pajek", "*Vertices 3\n1 a\n2 b\n3 c\n*Matrix\n1 1 0\n1 1 1\n0 1 1\n", PATH],
  ["labels that look like lists", "set,element\nA,p;q\nB,q\n", cover({ A: ["p;q"], B: ["q"] })],
  ["lists between spaces", "test,line\nA,p q\nB,q\n", COVER],
  ["two lists that count up", "1 2 3\n1 2 3 4\n", cover({ 1: [1, 2, 3], 2: [1, 2, 3, 4] })],
  ["a set named as weights are", "A: p\ncost: q\n", cover({ A: ["p"], cost: ["q"] })],
  ["a frame of terms with no names", "0,1,2\n0,0,-1\n0,1,3\n", qubo([0, 0, -1], [0, 1, 3])],
])("refuses %s, with a flag that leads to it", (_, text, meant) => {
  const options = { type: meant.type };
  const offered = problemsOffered(text, options, attempt(text, options).fault);
  expect(Array.from(offered, (problem) => meaningOf(problem))).toContainEqual(meaningOf(meant));
});

test.each([
  ["clique", '{"source": [1, 2], "target": [2, 3]}', "a table's columns"],
  ["clique", '{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}}', "a table's columns"],
  ["clique", '{"0": {"source": 1, "target": 2}, "1": {"source": 2, "target": 3}}', "a table's row"],
  ["clique", '{"columns": ["u", "v"], "data": [[1, 2]]}', "a data frame"],
  ["clique", "source,2,3,4\n1,1,1,0\n2,0,1,1\n3,0,0,1\n", "a row and a column for each vertex"],
  ["clique", "Who knows whom,\na,b;c\nb,a\nc,a\n", "a title"],
  ["clique", "a = {b, c}\nb = {c}\n", "two ends"],
  ["clique", "*Vertices 3\n1 a\n2 b\n3 c\n1 2\n2 3\n", '"*Edges" missing'],
  ["clique", "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 source 2 target 2 ] ]", "second source"],
  ["set-cover", '{"test": ["A", "A", "B"], "line": ["p", "q", "q"]}', "a table's columns"],
  ["set-cover", '{"A": [1, 2], "B": [3], "costs": [4, 5]}', '"costs" does not look like a set'],
  ["set-cover", '[["p", "q", "r"], [1, 0, 1], [0, 1, 0]]', "rows of a matrix"],
  ["set-cover", '[["A", 1, 0, 0], ["B", 0, 1, 1]]', "rows of a matrix"],
  ["set-cover", "test,p,q,All\nA,1,1,2\nB,0,1,1\nAll,1,2,3\n", "look like sums"],
  ["set-cover", "S1 = {1, 2, 3}\nS2 = {3, 4}\n", "a colon"],
])("refuses a %s of %j", (type, text, cause) => {
  expect(attempt(text, { type }).fault?.message).toContain(cause);
});

test("warns of a first edge that may be a frame's headings", () => {
  const warningsOf = (text) => {
    const warnings = [];
    parse(text, { type: "clique", onWarning: (message) => warnings.push(message) });
    return warnings;
  };
  expect(warningsOf("0,1\n1,2\n1,3\n2,3\n")).toEqual([expect.stringContaining("header: true")]);
  expect(warningsOf("0,1\n0,2\n1,3\n2,3\n")).toEqual([]);
});
