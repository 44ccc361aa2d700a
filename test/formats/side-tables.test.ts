// The tables of weights, elements and groups, as people save them.

import { describe, expect, test } from "vitest";
import { elementFields } from "../../src/formats/side/elements.ts";
import { groupConstraints } from "../../src/formats/side/groups.ts";
import { parse } from "../../src/index.ts";
import { readProblem } from "../../src/problems/read.ts";
import { finishNow } from "../../src/support/steps.ts";
import { faultOf } from "../support/errors.ts";

const NAMED = { Leased: ["day"], "Zoë B": ["night"], own: ["day", "night"] };
const NUMBERED = [[0], [1], [0, 1]];

/** What `read` gives, and its warnings. */
function told(read) {
  const warnings = [];
  return [read({ onWarning: (message) => warnings.push(message) }), warnings.join("\n")];
}

const said = (warning) => (warning ? expect.stringContaining(warning) : "");
const modelOf = (problem) => finishNow(readProblem({ type: "set-cover", sets: NAMED, ...problem }));

describe("weights", () => {
  const weigh = (weights, sets = NAMED, more = {}) =>
    told((options) => {
      const problem = parse(JSON.stringify({ sets }), { type: "set-cover", weights, ...options, ...more });
      return [...modelOf(problem).weights];
    });

  test.each([
    ["Prices, March\nYear,2026\n\nset,cost\nLeased,1250\nZoë B,2.5\nown,3\n"],
    ["Prices, net\nLieferant;Preis\nLeased;1.250,00\nZoë B;2,5\nown;3\n"],
    ["Cost;Set\n1.250,00 €;Leased\n2,5 €;Zoë B\n3 €;own\n"],
    ['Prices\nLeased,"1,250"\nZoë B,2.5\nown,3\n'],
    ["Leased;1250,0\nZoë B;2,5\nown;3,0\n"],
    ["1250\tLeased\n2.5\tZoë B\n3\town\n"],
    [",,\n,Cost (EUR),Name\n,1250,Leased\n,2.5,Zoë B\n,3,own\n"],
    [",set,cost\n0,Leased,1250\n1,Zoë B,2.5\n,set,cost\n2,own,3\n"],
    ['"set" "cost"\n"1" "Leased" 1250\n"2" "Zoë B" 2.5\n"3" "own" 3\n'],
    ["set,stock,cost\nLeased,4,1250\nZoë B,5,2.5\nown,6,3\n", 'not read: column "stock"'],
    ["Ort;Lieferant;Preis\nUlm;Leased;1250\nUlm;Zoë B;2,5\nUlm;own;3\n", 'column "Preis" is read as the weight'],
    [
      "set,cost\nLeased,1250\nZoë B,2.5\nown,3\nTotal cost,1255.5\nPrices are net\n",
      'line 5, "Total cost 1255.5", is passed over',
    ],
    ["set,cost\nLEASED,1250\nzoe\u0308\xa0 b,2.5\nown,3\n", '"LEASED" is read as "Leased", and 1 more'],
    ["set,cost\nLeased,1250\nZoë B,2.5\nown,3\nhired,9\n", 'the problem lacks 1 of these sets, such as "hired"'],
    ['{"leased": 1250, "Zoë B": 2.5, "own": 3, "hired": 9}', '"leased" is read as "Leased"'],
    ["Leased,1250\nZoë B,2.5\nown,3\n,1255.5\n", 'line 4, "1255.5", is passed over'],
    [Buffer.from("\ufeffLeased\t1250\r\nZoë B\t2.5\r\nown\t3\r\n", "utf16le")],
    [Buffer.from("Leased,1250\rZoë B,2.5\rown,3\r", "latin1")],
  ])("are read from %j", (table, warning = "") => {
    expect(weigh(table)).toEqual([[1250, 2.5, 3], said(warning)]);
  });

  test.each([
    ["id,cost,status\n0,2,0\n1,0,0\n2,1,1\n", 'not read: column "status"'],
    [",Nr,Preis\n0,2,1\n1,0,2\n2,1,0\n", 'column "Preis" is read as the weight'],
    ["Costs, March\nNr,Preis,Ort\n0,2,Ulm\n1,0,Ulm\n2,1,Ulm\n", 'not read: column "Ort"'],
    ["cost,id\n1,2\n2,0\n0,1\n"],
    ["000,2\n001,0\n2.0,1\n", '"000" is read as 0, and 2 more'],
    [",set,cost\n0,2,1\n1,0,2\n2,1,0\n"],
    ["Unit costs\nEUR\n2\n0\n1\n"],
  ])("of numbered sets are read from %j", (table, warning = "") => {
    expect(weigh(table, NUMBERED)).toEqual([[2, 0, 1], said(warning)]);
  });

  test("may belong to sets that are called as headings and sums are", () => {
    expect(weigh("cost,2\nTotal,3\n", { cost: [1], Total: [1] })).toEqual([[2, 3], ""]);
  });

  test("say when the problem has a second spelling of their label", () => {
    expect(weigh("a,2\n", { a: [1], A: [1] })[1]).toContain('the problem also has "A"');
  });

  test("may be left empty, given a default", () => {
    expect(weigh("Leased,2\nZoë B,\nown,3\n", NAMED, { defaultWeight: 7 })[0]).toEqual([2, 7, 3]);
  });

  test.each([
    ["Leasd,1\nZoë B,2\nown,3\n", NAMED, 'line 1: weights: there is no set "Leasd"'],
    ["Leased,1\nZoë B,\nown,3\n", NAMED, 'line 2: the weight of "Zoë B" is missing'],
    ["Leased,1\nLEASED,2\n", NAMED, 'line 2: "Leased" weighs 2 here, but 1 above'],
    ["Leased,1\nZoë B,2\n,3\nown,3\n", NAMED, "line 3: this row names no set"],
    ["set,cost\nLeased,1,5\n", NAMED, "line 2: this row has 3 cells"],
    ["set,net,gross\nLeased,1,2\n", NAMED, /"net".*"gross"/],
    ["Leased,Zoë B,own\n1,2,3\n", NAMED, "line 1: the labels run along this row"],
    ["AB,1\n", { ab: [1], Ab: [1] }, 'line 1: "AB" may be "ab" or "Ab"'],
    ["7,0\n8,1\n9,2\n", NUMBERED, 'line 1: weights: there is no set "7"'],
  ])("are refused in %j", (table, sets, message) => {
    expect(faultOf(() => weigh(table, sets)).message).toMatch(message);
  });
});

describe("elements", () => {
  const read = (table, problem) => told((options) => elementFields(table, modelOf(problem), options));
  const byShift = (day, night) => new Map(Object.entries({ day, night }));

  test.each([
    ["Demand;week 12\n\nPenalty (€);Shift;Demand\n1.000,5;day;2\n∞;night;1\n"],
    ["shift,demands,penalty_EUR\nDay ,2,1000.5\nNIGHT,1,Infinity\n", '"Day" is read as "day"'],
    ["shift,demand,penalty\nday,2,1000.5\nnight,1,inf\nTotal,3,\nDraft,,\n", 'line 4, "Total 3", is passed over'],
    ["shift,demand,penalty\nday,2,1000.5\nnight,1,inf\nTotal demand,3,\n", '"Total demand 3", is passed over'],
    ["shift,demand,penalty\n,staff,EUR\nday,2,1000.5\nnight,1,inf\nAll figures are per week,,\n", "and 1 more"],
    ["shift,hours,Demand per week,Penalty cost\nday,8,2,1000.5\nnight,9,1,inf\n", 'not read: column "hours"'],
  ])("are read from %j", (table, warning = "") => {
    expect(read(table)).toEqual([{ demands: byShift(2, 1), penalties: byShift(1000.5, Infinity) }, said(warning)]);
  });

  test("may be new, and called as a sum is, if the numbers do not add up", () => {
    expect(read("shift,demand\nday,2\nnight,1\nTotal care,1\n")[0].elements).toEqual(["day", "night", "Total care"]);
  });

  test("may have no limit", () => {
    const [fields] = read("shift,capacity\nday,unlimited\nnight,2\n", { type: "set-packing" });
    expect(fields).toEqual({ capacities: byShift(Infinity, 2) });
  });

  test.each([
    ["shift,capacity\nday,2\n", "line 1: set-cover takes no capacity"],
    ["shift,demand,Demand\nday,2,3\n", "mean the same"],
    ["shift,demand\nday,inf\n", 'line 2: the demand of "day" must be a number'],
    ["shift,penalty\nday,inf\nday,2\n", 'line 2: "day" has no penalty here, but 2 in another row'],
  ])("are refused in %j", (table, message) => {
    expect(faultOf(() => read(table)).message).toContain(message);
  });
});

describe("groups", () => {
  const read = (table) => told((options) => groupConstraints(table, modelOf(), options));
  const vans = { name: "vans", labels: ["Leased", "own"] };

  test.each([
    ["LEASED,vans,\nown,vans,1\n", '"LEASED" is read as "Leased"'],
    ["Leased,vans,1\nown,VANS.,1\n", '"vans" and "VANS." are read as one group'],
    ["Fleet, 2026\nMax;Group;Set\n1;vans;Leased\n;vans;own\n1;;Total\n", 'line 5, "1 Total", is passed over'],
    ["Art,Wagen,Höchstens\nvans,Leased,1\nvans,own,1\n", 'column "Höchstens" is read as the limit'],
    ["group,set,limit\nvans,,1\nvans,Leased,\nvans,own,\n"],
    ["set,group,limit,at least\nLeased,vans,1,\nown,vans,,\nZoë B,,,\n", "no group is given on 1 of the rows"],
  ])("are read from %j", (table, warning = "") => {
    expect(read(table)).toEqual([[{ ...vans, atMost: 1 }], said(warning)]);
  });

  test.each([
    ["set,group,min,max\nLeased,vans,-inf,no limit\nown,vans,,\n", [{ ...vans, atLeast: -Infinity, atMost: Infinity }]],
    ["set,group,exactly\nLeased,vans,1\nown,vans,\n", [{ ...vans, exactly: 1 }]],
    [
      "Leased,a,0\nown,A,1\n",
      [
        { name: "a", labels: ["Leased"], atMost: 0 },
        { name: "A", labels: ["own"], atMost: 1 },
      ],
    ],
  ])("have the bounds of %j", (table, constraints) => {
    expect(read(table)[0]).toEqual(constraints);
  });

  test.each([
    ["Leasd,vans,\nown,vans,1\n", 'line 1: the table: there is no set "Leasd"'],
    ["set,team,min staff\nown,vans,1\n", 'line 1: head column "min staff"'],
    ["set,group\nown,vans\n", "the columns must be a label, its group and the group's limit"],
    ["set,group,limit\nown,,1\n", "line 2: a limit needs a group"],
  ])("are refused in %j", (table, message) => {
    expect(faultOf(() => read(table)).message).toContain(message);
  });
});
