// What a refusal offers, what is said of a table that is read, and the words in which both are said.

import { describe, expect, test } from "vitest";
import { parse, solveSync } from "../../src/index.ts";
import { coverpack } from "../support/command.ts";
import { faultOf } from "../support/errors.ts";
import { attempt, problemsOffered } from "../support/flags.ts";

const type = "set-cover";
const lines = (text) => `${text.replaceAll(" / ", "\n")}\n`;
const OFFERS = lines("Supplier;Product;Amount / A;p;12,5 / A;q;12,5 / B;q;8 / B;r;8 / C;p;3");
const optimumOf = (problem) => solveSync(problem).objective;

test("an offer has the options and the meaning of a reading that keeps the costs", () => {
  const { offers, message } = faultOf(() => parse(OFFERS, { type }));
  const meaning =
    'weights, giving 3 sets over 3 elements: sets from "Supplier", elements from "Product", weights from "Amount"';
  expect(offers).toEqual([{ options: { weightColumn: 3 }, meaning }]);
  expect(message).toMatch(/weights \(weightColumn: 3\).*ignoreColumns: \[3\] leaves out$/);
});

test("the command names flags, and says in one line how it read a table", () => {
  const run = (...flags) => coverpack(["solve", type, "-", "--json", ...flags], { input: OFFERS });
  expect(run().stderr).toMatch(/weights \(--weight-column 3\).*--ignore-columns 3 leaves out\n$/);
  const { stdout, stderr } = run("--weight-column", "3");
  expect([JSON.parse(stdout).objective, stderr]).toEqual([
    11,
    'coverpack: standard input: read as 3 sets over 3 elements: sets from "Supplier", elements from "Product", weights from "Amount"\n',
  ]);
});

test("a cell that looks like a flag is quoted as it is", () => {
  expect(attempt("set,element,cost\nA,p,a --header\n", { type }).fault.message).toContain('"a --header"');
});

test.each([
  ["the elements first", "line,test / a,t1 / b,t1 / b,t2 / c,t2", 2],
  ["the sets last, beside a remark", "Product,Region,Supplier,Price / p,n,A,5 / q,n,A,5 / q,s,B,3 / r,n,C,4", 9],
  ["hours with decimal commas", "Supplier;Product;Hours / A;p;7,5 / A;q;7,5 / B;q;2,5", 7.5],
  ["costs on each set's first row only", "set,element,outlay / A,p,7 / A,q, / B,q,2", 7],
  ["lists with no headings", "A,p;q / B,q;r / C,r", 2],
  ["lists under an unknown heading", 'gang,chore,cost / A,"p, q",5 / B,q,1 / C,r,2', 7],
  ["names with spaces under a plural", "Supplier,Items,Cost / A,red wine,5 / A,tea,5 / B,white wine,3", 8],
  ["costs first, with no headings", "8.5,dig,Red / 8.5,lay,Red / 7,lay,Blue / 7,seal,Blue", 15.5],
  ["a matrix beside amounts", "set,p,q,Amount / A,1,0,7 / B,0,1,9 / C,1,1,15", 15],
  ["whole prices with a dash", "set;element;Preis / A;p;40,- / A;q;40,- / B;p;12,- € / C;q;11,50", 23.5],
  ["prices in rupees", "Supplier,Product,Quote / A,p,Rs. 40 / A,q,Rs. 40 / B,p,Rs. 12 / C,q,Rs. 11", 23],
  ["a price that may have thousands", "set,element,cost / A,p,€1.250 / B,p,€900", 900],
])("the first offer is right for %s", (_, text, right) => {
  const [first] = problemsOffered(lines(text), { type }, attempt(lines(text), { type }).fault);
  expect(optimumOf(first)).toBe(right);
});

test.each([
  ["a slip", OFFERS.replace("r;8", "r;9"), /line 5: "B" weighs 9 here, but 8 above/],
  ["units", lines("set,element,Duration / A,p,5 days / A,q,5 days / B,q,3 days"), /not "5 days"/],
  ["one unit under any heading", lines("Supplier,Product,Quote / A,p,40k / A,q,40k / B,q,12k"), /not "40k"/],
  ["percentages", lines("set,element,share / A,p,40% / A,q,40% / B,q,12%"), /not "40%"/],
  ["durations", lines("set,element,Duration / A,p,0:40 / A,q,0:40 / B,q,1:12"), /not "0:40"/],
])("no reading that loses the costs is offered for a table with %s", (_, text, cause) => {
  expect(attempt(text, { type }).fault).toMatchObject({ offers: [], message: expect.stringMatching(cause) });
});

test.each([
  ["times of day", "set,element,cost,Start time / A,p,5,09:00 / B,q,2,10:30", 7],
  ["remarks with commas", 'supplier,product,cost,notes / A,p,5,"call, then write" / B,q,2,', 7],
  ["a row and a column of totals", "name,p,q,cost,Total / A,x,,7,1 / B,,x,9,1 / C,x,x,15,2 / Total,2,2,31,4", 15],
  ["a supplier named Total", "Supplier,Product,Cost / Total,diesel,5 / Shell,diesel,7 / Total,petrol,5", 5],
  ["thousands of dollars", 'set,element,cost / A,p,"$1,250" / B,p,$900 / C,q,-$5', 895],
  ["euros", "set;element;cost / A;p;1.250,50 € / B;q;EUR 900", 2150.5],
  ["a title above unknown headings", "Offers,May / gang,chore,cost / A,p,5 / B,p,3 / B,q,3", 3],
])("a table with %s is read", (_, text, right) => {
  expect(optimumOf(parse(lines(text), { type }))).toBe(right);
});

test.each([
  [OFFERS, { columns: [1, 2] }, "weightColumn: 3"],
  [OFFERS, { layout: "lists" }, "weightColumn: 3"],
  [OFFERS, { header: false }, "weightColumn: 3"],
  [OFFERS, { layout: "rows" }, "weightColumn: 3"],
  [lines("set,p,q,Amount / A,1,0,7 / B,0,1,9"), { layout: "matrix" }, "weightColumn: 4"],
  [lines("pu,species,cost,area / A,p,1,5 / A,q,1,6"), { columns: [1, 2] }, '"area" is ignored'],
])("no option drops a column of numbers without a word: %j %j", (text, options, words) => {
  const said = [];
  said.push(attempt(text, { type, ...options, onWarning: (warning) => said.push(warning) }).fault?.message);
  expect(said.join()).toContain(words);
});

describe("a file is refused by name", () => {
  test.each([
    [type, "site,Paris,Rome,Oslo / A,12,40,7 / B,33,5,21", "distances"],
    [type, "site,c1,c2,c3 / A,1.5,4,7 / B,3,5.5,2", "distances"],
    [type, "0 4 7 / 4 0 3 / 7 3 0", "distances"],
    [type, "station,town,minutes / A,x,5 / A,y,25 / A,z,40 / B,x,22 / B,y,0 / B,z,9", "distances"],
    ["dominating-set", "from,to,km / a,b,3 / a,c,9 / a,d,4 / b,c,2 / b,d,8 / c,d,5", "distances"],
    ["set-packing", "set,element,value / A,p,5 / A,q,5 / A Total,,10 / B,q,3", "a sum"],
    [type, "set,element,cost / A,p,$5 / B,p,€4", "another currency"],
    [type, "SF:a.js / DA:1,1 / end_of_record", "LCOV"],
    [type, "TN: / SF:empty.js / end_of_record", "LCOV"],
    [type, '{"a.js": {"path": "a.js", "statementMap": {}, "s": {}}}', "Istanbul"],
    [
      undefined,
      '{"direction": "maximize", "objective": "v", "constraints": {}, "variables": {"a": {"v": 1}}}',
      "YALPS",
    ],
    [type, '{"type": "FeatureCollection", "features": []}', "GeoJSON"],
  ])("%s: %s", (type, text, name) => {
    expect(attempt(lines(text), { type }).fault.message).toContain(name);
  });

  test.each([
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "a PNG image"],
    ["\xff\xd8\xff\xe0\0\x10JFIF\0", "a JPEG image"],
    ["GIF89a\x01\0\x01\0\x80", "a GIF image"],
    ["RIFF\x24\0\0\0WEBPVP8 ", "a WebP image"],
    ["%PDF-1.7\n1 0 obj\n", "a PDF document"],
    ["SQLite format 3\0\x10", "an SQLite database"],
    ["\x7fELF\x02\x01\x01\0\0\xff\xfe\xfd\xfc", "not text"],
  ])("%j", (bytes, name) => {
    const fault = faultOf(() => parse(Buffer.from(bytes, "latin1"), { type }));
    expect([fault.code, fault.message]).toEqual(["unknown-format", expect.stringContaining(name)]);
  });
});
