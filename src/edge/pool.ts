// coverpack/pool on an edge host, which has no workers. No job waits for another, whose request may have been dropped.

import { copyOfProblem } from "../pool/job.ts";
import { plainCopy } from "../pool/plain-copy.ts";
import { BoundedPool, checkPoolOptions, solveManyOn, type Workers } from "../pool/pool.ts";
import type { JobOutcome, Jobs, ManyOptions, Pool, PoolOptions } from "../pool/types.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solve } from "../solve.ts";

const THIS_THREAD: Workers = {
  solve: (problem, options) => solve(copyOfProblem(problem, plainCopy) as ProblemInput, options),
  // So a stream solves one job at a time.
  isFull: true,
  close: () => Promise.resolve(),
};

export function createPool(options: PoolOptions = {}): Pool {
  checkPoolOptions(options);
  return new BoundedPool(options.workers ?? 1, THIS_THREAD, options.maxQueue);
}

export function solveMany<P extends ProblemInput>(
  jobs: Jobs<P>,
  options: ManyOptions & PoolOptions = {},
): AsyncGenerator<JobOutcome<P>, void, undefined> {
  return solveManyOn(createPool, jobs, options);
}
