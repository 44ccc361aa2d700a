// Waits for jobs to end. Events can be missed while Redis restarts, so after a silence it asks.

import type { Queue, QueueEvents } from "bullmq";
import { CoverpackError } from "../support/errors.ts";
import { errorOf, type Fault } from "../pool/messages.ts";
import type { Progress, FullResult } from "../solving/types.ts";
import { idOfKey } from "./job-data.ts";

const SILENCE_MS = 1000;
const ASKED_AT_ONCE = 200;

interface Watch {
  readonly result: Promise<FullResult>;
  readonly listeners: ((progress: Progress) => void)[];
  settle(outcome: FullResult | CoverpackError): void;
}

/** A worker of ours fails a job with its error as JSON. Any other reason is BullMQ's. */
function failureOf(reason: string): CoverpackError {
  try {
    return errorOf(JSON.parse(reason) as Fault);
  } catch {
    return new CoverpackError("worker-failed", reason);
  }
}

export class Watcher {
  private readonly watches = new Map<string, Watch>();
  private readonly timer = setInterval(() => void this.askAfterSilence(), SILENCE_MS).unref();
  private heardAt = 0;
  private isAsking = false;

  constructor(
    private readonly queue: Queue,
    events: QueueEvents,
  ) {
    events.on("completed", ({ jobId, returnvalue }) => this.settle(jobId, returnvalue as FullResult));
    events.on("failed", ({ jobId, failedReason }) => this.settle(jobId, failureOf(failedReason)));
    events.on("removed", ({ jobId }) => this.settleAsGone(jobId));
    events.on("progress", ({ jobId, data }) =>
      this.watches.get(jobId)?.listeners.forEach((listener) => listener(data as Progress)),
    );
  }

  /** The job must be in the queue already. */
  watch(id: string, onProgress: (progress: Progress) => void): Promise<FullResult> {
    let watch = this.watches.get(id);
    if (!watch) {
      let settle!: Watch["settle"];
      const result = new Promise<FullResult>(
        (resolve, reject) => (settle = (outcome) => (outcome instanceof Error ? reject(outcome) : resolve(outcome))),
      );
      this.watches.set(id, (watch = { result, settle, listeners: [] }));
      this.ask(id).catch(() => undefined);
    }
    watch.listeners.push(onProgress);
    return watch.result;
  }

  close(): void {
    clearInterval(this.timer);
    for (const id of this.watches.keys())
      this.settle(id, new CoverpackError("closed", `the queue was closed; job ${idOfKey(id)} goes on`));
  }

  private settle(id: string, outcome: FullResult | CoverpackError): void {
    const watch = this.watches.get(id);
    if (!watch) return;
    this.heardAt = performance.now();
    this.watches.delete(id);
    watch.settle(outcome);
  }

  private settleAsGone(id: string): void {
    this.settle(
      id,
      new CoverpackError(
        "cancelled",
        `there is no job ${idOfKey(id)}: it was cancelled before it began, or has expired`,
      ),
    );
  }

  private async ask(id: string): Promise<void> {
    const state = await this.queue.getJobState(id);
    if (state !== "completed" && state !== "failed" && state !== "unknown") return;
    const job = await this.queue.getJob(id);
    if (!job) this.settleAsGone(id);
    else if (state === "completed") this.settle(id, job.returnvalue as FullResult);
    else if (state === "failed") this.settle(id, failureOf(job.failedReason));
  }

  /** The oldest, which are the likeliest to have ended. */
  private async askAfterSilence(): Promise<void> {
    if (this.isAsking || performance.now() - this.heardAt < SILENCE_MS) return;
    this.isAsking = true;
    const ids = [...this.watches.keys()].slice(0, ASKED_AT_ONCE);
    await Promise.allSettled(ids.map((id) => this.ask(id)));
    this.isAsking = false;
  }
}
