// Swaps a second of the dense search and of native NuMVC, in alternation. See docs/benchmarks.md.

import { readFileSync } from "node:fs";
import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { parse } from "../src/index.ts";
import { Kernel } from "../src/kernel/kernel.ts";
import { FREE, Run } from "../src/kernel/run.ts";
import { METHODS } from "../src/methods/table.ts";
import { runNumvc } from "./peers/native.ts";
import { instanceOf } from "./support/instances.ts";
import { median } from "./support/statistics.ts";
import { Table } from "./support/table.ts";

/** NuMVC reports steps and time only up to its last improvement, and too short a time gives no rate. */
const SHORTEST_NUMVC_MS = 100;
const MOST_NUMVC_TRIES = 10;

const program = new Command("npm run bench:swaps --")
  .argument("<file>", "an unweighted independent-set instance")
  .requiredOption("--numvc <binary>", "LibMVC's NuMVC")
  .option("--rounds <count>", "runs of each", toLimit, 5)
  .option("--time-limit <seconds>", "for each run", toLimit, 3)
  .parse();
const flags = program.opts<{ numvc: string; rounds: number; timeLimit: number }>();
const { model } = instanceOf(parse(readFileSync(program.args[0]), { type: "independent-set" }));

/** Over the whole solve, so preparation and the other searches' turns count against it. */
function ownRate(seed: number): number {
  const kernel = Kernel.acquire();
  const start = performance.now();
  const fates = new Uint8Array(model.variables.count).fill(FREE);
  const settings = {
    methodCode: METHODS.auto.code,
    parameters: [],
    seed,
    fates,
    initial: undefined,
    persistent: true,
    polish: true,
  };
  const run = new Run(kernel, model, settings);
  while (performance.now() - start < 1000 * flags.timeLimit && !run.advance(250_000));
  const rate = kernel.exports.swaps() / (performance.now() - start);
  kernel.release();
  return 1000 * rate;
}

function numvcRate(): number {
  for (let tries = 0; tries < MOST_NUMVC_TRIES; tries++) {
    const [, steps, ms] =
      /searchSteps = (\d+)\s+c solveTime = (\d+)ms/.exec(runNumvc(flags.numvc, model, flags.timeLimit, 0)) ?? [];
    if (Number(ms) >= SHORTEST_NUMVC_MS) return (1000 * Number(steps)) / Number(ms);
  }
  return program.error("NuMVC solves this instance too quickly to be timed");
}

const table = new Table({ round: 0, "coverpack, swaps/s": 0, "NuMVC, swaps/s": 0, ratio: 0 });
const ratios: number[] = [];
for (let round = 1; round <= flags.rounds; round++) {
  const [own, native] = [ownRate(round), numvcRate()];
  ratios.push(own / native);
  table.row(round, Math.round(own), Math.round(native), (own / native).toFixed(2));
}
console.log(`\nMedian ratio: ${median(ratios).toFixed(2)}`);
