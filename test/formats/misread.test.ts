// Files in forms that are easy to take for something else. files/cases.tsv has each one's right objective, the flags
// that it needs and, where a refusal is right too, a word that its message must have.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { solveSync } from "../../src/index.ts";
import { coverpack, ROOT } from "../support/command.ts";
import { attempt, problemsOffered } from "../support/flags.ts";

const FOLDER = join(ROOT, "test/formats/files");
const [, ...CASES] = readFileSync(join(FOLDER, "cases.tsv"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
/** Every other file must be read at once. */
const REFUSED = [
  "graph.lgl",
  "auction.txt",
  "transactions.dat",
  "graph.dot",
  "clauses.wcnf",
  "unknown-cost-heading.csv",
  "commas-in-names.csv",
  "cost-first.csv",
  "travel-table.csv",
  "per-test.info",
  "formula0.xlsx",
  "jslp-model.json",
  "glpkjs-model.json",
];

test.each(CASES)("%s", { tags: "slow" }, (file, type, right, word, flags) => {
  const isRefused = REFUSED.includes(file);
  const answer = { status: "optimal", objective: Number(right) };
  const given = flags === "-" ? [] : flags.split(" ");
  const run = (...more) => coverpack(["solve", type, file, "--json", ...given, ...more], { cwd: FOLDER });

  // Only the command reads workbooks and takes flags.
  const needsCommand = flags !== "-" || file.endsWith(".xlsx");
  if (isRefused) {
    const { status, stdout, stderr } = run();
    expect([status, stdout, stderr.replace(file, "")]).toEqual([2, "", expect.stringContaining(word)]);
    const [, offered] = /\((--[^()]+)\), giving/.exec(stderr) ?? [];
    if (offered) expect(JSON.parse(run(...offered.split(" ")).stdout)).toMatchObject(answer);
  } else if (needsCommand) expect(JSON.parse(run().stdout)).toMatchObject(answer);
  if (needsCommand) return;

  const bytes = readFileSync(join(FOLDER, file));
  for (const options of [{ type, file }, { type }]) {
    const { problem, fault } = attempt(bytes, options);
    expect(fault !== undefined).toBe(isRefused);
    expect(fault?.message ?? "").not.toMatch(/--[a-z]/);
    const [first] = problem ? [problem] : problemsOffered(bytes, options, fault);
    if (first) expect(solveSync(first)).toMatchObject(answer);
    else expect(fault.message.replace(file, "")).toContain(word);
  }
});
