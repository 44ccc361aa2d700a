// coverpack/pool in a page: problems are read and checked on this thread, and searched on the workers that `solve` uses.

import { Solve } from "../solving/scheduler.ts";
import { runInTurns } from "../solving/turns.ts";
import type { Solved, SolveOptions } from "../solving/types.ts";
import { waitIn } from "../support/signals.ts";
import { copyOfProblem } from "./job.ts";
import { plainCopy } from "./plain-copy.ts";
import { poolOf, solveManyOn, type Workers } from "./pool.ts";
import type { PoolOptions, WorkerPool } from "./types.ts";

class InTurn implements Workers {
  private readonly waiting = new Set<() => void>();
  private running = 0;

  constructor(private readonly count: number) {}

  get isFull(): boolean {
    return this.waiting.size >= this.count;
  }

  async solve(given: unknown, options: SolveOptions): Promise<Solved> {
    const problem = copyOfProblem(given, plainCopy);
    const { signal } = options;
    // An aborted job takes no search, so it need not wait.
    if (this.running < this.count || signal?.aborted) this.running++;
    else await waitIn(this.waiting, signal, () => this.running++);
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
}

export function createPool(options: PoolOptions = {}): WorkerPool {
  return poolOf(options, globalThis.navigator?.hardwareConcurrency ?? 2, (workers) => new InTurn(workers));
}

export const solveMany = solveManyOn.bind(undefined, createPool);
