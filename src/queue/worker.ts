import type { Job, QueueEventsListener } from "bullmq";
import { checkOptions } from "../support/guards.ts";
import { createPool } from "../pool/index.ts";
import { faultOf } from "../pool/messages.ts";
import { asCoverpackError, checkWhole } from "../pool/pool.ts";
import type { PoolOptions } from "../pool/types.ts";
import type { Progress, Result } from "../solving/types.ts";
import { CANCEL_EVENT, connect, connectionFor, QUEUE_OPTIONS, type QueueOptions } from "./connection.ts";
import { fromJobData, type JobData } from "./job-data.ts";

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

/** A cancel can arrive just before its job does. */
const REMEMBER_MS = 10_000;
const MOST_STALLS = 3;

/** Solves a queue's jobs. They run on a pool's threads, so this one is always free to renew their locks. */
export async function createWorker(options: WorkerOptions = {}): Promise<QueueWorker> {
  checkOptions(options, [...QUEUE_OPTIONS, "workers", "concurrency", "lockMs"]);
  checkWhole("concurrency", options.concurrency, 10_000);
  checkWhole("lockMs", options.lockMs, 2 ** 31 - 1);
  const { bullmq, name, controlName, connection } = await connectionFor(options);
  const pool = createPool({ workers: options.workers });
  const { concurrency = pool.workers, lockMs = 30_000, onError } = options;
  const stops = new Map<string, AbortController>();
  const cancelled = new Set<string>();

  const solveJob = async (job: Job<JobData>): Promise<Result> => {
    const { id = "", data } = job;
    const stop = new AbortController();
    stops.set(id, stop);
    if (cancelled.has(id) || data?.isCancelled) stop.abort();
    try {
      const { problem, options } = fromJobData(data);
      const report = (progress: Progress): void =>
        void job.updateProgress(progress).catch((error: Error) => onError?.(error));
      return await pool.solve(problem, {
        ...options,
        signal: stop.signal,
        onProgress: data.reportsProgress ? report : undefined,
      });
    } catch (error) {
      const fault = faultOf(asCoverpackError(error));
      // Another try could help only where the machine is at fault.
      const mayPass = fault.code === "worker-failed" || fault.code === "out-of-memory";
      throw new (mayPass ? Error : bullmq.UnrecoverableError)(JSON.stringify(fault));
    } finally {
      stops.delete(id);
    }
  };

  const control = new bullmq.QueueEvents(controlName, { connection });
  control.on<ControlEvents>(CANCEL_EVENT, ({ jobId }: { jobId: string }) => {
    stops.get(jobId)?.abort();
    cancelled.add(jobId);
    setTimeout(() => cancelled.delete(jobId), REMEMBER_MS).unref();
  });
  const timing = { lockDuration: lockMs, stalledInterval: lockMs, maxStalledCount: MOST_STALLS };
  const worker = new bullmq.Worker(name, solveJob, { connection, concurrency, ...timing });
  await connect([worker, control], onError);
  return {
    async close() {
      await worker.close();
      await Promise.all([control.close(), pool.close()]);
    },
  };
}
