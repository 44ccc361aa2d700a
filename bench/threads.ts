// How much sooner several threads reach the value that one reaches in the given time. See docs/throughput.md.

import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { solve, type ProblemInput } from "../src/index.ts";
import { instanceOf, listFolder } from "./support/instances.ts";
import { eased } from "./support/solver.ts";
import { median } from "../src/support/statistics.ts";
import { Table } from "./support/table.ts";

/** The value comes from seeds of its own, so that it favours neither side. */
const VALUE_SEEDS = [101, 102, 103];
/** A run that misses the value counts as this many times the time limit. */
const PATIENCE = 4;

const program = new Command("npm run bench:threads --")
  .argument("<folder>", "instances, with or without an index.tsv")
  .option("--only <pattern>", "only instances whose family/name matches", "")
  .option("--threads <count>", "to race against one", Number, 2)
  .option("--seeds <count>", "runs on each side", Number, 5)
  .option("--time-limit <seconds>", "for the runs that set the value", toLimit, 2)
  .parse();
const flags = program.opts<{ only: string; threads: number; seeds: number; timeLimit: number }>();
const timeLimitMs = 1000 * flags.timeLimit;

async function timeTo(problem: ProblemInput, target: number, threads: number, seed: number): Promise<number> {
  const result = await solve(problem, { seed, threads, target, timeLimitMs: PATIENCE * timeLimitMs });
  return result.elapsedMs / 1000;
}

const table = new Table({ instance: 16, value: 12, "s on one": 0, "s on several": 0, sooner: 0 });
const ratios: number[] = [];
for (const entry of listFolder(program.args[0])) {
  if (!new RegExp(flags.only).test(`${entry.family}/${entry.name}`)) continue;
  const { problem, model } = instanceOf(entry.load());
  const values: number[] = [];
  for (const seed of VALUE_SEEDS)
    values.push((await solve(problem, { seed, timeLimitMs })).objective ?? model.sense * Infinity);
  const value = median(values);
  if (!Number.isFinite(value)) continue;
  const [alone, together]: number[][] = [[], []];
  for (let seed = 1; seed <= flags.seeds; seed++) {
    alone.push(await timeTo(problem, eased(value, model), 1, seed));
    together.push(await timeTo(problem, eased(value, model), flags.threads, seed));
  }
  const ratio = median(alone) / median(together);
  ratios.push(ratio);
  table.row(entry.name, String(value), median(alone).toFixed(2), median(together).toFixed(2), ratio.toFixed(2));
}
// Of an even number, midway between the middle two.
const middle = (median(ratios) - median(ratios.map((ratio) => -ratio))) / 2;
console.log(`\n${flags.threads} threads are a median of ${middle.toFixed(2)} times sooner.`);
