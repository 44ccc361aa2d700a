// Files in forms that are easy to take for something else. files/cases.tsv has each one's right objective and, where
// a refusal is right too, a word that its message must have.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { solveSync } from "../../src/index.ts";
import { coverpack, ROOT } from "../support/command.ts";
import { attempt, offersOf } from "../support/flags.ts";

const FOLDER = join(ROOT, "test/formats/files");
const [, ...CASES] = readFileSync(join(FOLDER, "cases.tsv"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const REFUSED = ["graph.lgl", "auction.txt", "transactions.dat", "graph.dot", "clauses.wcnf"];

describe.each(CASES)("%s", (file, type, right, word) => {
  const bytes = readFileSync(join(FOLDER, file));
  const run = () => coverpack(["solve", type, file, "--json"], { cwd: FOLDER });

  if (REFUSED.includes(file)) {
    test("is refused by name, and any flag that is offered gives the right value", () => {
      for (const options of [{ type, file }, { type }]) {
        const { message } = attempt(bytes, options).fault;
        expect(message.replace(file, "")).toContain(word);
        for (const offer of offersOf(message))
          expect(solveSync(attempt(bytes, { ...options, ...offer }).problem).objective).toBe(Number(right));
      }
      expect(run()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(word) });
    });
  } else {
    test("gives the right value, with its name and without", () => {
      const answer = { status: "optimal", objective: Number(right) };
      for (const options of [{ type, file }, { type }])
        expect(solveSync(attempt(bytes, options).problem)).toMatchObject(answer);
      expect(JSON.parse(run().stdout)).toMatchObject(answer);
    });
  }
});
