// The flags for budgets, demands, limits and several answers.

import { expect, test } from "vitest";
import { coverpack, filesIn, recordsIn, scratchFolder } from "../support/command.ts";

const TESTS = "test,line,seconds\nunit,a,2\nunit,b,2\nsmoke,b,3\nsmoke,c,3\ne2e,a,9\ne2e,c,9\ne2e,d,9\n";

function run(line, files = {}) {
  const cwd = scratchFolder({ "tests.csv": TESTS, ...files });
  const [command, type, ...flags] = line.split(" ");
  return {
    ...coverpack([command, type, "tests.csv", "--weight-column", "seconds", ...flags], { cwd }),
    files: filesIn(cwd),
  };
}

const resultOf = (line, files) => JSON.parse(run(`${line} --json`, files).stdout);

test("the summary says what is picked, what it costs, and what is covered and left out", () => {
  expect(run("solve max-coverage --budget 6").stdout.split("\n").slice(0, 6)).toEqual([
    "status     optimal",
    "objective  3",
    "selected   2: unit, smoke",
    "cost       5 of a budget of 6",
    "covered    75%: 3 of 4 elements",
    "uncovered  1: d",
  ]);
});

test.each([
  ["max-coverage --at-most 1", ["e2e"]],
  ["set-cover --coverage 75%", ["unit", "smoke"]],
  ["set-packing --budget 4", ["smoke"]],
  ["set-packing --budget Infinity --at-most inf", ["e2e"]],
])("%s picks %j", (flags, selected) => {
  expect(resultOf(`solve ${flags}`).selected).toEqual(selected);
});

test("an impossible problem names its conflict", () => {
  expect(run("solve set-cover --at-most 1")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("conflict   elements a, b, c and constraint at-most cannot all be met\n"),
  });
});

test("a table gives elements their needs, and may add some", () => {
  const files = { "needs.csv": "Penalty;line;demand\n0,5;d;\n;a;1\n1;e;\n;c;0\n" };
  const { stdout, stderr } = run("solve set-cover --demand 2 --elements needs.csv --json", files);
  expect(JSON.parse(stdout)).toMatchObject({
    selected: ["unit", "smoke"],
    objective: 6.5,
    cost: 5,
    uncovered: ["d", "e"],
  });
  expect(stderr).toContain('needs.csv: no set holds 1 of these elements, such as "e"');
});

test("an element that no set holds is the conflict", () => {
  const { stdout } = run("solve set-cover --elements t.csv", { "t.csv": "line,demand\nKabel,1\n" });
  expect(stdout).toContain("conflict   no set holds Kabel\n");
});

test("an element that a table adds is a number where the others are", () => {
  const files = {
    "tests.csv": "test,line,seconds\nunit,1,2\nunit,2,2\ne2e,3,9\n",
    "needs.csv": "line,penalty\n3,1\n4,1\n",
  };
  expect(resultOf("solve set-cover --elements needs.csv", files).uncovered).toEqual([3, 4]);
});

test.each(["unit,quick,1\nsmoke,quick,1\n", "limit,group,test\n1,quick,unit\n,quick,smoke\n,,e2e\n"])(
  "groups are read from %j",
  (table) => {
    expect(resultOf("solve max-coverage --budget 6 --groups groups.csv", { "groups.csv": table }).objective).toBe(2);
  },
);

test.each([
  ["max-coverage", "", "max-coverage needs --budget or --at-most"],
  ["set-packing --demand 2", "", "set-packing takes no --demand"],
  ["set-cover --coverage 95", "", "It must be a share from 0 to 1, or a percentage such as 95%."],
  ["set-cover --elements t.csv", "a,2\n", "t.csv, line 1: the first row must be headings"],
  ["set-cover --elements t.csv", "line,demand\na,-1\n", 't.csv: the demand of element "a" must be a whole number'],
  ["set-cover --elements t.csv", "line,demand\na,two\n", 't.csv, line 2: the demand of "a" must be a number'],
  ["set-cover --groups t.csv", "unit,g,1\nlint,g,1\n", 't.csv, line 2: the table: there is no set "lint"'],
  ["set-cover --groups t.csv", "unit,g,1\nsmoke,g,2\n", 't.csv, line 2: "g" has the limit 2 here, but 1 above'],
  ["set-cover --groups t.csv", "unit,g,1\nsmoke,h,\n", 't.csv, line 2: the group "h" has no limit'],
  ["set-cover --groups t.csv --output t.csv", "unit,g,1\n", "--groups"],
  ["set-cover --solutions 2 --output a.pace", "", "pace holds one answer"],
])("solve %s with %j is refused", (flags, table, message) => {
  expect(run(`solve ${flags}`, { "t.csv": table })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("--solutions lists answers, and says whether they are all", () => {
  const { stdout, files } = run("solve set-cover --solutions 5 --output all.csv");
  expect(stdout).toMatch(/answer {5}2\n[^]*listed {5}2; there are no others\n$/);
  expect(files["all.csv"]).toBe("solution,label,weight\n1,unit,2\n1,e2e,9\n2,smoke,3\n2,e2e,9\n");
  expect(resultOf("solve set-cover --solutions 1")).toMatchObject({
    complete: false,
    stoppedBy: "count",
    solutions: [{ objective: 11 }],
  });
  expect(resultOf("solve set-cover --solutions all --demand 2")).toMatchObject({
    solutions: [],
    conflict: { elements: ["d"] },
  });
});

test("verify and convert take the flags, and a format that cannot hold them says so", () => {
  expect(run("verify max-coverage a.json --budget 4", { "a.json": '["e2e"]' })).toMatchObject({
    status: 1,
    stdout: "not feasible, objective 3\n  what is picked weighs 9, but the budget is 4\n",
  });
  expect(JSON.parse(run("convert max-coverage --budget 4 --to json").stdout)).toMatchObject({
    type: "max-coverage",
    budget: 4,
  });
  expect(run("convert set-cover --demand 2 --to csv").stderr).toContain(
    "csv cannot hold budgets, demands or constraints",
  );
});

test("a batch, and so the pool, takes the fields", () => {
  const lines = [
    { type: "max-coverage", sets: [[1], [2, 3]], budget: 1 },
    { type: "set-cover", sets: [[1]], demands: 2 },
  ];
  const { stdout } = coverpack(["batch", "-"], { input: lines.map((line) => JSON.stringify(line)).join("\n") });
  expect(recordsIn(stdout)).toMatchObject([
    { selected: [1], cost: 1, uncovered: [1] },
    { conflict: { elements: [1] } },
  ]);
});
