// Each folder beside this file is as that release wrote it. Users keep such files, so never write these again.
// test/queue opens the jobs and the contents of Redis.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse, solveSync } from "../../dist/index.js";
import { coverpack, filesIn, recordsIn, ROOT, scratchFolder } from "../support/command.ts";

const OPTIMA = {
  "graph.json": [6.5, ["Zoë", "d", "alone"]],
  "numbered.json": [2, [1, 3]],
  "sets.json": [3.5, ["unit", "io"]],
  "qubo.json": [-4.5, ["y", "z"]],
  "pseudo-boolean.json": [2, ["a", "c"]],
  "max-coverage.json": [12, ["a", "b", "d"]],
  "partial-cover.json": [10.5, ["a", "b", "c"]],
  "capacities.json": [7, [0, 2]],
  "directed.json": [3, ["x", "y", "hub"]],
  "linear.json": [15.5, ["a", "d", "c"]],
};
const PROBLEM_OF = {
  "solution.json": "graph.json",
  "solution.csv": "graph.json",
  "solution.pace": "graph.json",
  "solution.vc": "numbered.json",
  "partial-solution.json": "partial-cover.json",
};

describe.each([
  ["0.1.0", "3 solved, 1 with no feasible answer, 1 failed"],
  ["0.2.0", "4 solved, 2 with no feasible answer, 1 failed"],
])("from %s", (release, tally) => {
  const cwd = join(ROOT, "test/stored", release);
  const stored = (name) => readFileSync(join(cwd, name), "utf8");
  const names = readdirSync(cwd);
  const solutions = names.filter((name) => name.includes("solution"));
  const problems = names.filter((name) => !/solution|^batch-|^(job|redis)\./.test(name));

  test.each(problems)("the problem %s is read whole, and solved", (name) => {
    const problem = parse(stored(name), { onWarning: expect.unreachable });
    expect(problem).toEqual(JSON.parse(stored(name)));
    const { status, objective, selected } = solveSync(problem);
    expect([status, objective, selected]).toEqual(["optimal", ...OPTIMA[name]]);
  });

  test.each(solutions)("%s is verified", (name) => {
    const verdict = coverpack(["verify", PROBLEM_OF[name], name], { cwd });
    const stdout = `feasible, objective ${OPTIMA[PROBLEM_OF[name]][0]}\n`;
    expect(verdict).toMatchObject({ status: 0, stdout, stderr: "" });
  });

  test("a batch's output is resumed, with every record kept", () => {
    const earlier = stored("batch-output.jsonl");
    const input = `${stored("batch-input.jsonl")}{"id":"new","type":"clique","edges":[[1,2]]}\n`;
    const cwd = scratchFolder({ input, output: earlier });
    const { stderr } = coverpack(["batch", "input", "--output", "output", "--resume", "--seed", "3"], { cwd });
    expect(stderr).toBe(`coverpack: ${tally}\n`);
    const { output } = filesIn(cwd);
    expect(output.slice(0, earlier.length)).toBe(earlier);
    const line = input.trimEnd().split("\n").length;
    expect(recordsIn(output.slice(earlier.length))).toMatchObject([{ line, id: "new", objective: 2 }]);
  });
});
