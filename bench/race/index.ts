// The race on public instances. See docs/benchmarks.md.

import { appendFileSync, existsSync, readFileSync } from "node:fs";
import type { Flags } from "../solvers/flags.ts";
import { OURS } from "../solvers/lineup.ts";
import { listField } from "../support/field.ts";
import { generatedEntries } from "../support/generated.ts";
import { listFolder } from "../support/instances.ts";
import type { Solver } from "../support/solver.ts";
import { type Heat, runHeat } from "./heat.ts";
import { instanceTable, printSummary } from "./report.ts";

function readHeats(path: string | undefined): Heat[] {
  const lines = path && existsSync(path) ? readFileSync(path, "utf8").split("\n") : [];
  return lines.filter(Boolean).map((line) => JSON.parse(line) as Heat);
}

/** The file of `--json` gets a line for each instance, and those that it has already are not run again. */
export async function race(solvers: readonly Solver[], folder: string | undefined, flags: Flags): Promise<void> {
  if (solvers[0]?.name !== OURS) throw new Error(`${OURS} must be among the solvers`);
  const entries = (folder ? [...listFolder(folder, flags.type), ...listField(folder)] : generatedEntries()).filter(
    ({ family, name }) => new RegExp(flags.only ?? "").test(`${family}/${name}`),
  );
  if (entries.length === 0) throw new Error("no instances found");

  console.log(`Medians of ${flags.seeds} runs of ${flags.timeLimit} s. Times are to the best peer's value.\n`);
  const earlier = readHeats(flags.json);
  const print = instanceTable();
  const heats: Heat[] = [];
  for (const entry of entries) {
    let heat = earlier.find(({ family, name }) => family === entry.family && name === entry.name);
    if (!heat) {
      heat = await runHeat(solvers, entry, flags);
      if (flags.json) appendFileSync(flags.json, `${JSON.stringify(heat)}\n`);
    }
    print(heat);
    heats.push(heat);
  }
  printSummary(heats);
}
