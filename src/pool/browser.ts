// coverpack/pool in a page: problems are read and checked on this thread, and searched on the workers that `solve` uses.

import { onAbort } from "../support/signals.ts";
import type { ProblemInput } from "../problems/types.ts";
import type { Solved } from "../solve.ts";
import { Solve } from "../solving/scheduler.ts";
import { runInTurns } from "../solving/turns.ts";
import type { Result, SolveOptions } from "../solving/types.ts";
import { copyOfProblem } from "./job.ts";
import { plainCopy } from "./plain-copy.ts";
import { BoundedPool, checkPoolOptions, solveManyOn, type Workers } from "./pool.ts";
import type { JobOutcome, ManyOptions, PoolOptions, PosedStream, WorkerPool } from "./types.ts";

class InTurn implements Workers {
  private readonly waiting = new Set<() => void>();
  private running = 0;

  constructor(private readonly count: number) {}

  get isFull(): boolean {
    return this.waiting.size >= this.count;
  }

  async solve(given: unknown, options: SolveOptions): Promise<Result> {
    const problem = copyOfProblem(given, plainCopy);
    const { signal } = options;
    if (this.running < this.count || signal?.aborted) this.running++;
    else await this.turn(signal);
    try {
      return await runInTurns(Solve.of(problem, options, signal?.aborted ? "here" : "away"));
    } finally {
      const [next] = this.waiting;
      if (--this.running < this.count) next?.();
    }
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  /** An aborted job takes no search, so it need not wait. */
  private turn(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve) => {
      const begin = (): void => {
        this.waiting.delete(begin);
        unlink();
        this.running++;
        resolve();
      };
      this.waiting.add(begin);
      const unlink = onAbort(signal, begin);
    });
  }
}

export function createPool(options: PoolOptions = {}): WorkerPool {
  checkPoolOptions(options);
  const { workers = globalThis.navigator?.hardwareConcurrency ?? 2, maxQueue } = options;
  return new BoundedPool(workers, new InTurn(workers), maxQueue);
}

export function solveMany<P extends ProblemInput>(
  jobs: PosedStream<P>,
  options: ManyOptions & PoolOptions = {},
): AsyncGenerator<JobOutcome<P, Solved<P>>, void, undefined> {
  return solveManyOn(createPool, jobs, options);
}
