// coverpack/pool in Node.

import { availableParallelism } from "node:os";
import type { Solved } from "../solving/types.ts";
import { Dispatcher } from "./dispatcher.ts";
import { poolOf, solveManyOn } from "./pool.ts";
import type { JobOutcome, ManyOptions, PoolOptions, WorkerPool } from "./types.ts";

export type { Solved } from "../solving/types.ts";
export type { Job, JobOutcome, ManyOptions, Pool, PoolOptions, WorkerPool } from "./types.ts";

/** Workers that solve many problems side by side. */
export function createPool(options: PoolOptions = {}): WorkerPool {
  return poolOf(options, availableParallelism(), (workers) => new Dispatcher(workers));
}

/** `pool.solveMany`, on a pool that lasts as long as the loop that reads it. */
export const solveMany = solveManyOn(createPool);
