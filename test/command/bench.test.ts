// What the benchmark reports, and not how fast anything is.

import { expect, test } from "vitest";
import { runBenchmark } from "../../dist/bench.js";
import { summarise } from "../../src/bench/measure.ts";
import { coverpack } from "../support/command.ts";

const BRIEF = { rounds: 1, milliseconds: 1 };

test("the command prints a row for each case, and the means", () => {
  const { status, stdout } = coverpack([
    "bench",
    "--only",
    "Euler steps/small",
    "--rounds",
    "1",
    "--milliseconds",
    "1",
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\nEuler steps +small( +[\d.]+ ±\d+%){3} +[\d.]+\n\n.*\nIts geometric mean/);
});

test("an abort ends it with the cases that were finished", async () => {
  const stop = new AbortController();
  const totals = [];
  const onRow = (_, total) => stop.abort(totals.push(total));
  const { complete, rows } = await runBenchmark({ ...BRIEF, signal: stop.signal, onRow });
  expect([complete, totals, rows.map(({ name }) => name)]).toEqual([false, [18], ["ΔC evaluation"]]);
});

test("the means are geometric, and leave out the methods", () => {
  const rows = [
    { kind: "loop", input: "dense", ratio: 8 },
    { kind: "loop", input: "sparse", ratio: 2 },
    { kind: "method", input: "dense", ratio: 1 },
  ];
  expect(summarise(rows)).toEqual({ mean: expect.closeTo(4), denseMean: expect.closeTo(8), lowest: 2 });
  expect(summarise(rows.slice(2))).toEqual({ mean: null, denseMean: null, lowest: null });
});

test.each([
  [{ rounds: 0 }, /rounds must be a whole number/],
  [{ round: 1 }, /unknown option "round"/],
  [{ only: "boltzmann" }, /no case matches "boltzmann"; the names are ΔC/],
])("%j is refused", async (options, message) => {
  await expect(runBenchmark(options)).rejects.toMatchObject({
    code: "invalid-option",
    message: expect.stringMatching(message),
  });
});
