// What each format means, beyond its plainest form.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, solveSync } from "../../src/index.ts";
import { faultOf } from "../support/errors.ts";
import { problemsOffered } from "../support/flags.ts";
import { meaningOf } from "../support/meaning.ts";

const pairs = (text) => text.split(" ").map((pair) => pair.split("-"));
const graphml = (body, keys = "", kind = "undirected") =>
  `<graphml>${keys}<graph edgedefault="${kind}">\n${body}</graph></graphml>`;
const NFD = "Zoe\u0308";

test.each([
  [
    "GML with names and weights",
    "clique",
    'graph [ # note\n node [ id 7 label "a &amp; &#233;" weight 2.5 graphics [ id 9 ] ] node [ id 8 label "b]" ] edge [ source 7 target 8 weight 4 ] ]',
    { edges: [["a & é", "b]"]], weights: { "a & é": 2.5 } },
  ],
  [
    "GML whose names repeat",
    "clique",
    'graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] edge [ source 1 target 2 ] ]',
    { edges: [[1, 2]] },
  ],
  [
    "GraphML with a default weight",
    "clique",
    graphml(
      '<node id="a&amp;"><data key="w">3</data></node><node id="b"/><edge source="a&amp;" target="b"><data key="e">9</data></edge>',
      '<key id="w" for="node" attr.name="weight"><default>2</default></key><key id="e" for="edge" attr.name="weight"/>',
    ),
    { edges: [["a&", "b"]], weights: { "a&": 3, b: 2 } },
  ],
  [
    "igraph's GraphML",
    "clique",
    graphml(
      '<node id="n0"><data key="v">ann</data></node><node id="n1"><data key="v"><![CDATA[bob]]></data></node><edge source="n0" target="n1"/>',
      '<key id="v" for="node" attr.name="name"/>',
    ),
    { edges: pairs("ann-bob") },
  ],
  [
    "Pajek's lists",
    "clique",
    "*network x\n*vertices 4\n*arcslist\n1 2 3\n*partition p\n*vertices 4\n1\n1\n2\n2\n",
    { vertices: [1, 2, 3, 4], edges: pairs("1-2 1-3") },
  ],
  ["KONECT's two sides", "clique", "% bip positive\n1 1 5\n2 1 3 1999\n", { edges: pairs("L1-R1 L2-R1") }],
  [
    "hMETIS with both weights",
    "hitting-set",
    "2 3 11\n5 1 2\n6 2 3\n7\n8\n9\n",
    { sets: { 1: [1, 2], 2: [2, 3] }, weights: { 1: 7, 2: 8, 3: 9 } },
  ],
  [
    "the Fano plane as Steiner triples",
    "set-cover",
    "7 7\n1 2 3\n1 4 5\n1 6 7\n2 4 6\n2 5 7\n3 4 7\n3 5 6\n",
    { sets: { 1: [1, 2, 3], 2: [1, 4, 5], 3: [1, 6, 7], 4: [2, 4, 6], 5: [2, 5, 7], 6: [3, 4, 7], 7: [3, 5, 6] } },
  ],
  [
    "names with spaces after a colon",
    "clique",
    "New York: Los Angeles\nLos Angeles: Reno, New York\n",
    {
      edges: [
        ["New York", "Los Angeles"],
        ["Los Angeles", "Reno"],
      ],
    },
  ],
  ["labels that have colons", "clique", "GO:1 GO:2\nGO:2 GO:3\n", { edges: pairs("GO:1-GO:2 GO:2-GO:3") }],
  [
    "NetworkX's adjacency data",
    "clique",
    '{"nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b"}], [{"id": "a"}]]}',
    { edges: pairs("a-b") },
  ],
  [
    "a dictionary of dictionaries",
    "clique",
    '{"a": {"b": {}, "c": 0}, "b": {"a": {}}, "c": {}}',
    { vertices: ["a", "b", "c"], edges: pairs("a-b") },
  ],
  [
    "a matrix that numpy printed",
    "clique",
    "[[0 1 0 0]\n [1 0 0 0]\n [0 0 0 1]\n [0 0 1 0]]\n",
    { edges: pairs("1-2 3-4") },
  ],
  [
    "a matrix that R printed",
    "set-cover",
    "     [,1] [,2] [,3]\n[1,]    1    1    0\n[2,]    0    0    1\n",
    { sets: { 1: [1, 2], 2: [3] } },
  ],
  ["a matrix whose headings R has changed", "clique", '"","X1","a.b"\n"1",0,1\n"a b",1,0\n', { edges: [["1", "a b"]] }],
  ["a table in Markdown", "clique", "| from | to |\n|---|---|\n| a | b |\n", { edges: pairs("a-b") }],
  [
    "weights of 0 and 1",
    "set-cover",
    "set,element,cost\nA,p,0\nA,q,0\nB,p,1\nB,q,1\n",
    { sets: { A: ["p", "q"], B: ["p", "q"] }, weights: { A: 0 } },
  ],
  [
    "an element that no row covers",
    "set-cover",
    "test,line,hits\nt,a,3\nt,b,0\n",
    { sets: { t: ["a"] }, elements: ["a", "b"] },
  ],
  [
    "two spellings in a table",
    "clique",
    `from,to\nZoë,a b\n${NFD},c\nc,a\u00a0b\n`,
    {
      edges: [
        ["Zoë", "a b"],
        ["Zoë", "c"],
        ["c", "a b"],
      ],
    },
  ],
  ["one spelling, which is kept", "clique", `from,to\n${NFD},a\u00a0b\n`, { edges: [[NFD, "a\u00a0b"]] }],
  ["two spellings in JSON", "clique", '[["Zoë", "a"], ["Zoe\\u0308", "b"]]', { edges: pairs("Zoë-a Zoë-b") }],
  [
    "two spellings in a stored problem",
    "clique",
    `{"version": 1, "edges": [["Zoë", "${NFD}"]]}`,
    { edges: [["Zoë", NFD]] },
  ],
  [
    "two spellings in GraphML",
    "clique",
    graphml(`<node id="Zoë"/><node id="b"/><edge source="${NFD}" target="b"/>`),
    { edges: pairs("Zoë-b") },
  ],
])("%s", (_, type, text, meant) => {
  expect(meaningOf(parse(text, { type }))).toEqual(meaningOf({ type, ...meant }));
});

const sample = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
const drawn = (id, label, more = "") =>
  `<node id="${id}"><data key="d"><y:NodeLabel hasText="false"/><y:NodeLabel>${label}<y:LabelModel/>\n </y:NodeLabel></data>${more}</node>`;
const GROUP = drawn("n0", "Box", `<graph>${drawn("n0::n0", "Ann")}${drawn("n0::n1", "A &amp; B")}</graph>`);
const yedEdge = (source) => `<edge source="${source}" target="n0::n1"><data><y:Label Text="e"/></data></edge>`;

test.each([
  ["emoji.graphml", sample("emoji.graphml"), ["𠮷田", "b"]],
  ["dt.graphml", sample("dt.graphml"), ["a", "b>c"]],
  ["yed.graphml", sample("yed.graphml"), ["Ann", "Bob", "Cy"]],
  ["yEd's GraphML with a group", graphml(GROUP + yedEdge("n0::n0")), ["Ann", "A & B"]],
  ["a group with an edge", graphml(GROUP + yedEdge("n0")), ["Box", "Ann", "A & B"]],
  [
    "yEd Live's GraphML",
    graphml('<node id="n0"><data><y:Label><y:Label.Text>Ann</y:Label.Text></y:Label></data></node>'),
    ["Ann"],
  ],
  ["XML's blanks", graphml('<!-- <node id="c"/> --><node id="a\r\nb&#10;&#x1F600;&amp;lt;"/>'), ["a b\n😀&lt;"]],
  [
    "the encoding that XML declares",
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-2"?>${graphml('<node id="Bia\xb3a"/>')}`, "latin1"),
    ["Biała"],
  ],
  ["ent.gml", sample("ent.gml"), ["Müller", "José"]],
  ["yedgroup.gml", sample("yedgroup.gml"), ["Ann", "Bob"]],
  [
    "GML's entities",
    'graph [ node [ id 1 label "&Uuml;&euro;&omega;&#1114111;&#38;amp;&no;&#9999999;" ] ]',
    ["Ü€ω\u{10ffff}&amp;&no;&#9999999;"],
  ],
  [
    "GML's backslashes",
    'graph [ node [ id 1 label "b \\"q\\" x" ]\nnode [ id 2 label "c\\\\d\\" ] ]',
    ['b "q" x', "c\\\\d\\"],
  ],
  ["igraph-quotes.net", sample("igraph-quotes.net"), ["Zoë & co", 'b "q" x', "c\\d", "e"]],
  [
    "Pajek's other quotes",
    '*Vertices 4\n1 "b &#34;q&#34; &amp;"\n2 "c\\d\\" 0 0 ic "Red"\n3 "a "q" x"\n4 東\u3000京 0 0',
    ['b "q" &amp;', "c\\d\\", 'a "q" x', "東\u3000京"],
  ],
])("the labels of %s are whole and decoded", (_, file, vertices) => {
  expect(parse(file, { type: "clique" }).vertices).toEqual(vertices);
});

test.each([`${NFD},5\n`, `{"${NFD}": 5}`])("a file of weights may spell a label another way: %j", (weights) => {
  expect(solveSync(parse("from,to\nZoë,b\n", { type: "independent-set", weights })).objective).toBe(5);
});

test.each([
  ["clique", "graph [\n node [ id 1 ]\n edge [ source 1 target 2 ]\n]", 3, /"2", which is not declared.*gml/],
  ["clique", "graph [\n node [ id 1 ]\n", 2, /ends before its last \]/],
  ["clique", "graph [ ]\ngraph [ ]", 2, /second graph/],
  ["clique", graphml('<node id="a"/>\n<node id="a"/>'), 3, /declared twice/],
  ["clique", graphml('<node id="a"/>\n<hyperedge/>'), 3, /hyperedge/],
  ["clique", '<graphml>\n<graph>\n<node id="a"/>', 3, /not valid XML/],
  ["clique", graphml('<node id="a">\n</edge>'), 3, /"edge" is closed, but is not open/],
  ["clique", graphml("<node id=a/>"), 2, /expected an attribute/],
  ["clique", `<!DOCTYPE g [<!ENTITY a "b">]>${graphml('<node id="&a;"/>')}`, 1, /entities/],
  ["clique", 'graph [\n node [ id 1 label "b "q" x" ] ]', 2, /&quot;/],
  ["clique", '*Vertices 1\n1 "a b\n', 2, /quote/],
  ["clique", "*Vertices 2\n*Edges\n1 3\n", 3, /from 1 to 2, found "3"/],
  ["clique", "*Vertices 2\n*Matrix\n0 1\n1\n", 4, /3 cells/],
  ["set-cover", "*Vertices 2\n*Edges\n1 2\n", undefined, /two-mode/],
  ["clique", "% sym unweighted\n% 3 3 3\n1 2\n", 3, /1 of the 3 edges/],
  ["clique", "% asym dynamic\n1 2 1\n1 2 -1\n", 1, /dynamic/],
  ["clique", "p edge 3 2\ne 1 2\n", 2, /1 of the 2 edges/],
  ["clique", "a: b(3), c(4)\n", 1, /no weights/],
  ["clique", "#a #b\nc #a\nc d\n", 1, /put them in quotes/],
  ["clique", "0 1 0 0 1\n1 0 1 0 0\n", 1, /square/],
  ["clique", "{0: [1, 2], 1: [0]}", 1, /not valid JSON/],
  ["clique", `${"/* a */\n".repeat(60)}\0`, 61, /not text/],
  ["clique", "[(0, 1), (1, 2)]", undefined, /Python/],
  ["clique", "<!DOCTYPE html>\n<html>a b</html>\n", undefined, /web page/],
  ["qubo", "p qubo 0 2 2 1\n0 0 1\n1 1 1\n", 3, /2 of the 3 entries/],
  ["qubo", "# vartype=SPIN\n0 1 1\n", 1, /spins/],
  ["qubo", "2\n1 1\n1 1 5\n1 1\n1 1 5\n", 1, /2 problems/],
  ["set-cover", "test,line,missed\nt,a,0\nt,b,1\n", 2, /rows that do not count/],
])("a bad %s file: %j", (type, text, line, message) => {
  const fault = faultOf(() => parse(text, { type }));
  expect([fault.line, fault.message]).toEqual([line, expect.stringMatching(message)]);
});

test("a message names one format, and the extension helps to pick it", () => {
  const fault = (file) => faultOf(() => parse("3 5\n1 2 3\n3 4 6\n4 4\n", { type: "hitting-set", file })).message;
  expect(fault("a.hgr")).toMatch(/line 3: there is no vertex 6[^(]*\(read as hmetis\)$/);
  expect(fault("a.txt").match(/orlib-rows|orlib-columns|steiner|hmetis/g)).toHaveLength(1);
  expect(faultOf(() => parse("a b\n", { type: "clique", file: "a.dot" })).message).toContain("DOT");
  expect(parse("a b c\nb d\n", { type: "clique", file: "a.adjlist.gz" }).edges).toEqual(pairs("a-b a-c b-d"));
});

test.each([
  [
    "set-cover",
    ",set,element,minutes\n0,A,p,3\n1,B,p,4\n",
    [{ sets: { A: ["p"], B: ["p"] }, weights: { A: 3, B: 4 } }],
  ],
  [
    "set-cover",
    "set,element,flaky\nA,p,1\nA,q,0\nB,q,1\n",
    [{ sets: { A: ["p"], B: ["q"] } }, { sets: { A: ["p", "q"], B: ["q"] } }],
  ],
  [
    "set-cover",
    "test,year,p,q\nA,1999,1,0\nB,2004,0,1\n",
    [
      { sets: { A: ["p"], B: ["q"] } },
      { sets: { A: ["year", "p"], B: ["year", "q"] } },
      { sets: { A: ["p"], B: ["q"] }, weights: { A: 1999, B: 2004 } },
    ],
  ],
  [
    "clique",
    "1 2 1\n2 3 0\n3 4 1\n4 5 1\n5 6 1\n",
    [{ edges: pairs("1-2 3-4 4-5 5-6") }, { edges: pairs("1-2 2-3 3-4 4-5 5-6") }],
  ],
  ["clique", "1 2 3\n2 4\n", [{ edges: pairs("1-2 1-3 2-4") }, { edges: pairs("1-2 2-4") }]],
  ["clique", "1 2\n2 3\n3 4\nEND\n", [{ vertices: ["1", "2", "3", "4", "END"], edges: pairs("1-2 2-3 3-4") }]],
])("each flag that a refusal offers does what it says: %s %j", (type, text, meanings) => {
  const fault = faultOf(() => parse(text, { type }));
  const offered = Array.from(problemsOffered(text, { type }, fault), (problem) => meaningOf(problem));
  expect(offered).toEqual(meanings.map((meant) => meaningOf({ type, ...meant })));
});

test.each([
  ["qubo-triples", -3],
  ["biq-mac", -7],
  ["orlib-bqp", -2],
  ["max-cut", -1],
])("counted triples as %s", (format, objective) => {
  const text = "3 3\n1 1 1\n1 2 -4\n2 3 1\n";
  expect(faultOf(() => parse(text, { type: "qubo" })).message).toContain(`format: "${format}"`);
  expect(solveSync(parse(text, { type: "qubo", format })).objective).toBe(objective);
});

describe("a dominating set", () => {
  const type = "dominating-set";
  const size = (text, options) => solveSync(parse(text, { type, ...options })).objective;

  // Three arcs reach a hub.
  test.each([
    "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ] edge [ source 1 target 2 ] edge [ source 3 target 2 ] edge [ source 4 target 2 ] ]",
    graphml(
      `${[1, 2, 3, 4].map((id) => `<node id="${id}"/>`).join("")}${[1, 3, 4].map((id) => `<edge source="${id}" target="2"/>`).join("")}`,
      "",
      "directed",
    ),
    "*Vertices 4\n*Arcs\n1 2\n3 2\n4 2\n",
    "% asym unweighted\n1 2\n3 2\n4 2\n",
    "# Directed graph\n# Nodes: 4 Edges: 3\n1 2\n3 2\n4 2\n",
    "Target,Source,Type\nh,x,Directed\nh,y,Directed\nh,z,Directed\n",
    "x -> h\ny -> h\nz -> h\n",
    '{"directed": true, "edges": [[1, 2], [3, 2], [4, 2]]}',
  ])("follows the arcs of %j, unless it is told not to", (text) => {
    expect([size(text), size(text, { directed: false })]).toEqual([3, 1]);
  });

  test.each([
    "0 1 0 0\n0 0 0 0\n0 1 0 0\n0 1 0 0\n",
    "[[0,1,0,0],[0,0,0,0],[0,1,0,0],[0,1,0,0]]",
    "%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n3 2\n4 2\n",
    "x h\nh\ny h\nz h\n",
    '{"x": ["h"], "h": [], "y": ["h"], "z": ["h"]}',
  ])("asks about %j, which does not say", (text) => {
    expect(faultOf(() => size(text)).message).toMatch(/directed: true.*directed: false/);
    expect([size(text, { directed: true }), size(text, { directed: false })]).toEqual([3, 1]);
  });

  test("takes an edge among arcs both ways", () => {
    expect(size("*Vertices 3\n*Arcs\n2 3\n*Edges\n1 2\n")).toBe(1);
  });
});

test.each(["graph.csv", "../data/out.karate", "C:\\My files\\graph 2.csv", "data/graph"])(
  "%j is a name, not contents",
  (name) => {
    expect(faultOf(() => parse(name, { type: "clique" })).message).toContain("takes a file's contents");
    expect(faultOf(() => parse("a b", { type: "clique", weights: name })).message).toContain("takes a file's contents");
    expect(parse("a.txt b.txt", { type: "clique" }).edges).toEqual([["a.txt", "b.txt"]]);
  },
);

test.each(["set,element,cost\nA,p,1\nB,p,2\n", '{"sets": {"A": ["p"], "B": ["p"]}, "weights": {"A": 1, "B": 2}}'])(
  "a problem that is changed after it was read from %j is solved as it now is",
  (text) => {
    const problem = parse(text, { type: "set-cover" });
    expect(solveSync(problem).selected).toEqual(["A"]);
    problem.weights = { A: 3, B: 2 };
    expect(solveSync(problem).selected).toEqual(["B"]);
  },
);
