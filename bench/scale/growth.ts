// How the time to a good answer grows when an everyday problem is ten times as large.

import type { ProblemInput, Result } from "../../src/index.ts";
import { FAMILIES } from "../everyday/families.ts";
import { solveSync } from "../support/built.ts";
import { median } from "../../src/support/statistics.ts";
import { Table } from "../support/table.ts";

/** The size of guards is the side of a square. */
const SIZES = {
  labels: [4000, 40_000],
  sites: [16_000, 160_000],
  tests: [6000, 60_000],
  bookings: [8000, 80_000],
  matching: [25_000, 250_000],
  guards: [150, 474],
};
const GOOD = 0.01;
const LIMIT_MS = 12_000;

function runsToGood(problem: ProblemInput, sense: number): Result[] {
  const target = (solveSync(problem, { timeLimitMs: LIMIT_MS }).objective ?? NaN) * (1 + sense * GOOD);
  return [1, 2, 3].map((seed) => solveSync(problem, { seed, target, timeLimitMs: LIMIT_MS }));
}

export async function growth(): Promise<void> {
  const table = new Table({ family: 8, sizes: 17, ms: 4, "ms at ten times": 0, "time grows": 0, "ticks grow": 0 });
  for (const [family, sizes] of Object.entries(SIZES)) {
    const runs: Result[][] = [];
    for (const size of sizes) {
      const { problem, model } = await FAMILIES[family].make(size, 1);
      runs.push(runsToGood(problem, model.sense));
    }
    const [ms, work] = (["elapsedMs", "work"] as const).map((field) =>
      runs.map((results) => median(results.map((result) => result[field]))),
    );
    const factors = [ms, work].map(([small, large]) => (large / small).toFixed(1));
    table.row(family, sizes.join(" and "), ...ms.map(Math.round), ...factors);
  }
}
