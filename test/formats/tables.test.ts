// Tables, edge lists and graph objects, as their owners have them.

import Graph from "graphology";
import { describe, expect, test } from "vitest";
import { parse, solveSync } from "../../src/index.ts";
import { meaningOf } from "../support/meaning.ts";
import { faultOf } from "../support/errors.ts";
import { problemsOffered } from "../support/flags.ts";

const COVER = {
  type: "set-cover",
  sets: { unit: ["parse", "emit"], Zoë: ["emit", "€ cli"], e2e: ["parse", "€ cli"] },
  weights: { unit: 2.5, Zoë: 3, e2e: 6.125 },
};
const PATH = {
  type: "independent-set",
  edges: [
    ["Zoë", "b"],
    ["b", "€ c"],
    ["€ c", "d"],
  ],
};
const NUMBERED = {
  type: "independent-set",
  edges: [
    [1, 2],
    [2, 3],
    [3, 4],
  ],
};
const MATRIX = { type: "set-cover", sets: { 1: [1], 2: [2], 3: [1, 2] }, weights: { 1: 7, 2: 9, 3: 15 } };

const edges = (...pairs) => ({ edges: pairs });

const TABLES = [
  ["an edge table", PATH, "source,target\nZoë,b\nb,€ c\n€ c,d\n"],
  ["an edge table with more columns", PATH, "id,to,note,from\n1,b,x,Zoë\n2,€ c,y,b\n3,d,z,€ c\n"],
  ["a table of numbered edges", NUMBERED, "left,right\n1,2\n2,3\n3,4\n"],
  [
    "pairs",
    COVER,
    "set,element,cost\nunit,parse,2.5\nunit,emit,2.5\nZoë,emit,3\nZoë,€ cli,\ne2e,parse,6.125\ne2e,€ cli,6.125\n",
  ],
  [
    "pairs under other words",
    { ...COVER, weights: undefined },
    "test,line\nunit,parse\nunit,emit\nZoë,emit\nZoë,€ cli\ne2e,parse\ne2e,€ cli\n",
  ],
  ["a set a row", COVER, "name,price,elements,\nunit,2.5,parse,emit\nZoë,3,emit,€ cli\ne2e,6.125,parse,€ cli\n"],
  ["a list in a cell", COVER, "set,elements,weight\nunit,parse|emit,2.5\nZoë,emit|€ cli,3\ne2e,parse|€ cli,6.125\n"],
  ["a matrix", COVER, "set,parse,emit,€ cli,weight\nunit,1,1,0,2.5\nZoë,0,1,1,3\ne2e,1,0,1,6.125\n"],
  ["a matrix with a set a column", COVER, ",unit,Zoë,e2e\nparse,x,,x\nemit,x,x,\n€ cli,,x,x\ncost,2.5,3,6.125\n"],
  ["an adjacency matrix", PATH, ",Zoë,b,€ c,d\nZoë,0,1,0,0\nb,1,0,2.5,0\n€ c,0,2.5,0,1\nd,0,0,1,0\n"],
];

const TEXTS = [
  ["a SNAP edge list", NUMBERED, "# Directed graph\n# Nodes: 4 Edges: 3\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n3\t4\n"],
  ["NetworkX's edge list", PATH, `Zoë b {'weight': 1, 'colour': 'red'}\nb "€ c" {}\n"€ c" d {}\n`],
  ["a weighted edge list with counts", NUMBERED, "4 3\n1 2 0.5\n2 3 -1\n3 4 1\n"],
  [
    "Matrix Market",
    NUMBERED,
    "%%MatrixMarket matrix coordinate real symmetric\n% note\n4 4 4\n2 1 1\n3 2 -.5\n4 3 2e3\n4 1 0\n",
  ],
  [
    "a dense Matrix Market",
    { ...MATRIX, weights: undefined },
    "%%MatrixMarket matrix array integer general\n2 3\n1\n0\n0\n1\n1\n1\n",
  ],
  ["DIMACS", NUMBERED, "c note\np edge 4 3\ne 1 2\ne 2 3\ne 3 4\n"],
  ["PACE", NUMBERED, "p td 4 3\n1 2\n2 3\n3 4\n"],
  ["METIS", NUMBERED, "4 3\n2\n1 3\n2 4\n3\n"],
  ["OR-Library with comments", MATRIX, "c by hand\n2 3 # rows, columns\n// costs\n7 9 15\n% rows\n2 1 3\n2 2 3\n"],
  ["a problem in JSON", COVER, JSON.stringify(COVER, null, 1)],
  [
    "NetworkX's JSON",
    PATH,
    JSON.stringify({
      directed: false,
      graph: {},
      nodes: ["Zoë", "b", "€ c", "d"].map((id) => ({ id })),
      edges: PATH.edges.map(([source, target]) => ({ source, target })),
    }),
  ],
  [
    "d3's JSON, by places",
    PATH,
    JSON.stringify({
      nodes: ["Zoë", "b", "€ c", "d"].map((name) => ({ name })),
      links: [0, 1, 2].map((source) => ({ source, target: source + 1 })),
    }),
  ],
];

const mapCells = (text, change, delimiter = ",") =>
  text.replace(/.+/g, (line) => line.split(",").map(change).join(delimiter));

const SAVINGS = {
  "as it is": (text) => text,
  "with a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "in UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "in big-endian UTF-16 with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "in Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with no last line end": (text) => text.trimEnd(),
  "with empty lines around": (text) => `\n \n${text}\n\n`,
  "with padded lines": (text) => text.replace(/.+/g, "  $&  "),
};

const TABLE_SAVINGS = {
  "with semicolons and decimal commas": (text) => mapCells(text, (cell) => cell.replace(".", ","), ";"),
  "with quoted decimal commas": (text) =>
    mapCells(text, (cell) => (cell.includes(".") ? `"${cell.replace(".", ",")}"` : cell)),
  "with tabs": (text) => text.replaceAll(",", "\t"),
  "with quotes": (text) => mapCells(text, (cell) => `"${cell}"`),
  "with padding": (text) => mapCells(text, (cell) => ` ${cell}  `),
  "with padding around quotes": (text) => mapCells(text, (cell) => ` "${cell}" `),
  "with capitals in its headings": (text) =>
    text.replace(/\b(source|target|set|elements?|cost|weight|from|to|name|price|test|line)\b/g, (word) =>
      word.toUpperCase(),
    ),
  "with empty rows": (text) => text.replaceAll("\n", "\n,,\n\n"),
  "with a title": (text) => `Plan for March,,\nExported today,,\n,,\n${text}`,
  "in a code fence": (text) => `\`\`\`csv\n${text}\`\`\`\n`,
  "with a declared delimiter": (text) => `sep=;\n${mapCells(text, (cell) => cell.replace(".", ","), ";")}`,
};

describe.each([...TABLES.map((sample) => [...sample, TABLE_SAVINGS]), ...TEXTS])(
  "%s",
  (_, problem, text, more = {}) => {
    test.each(Object.entries({ ...SAVINGS, ...more }))("%s", (_, save) => {
      expect(meaningOf(parse(save(text), { type: problem.type }))).toEqual(meaningOf(problem));
    });
  },
);

test.each([
  ["edge_id,u,v\n1,10,20\n", edges([10, 20])],
  ["year,node1,node2\n1999,10,20\n", edges([10, 20])],
  [",u,v,weight\n0,7,2,5\n1,2,3,6\n", edges([7, 2], [2, 3])],
  ["a,b\nb,c\nsrc,dst\nc,d\n", edges(["a", "b"], ["b", "c"], ["src", "dst"], ["c", "d"])],
  ["Smith Price\nJones Lee\n", edges(["Smith", "Price"], ["Jones", "Lee"])],
  ["Friends, 2024\nname1,name2\nann,bob\n", edges(["ann", "bob"])],
  ["#Made by hand, twice\na,b\nb,c\n", edges(["a", "b"], ["b", "c"])],
  [",0,1\n0,a,b\n1,b,c\n", edges(["a", "b"], ["b", "c"])],
  [",0,1\n0,5,6\n1,6,7\n2,7,8\n", edges([5, 6], [6, 7], [7, 8])],
  [",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0\n", edges([0, 1], [1, 2])],
  ["gene1 gene2\nTP53 MDM2\n", edges(["TP53", "MDM2"])],
  ["(0, 1)\n(1, 2)\n", edges([0, 1], [1, 2])],
  ["a,b,c\n0,1,0\n1,0,1\n0,1,0\n", edges(["a", "b"], ["b", "c"])],
  [
    "0 1\n1 2\n",
    {
      edges: [
        [0, 1],
        [1, 2],
      ],
      weights: [5, 7, 20],
    },
    ",node,weight\n0,2,20\n1,0,5\n2,1,7\n",
  ],
  ["source,target\n2,1\n", { edges: [[1, 2]], weights: { 1: 5, 2: 6 } }, "5\n6\n"],
  ["source,target\na,b\n", { edges: [["a", "b"]], weights: { a: 5, b: 6 } }, ",0\na,5\nb,6\n"],
  [`set,elements\nA,"['p', 'q']"\nB,[]\n`, { sets: { A: ["p", "q"], B: [] } }],
  ['Skills, 2024\nemployee,skills\nann,"java, sql"\nbob,sql\n', { sets: { ann: ["java", "sql"], bob: ["sql"] } }],
  [
    ",name,cost_usd,elements\n0,A,3,p|q\n1,# 2,4,q\n",
    { sets: { A: ["p", "q"], "# 2": ["q"] }, weights: { A: 3, "# 2": 4 } },
  ],
  ["id,store,item\n1,A,p\n2,A,q\n", { sets: { A: ["p", "q"] } }],
  [",set,p,q\n0,A,1,0\n1,B,0,1\n", { sets: { A: ["p"], B: ["q"] } }],
  ["2 3 -7 9 1e1 2 1 3 2 2 3", { ...MATRIX, weights: { 1: -7, 2: 9, 3: 10 } }],
])("an export of another program: %j", (text, meant, weights = undefined) => {
  const type = meant.edges ? "clique" : "set-cover";
  expect(meaningOf(parse(text, { type, weights }))).toEqual(meaningOf({ type, ...meant }));
});

describe("a file that can be read in two ways offers the option that decides", () => {
  test.each([
    ["clique", ",0,1\n0,1,2\n1,2,3\n", { layout: "edges" }, edges([1, 2], [2, 3])],
    ["clique", "ann,bob\ncy,dee\n", { header: true }, edges(["cy", "dee"])],
    ["clique", "3 2\n1 2\n2 3\n", { header: false }, edges([3, 2], [1, 2], [2, 3])],
    ["clique", "a;b,c\nb,c;d\n", { delimiter: ";" }, edges(["a", "b,c"], ["b,c", "d"])],
    ["clique", "x,a,b\ny,b,c\n", { columns: [2, 3] }, edges(["a", "b"], ["b", "c"])],
    ["clique", "0,1,1\n1,0,0\n1,0,0\n", { layout: "matrix", header: false }, edges([1, 2], [1, 3])],
    [
      "vertex-cover",
      "%%MatrixMarket matrix coordinate pattern general\n2 2 3\n1 1\n2 2\n1 2\n",

      { loops: false },
      edges([1, 2]),
    ],
    ["set-cover", "set;element;cost\na;x;1.250\n", { decimal: "," }, { sets: { a: ["x"] }, weights: { a: 1250 } }],
    [
      "set-cover",
      "set,element,cost,value\na,x,1,2\n",

      { weightColumn: "Value" },
      { sets: { a: ["x"] }, weights: { a: 2 } },
    ],
    [
      "set-cover",
      "a,3,x\nb,4,x,y\n",

      { weightColumn: 2 },
      { sets: { a: ["x"], b: ["x", "y"] }, weights: { a: 3, b: 4 } },
    ],
    ["set-cover", "a,b\nb,c\n", { layout: "lists" }, { sets: { 1: ["a", "b"], 2: ["b", "c"] } }],
    ["set-cover", "a,1,0\nb,1,1\n", { layout: "matrix", header: false }, { sets: { a: [1], b: [1, 2] } }],
  ])("%s: %j", (type, text, options, meant) => {
    const fault = faultOf(() => parse(text, { type }));
    expect(fault.code).toBe("ambiguous-format");
    expect(problemsOffered(text, { type }, fault).map((one) => meaningOf(one))).toContainEqual(
      meaningOf({ type, ...meant }),
    );
    expect(meaningOf(parse(text, { type, ...options }))).toEqual(meaningOf({ type, ...meant }));
  });
});

test.each([
  ["clique", 'source,target\na,"b\nc,d\n', 2, /no closing quote/],
  ["clique", 'source,target\n"a"x,b\n', 2, /after its closing quote/],
  ["clique", 'source,target\n"a\nb",c\nd,e,f\n', 4, /3 cells/],
  ["clique", "source,target\n1,2\n2,3\nNaN,4\n", 4, /label is missing/],
  ["clique", "source,target\n1,2.0\n2,3.0\n", 2, /"2.0" is also written 2/],
  ["clique", "0 1 1\n1 0 1\n1 1 0\n", 1, /a matrix/],
  ["set-cover", "set,p,q\nA,1,0\nB,0,1\nTotal,1,2\n", 4, /a sum/],
  ["set-cover", "set,value\nA,1\n", 1, /one of elements/],
  ["clique", "New York Boston\nBoston Salem\n", 1, /needs quotes/],
  ["clique", "# adjacency\n1 2 3 4\n2 3\n", 3, /2 cells/],
  ["clique", "4 3\n2\n1 3\n", 3, /ends after 2 of the 4.*read as metis/],
  ["clique", "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", 3, /ends after 1 of the 2/],
  ["set-cover", "set,element,cost\na,x,2,5\n", 2, /4 cells/],
  ["set-cover", "set,element,cost\na,x,2\na,y,3\n", 3, /weighs 3 here, but 2/],
  ["set-cover", "set,element,cost\na,x,2\nb,y,\n", 3, /"b" is missing/],
  ["set-cover", "set,element\na,x\n,y\nb,z\n", 3, /"y" has no set/],
  ["set-cover", "set,element,cost\na,x,2\nTotal,,2\n", 3, /a sum/],
  ["set-cover", "set,x,y,z\na,1,0,1\nb,0,2,1\n", 3, /"b" and "y" must be 0 or 1/],
  ["set-cover", '{"sets": {"a": [1],\n"a": [2]}}', 2, /"a" is given twice/],
  ["clique", '{"edges": [[9007199254740993, 9007199254740992]]}', 1, /round to one number/],
  ["clique", Buffer.from("a,b\n\xcc\xee\xf1\xea\xe2\xe0,b\n", "latin1"), 2, /option encoding/],
  ["clique", Buffer.from("PK\x03\x04...", "latin1"), undefined, /workbook/],
])("a bad %s file: %j", (type, text, line, message) => {
  const fault = faultOf(() => parse(text, { type, file: "mine" }));
  expect([fault.file, fault.line, fault.message]).toEqual(["mine", line, expect.stringMatching(message)]);
});

test("a named encoding is used", () => {
  const bytes = Buffer.from("a,b\n\xcc\xee\xf1\xea\xe2\xe0,b\n", "latin1");
  expect(parse(bytes, { type: "clique", encoding: "windows-1251" }).vertices).toEqual(["a", "b", "Москва"]);
});

test.each([
  ["clique", "source,target,weight\na,b,3\n", /ignored/],
  ["clique", "1 2 3\n2 3 4\n", /ignored/],
  ["clique", "source,target\na,b\nc,\n", /one end only/],
  ["clique", "# Nodes: 9 Edges: 9\n1 2\n", /promises 9/],
  ["set-cover", "set,element\na,java\nb,Java\n", /"java" and "Java" are read as two/],
  ["set-cover", ",x,y\na,1,0\nb,1,1\n", /matrix-columns/],
  ["set-cover", "set,element,minutes\na,x,3\n", /"minutes" is ignored/],
])("what is passed over or assumed in a %s file is told: %j", (type, text, message) => {
  const warnings = [];
  parse(text, { type, onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["vertex,weight\n1,0.5\n3,2\n"],
  ["Weights\nCost;Node\n0,5;1\n2;3\n"],
  ["1 0.5\n3 2\n"],
  ["0.5\n1\n2\n"],
  ['{"1": 0.5, "3": 2}'],
])("weights come from a second file: %j", (weights) => {
  const problem = parse("p edge 3 1\nn 2 7\ne 1 2\n", { type: "clique", weights });
  expect(meaningOf(problem).weights).toEqual(["1: 0.5", "2: 1", "3: 2"]);
});

describe("a graph object", () => {
  const graph = new Graph();
  for (const [key, weight] of Object.entries({ x: 0.4, y: 0.7, z: 0.4, alone: 1 })) graph.addNode(key, { weight });
  graph.addEdge("x", "y");
  graph.addEdge("z", "y");

  test("of graphology is solved with its weights, as an instance and as JSON", () => {
    const type = "independent-set";
    expect(solveSync({ type, graph })).toMatchObject({ selected: ["x", "z", "alone"], objective: 1.8 });
    expect(solveSync({ type, graph, weights: { y: 5 } }).selected).toEqual(["y", "alone"]);
    expect(meaningOf(parse(JSON.stringify(graph), { type }))).toEqual(meaningOf({ type, graph }));
  });

  test("that d3 has laid out holds its nodes in its links", () => {
    const nodes = [{ id: 5 }, { id: 6 }, { id: 0 }];
    const links = [
      { source: nodes[0], target: nodes[1] },
      { source: 6, target: 0 },
    ];
    expect(solveSync({ type: "vertex-cover", graph: { nodes, links } }).selected).toEqual([6]);
  });

  test("names a link to nowhere", () => {
    const broken = { nodes: [{ id: "a" }], links: [{ source: "a", target: "b" }] };
    expect(faultOf(() => solveSync({ type: "clique", graph: broken }))).toMatchObject({
      code: "unknown-label",
      label: "b",
    });
  });
});

test("a large table of numbers is read with no string for each row, unless a row is odd", () => {
  const rows = Array.from({ length: 100_000 }, (_, i) => `${i},${i + 1}\n`).join("");
  const { edges: ends } = parse(`source,target\n${rows}`, { type: "clique" });
  expect([ends.length, ...ends.subarray(-2)]).toEqual([200_000, 99_999, 100_000]);
  expect(faultOf(() => parse(`source,target\n${rows}1,2,3\n`, { type: "clique" })).line).toBe(100_002);
});

test("a spreadsheet with fees and lists under a plural heading needs no flag", () => {
  const text = "Volunteer;Languages;Fee (EUR)\nnorth;Arabic, French;120,50\nsouth;French;80\neast;Arabic;30\n";
  expect(solveSync(parse(text, { type: "set-cover" }))).toMatchObject({ selected: ["south", "east"], objective: 110 });
});
