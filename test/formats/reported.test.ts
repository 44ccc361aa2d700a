// Cases of the kinds that users of other solvers have reported, each through the API and the command.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parse, solveSync } from "../../src/index.ts";
import { coverpack, scratchFolder } from "../support/command.ts";
import { faultOf } from "../support/errors.ts";

const PATH = "x,y\ny,z\n";
const NAMES = ["__proto__", "constructor", "007", "7", "Zoë"];

function command(type, text, weights, ...flags) {
  const cwd = scratchFolder({ problem: text, ...(weights && { weights }) });
  return coverpack(["solve", type, "problem", "--json", ...(weights ? ["--weights", "weights"] : []), ...flags], {
    cwd,
  });
}

test.each([
  ["self-loops in a cover", "vertex-cover", "a a\nb b\na c\n", undefined, { selected: ["a", "b"] }],
  ["a self-loop in an independent set", "independent-set", "1 2\n2 2\n2 3\n", undefined, { selected: [1, 3] }],
  ["fractions", "independent-set", PATH, "x,0.4\ny,0.7\nz,0.4\n", { selected: ["x", "z"], objective: 0.8 }],
  ["billions", "independent-set", PATH, "x,3e9\ny,5e9\nz,3e9\n", { selected: ["x", "z"], objective: 6e9 }],
  ["negative weights", "independent-set", PATH, "x,-1\ny,\u22122\nz,5\n", { selected: ["z"], objective: 5 }],
  [
    "greedy's trap",
    "set-cover",
    "set,cost,elements\nP,7,p\nQ,9,q\nR,15,p;q\n",
    undefined,
    { selected: ["R"], objective: 15 },
  ],
  [
    "an element in no set",
    "set-cover",
    "set,element\nA,u\nA,v\n,w\n",
    undefined,
    { status: "infeasible", uncovered: ["w"] },
  ],
  [
    "weights from 0.02 to 1e21",
    "vertex-cover",
    "p edge 4 3\nn 1 1e21\nn 2 0.02\nn 3 0.03\nn 4 0.02\ne 1 2\ne 2 3\ne 3 4\n",
    undefined,
    { selected: [2, 4], objective: 0.04 },
  ],
  ["edges listed twice", "vertex-cover", "p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", undefined, { selected: [2] }],
  [
    "awkward labels in an edge list",
    "independent-set",
    NAMES.map((name) => `${name} hub\n`).join(""),
    "__proto__ 2\n007 4\n",
    { selected: NAMES, objective: 9 },
  ],
  [
    "awkward labels in a table",
    "set-cover",
    `set,element\n${NAMES.map((name) => `${name},${name}\n`).join("")}`,
    undefined,
    { selected: NAMES },
  ],
  [
    "awkward labels in JSON",
    "hitting-set",
    `{"sets":${JSON.stringify(NAMES.map((name) => [name]))},"weights":{"__proto__":2}}`,
    undefined,
    { selected: NAMES, objective: 6 },
  ],
])("%s", (_, type, text, weights, answer) => {
  expect(solveSync(parse(text, { type, weights }))).toMatchObject(answer);
  expect(JSON.parse(command(type, text, weights).stdout)).toMatchObject(answer);
});

test.each([
  [
    "sets where rows belong",
    "set-cover",
    "3 4\n1 1 1 1\n2 1 2\n2 2 3\n1 3\n2 1 3\n",
    undefined,
    /line 6: the counts stop adding up/,
  ],
  ["a DIMACS file cut short", "clique", "p edge 3 3\ne 1 2\ne 2 3\n", undefined, /line 3: .*2 of the 3 edges/],
  ["a vertex 0", "clique", "p edge 3 2\ne 1 2\ne 0 2\n", undefined, /line 3: there is no vertex 0/],
  ["NaN in a table", "clique", PATH, "x,1\ny,NaN\n", /line 2: the weight of "y".*"NaN"/],
  ["NaN in JSON", "clique", '{"edges": [["x", "y"]], "weights": {"y": NaN}}', undefined, /NaN, after "y"/],
  ["a weight of nobody", "clique", PATH, "x,1\nw,2\n", /line 2: .*no vertex "w"/],
  [
    "billions of vertices",
    "clique",
    "p edge 9000000000 1\ne 1 2\n",
    undefined,
    /9000000000 vertices are more than the limit/,
  ],
  [
    "billions of rows",
    "clique",
    "%%MatrixMarket matrix coordinate pattern general\n4000000000 4000000000 1\n",
    undefined,
    /more than the limit/,
  ],
  ["deep JSON", "clique", "[".repeat(1e6), undefined, /nested deeper/],
])("%s is an error", (_, type, text, weights, message) => {
  expect(faultOf(() => parse(text, { type, weights })).message).toMatch(message);
  const { status, stdout, stderr } = command(type, text, weights);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(stderr.split("\n")).toHaveLength(2);
});

describe("the command", { tags: "slow" }, () => {
  test("reads gzip from standard input, and refuses a bomb and a broken one", () => {
    const run = (input) => coverpack(["solve", "vertex-cover", "-", "--json"], { input });
    expect(JSON.parse(run(gzipSync(PATH)).stdout).selected).toEqual(["y"]);
    const bomb = Buffer.concat(Array(400).fill(gzipSync(Buffer.alloc(1e7))));
    expect(run(bomb)).toMatchObject({ status: 2, stderr: expect.stringContaining("unpacks to more than") });
    expect(run(gzipSync(PATH).subarray(0, 15))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not valid gzip"),
    });
  });

  test("keeps a formula text in a spreadsheet, and control characters off the terminal", () => {
    const edges = [
      ["=1+1", "hub"],
      ["\x1b[2J\x9b\u202e", "hub"],
    ];
    const cwd = scratchFolder({ "graph.json": JSON.stringify({ edges }), "all.json": JSON.stringify(edges.flat()) });
    const run = (name, ...args) => coverpack([name, "independent-set", "graph.json", ...args], { cwd });
    const runs = [
      run("solve", "--output", "answer.csv"),
      run("solve", "--json"),
      run("verify", "all.json"),
      run("verify", "all.json", "--json"),
      run("solve", "--output", "answer.pace"),
    ];
    for (const { stdout, stderr } of runs) expect(stdout + stderr).toMatch(/^[ -~\n]*\\u001b[ -~\n]*$/);
    expect(readFileSync(join(cwd, "answer.csv"), "utf8")).toContain("\n'=1+1,1\n");
    expect(run("verify", "answer.csv")).toMatchObject({ status: 0, stdout: "feasible, objective 2\n" });
  });

  test("names each broken constraint of a PACE solution", () => {
    const star = Array.from({ length: 150 }, (_, i) => `hub v${i}\n`).join("");
    const cwd = scratchFolder({ star, answer: "c a comment\ns vc 151 1\nv0\n", short: "2\nv0\n" });
    const { status, stdout } = coverpack(["verify", "vertex-cover", "star", "answer"], { cwd });
    expect([status, stdout.match(/neither is selected/g).length]).toEqual([1, 149]);
    expect(coverpack(["verify", "vertex-cover", "star", "short"], { cwd }).stderr).toContain(
      "promises 2 labels, but 1 follow",
    );
  });

  test("converts with a table of labels, and leaves the old file whole when it cannot", () => {
    const cwd = scratchFolder({ "sets.csv": "set,element\nA,u\nB,\n", "old.hgr": "old" });
    const convert = (...flags) => coverpack(["convert", "set-cover", "sets.csv", ...flags], { cwd });
    expect(convert("--output", "old.hgr")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("an empty set"),
    });
    expect([readdirSync(cwd).sort(), readFileSync(join(cwd, "old.hgr"), "utf8")]).toEqual([
      ["old.hgr", "sets.csv"],
      "old",
    ]);
    expect(convert("--to", "orlib-columns", "--labels", "names.csv")).toMatchObject({
      stdout: "1 2\n1 1 1\n1 0\n",
      stderr: expect.stringMatching(/^coverpack: sets.csv: read as 2 sets.*\n$/),
    });
    expect(readFileSync(join(cwd, "names.csv"), "utf8")).toBe("number,label\n1,A\n2,B\n");
  });
});
