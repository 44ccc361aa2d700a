// Swaps a second of the dense search and of native NuMVC, in alternation. See docs/benchmarks.md.

import { seedWordsOf } from "../src/support/random.ts";
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { parse } from "../src/index.ts";
import { kernelModule } from "../src/kernel/compile.ts";
import { encoderOf } from "../src/kernel/encode.ts";
import { Kernel } from "../src/kernel/kernel.ts";
import { FREE, Run } from "../src/kernel/run.ts";
import { METHODS } from "../src/methods/table.ts";
import { finishNow } from "../src/support/steps.ts";
import { runNumvc } from "./peers/native.ts";
import { instanceOf } from "./support/instances.ts";
import { median } from "../src/support/statistics.ts";
import { Table } from "./support/table.ts";

const SLICE_TICKS = 50_000;
const MOST_RUNS = 50;

const program = new Command("npm run bench:swaps --")
  .argument("<file>", "an unweighted independent-set instance")
  .requiredOption("--numvc <binary>", "LibMVC's NuMVC")
  .option("--rounds <count>", "rounds", toLimit, 5)
  .option("--time-limit <seconds>", "of swapping by each, in each round", toLimit, 3)
  .parse();
const flags = program.opts<{ numvc: string; rounds: number; timeLimit: number }>();
const { model } = instanceOf(parse(readFileSync(program.args[0]), { type: "independent-set" }));

interface Tally {
  readonly swaps: number;
  readonly ms: number;
}

let seed = 0;

/** Over the slices in which the edge-penalty search had a turn. Whatever else ran in them counts against it. */
function ownRun(): Tally {
  seed++;
  const kernel = Kernel.acquire(kernelModule());
  const fates = new Uint8Array(model.variables.count).fill(FREE);
  const settings = {
    methodCode: METHODS.auto.code,
    parameters: [],
    seed: seedWordsOf(seed),
    fates,
    initial: undefined,
    persistent: true,
    polish: true,
  };
  const run = finishNow(Run.start(kernel, encoderOf(model, settings.methodCode), settings));
  const end = performance.now() + 1000 * flags.timeLimit;
  let swappingMs = 0;
  for (let finished = false; !finished && performance.now() < end;) {
    const [swaps, start] = [kernel.exports.swaps(), performance.now()];
    ({ finished } = run.advance(SLICE_TICKS));
    if (kernel.exports.swaps() > swaps) swappingMs += performance.now() - start;
  }
  const tally = { swaps: kernel.exports.swaps(), ms: swappingMs };
  kernel.release();
  return tally;
}

/** NuMVC reports its steps and time only up to its last improvement. */
function numvcRun(): Tally {
  const [, swaps, ms] =
    /searchSteps = (\d+)\s+c solveTime = (\d+)ms/.exec(runNumvc(flags.numvc, model, flags.timeLimit, 0)) ?? [];
  return { swaps: Number(swaps), ms: Number(ms) };
}

/** A run may end early, so runs are added up until they fill the time. */
function rateOf(run: () => Tally): number {
  let [swaps, ms] = [0, 0];
  for (let runs = 0; ms < 1000 * flags.timeLimit; runs++) {
    if (runs === MOST_RUNS) program.error("this instance is solved too quickly to be timed");
    const tally = run();
    swaps += tally.swaps;
    ms += tally.ms;
  }
  return (1000 * swaps) / ms;
}

const table = new Table({ round: 0, "coverpack, swaps/s": 0, "NuMVC, swaps/s": 0, ratio: 0 });
const ratios: number[] = [];
for (let round = 1; round <= flags.rounds; round++) {
  const [own, native] = [rateOf(ownRun), rateOf(numvcRun)];
  ratios.push(own / native);
  table.row(round, Math.round(own), Math.round(native), (own / native).toFixed(2));
}
console.log(`\nMedian ratio: ${median(ratios).toFixed(2)}`);
