// Solves a second of the built package: on one thread, a pool, a batch and a queue. See docs/throughput.md.

import { longBatch } from "./throughput/batch.ts";
import { poolScaling } from "./throughput/pool.ts";
import { queueCosts } from "./throughput/queue.ts";
import { smallSolves } from "./throughput/small.ts";
import { runParts } from "./support/parts.ts";

await runParts("npm run bench:throughput --", {
  small: smallSolves,
  pool: poolScaling,
  batch: longBatch,
  queue: queueCosts,
});
