// Damaged files and long lines are read or refused. Nothing else is thrown, and nothing takes quadratic time.

import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/support/random.ts";
import { GRAPH_FORMS, randomGraph } from "../support/file-forms/graphs.ts";
import { QUBO_FORMS, randomQubo } from "../support/file-forms/qubos.ts";
import { randomSets, SETS_FORMS } from "../support/file-forms/sets.ts";
import { randomSheet } from "../support/file-forms/sheets.ts";
import { attempt } from "../support/flags.ts";

const RUNS = Number(process.env.RUNS ?? 6);
const SCRAPS = [
  "",
  "\n",
  " ",
  "\t",
  ...`, 0 1 -1 0.5 99999999999 x NA " # [ ] { } : < *Edges weight value set source`.split(" "),
];
const FLAGS = [
  ...Array(6).fill({}),
  ...["matrix", "pairs", "rows", "lists", "edges"].map((layout) => ({ layout })),
  ...["adjacency-list", "edge-list", "csv"].map((format) => ({ format })),
  { header: true },
  { header: false },
  { columns: [1, 2] },
  { weightColumn: 1 },
  { indicator: 3 },
  { ignoreColumns: [1] },
  { ignoreColumns: [1, 2] },
];

/** Cut short, or with words lost or replaced, often near the top. */
function damaged(text, below) {
  const pieces = text.split(/([\s,])/);
  for (let faults = 1 + below(3); faults > 0; faults--) {
    const [at, kind] = [below(below(2) ? 8 : pieces.length), below(4)];
    if (kind === 0) pieces.splice(at);
    else if (kind === 1) pieces.splice(at, 1 + below(4));
    else pieces.splice(at, 1, SCRAPS[below(SCRAPS.length)]);
  }
  return pieces.join("");
}

test.each([
  ["a graph", GRAPH_FORMS, randomGraph],
  ["sets", SETS_FORMS, randomSets],
  ["a QUBO", QUBO_FORMS, randomQubo],
  [
    "a spreadsheet",
    { sheet: [undefined, ({ text }) => text] },
    (seed) => ({ ...randomSheet(seed), ...randomSheet(seed).meant }),
  ],
])("a damaged file of %s is read or refused", (_, forms, draw) => {
  const random = seededRandom(1);
  const below = (count) => Math.floor(random() * count);
  for (const [, write] of Object.values(forms))
    for (let seed = 0; seed < RUNS; seed++) {
      const drawn = draw(seed);
      const [text, options] = [damaged(write(drawn), below), { type: drawn.type, ...FLAGS[below(FLAGS.length)] }];
      expect(() => attempt(text, options), JSON.stringify([text, options])).not.toThrow();
    }
});

test.each([
  ["no row with a pair", ",value,value\nline,a,b\ntest,,\nt,0,3\n", { type: "set-cover" }],
  ["a row that is only its margin", ",test,line\n1,a,5\n2", { type: "set-cover", layout: "matrix" }],
  ["a row that is only an ignored column", "a b\nc\n", { type: "clique", ignoreColumns: [1] }],
  ["no rows", "", { type: "qubo", layout: "matrix" }],
])("a table with %s is read or refused", (_, text, options) => {
  expect(() => attempt(text, options)).not.toThrow();
});

test.each(["*Vertices 9000000\n*Edges\n1 2\n", "% bip unweighted\n% 1 20000000 20000000\n1 1\n"])(
  "a count that would fill the heap is refused in %j",
  (text) => expect(attempt(text, { type: "clique" }).fault.code).toBe("too-large"),
);

// Each of these would take minutes if it were quadratic.
describe("a long run", { tags: "slow" }, () => {
  const [blanks, digits] = [" ", "1"].map((character) => character.repeat(500_000));
  const cells = Array.from({ length: 20_000 }, (_, i) => `c${i}x`);
  const rowOf = (row) => cells.map((_, i) => (i % 3 ? (i + row) % 2 : 2 + row + i));
  const wideMatrix = `set,${cells}\n${[0, 1, 2].map((row) => `r${row}y,${rowOf(row)}\n`).join("")}`;
  const lines = "a: b\n".repeat(2000);

  test.each([
    ["of digits in a heading", `a,${digits}b\nx,y\n`, "vertex-cover"],
    ["of blanks in a name", `${lines}b${blanks}x: c\n`, "vertex-cover"],
    ["of blanks in a list", `${lines}b: c${blanks}x\n`, "vertex-cover"],
    ["of blanks among neighbours", `node,neighbours\na,b${blanks}c\nd,e;f\n`, "vertex-cover"],
    ["of cells above short rows", `${cells.join()}\n${cells.map((cell) => `${cell}y,p\n`).join("")}`, "set-cover"],
    ["of columns that may be remarks", wideMatrix, "set-cover"],
    ["of blanks among elements", `name,elements\na,b${blanks}c\nd,e;f\n`, "set-cover"],
  ])("%s is read or refused", (_, text, type) => {
    expect(() => attempt(text, { type })).not.toThrow();
  });
});
