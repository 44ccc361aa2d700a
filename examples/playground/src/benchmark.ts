import type { BenchmarkRow } from "coverpack/bench";
import { ratioChart } from "../../../bench/support/ratio-chart.ts";
import { say } from "./page.ts";
import { chartIn } from "./pictures/charts.ts";
import { inWords } from "./words.ts";

export async function runBenchmark(signal: AbortSignal): Promise<void> {
  const rows: BenchmarkRow[] = [];
  const onRow = (row: BenchmarkRow, total: number): void => {
    say("benchmark-status", `${rows.push(row)} of ${total} measured…`);
    chartIn("benchmark-plot").setOption({ ...ratioChart(rows), title: undefined });
  };
  say("benchmark-error", "");
  say("benchmark-status", "Starting…");
  try {
    const bench = await import("coverpack/bench");
    const { complete, summary } = await bench.runBenchmark({ signal, onRow });
    const [all, dense] = [summary.mean?.toFixed(1), summary.denseMean?.toFixed(1)];
    const verdict = `Here, SIMD WebAssembly is ${all} times as fast as JavaScript, and ${dense} times on the dense input.`;
    say("benchmark-status", complete ? verdict : "Stopped.");
  } catch (error) {
    say("benchmark-status", "");
    say("benchmark-error", inWords(error));
  }
}
