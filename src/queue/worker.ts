import type { Job, QueueEventsListener } from "bullmq";
import { createPool } from "../pool/index.ts";
import type { PoolOptions } from "../pool/types.ts";
import type { Solved } from "../solving/types.ts";
import { faultOf } from "../support/faults.ts";
import { checkByRules, wholeUpTo } from "../support/rules.ts";
import { connectionFor, QUEUE_RULES, type QueueOptions, start } from "./connection.ts";
import { InHand } from "./in-hand.ts";
import { fromJobData, type JobData } from "./job-data.ts";
import { reporterFor } from "./reporter.ts";
import { CANCEL_EVENT } from "./scripts.ts";

export interface WorkerOptions extends QueueOptions, Pick<PoolOptions, "workers"> {
  /** Jobs taken at once. Default: one for each of the `workers` threads; for tiny jobs, more hide the trips to Redis. */
  readonly concurrency?: number | undefined;
  /** A job whose worker has died goes back to the queue within about twice this. Default 30,000. */
  readonly lockMs?: number | undefined;
}

export interface QueueWorker {
  /** Takes no more jobs, and waits for those at work. */
  close(): Promise<void>;
}

interface ControlEvents extends QueueEventsListener {
  [CANCEL_EVENT]: (event: { jobId: string }) => void;
}

/** A cancel whose event was missed is noticed within this long. */
const CANCEL_CHECK_MS = 500;
const MOST_STALLS = 3;
const RULES = { ...QUEUE_RULES, workers: undefined, concurrency: wholeUpTo(10_000), lockMs: wholeUpTo(2 ** 31 - 1) };

/** Solves a queue's jobs. They run on a pool's threads, so this one is always free to renew their locks. */
export async function createWorker(options: WorkerOptions = {}): Promise<QueueWorker> {
  checkByRules(options, RULES);
  const pool = createPool({ workers: options.workers });
  const connection = await connectionFor(options);
  const { bullmq, name, controlName, base, link, ledger } = connection;
  const { concurrency = pool.workers, lockMs = 30_000 } = options;
  const inHand = new InHand(lockMs);

  const solveJob = async (job: Job<JobData>, signal: AbortSignal): Promise<Solved> => {
    // Version 0.1.0 queued jobs with an age limit, which BullMQ would apply to everyone's results.
    Object.assign(job.opts, { removeOnComplete: false, removeOnFail: false });
    if (job.data?.isCancelled) inHand.stop(job);
    try {
      const { problem, options } = fromJobData(job.data);
      const onProgress = job.data.reportsProgress ? reporterFor(job, connection) : undefined;
      return await pool.solve(problem, { ...options, signal, onProgress });
    } catch (error) {
      const fault = faultOf(error);
      // Another try could help only where the machine is at fault.
      const mayPass = fault.code === "worker-failed" || fault.code === "out-of-memory";
      throw new (mayPass ? Error : bullmq.UnrecoverableError)(JSON.stringify(fault));
    }
  };

  const stopUnwanted = async (): Promise<void> => {
    const jobs = inHand.atWork;
    const verdicts = await ledger.areUnwanted(jobs.map(({ id = "" }) => id));
    for (const [i, job] of jobs.entries()) if (verdicts[i]) inHand.stop(job);
  };

  const control = new bullmq.QueueEvents(controlName, base);
  control.on<ControlEvents>(CANCEL_EVENT, ({ jobId }: { jobId: string }) => {
    for (const job of inHand.atWork) if (job.id === jobId) inHand.stop(job);
  });
  const timing = { lockDuration: lockMs, stalledInterval: lockMs, maxStalledCount: MOST_STALLS };
  const take = (job: Job<JobData>): Promise<Solved> => inHand.hold(job, (signal) => solveJob(job, signal));
  const worker = new bullmq.Worker(name, take, { ...base, concurrency, ...timing });
  worker.on("completed", (job) => inHand.release(job)).on("failed", (job) => job && inHand.release(job));
  await start(connection, [worker, control]);
  void link.repeat(CANCEL_CHECK_MS, stopUnwanted);

  const close = async (): Promise<void> => {
    await worker.pause(true);
    await inHand.emptied();
    await link.allow(worker.close(!link.isUp));
    // A job may have come in just before the pause.
    await inHand.emptied();
    await Promise.all([link.allow(control.close()), pool.close()]);
    await link.close();
  };
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close()) };
}
