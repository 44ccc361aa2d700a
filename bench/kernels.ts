// The long form of `coverpack bench`, for docs/webassembly.md. It writes docs/kernels.json and docs/kernels.svg.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { type BenchmarkRow, runBenchmark } from "../src/bench/index.ts";
import { formatTiming } from "../src/cli/bench.ts";
import { chartSvg } from "./support/ratio-chart.ts";
import { Table } from "./support/table.ts";

const table = new Table({ case: 18, input: 9, JavaScript: 12, scalar: 12, SIMD: 12, ratio: 5, copying: 8 });

function onRow({ name, input, javascript, scalar, simd, ratio, copy }: BenchmarkRow): void {
  const times = [javascript, scalar, simd].map(formatTiming);
  table.row(name, input, ...times, ratio.toFixed(1), copy?.medianMs.toPrecision(2) ?? "");
}

const report = await runBenchmark({ rounds: 7, milliseconds: 100, methods: true, onRow });
console.log(report.summary);

const rounded = (_: string, value: unknown): unknown => (typeof value === "number" ? +value.toPrecision(3) : value);
const machine = { processor: cpus()[0].model, node: process.version };
writeFileSync("docs/kernels.json", `${JSON.stringify({ ...machine, ...report }, rounded)}\n`);
writeFileSync("docs/kernels.svg", chartSvg(report.rows.filter(({ kind }) => kind === "loop")));
