// coverpack/pool on an edge host, which has no workers. No job waits for another, whose request may have been dropped.

import { copyOfProblem } from "../pool/job.ts";
import { plainCopy } from "../pool/plain-copy.ts";
import { BoundedPool, checkPoolOptions, solveManyOn, type Workers } from "../pool/pool.ts";
import type { JobOutcome, ManyOptions, PoolOptions, PosedStream, WorkerPool } from "../pool/types.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solve, type Solved } from "../solve.ts";

const THIS_THREAD: Workers = {
  solve: (problem, options) => solve(copyOfProblem(problem, plainCopy) as ProblemInput, options),
  // So a stream solves one job at a time.
  isFull: true,
  close: () => Promise.resolve(),
};

export function createPool(options: PoolOptions = {}): WorkerPool {
  checkPoolOptions(options);
  return new BoundedPool(options.workers ?? 1, THIS_THREAD, options.maxQueue);
}

export function solveMany<P extends ProblemInput>(
  jobs: PosedStream<P>,
  options: ManyOptions & PoolOptions = {},
): AsyncGenerator<JobOutcome<P, Solved<P>>, void, undefined> {
  return solveManyOn(createPool, jobs, options);
}
