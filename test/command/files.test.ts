// What other tools must accept of the files that the command writes.

import { expect, test } from "vitest";
import { coverpack } from "../support/command.ts";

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
