// WebAssembly against JavaScript. See docs/webassembly.md.

import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { type Case, loopCases, methodCases } from "./kernels/cases.ts";
import { chartSvg } from "./kernels/chart.ts";
import { measure, type Row, type Sampler, summarise, type Timing } from "./kernels/measure.ts";
import { Table } from "./support/table.ts";

const program = new Command("npm run bench:kernels --")
  .option("--rounds <count>", "turns of each engine, each with its own seed", toLimit, 7)
  .option("--milliseconds <time>", "of each turn, after as long a warm-up", toLimit, 100)
  .option("--only <pattern>", "only cases whose name/input matches; nothing is written then")
  .option("--output <stem>", "of the .json and .svg files", "docs/kernels")
  .parse();
const flags = program.opts<{ rounds: number; milliseconds: number; only?: string; output: string }>();
const effort = { rounds: flags.rounds, milliseconds: flags.milliseconds };

const processes: Record<string, ChildProcess> = {};
const sample: Sampler = async (request) => {
  const child = (processes[request.engine] ??= fork(new URL("kernels/sampler-process.ts", import.meta.url)));
  child.send(request);
  return ((await once(child, "message")) as [number[]])[0];
};

function format(timing: Timing | undefined): string {
  return timing ? `${timing.medianMs.toPrecision(3)} ±${Math.round(50 * timing.spread)}%` : "";
}

async function measureAll(kind: "loop" | "method", cases: Case[]): Promise<Row[]> {
  const table = new Table({ [kind]: 18, input: 9, JavaScript: 12, scalar: 12, SIMD: 12, ratio: 5, copying: 13 });
  const rows: Row[] = [];
  for (const [index, { name, input }] of cases.entries()) {
    if (!new RegExp(flags.only ?? "").test(`${name}/${input.name}`)) continue;
    const row = await measure(sample, kind, cases, index, effort);
    const times = [row.javascript, row.scalar, row.simd].map(format);
    table.row(row.name, row.input, ...times, row.ratio.toFixed(2), format(row.copy));
    rows.push(row);
  }
  console.log();
  return rows;
}

console.log("Milliseconds: the median, and half the interquartile range.\n");
const loops = await measureAll("loop", loopCases());
const methods = await measureAll("method", methodCases());
for (const child of Object.values(processes)) child.disconnect();
const summary = summarise(loops);
const { all, dense, lowest } = summary;
console.log(`Geometric mean ${all.toFixed(2)}; on the dense input ${dense.toFixed(2)}; lowest ${lowest.toFixed(2)}.`);

if (flags.only === undefined) {
  const report = { processor: cpus()[0].model, node: process.version, ...effort, summary, loops, methods };
  const rounded = (_: string, value: unknown): unknown => (typeof value === "number" ? +value.toPrecision(3) : value);
  writeFileSync(`${flags.output}.json`, `${JSON.stringify(report, rounded)}\n`);
  writeFileSync(`${flags.output}.svg`, chartSvg(loops));
}
