import { randomUUID } from "node:crypto";
import { CoverpackError, show } from "../support/errors.ts";
import { checkOptions } from "../support/guards.ts";
import { onAbort } from "../support/signals.ts";
import { idOf, partsOf } from "../pool/job.ts";
import { checkWhole } from "../pool/pool.ts";
import type { Job } from "../pool/types.ts";
import { readProblem } from "../problems/read.ts";
import type { ProblemInput, SelectedLabel } from "../problems/types.ts";
import type { Seed } from "../support/random.ts";
import type { ResultOf } from "../solve.ts";
import type { FullResult, Progress, Result, SolveOptions } from "../solving/types.ts";
import { finishNow } from "../support/steps.ts";
import { CANCEL_EVENT, connect, connectionFor, QUEUE_OPTIONS, type QueueOptions } from "./connection.ts";
import { type JobData, keyOf, toJobData } from "./job-data.ts";
import { Watcher } from "./watcher.ts";

export interface QueuedJob<P extends ProblemInput = ProblemInput> {
  readonly id: string;
  /** Waits for the job to end. */
  result(): Promise<ResultOf<P>>;
  /** A job at work ends with its best answer so far. One that has not begun is removed, and its result is the error `cancelled`. */
  cancel(): Promise<void>;
}

export interface SolveQueue {
  /** Resolves once Redis has the job. `onProgress` follows it, and `signal` cancels it. */
  submit<P extends ProblemInput>(problem: P, options?: SolveOptions<SelectedLabel<P>>): Promise<QueuedJob<P>>;
  /** The same for many, in one trip. A job whose `id` is in the queue already is not added again. */
  submitMany<P extends ProblemInput>(jobs: Iterable<Job<P>>): Promise<QueuedJob<P>[]>;
  /** One job for each seed (or for the seeds 1 to a number), of which the best answer counts. */
  submitSeeds<P extends ProblemInput>(
    problem: P,
    seeds: number | readonly Seed[],
    options?: SolveOptions<SelectedLabel<P>>,
  ): Promise<Omit<QueuedJob<P>, "id"> & { readonly jobs: QueuedJob<P>[] }>;
  /** A job that any process has submitted. */
  job(id: string | number): QueuedJob;
  close(): Promise<void>;
}

const DAY_SECONDS = 86_400;
const MOST_SEEDS = 100_000;

function readId(id: unknown): string {
  if ((typeof id === "string" && id !== "") || Number.isFinite(id)) return String(id);
  throw new CoverpackError("invalid-option", `a job's id is text or a number, not ${show(id)}`);
}

/** A proved answer, or else the first of the best. Seeds that were cancelled or failed count only if all did. */
function bestOf<R extends Result>(outcomes: readonly PromiseSettledResult<R>[], sense: number): R {
  const results = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  if (results.length === 0) throw (outcomes[0] as PromiseRejectedResult).reason;
  const proved = results.find(({ status }) => status === "optimal" || status === "infeasible");
  const costOf = ({ objective }: Result): number => (objective === null ? Infinity : sense * objective);
  return proved ?? results.reduce((best, result) => (costOf(result) < costOf(best) ? result : best));
}

/** Connects to a queue, which `createWorker` or `coverpack worker` serves. */
export async function createQueue(
  options: QueueOptions & { readonly keepSeconds?: number | undefined } = {},
): Promise<SolveQueue> {
  checkOptions(options, [...QUEUE_OPTIONS, "keepSeconds"]);
  checkWhole("keepSeconds", options.keepSeconds, 2 ** 31);
  const { bullmq, name, controlName, connection } = await connectionFor(options);
  const keep = { age: options.keepSeconds ?? DAY_SECONDS };
  const defaultJobOptions = { attempts: 3, removeOnComplete: keep, removeOnFail: keep };
  const queue = new bullmq.Queue(name, { connection, defaultJobOptions });
  const events = new bullmq.QueueEvents(name, { connection });
  const control = new bullmq.QueueEventsProducer(controlName, { connection });
  const { onError = (): void => undefined } = options;
  await connect([queue, events, control], onError);
  const watcher = new Watcher(queue, events);

  let isClosed = false;

  const checkOpen = (): void => {
    if (isClosed) throw new CoverpackError("closed", "the queue is closed");
  };

  const cancelJob = async (key: string): Promise<void> => {
    checkOpen();
    const state = await queue.getJobState(key);
    if (state === "completed" || state === "failed") return;
    // A job that a worker holds cannot be removed.
    if (state !== "active" && (await queue.remove(key))) return;
    await control.publishEvent({ eventName: CANCEL_EVENT, jobId: key });
    // Its worker may have died, and the next must know too.
    const job = await queue.getJob(key);
    await job?.updateData({ ...(job.data as JobData), isCancelled: true });
  };

  const handle = (id: string, onProgress?: (progress: Progress) => void): QueuedJob => {
    const key = keyOf(id);
    let result: Promise<FullResult> | undefined;
    const watch = (resolve: (result: FullResult) => void, reject: (error: unknown) => void): void => {
      checkOpen();
      const report = (progress: Progress): void => {
        try {
          onProgress?.(progress);
        } catch (error) {
          onProgress = undefined;
          reject(error);
          cancelJob(key).catch(onError);
        }
      };
      watcher.watch(key, report).then(resolve, reject);
    };
    return { id, result: () => (result ??= new Promise(watch)), cancel: () => cancelJob(key) };
  };

  const follow = <P extends ProblemInput>(id: string, { signal, onProgress }: SolveOptions): QueuedJob<P> => {
    const job = handle(id, onProgress);
    const forget = onAbort(signal, () => void job.cancel().catch(onError));
    if (signal ?? onProgress) job.result().then(forget, forget);
    return { ...job, result: () => job.result() as Promise<ResultOf<P>> };
  };

  const submitMany = async <P extends ProblemInput>(jobs: Iterable<Job<P>>): Promise<QueuedJob<P>[]> => {
    checkOpen();
    if (typeof jobs !== "object" || !jobs || !(Symbol.iterator in jobs))
      throw new CoverpackError("invalid-problem", `submitMany takes an iterable of problems, not ${show(jobs)}`);
    const entries = Array.from(jobs, (job) => {
      const { problem, options } = partsOf(job);
      return { id: readId(idOf(job) ?? randomUUID()), data: toJobData(problem, options), options: { ...options } };
    });
    await queue.addBulk(entries.map(({ id, data }) => ({ name: "solve", data, opts: { jobId: keyOf(id) } })));
    return entries.map(({ id, options }) => follow<P>(id, options));
  };

  return {
    submitMany,
    submit: async <P extends ProblemInput>(problem: P, options?: object) =>
      (await submitMany<P>([{ problem, options }]))[0],
    async submitSeeds<P extends ProblemInput>(problem: P, seeds: number | readonly Seed[], options?: object) {
      checkWhole("the number of seeds", Array.isArray(seeds) ? seeds.length : (seeds ?? 0), MOST_SEEDS);
      const { sense } = finishNow(readProblem(problem));
      const list = typeof seeds === "number" ? Array.from({ length: seeds }, (_, i) => i + 1) : seeds;
      const jobs = await submitMany<P>(list.map((seed) => ({ problem, options: { ...options, seed } })));
      return {
        jobs,
        result: async () => bestOf(await Promise.allSettled(jobs.map((job) => job.result())), sense),
        cancel: async () => void (await Promise.all(jobs.map((job) => job.cancel()))),
      };
    },
    job: (id) => handle(readId(id)),
    async close() {
      isClosed = true;
      watcher.close();
      await Promise.all([queue.close(), events.close(), control.close()]);
    },
  };
}
