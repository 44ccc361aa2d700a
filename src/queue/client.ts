import { randomUUID } from "node:crypto";
import { CoverpackError, show } from "../errors.ts";
import { checkOptions } from "../guards.ts";
import { checkWhole, partsOf } from "../pool/pool.ts";
import type { Job } from "../pool/types.ts";
import { readProblem } from "../problems/read.ts";
import type { ProblemInput } from "../problems/types.ts";
import type { Seed } from "../random.ts";
import type { Progress, Result, SolveOptions } from "../solving/types.ts";
import { finishNow } from "../steps.ts";
import { CANCEL_EVENT, connect, connectionFor, QUEUE_OPTIONS, type QueueOptions } from "./connection.ts";
import { toJobData } from "./job-data.ts";
import { Watcher } from "./watcher.ts";

export interface QueuedJob {
  readonly id: string;
  /** Waits for the job to end. */
  result(): Promise<Result>;
  /** A job at work ends with its best answer so far. One that has not begun is removed, and its result is the error `cancelled`. */
  cancel(): Promise<void>;
}

export interface SolveQueue {
  /** Resolves once Redis has the job. `onProgress` follows it, and `signal` cancels it. */
  submit(problem: ProblemInput, options?: SolveOptions): Promise<QueuedJob>;
  /** The same for many, in one trip. A job whose `id` is in the queue already is not added again. */
  submitMany(jobs: Iterable<Job>): Promise<QueuedJob[]>;
  /** One job for each seed (or for the seeds 1 to a number), of which the best answer counts. */
  submitSeeds(
    problem: ProblemInput,
    seeds: number | readonly Seed[],
    options?: SolveOptions,
  ): Promise<Omit<QueuedJob, "id"> & { readonly jobs: QueuedJob[] }>;
  /** A job that any process has submitted. */
  job(id: string): QueuedJob;
  close(): Promise<void>;
}

const DAY_SECONDS = 86_400;
const MOST_SEEDS = 100_000;

function checkId(id: unknown): string {
  if (typeof id === "string" && /^[^:]*[^:\d][^:]*$/.test(id)) return id;
  throw new CoverpackError("invalid-option", `a job's id is text with no colon, and not just digits; not ${show(id)}`);
}

/** A proved answer, or else the first of the best. Seeds that were cancelled or failed count only if all did. */
function bestOf(outcomes: readonly PromiseSettledResult<Result>[], sense: number): Result {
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
  await connect([queue, events, control], options.onError);
  const watcher = new Watcher(queue, events);

  const handle = (id: string, onProgress?: (progress: Progress) => void): QueuedJob => {
    let result: Promise<Result> | undefined;
    return {
      id,
      result: () => (result ??= watcher.watch(id, onProgress)),
      async cancel() {
        const state = await queue.getJobState(id);
        if (state === "completed" || state === "failed") return;
        // A job that a worker holds cannot be removed.
        if (state === "active" || !(await queue.remove(id)))
          await control.publishEvent({ eventName: CANCEL_EVENT, jobId: id });
      },
    };
  };

  const follow = (id: string, { signal, onProgress }: SolveOptions = {}): QueuedJob => {
    const job = handle(id, onProgress);
    const cancel = (): void => void job.cancel().catch(options.onError ?? (() => undefined));
    const forget = (): void => signal?.removeEventListener("abort", cancel);
    if (signal ?? onProgress) job.result().then(forget, forget);
    if (signal?.aborted) cancel();
    else signal?.addEventListener("abort", cancel);
    return job;
  };

  const submitMany = async (jobs: Iterable<Job>): Promise<QueuedJob[]> => {
    const parts = Array.from(jobs, partsOf);
    const entries = parts.map(({ problem, options, id = randomUUID() }) => ({
      name: "solve",
      data: toJobData(problem, options),
      opts: { jobId: checkId(id) },
    }));
    await queue.addBulk(entries);
    return entries.map(({ opts }, i) => follow(opts.jobId, parts[i].options));
  };

  return {
    submitMany,
    submit: async (problem, options) => (await submitMany([{ problem, options }]))[0],
    async submitSeeds(problem, seeds, options) {
      checkWhole("the number of seeds", Array.isArray(seeds) ? seeds.length : (seeds ?? 0), MOST_SEEDS);
      const { sense } = finishNow(readProblem(problem));
      const list = typeof seeds === "number" ? Array.from({ length: seeds }, (_, i) => i + 1) : seeds;
      const jobs = await submitMany(list.map((seed) => ({ problem, options: { ...options, seed } })));
      return {
        jobs,
        result: async () => bestOf(await Promise.allSettled(jobs.map((job) => job.result())), sense),
        cancel: async () => void (await Promise.all(jobs.map((job) => job.cancel()))),
      };
    },
    job: (id) => handle(checkId(id)),
    async close() {
      watcher.close();
      await Promise.all([queue.close(), events.close(), control.close()]);
    },
  };
}
