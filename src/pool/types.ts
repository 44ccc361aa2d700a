import type { Posed, ProblemInput, SelectedLabel } from "../problems/types.ts";
import type { ResultOf, Solved, SolveOptions } from "../solving/types.ts";
import type { CoverpackError } from "../support/errors.ts";

export interface PoolOptions {
  /** Default: one for each core. They start when they are needed. */
  readonly workers?: number | undefined;
  /** With this many jobs unfinished, `solve` rejects with `queue-full`, and `solveMany` waits. Default 100,000. */
  readonly maxQueue?: number | undefined;
}

/** A problem, alone or with options of its own and an id that comes back. */
export type Job<P extends ProblemInput = ProblemInput> =
  P | { readonly problem: P; readonly options?: SolveOptions | undefined; readonly id?: unknown };

export type Jobs<P extends ProblemInput = ProblemInput> = Iterable<Job<P>> | AsyncIterable<Job<P>>;

/** A job with any problem. `P` is not inferred from it. */
type AnyJob<P extends ProblemInput> =
  Job<Posed<P, ProblemInput>> | (Posed<P, ProblemInput> & { readonly options?: unknown; readonly id?: unknown });

/** Nothing, but a call still infers `P` from `Shape`. */
type Inferring<P, Shape> = [P] extends [unknown] ? never : Shape;

/** Jobs as an argument, checked for stray fields as a `Posed` problem is. */
export type PosedJobs<P extends ProblemInput> = Iterable<AnyJob<P>> | Inferring<P, Iterable<Job<P>>>;
export type PosedStream<P extends ProblemInput> =
  Iterable<AnyJob<P>> | AsyncIterable<AnyJob<P>> | Inferring<P, Jobs<P>>;

/** `index` is the job's place in the input, from 0. */
export type JobOutcome<P extends ProblemInput = ProblemInput, R = ResultOf<P>> = {
  readonly index: number;
  readonly id?: unknown;
} & (
  { readonly result: R; readonly error?: undefined } | { readonly result?: undefined; readonly error: CoverpackError }
);

/** Options for every job, and whether outcomes come in the jobs' order (the default) or as they finish. */
export type ManyOptions = SolveOptions & { readonly ordered?: boolean | undefined };

export type Outcomes<P extends ProblemInput> = AsyncGenerator<JobOutcome<P, Solved<P>>, void, undefined>;

/** Any pool, such as a program's own wrapper or mock. */
export interface Pool {
  readonly workers: number;
  /** As `solve`, with the same answer, on a worker. */
  solve<P extends ProblemInput>(problem: Posed<P>, options?: SolveOptions<SelectedLabel<P>>): Promise<ResultOf<P>>;
  /** Takes jobs only as fast as they are solved and their outcomes are read. */
  solveMany<P extends ProblemInput>(
    jobs: Jobs<P>,
    options?: ManyOptions,
  ): AsyncGenerator<JobOutcome<P>, void, undefined>;
  /** Waits for the jobs under way, and ends the workers. An idle pool does not keep a process alive even so. */
  close(): Promise<void>;
}

/** What `createPool` gives. Its results have the same type as those of `solve`. */
export interface WorkerPool extends Pool {
  solve<P extends ProblemInput>(problem: Posed<P>, options?: SolveOptions<SelectedLabel<P>>): Promise<Solved<P>>;
  solveMany<P extends ProblemInput>(jobs: PosedStream<P>, options?: ManyOptions): Outcomes<P>;
}
