import type { Command } from "commander";
import type { BenchmarkRow, Timing } from "../bench/types.ts";
import { print } from "./output.ts";
import { toNumber } from "./values.ts";

interface Flags {
  readonly rounds?: number;
  readonly milliseconds?: number;
  readonly methods?: boolean;
  readonly only?: string;
  readonly json?: boolean;
}

const HEADINGS = ["case", "input", "JavaScript", "scalar", "SIMD", "ratio"];
const WIDTHS = [20, 11, 14, 14, 14, 0];

function line(cells: readonly string[]): string {
  return `${cells.map((cell, i) => cell.padEnd(WIDTHS[i])).join("")}\n`;
}

export function formatTiming({ medianMs, spread }: Timing): string {
  return `${Number(medianMs.toPrecision(3))} ±${Math.round(50 * spread)}%`;
}

function cellsOf({ name, input, javascript, scalar, simd, ratio }: BenchmarkRow): string[] {
  return [name, input, ...[javascript, scalar, simd].map(formatTiming), ratio.toFixed(1)];
}

async function run({ json, ...options }: Flags): Promise<void> {
  // No other command should wait for the engines to load.
  const { runBenchmark } = await import("../bench/index.ts");
  const stop = new AbortController();
  let printed = Promise.resolve();
  let heading = `Milliseconds for one sample: the median, and half the interquartile range.\n\n${line(HEADINGS)}`;
  const onRow = (row: BenchmarkRow): void => {
    const text = heading + line(cellsOf(row));
    heading = "";
    printed = printed.then(() => print(text));
    printed.catch(() => stop.abort());
  };
  const report = await runBenchmark(json ? options : { ...options, onRow, signal: stop.signal });
  await printed;
  const { mean, denseMean, lowest } = report.summary;
  if (json) return print(`${JSON.stringify(report)}\n`);
  if (mean === null || lowest === null) return;
  const dense = denseMean === null ? "" : ` On the dense input it is ${denseMean.toFixed(1)}.`;
  await print(`\nThe ratio is JavaScript's time over that of SIMD WebAssembly.
Its geometric mean over the loops is ${mean.toFixed(1)}, and the lowest is ${lowest.toFixed(1)}.${dense}\n`);
}

export function addBenchCommand(program: Command): void {
  program
    .command("bench")
    .description("time the WebAssembly loops against their JavaScript twins, in under a minute by default")
    .option("--rounds <count>", "turns of each engine at each case (default: 3)", toNumber)
    .option("--milliseconds <time>", "the length of a turn, after as long a warm-up (default: 50)", toNumber)
    .option("--methods", "also time a whole run of each of the papers' methods")
    .option("--only <text>", "only the cases whose name/input contains this")
    .option("--json", "print the report as JSON")
    .action(run);
}
