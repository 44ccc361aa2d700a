// coverpack/pool on an edge host, which has no workers. No job waits for another, whose request may have been dropped.

import { copyOfProblem } from "../pool/job.ts";
import { plainCopy } from "../pool/plain-copy.ts";
import { poolOf, solveManyOn, type Workers } from "../pool/pool.ts";
import type { PoolOptions, WorkerPool } from "../pool/types.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solve } from "../solve.ts";

const THIS_THREAD: Workers = {
  solve: (problem, options) => solve(copyOfProblem(problem, plainCopy) as ProblemInput, options),
  // So a stream solves one job at a time.
  isFull: true,
  close: () => Promise.resolve(),
};

export function createPool(options: PoolOptions = {}): WorkerPool {
  return poolOf(options, 1, () => THIS_THREAD);
}

export const solveMany = solveManyOn.bind(undefined, createPool);
