import type { Job } from "bullmq";
import type { Progress } from "../solving/types.ts";
import type { Connection } from "./connection.ts";

/** Stores a job's progress. Only the latest report waits for a slow Redis, and a selection is sent only once. */
export function reporterFor(job: Job, { ledger, link }: Connection): (progress: Progress) => void {
  let waiting: Progress | undefined;
  let isSending = false;
  let sentObjective: number | null | undefined;

  const send = async (progress: Progress): Promise<void> => {
    // A client of version 0.1.0 reads whole reports from BullMQ's events.
    if (job.name === "solve") return job.updateProgress(progress);
    await ledger.report(job.id ?? "", progress, progress.objective !== sentObjective);
    sentObjective = progress.objective;
  };
  const sendWaiting = async (): Promise<void> => {
    isSending = true;
    for (let next; (next = waiting);) {
      waiting = undefined;
      await send(next).catch(link.report);
    }
    isSending = false;
  };
  return (progress) => {
    waiting = progress;
    if (!isSending) void sendWaiting();
  };
}
