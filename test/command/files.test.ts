// Workbooks, and what other tools must accept of the files that the command writes.

import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { coverpack } from "../support/command.ts";

function cellXml(value, place) {
  if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
  return value.startsWith("<") ? value : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function workbook(sheets) {
  const names = Object.keys(sheets);
  const kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const rowXml = (cells, y) =>
    `<row r="${y + 1}">${cells.map((cell, x) => cellXml(cell, "ABCD"[x] + (y + 1))).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${kind}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${kind}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

const SETS = [
  ["set", "element", "cost"],
  ["=a, b", "p", 1.125],
  ["c", "p", 3],
];
const solve = (input, ...flags) => coverpack(["solve", "set-cover", "-", "--json", ...flags], { input });

test("a workbook's one filled sheet is read as a table, or the one that --sheet names", () => {
  const answer = { selected: ["=a, b"], objective: 1.125 };
  expect(JSON.parse(solve(workbook({ Empty: [], Sets: SETS })).stdout)).toMatchObject(answer);
  const broken = [['<c r="A1" t="e"><v>#REF!</v></c>']];
  expect(JSON.parse(solve(workbook({ Notes: broken, Sets: SETS }), "--sheet", "Sets").stdout)).toMatchObject(answer);
});

test.each([
  ["two sheets", () => workbook({ Notes: [["x"]], Sets: SETS }), /"Notes", "Sets": --sheet/],
  [
    "an error",
    () => workbook({ Sets: [...SETS, ["d", '<c r="B4" t="e"><v>#N/A</v></c>', 1]] }),
    /line 4: cell B4 has an error/,
  ],
  [
    "a formula with no value",
    () => workbook({ Sets: [...SETS, ["d", '<c r="B4"><f>B2</f><v></v></c>', 1]] }),
    /B4.*never calculated/,
  ],
  ["a cell far away", () => workbook({ Sets: [['<c r="XFD1048576"><v>1</v></c>']] }), /more cells than the limit/],
  ["its end cut off", () => workbook({ Sets: SETS }).subarray(0, 200), /not a valid workbook/],
])("a workbook with %s is refused", (_, make, message) => {
  expect(solve(make())).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test.each([
  ['{"edges": [[1, 2]], "weights": {"2": 0.5}}', /weight 0.5 of vertex 2/],
  ['{"edges": [[1, 2]], "weights": {"1": -1}}', /weight -1 of vertex 1/],
  ['{"edges": [[1, 2], [2, 2]]}', /self-loop of vertex 2.*--no-loops/],
  ['{"edges": [[1, 2]], "directed": true}', /direction/],
])("METIS is not written for %s", (input, message) => {
  const run = coverpack(["convert", "dominating-set", "-", "--to", "metis"], { input });
  expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a directed graph keeps its direction in JSON and in LP", () => {
  const input = '{"edges": [[1, 2]], "directed": true}';
  const convert = (format) => coverpack(["convert", "dominating-set", "-", "--to", format], { input }).stdout;
  expect(JSON.parse(convert("json"))).toMatchObject({ directed: true, edges: [[1, 2]] });
  expect(convert("lp")).toContain(" c1: + x1 >= 1\n c2: + x1 + x2 >= 1\n");
});

test("a vertex cover is written as PACE 2019 has it, if its vertices are numbered from 1", () => {
  const run = (type, input) => coverpack(["solve", type, "-", "--output-format", "pace-vc"], { input });
  expect(run("vertex-cover", "p td 4 2\n1 2\n2 3\n").stdout).toBe("s vc 4 1\n2\n");
  expect(run("vertex-cover", "0 1\n1 2\n")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("from 1 to 3"),
  });
  expect(run("clique", "p td 2 1\n1 2\n")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a clique"),
  });
});
