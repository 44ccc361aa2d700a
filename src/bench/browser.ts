// coverpack/bench in a page.

import type { Reply, Spawn } from "./messages.ts";
import { runOn } from "./run.ts";
import type { BenchmarkOptions, BenchmarkReport } from "./types.ts";

const spawn: Spawn = (source, onReply) => {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(url);
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
  worker.onerror = worker.onmessageerror = (event: Event): void => {
    event.preventDefault();
    onReply((event as ErrorEvent).message ?? "it could not start; a Content-Security-Policy needs worker-src blob:");
  };
  return { post: (message) => worker.postMessage(message), end: () => (worker.terminate(), URL.revokeObjectURL(url)) };
};

export function runBenchmark(options: BenchmarkOptions = {}): Promise<BenchmarkReport> {
  return runOn(spawn, options);
}
