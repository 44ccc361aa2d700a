// The files beside this one are as version 0.1.0 wrote them. Users keep such files, so never write these again.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { coverpack, filesIn, recordsIn, ROOT, scratchFolder } from "../support/command.ts";

const cwd = join(ROOT, "test/stored");
const stored = (name) => readFileSync(join(cwd, name), "utf8");

test.each([
  ["graph.json", "independent-set", 6.5, ["Zoë", "d", "alone"]],
  ["sets.json", "set-cover", 3.5, ["unit", "io"]],
  ["qubo.json", "qubo", -4.5, ["y", "z"]],
  ["pseudo-boolean.json", "pseudo-boolean", 2, ["a", "c"]],
])("the problem %s is solved", (name, type, objective, selected) => {
  const { status, stdout, stderr } = coverpack(["solve", type, name, "--json"], { cwd });
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toMatchObject({ objective, selected });
});

test.each(["solution.json", "solution.csv", "solution.pace"])("%s is verified", (name) => {
  const verdict = coverpack(["verify", "independent-set", "graph.json", name], { cwd });
  expect(verdict).toMatchObject({ status: 0, stdout: "feasible, objective 6.5\n", stderr: "" });
});

test("a batch's output is resumed, with every record kept", () => {
  const earlier = stored("batch-output.jsonl");
  const input = `${stored("batch-input.jsonl")}{"id":"new","type":"clique","edges":[[1,2]]}\n`;
  const cwd = scratchFolder({ input, output: earlier });
  const { stderr } = coverpack(["batch", "input", "--output", "output", "--resume"], { cwd });
  expect(stderr).toBe("coverpack: 3 solved, 1 with no feasible answer, 1 failed\n");
  const { output } = filesIn(cwd);
  expect(output.slice(0, earlier.length)).toBe(earlier);
  expect(recordsIn(output.slice(earlier.length))).toMatchObject([{ line: 6, id: "new", objective: 2 }]);
});
