// Solves a second of the built package: on one thread, a pool, a batch and a queue. See docs/throughput.md.

import { longBatch } from "./throughput/batch.ts";
import { poolScaling } from "./throughput/pool.ts";
import { queueCosts } from "./throughput/queue.ts";
import { largeBudgets, smallBudgets } from "./throughput/budgets.ts";
import { longList, queens } from "./throughput/listing.ts";
import { smallSolves } from "./throughput/small.ts";
import { runParts } from "./support/parts.ts";

await runParts("npm run bench:throughput --", {
  small: smallSolves,
  budgets: smallBudgets,
  "large-budgets": largeBudgets,
  queens,
  "long-list": longList,
  pool: poolScaling,
  batch: longBatch,
  queue: queueCosts,
});
