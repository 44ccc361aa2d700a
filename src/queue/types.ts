import type { Job, PosedJobs } from "../pool/types.ts";
import type { Posed, ProblemInput, SelectedLabel } from "../problems/types.ts";
import type { ResultOf, Solved, SolveOptions } from "../solving/types.ts";
import type { Seed } from "../support/random.ts";

export interface QueuedJob<P extends ProblemInput = ProblemInput, R = ResultOf<P>> {
  readonly id: string;
  /** Waits for the job to end. */
  result(): Promise<R>;
  /** A job at work ends with its best answer so far. One that has not begun is removed, and its result is the error `cancelled`. */
  cancel(): Promise<void>;
}

export type SolvingJob<P extends ProblemInput = ProblemInput> = QueuedJob<P, Solved<P>>;

/** One job for each seed, which together act as one. */
type Seeded<J> = Omit<J, "id"> & { readonly jobs: J[] };

/** Any queue, such as a program's own wrapper or mock. */
export interface SolveQueue {
  /** Resolves once Redis has the job. `onProgress` follows it, and `signal` cancels it. */
  submit<P extends ProblemInput>(problem: Posed<P>, options?: SolveOptions<SelectedLabel<P>>): Promise<QueuedJob<P>>;
  /** The same for many, in one trip. A problem that is there under its `id` is not added again, and another is refused. */
  submitMany<P extends ProblemInput>(jobs: Iterable<Job<P>>): Promise<QueuedJob<P>[]>;
  /** One job for each seed (or for the seeds 1 to a number), of which the best answer counts. */
  submitSeeds<P extends ProblemInput>(
    problem: Posed<P>,
    seeds: number | readonly Seed[],
    options?: SolveOptions<SelectedLabel<P>>,
  ): Promise<Seeded<QueuedJob<P>>>;
  /** A job that any process has submitted. */
  job(id: string | number): QueuedJob;
  close(): Promise<void>;
}

/** What `createQueue` gives. Its results have the same type as those of `solve`. */
export interface RedisQueue extends SolveQueue {
  submit<P extends ProblemInput>(problem: Posed<P>, options?: SolveOptions<SelectedLabel<P>>): Promise<SolvingJob<P>>;
  submitMany<P extends ProblemInput>(jobs: PosedJobs<P>): Promise<SolvingJob<P>[]>;
  submitSeeds<P extends ProblemInput>(
    problem: Posed<P>,
    seeds: number | readonly Seed[],
    options?: SolveOptions<SelectedLabel<P>>,
  ): Promise<Seeded<SolvingJob<P>>>;
  job(id: string | number): SolvingJob;
}
