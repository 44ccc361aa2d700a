// Random tables with known optima. With RUNS set, it prints how they fared.

import { expect, test } from "vitest";
import { solveSync } from "../../src/index.ts";
import { randomSheet } from "../support/file-forms/sheets.ts";
import { attempt, problemsOffered } from "../support/flags.ts";

const SEEDS = 10 * Number(process.env.RUNS ?? 20);

test("a table is read rightly, or its first offer is right, or the reader says that it cannot tell", () => {
  const counts = { read: 0, offered: 0, untold: 0 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const { text, meant } = randomSheet(seed);
    const options = { type: meant.type };
    const right = solveSync(meant).objective;
    const { problem, fault } = attempt(text, options);
    const optima = (problem ? [problem] : problemsOffered(text, options, fault)).map((one) => solveSync(one).objective);
    if (optima[0] === right) counts[problem ? "read" : "offered"]++;
    else {
      expect(fault?.message, text).toContain("cannot tell");
      counts.untold++;
    }
  }
  if (process.env.RUNS) console.log(counts);
  expect(counts.read).toBeGreaterThan(0.3 * SEEDS);
  expect(counts.untold).toBeLessThan(0.02 * SEEDS);
}, 600_000);
