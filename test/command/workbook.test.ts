// Workbooks, as spreadsheets and libraries write them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { sheetAsCsv } from "../../src/cli/workbook/index.ts";
import { coverpack, ROOT, scratchFolder } from "../support/command.ts";
import { faultOf } from "../support/errors.ts";

const KIND = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, place) {
  if (value === null) return "";
  if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
  return value.startsWith("<") ? value : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** A sheet whose name starts with _ is hidden. Style 1 has the number format `format`. */
function workbook(sheets, { merged = [], book = "", format = 0, strings = "", row = "" } = {}) {
  const names = Object.keys(sheets);
  const rowXml = (cells, y) =>
    `<row r="${y + 1}" ${row}>${cells.map((cell, x) => cellXml(cell, "ABCD"[x] + (y + 1))).join("")}</row>`;
  const tab = (name, i) => `<sheet name="${name}" ${name[0] === "_" ? 'state="hidden"' : ""} r:id="r${i}"/>`;
  const merges = `<mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${KIND}"><sheets>${names.map(tab).join("")}</sheets>${book}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${KIND}/worksheet" Target="${i ? "/xl/" : ""}worksheets/sheet${i}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="${typeof format === "number" ? format : 164}"/></cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
  };
  for (const [i, name] of names.entries())
    parts[`xl/worksheets/sheet${i}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData>${merges}</worksheet>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

function read(bytes, options = {}) {
  const warnings = [];
  const csv = sheetAsCsv(bytes, { sheetFlag: "--sheet", onWarning: (message) => warnings.push(message), ...options });
  return { csv, warnings: warnings.join("\n") };
}

const one = (rows, extras) => workbook({ Sets: rows }, extras);
const saved = (name) => readFileSync(join(ROOT, "test/formats/files", name));
const SETS = [
  ["set", "element", "cost"],
  ["=a, b", "p", 1.125],
  ["c", "p", 3],
];
const SETS_CSV = `set,element,cost\n"'=a, b",p,1.125\nc,p,3\n`;
const UNCALCULATED = { book: '<calcPr fullCalcOnLoad="1"/>' };
const formula = (value) => `<c><f>1+1</f><v>${value}</v></c>`;

test("times keep their meaning", () => {
  expect(read(saved("times.xlsx")).csv).toMatch(/\n2026-03-01 08:20,09:00,7\n.*,10:20,9\n/);
});

test("a chart's sheet is passed over, and a cell needs no address", () => {
  expect(read(saved("nor.xlsx"))).toEqual(read(saved("chartsheet.xlsx")));
  expect(faultOf(() => read(saved("chartsheet.xlsx"), { sheet: "Chart1" })).message).toContain("has no cells");
});

test.each([
  [46082, 14, "2026-03-01"],
  [46082.5000578704, 22, "2026-03-01 12:00:05"],
  [46082.375, "h:mm AM/PM", "2026-03-01 09:00"],
  [59, "[$-409]d\\-mmm", "1900-02-28"],
  [0, 20, "00:00"],
  [1, "hh:mm", "24:00"],
  [1.5, "[h]:mm", "36:00"],
  [0.00105, "mm:ss.00", "00:01:30.720"],
  [0.15, "0%", "0.15"],
  [12.5, '[Red]#,##0.00 "days"', "12.5"],
  [3, "General\\ \\h", "3"],
])("%d in the format %s is %s", (value, format, text) => {
  expect(read(one([[`<c s="1"><v>${value}</v></c>`]], { format })).csv).toBe(`${text}\n`);
});

test.each([
  ["1904 dates", [['<c s="1"><v>44620</v></c>']], { format: 14, book: '<workbookPr date1904="1"/>' }, "2026-03-01\n"],
  ["ISO dates", [['<c t="d"><v>2026-03-01T08:20:00</v></c>']], {}, "2026-03-01 08:20\n"],
  ["booleans", [['<c t="b"><v>1</v></c>', '<x:c t="b"><x:v>0</x:v></x:c>']], {}, "true,false\n"],
  ["a long id", [["<c><v>12345678901234567891</v></c>"]], {}, "12345678901234567891\n"],
  [
    "rich text with a phonetic guide",
    [['<c t="s"><v>1</v></c>', '<c t="inlineStr"><is><r><t>a_x0020_</t></r><r><t>b</t></r></is></c>']],
    { strings: "<si/><si><r><t>R&amp;</t></r><r><t>D</t></r><rPh><t>x</t></rPh></si>" },
    "R&D,a b\n",
  ],
  ["a formula that gave 0", [[formula(0)]], {}, "0\n"],
  ["numbers beside a text with a decimal comma", [[1.125], ["2,5"]], {}, '"1,125"\n"2,5"\n'],
  [
    "a title, a name and a cost that are merged",
    [["Offers"], [], ["A", "p", 7], [null, "q"], ["B", "q", 9]],
    { merged: ["A1:C2", "A3:A4", "C3:C4"] },
    "Offers,,\n\nA,p,7\nA,q,7\nB,q,9\n",
  ],
  [
    "a mark that is merged across a roster",
    [["", "mon", "tue"], ["ann", "x"], ["Total"]],
    { merged: ["B2:C2", "A3:B3"] },
    ",mon,tue\nann,x,x\nTotal,,\n",
  ],
  [
    "a merged range as large as a sheet",
    [["A", 1], [], [null, "q"]],
    { merged: ["B1:XFD1", "A1:A1048576"] },
    "A,1\n\nA,q\n",
  ],
])("a sheet with %s is read", (_, rows, extras, csv) => {
  expect(read(one(rows, extras))).toEqual({ csv, warnings: "" });
});

test.each([
  [
    workbook({ _Lists: [["x"]], Empty: [], Sets: SETS }),
    SETS_CSV,
    'the sheet "Sets" is read, as the others are hidden',
  ],
  [one(SETS, { row: 'hidden="1"' }), SETS_CSV, "some rows are hidden"],
  [one([[formula(2)], [formula(0)]], UNCALCULATED), "2\n0\n", "the formula in cell A2 is read as 0"],
])("what is in doubt is said: %#", (bytes, csv, warning) => {
  expect(read(bytes)).toEqual({ csv, warnings: expect.stringContaining(warning) });
});

test.each([
  ["two sheets", workbook({ Notes: [["x"]], Sets: SETS }), /"Notes", "Sets": --sheet/],
  ["an error", one([...SETS, ["d", '<c t="e"><v>#N/A</v></c>', 1]]), /line 4: cell B4 has an error, #N\/A/],
  ["a formula with no value", one([...SETS, ["d", formula(""), 1]]), /B4.*never calculated/],
  ["a shared formula with no value", one([['<c><f t="shared" si="0"/></c>']]), /A1.*never calculated/],
  ["zeros for its formulas", saved("formula0.xlsx"), /line 2: cell C2 has a formula that was never calculated/],
  ["a cell far away", one([['<c r="XFD1048576"><v>1</v></c>']]), /more cells than the limit/],
  ["merged cells that overlap", one(SETS, { merged: Array(9).fill("A1:A3") }), /merged cells overlap/],
  ["a text missing", one([['<c t="s"><v>4</v></c>']]), /not a valid workbook/],
  ["its end cut off", one(SETS).subarray(0, 200), /not a valid workbook/],
])("a workbook with %s is refused", (_, bytes, message) => {
  expect(faultOf(() => read(bytes)).message).toMatch(message);
});

test("one workbook holds the problem and its side tables, and only the sheets that are named are read", () => {
  const book = workbook({
    Notes: [['<c t="e"><v>#REF!</v></c>']],
    Sets: [
      ["set", "element"],
      ["=a, b", "p"],
      ["c", "p"],
      ["d", "p"],
    ],
    Costs: [["Prices"], [], [null, "cost", "set"], [null, 1.125, "=a, b"], [null, 2, "c"]],
    Needs: [
      ["element", "demand"],
      ["p", 2],
    ],
    Teams: [
      ["set", "group", "limit"],
      ["c", "g", 0],
    ],
  });
  const sheets = Object.entries({ weights: "costs", elements: "Needs", groups: "5" });
  const flags = sheets.flatMap(([flag, sheet]) => [`--${flag}`, "b.xlsx", `--${flag}-sheet`, sheet]);
  const { stdout, stderr } = coverpack(
    ["solve", "set-cover", "b.xlsx", "--json", "--sheet", "Sets", "--default-weight", "4", ...flags],
    { cwd: scratchFolder({ "b.xlsx": book }) },
  );
  expect(JSON.parse(stdout)).toMatchObject({ selected: ["=a, b", "d"], objective: 5.125 });
  expect(stderr).toContain('b.xlsx: no weight is given for 1 of the 3 sets, such as "d", so they weigh 4\n');
});
