// coverpack/pool in a page: problems are read and checked on this thread, and searched on the workers that `solve` uses.

import type { ProblemInput } from "../problems/types.ts";
import { Solve } from "../solving/scheduler.ts";
import { runInTurns } from "../solving/turns.ts";
import { BoundedPool, checkPoolOptions, solveManyOn, type Workers } from "./pool.ts";
import type { JobOutcome, Jobs, ManyOptions, Pool, PoolOptions } from "./types.ts";

function inTurn(count: number): Workers {
  const waiting: (() => void)[] = [];
  let free = count;
  return {
    async solve(problem, options) {
      if (free-- <= 0) await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await runInTurns(new Solve(problem, options, "away"));
      } finally {
        free++;
        waiting.shift()?.();
      }
    },
    close: () => Promise.resolve(),
  };
}

export function createPool(options: PoolOptions = {}): Pool {
  checkPoolOptions(options);
  const { workers = globalThis.navigator?.hardwareConcurrency ?? 2, maxQueue } = options;
  return new BoundedPool(workers, inTurn(workers), maxQueue);
}

export function solveMany<P extends ProblemInput>(
  jobs: Jobs<P>,
  options: ManyOptions & PoolOptions = {},
): AsyncGenerator<JobOutcome<P>, void, undefined> {
  return solveManyOn(createPool, jobs, options);
}
