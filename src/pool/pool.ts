// What the pools of Node and of a page share: the bound on the queue, streams of jobs, and closing.

import { asPlainProblem, typeOf } from "../problems/read.ts";
import type { Posed, ProblemInput } from "../problems/types.ts";
import { OPTION_NAMES, readOptions } from "../solving/options.ts";
import type { Progress, Solved, SolveOptions } from "../solving/types.ts";
import { CoverpackError, invalidProblem, show } from "../support/errors.ts";
import { asCoverpackError } from "../support/faults.ts";
import { checkOptions } from "../support/guards.ts";
import { MOST_THREADS } from "../support/limits.ts";
import { checkByRules, checkOption, TRUE_OR_FALSE, wholeUpTo } from "../support/rules.ts";
import { onAbort, waitIn, withAnyOf } from "../support/signals.ts";
import { checkSignal, copyOfOptions, idOf, optionsOver, partsOf } from "./job.ts";
import { type Intake, mapStream } from "./stream.ts";
import type { JobOutcome, ManyOptions, Outcomes, PoolOptions, PosedStream, WorkerPool } from "./types.ts";

export interface Workers {
  /** Copies the problem at once. */
  solve(problem: unknown, options: SolveOptions): Promise<Solved>;
  /** So much is waiting that a stream should read no further. */
  readonly isFull: boolean;
  close(): Promise<void>;
}

const MANY_OPTIONS = [...OPTION_NAMES, "ordered"];
const POOL_RULES = { workers: wholeUpTo(MOST_THREADS), maxQueue: wholeUpTo(2 ** 24) };
const DEFAULT_MAX_QUEUE = 100_000;
/** `solveMany` reads up to this many jobs ahead for each worker. */
export const JOBS_AHEAD = 256;

export function checkPoolOptions(options: PoolOptions): void {
  checkByRules(options, POOL_RULES);
}

/** An outcome's error has a code, and `internal` would blame the solver. */
function blaming(options: SolveOptions): SolveOptions {
  const onProgress = (progress: Progress): void => {
    try {
      options.onProgress?.(progress);
    } catch (cause) {
      throw new CoverpackError("invalid-option", `onProgress threw ${String(cause)}`, { cause });
    }
  };
  return { ...options, onProgress };
}

export class BoundedPool implements WorkerPool {
  readonly #backend: Workers;
  readonly #maxQueue: number;
  #unfinished = 0;
  /** They are woken whenever a job ends. */
  readonly #waiting = new Set<() => void>();
  #closing: Promise<void> | undefined;

  constructor(
    readonly workers: number,
    backend: Workers,
    maxQueue = DEFAULT_MAX_QUEUE,
  ) {
    this.#backend = backend;
    this.#maxQueue = maxQueue;
  }

  solve<P extends ProblemInput>(problem: Posed<P>, options: object = {}): Promise<Solved<P>> {
    return this.#solve<P>(problem, options, this.#maxQueue);
  }

  async #solve<P extends ProblemInput>(
    problem: unknown,
    options: SolveOptions,
    mostUnfinished: number,
  ): Promise<Solved<P>> {
    if (this.#closing) throw new CoverpackError("closed", "the pool is closed");
    if (this.#unfinished >= mostUnfinished) {
      const message = `the pool has its limit of ${this.#maxQueue} unfinished jobs; solveMany waits for room`;
      throw new CoverpackError("queue-full", message);
    }
    readOptions(options, typeOf(problem));
    checkSignal(options.signal);
    this.#unfinished++;
    try {
      return (await this.#backend.solve(asPlainProblem(problem), copyOfOptions(options))) as Solved<P>;
    } finally {
      this.#unfinished--;
      for (const wake of this.#waiting) wake();
    }
  }

  async *solveMany<P extends ProblemInput>(jobs: PosedStream<P>, many: ManyOptions = {}): Outcomes<P> {
    checkSignal(checkOptions(many, MANY_OPTIONS).signal);
    const { ordered = true, ...common } = many;
    checkOption("ordered", ordered, TRUE_OR_FALSE);
    if (typeof jobs !== "object" || !jobs || !(Symbol.iterator in jobs || Symbol.asyncIterator in jobs))
      throw invalidProblem(`solveMany takes an iterable of problems, not ${show(jobs)}`);
    // A reader that leaves stops the jobs that were read ahead.
    const stop = new AbortController();
    const intake = new AbortController();
    const abort = (): void => [stop, intake].forEach((controller) => controller.abort());
    const unlink = onAbort(common.signal, abort);
    const solveOne = async (job: unknown, index: number): Promise<JobOutcome<P, Solved<P>>> => {
      if (this.#closing) intake.abort();
      const id = idOf(job);
      const place = id === undefined ? { index } : { index, id };
      try {
        const { problem, options } = partsOf(job);
        const solveUntil = async (signal: AbortSignal): Promise<Solved<P>> => {
          // An aborted job takes no worker, so it needs no room.
          while (this.#unfinished >= this.#maxQueue && !signal.aborted) await waitIn(this.#waiting, signal);
          const own = optionsOver(common, options, signal);
          return await this.#solve<P>(problem, own.onProgress ? blaming(own) : own, Infinity);
        };
        const result = await (options?.signal
          ? withAnyOf([options.signal, stop.signal], solveUntil)
          : solveUntil(stop.signal));
        return Object.assign(place, { result });
      } catch (error) {
        return Object.assign(place, { error: asCoverpackError(error) });
      }
    };
    const limits: Intake = {
      window: Math.min(this.#maxQueue, JOBS_AHEAD * this.workers),
      isFull: () => this.#backend.isFull || this.#unfinished >= this.#maxQueue,
      signal: intake.signal,
    };
    try {
      yield* mapStream(jobs, solveOne, limits, ordered);
    } finally {
      unlink();
      abort();
    }
  }

  close(): Promise<void> {
    return (this.#closing ??= (async (): Promise<void> => {
      while (this.#unfinished > 0) await waitIn(this.#waiting);
      await this.#backend.close();
    })());
  }
}

/** `createPool`, for a host that has this many workers by default. */
export function poolOf(options: PoolOptions, cores: number, create: (workers: number) => Workers): WorkerPool {
  checkPoolOptions(options);
  const { workers = cores, maxQueue } = options;
  return new BoundedPool(workers, create(workers), maxQueue);
}

/** `solveMany` on a pool of its own. */
export async function* solveManyOn<P extends ProblemInput>(
  createPool: (options: PoolOptions) => WorkerPool,
  jobs: PosedStream<P>,
  options: ManyOptions & PoolOptions = {},
): Outcomes<P> {
  checkOptions(options, [...MANY_OPTIONS, ...Object.keys(POOL_RULES)]);
  const { workers, maxQueue, ...many } = options;
  const pool = createPool({ workers, maxQueue });
  try {
    yield* pool.solveMany<P>(jobs, many);
  } finally {
    await pool.close();
  }
}
