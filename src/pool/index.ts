// coverpack/pool in Node.

import { availableParallelism } from "node:os";
import type { ProblemInput } from "../problems/types.ts";
import type { Solved } from "../solving/types.ts";
import { Dispatcher } from "./dispatcher.ts";
import { poolOf, solveManyOn } from "./pool.ts";
import type { JobOutcome, ManyOptions, PoolOptions, PosedStream, WorkerPool } from "./types.ts";

export type { Solved } from "../solving/types.ts";
export type { Job, JobOutcome, ManyOptions, Pool, PoolOptions, WorkerPool } from "./types.ts";

/** Workers that solve many problems side by side. */
export function createPool(options: PoolOptions = {}): WorkerPool {
  return poolOf(options, availableParallelism(), (workers) => new Dispatcher(workers));
}

/** `pool.solveMany`, on a pool that lasts as long as the loop that reads it. */
export function solveMany<P extends ProblemInput>(
  jobs: PosedStream<P>,
  options: ManyOptions & PoolOptions = {},
): AsyncGenerator<JobOutcome<P, Solved<P>>, void, undefined> {
  return solveManyOn(createPool, jobs, options);
}
