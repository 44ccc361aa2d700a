// coverpack/bench in Node.

import { Worker } from "node:worker_threads";
import type { Spawn } from "./messages.ts";
import { runOn } from "./run.ts";
import type { BenchmarkOptions, BenchmarkReport } from "./types.ts";

export type { BenchmarkOptions, BenchmarkReport, BenchmarkRow, Timing } from "./types.ts";

const spawn: Spawn = (source, onReply) => {
  const worker = new Worker(`globalThis.parentPort = require("node:worker_threads").parentPort;${source}`, {
    eval: true,
    execArgv: [],
  });
  worker.on("message", onReply).on("error", (error) => onReply(String(error)));
  return { post: (message) => worker.postMessage(message), end: () => worker.terminate() };
};

/** Times the kernel's hot loops against their JavaScript twins, on this machine. It takes under a minute by default. */
export function runBenchmark(options: BenchmarkOptions = {}): Promise<BenchmarkReport> {
  return runOn(spawn, options);
}
