// The package's own benchmark, with fewer rounds, and a worker for each engine.

import { loopCases, randomGraph } from "../../../bench/kernels/cases.ts";
import { ratioChart } from "../../../bench/kernels/chart.ts";
import { measure, type Row, type Sampler, summarise } from "../../../bench/kernels/measure.ts";
import { chartIn } from "./charts.ts";
import { inWords, say } from "./page.ts";

const EFFORT = { rounds: 3, milliseconds: 40 };

export async function runBenchmark(signal: AbortSignal): Promise<void> {
  const workers: Record<string, Worker> = {};
  const sample: Sampler = (request) =>
    new Promise((resolve, reject) => {
      const worker = (workers[request.engine] ??= new Worker(new URL("benchmark-worker.ts", import.meta.url), {
        type: "module",
      }));
      worker.onmessage = ({ data }: MessageEvent<number[] | string>): void =>
        typeof data === "string" ? reject(new Error(data)) : resolve(data);
      worker.onerror = signal.onabort = (): void => reject(new Error("The benchmark's worker could not run."));
      worker.postMessage(request);
    });
  // Only the names are needed here: the workers build the inputs.
  const cases = loopCases(["small", "dense", "sparse"].map((name) => randomGraph(name, 2, 0.5)));
  const rows: Row[] = [];
  say("benchmark-error", "");
  try {
    for (const [index, { name, input }] of cases.entries()) {
      say("benchmark-status", `${index + 1} of ${cases.length}: ${name}, ${input.name}…`);
      rows.push(await measure(sample, "loop", cases, index, EFFORT));
      chartIn("benchmark-plot").setOption({ ...ratioChart(rows), title: undefined });
    }
    const { all, dense } = summarise(rows);
    say(
      "benchmark-status",
      `Here, SIMD WebAssembly is ${all.toFixed(1)} times as fast as JavaScript, and ${dense.toFixed(1)} times on the dense input.`,
    );
  } catch (error) {
    say("benchmark-status", signal.aborted ? "Stopped." : "");
    if (!signal.aborted) say("benchmark-error", inWords(error));
  } finally {
    for (const worker of Object.values(workers)) worker.terminate();
  }
}
