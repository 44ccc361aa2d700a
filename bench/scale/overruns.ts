// How long after its limit or its abort a solve returns, at limits that fall in every phase.

import { type Problem, solve } from "../../src/index.ts";
import { generatedEntries } from "../support/generated.ts";
import { type Entry, listFolder } from "../support/instances.ts";
import { median } from "../../src/support/statistics.ts";
import { Table } from "../support/table.ts";
import { largeCover, largeGraph } from "./large.ts";

/** Rising in small steps, so that each solve meets memory that the last one took and did not get to use. */
const SHORT_LIMITS = [0, 2, 5, 10, 15, 25, 40, 60, 80, 110, 150, 200, 280, 400];
const LONG_LIMITS = [0, 100, 300, 700, 1200, 2000, 3000, 4500, 7000, 10_000];

const LARGE: readonly Entry[] = [
  { name: "independent-set", family: "large", load: () => largeGraph(1e6) },
  { name: "clique", family: "large", load: () => ({ ...largeGraph(1e6), type: "clique" }) },
  { name: "set-cover", family: "large", load: () => largeCover(1e6) },
];

/** An abort counts from when its timer is due, so a held event loop counts too. Undefined if the solve ended sooner. */
async function overrun(problem: Problem, ms: number, aborts: boolean): Promise<number | undefined> {
  const controller = new AbortController();
  const start = performance.now();
  const timer = aborts ? setTimeout(() => controller.abort(), ms) : undefined;
  const { stoppedBy } = await solve(problem, { signal: controller.signal, timeLimitMs: aborts ? 1e6 : ms });
  const late = performance.now() - start - ms;
  clearTimeout(timer);
  return stoppedBy === "abort" || stoppedBy === "time-limit" ? late : undefined;
}

async function printOverruns(table: Table, name: string, entries: readonly Entry[], limits: number[]): Promise<void> {
  const late: { ms: number; where: string }[][] = [[], []];
  for (const entry of entries) {
    const problem = entry.load();
    for (const limit of limits) {
      for (const aborts of [0, 1]) {
        const ms = await overrun(problem, limit, aborts === 1);
        if (ms !== undefined) late[aborts].push({ ms, where: `${entry.name} at ${limit} ms` });
      }
    }
  }
  late.forEach((runs, aborts) => {
    const worst = runs.reduce((a, b) => (a.ms > b.ms ? a : b));
    const typical = median(runs.map(({ ms }) => ms));
    table.row(name, aborts ? "abort" : "time limit", runs.length, typical.toFixed(1), worst.ms.toFixed(1), worst.where);
  });
}

export async function overruns(folder: string | undefined): Promise<void> {
  // Compiling the kernel is part of the cold start, which is measured apart.
  for (const entry of generatedEntries()) await solve(entry.load(), { timeLimitMs: 100 });
  const table = new Table({ instances: 15, stop: 10, runs: 0, "median ms": 0, "worst ms": 0, where: 30 });
  await printOverruns(
    table,
    folder ? "public" : "generated",
    folder ? listFolder(folder) : generatedEntries(),
    SHORT_LIMITS,
  );
  for (const entry of LARGE) await printOverruns(table, entry.name, [entry], LONG_LIMITS);
}
