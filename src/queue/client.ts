import { randomUUID } from "node:crypto";
import { idOf, partsOf } from "../pool/job.ts";
import type { PosedJobs } from "../pool/types.ts";
import { readProblem } from "../problems/read.ts";
import type { Posed, ProblemInput } from "../problems/types.ts";
import { lastProgress } from "../solving/progress.ts";
import type { Progress, Solved, SolveOptions } from "../solving/types.ts";
import { CoverpackError, invalidProblem, show } from "../support/errors.ts";
import type { Seed } from "../support/random.ts";
import { checkByRules, checkOption, wholeUpTo } from "../support/rules.ts";
import { onAbort } from "../support/signals.ts";
import { finishNow } from "../support/steps.ts";
import { resultOf, type Submission } from "./answer.ts";
import { connectionFor, QUEUE_RULES, type QueueOptions, start } from "./connection.ts";
import { checkIdsAgree, keysTaken, readId } from "./ids.ts";
import { digestOf, keyOf, toJobData } from "./job-data.ts";
import { type Entry, nameOf } from "./ledger.ts";
import type { QueuedJob, RedisQueue, SolvingJob } from "./types.ts";
import { Watcher } from "./watcher.ts";

const DAY_SECONDS = 86_400;
const MOST_SEEDS = 100_000;

/** A proved answer, or else the first of the best. Seeds that were cancelled or failed count only if all did. */
function bestOf<R extends Solved>(outcomes: readonly PromiseSettledResult<R>[], sense: number): R {
  const results = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  if (results.length === 0) throw (outcomes[0] as PromiseRejectedResult).reason;
  const proved = results.find(({ status }) => status === "optimal" || status === "infeasible");
  const costOf = ({ objective }: Solved): number => (objective === null ? Infinity : sense * objective);
  return proved ?? results.reduce((best, result) => (costOf(result) < costOf(best) ? result : best));
}

/** Connects to a queue, which `createWorker` or `coverpack worker` serves. */
export async function createQueue(
  options: QueueOptions & { readonly keepSeconds?: number | undefined } = {},
): Promise<RedisQueue> {
  checkByRules(options, { ...QUEUE_RULES, keepSeconds: wholeUpTo(2 ** 31) });
  const { keepSeconds = DAY_SECONDS } = options;
  const connection = await connectionFor(options);
  const { bullmq, name, base, link, ledger } = connection;
  const queue = new bullmq.Queue(name, { ...base, defaultJobOptions: { attempts: 3 } });
  const events = new bullmq.QueueEvents(name, base);
  await start(connection, [queue, events]);
  const watcher = new Watcher(connection, events);
  const submitting = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  const checkOpen = (): void => {
    if (closing) throw new CoverpackError("closed", "the queue is closed");
  };

  const handle = (submission: Submission, onProgress?: (progress: Progress) => void): QueuedJob => {
    const { id, key } = submission;
    let result: Promise<Solved> | undefined;
    const cancel = async (): Promise<void> => {
      checkOpen();
      await ledger.cancel(key);
    };
    const watch = (resolve: (result: Solved) => void, reject: (error: unknown) => void): void => {
      checkOpen();
      const report = (progress: Progress): void => {
        try {
          onProgress?.(progress);
        } catch (error) {
          onProgress = undefined;
          reject(error);
          cancel().catch(link.report);
        }
      };
      const finish = async (entry: Entry | undefined): Promise<Solved> => {
        const checked = await resultOf(submission, entry, ledger);
        if (onProgress) report(lastProgress(checked));
        return checked;
      };
      watcher
        .watch(key, onProgress && report)
        .then(finish)
        .then(resolve, reject)
        // The problem is needed no more, though the caller may keep the job.
        .finally(() => (submission = { id, key }));
    };
    return { id, result: () => (result ??= new Promise(watch)), cancel };
  };

  const follow = (submission: Submission, { signal, onProgress }: SolveOptions): QueuedJob => {
    const job = handle(submission, onProgress);
    const forget = onAbort(signal, () => void job.cancel().catch(link.report));
    if (signal ?? onProgress) job.result().then(forget, forget);
    return job;
  };

  const add = async (submissions: readonly Submission[]): Promise<void> => {
    const named = submissions.filter(({ digest }) => digest);
    checkIdsAgree(named);
    await ledger.keepLonger(await keysTaken(named, ledger), keepSeconds);
    const jobs = submissions.map(({ key, data, digest }) => ({
      name: nameOf(keepSeconds, digest),
      data,
      opts: { jobId: key },
    }));
    await link.call(() => queue.addBulk(jobs));
    // Another client may have taken an id meanwhile.
    await keysTaken(named, ledger);
  };

  const submitMany = async <P extends ProblemInput>(jobs: PosedJobs<P>): Promise<SolvingJob<P>[]> => {
    checkOpen();
    if (typeof jobs !== "object" || !jobs || !(Symbol.iterator in jobs))
      throw invalidProblem(`submitMany takes an iterable of problems, not ${show(jobs)}`);
    const entries = Array.from(jobs, (job) => {
      const { problem, options } = partsOf(job);
      const [given, data] = [idOf(job) ?? undefined, toJobData(problem, options)];
      const id = given === undefined ? randomUUID() : readId(given);
      const digest = given === undefined ? undefined : digestOf(data);
      return { submission: { id, key: keyOf(id), data, digest }, options: { ...options } };
    });
    const adding = add(entries.map(({ submission }) => submission));
    submitting.add(adding);
    await adding.finally(() => submitting.delete(adding));
    return entries.map(({ submission, options }) => follow(submission, options) as SolvingJob<P>);
  };

  const close = async (): Promise<void> => {
    watcher.close();
    await link.allow(Promise.allSettled(submitting));
    await link.allow(Promise.all([queue.close(), events.close()]));
    await link.close();
  };

  return {
    submitMany,
    submit: async <P extends ProblemInput>(problem: Posed<P>, options?: object) =>
      (await submitMany<P>([{ problem, options }]))[0],
    async submitSeeds<P extends ProblemInput>(problem: Posed<P>, seeds: number | readonly Seed[], options?: object) {
      checkOption("the number of seeds", Array.isArray(seeds) ? seeds.length : (seeds ?? 0), wholeUpTo(MOST_SEEDS));
      const { sense } = finishNow(readProblem(problem));
      const list = typeof seeds === "number" ? Array.from({ length: seeds }, (_, i) => i + 1) : seeds;
      const jobs = await submitMany<P>(list.map((seed) => ({ problem, options: { ...options, seed } })));
      return {
        jobs,
        result: async () => bestOf(await Promise.allSettled(jobs.map((job) => job.result())), sense),
        cancel: async () => void (await Promise.all(jobs.map((job) => job.cancel()))),
      };
    },
    job(given) {
      const id = readId(given);
      return handle({ id, key: keyOf(id) });
    },
    close: () => (closing ??= close()),
  };
}
