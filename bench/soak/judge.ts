// Whether a job ended as it should, as far as its client can tell.

import { isDeepStrictEqual } from "node:util";
import type { Result } from "../../src/index.ts";
import { solveSync } from "../support/built.ts";
import type { SoakJob } from "./jobs.ts";

export type Ending = "answered" | "stopped at work" | "removed while waiting";

const withoutTimes = (result: Result): Result => ({ ...result, elapsedMs: 0, timeToBestMs: 0 });

/** Where a cancel stops a search depends on the clock, so no local solve gives the same answer. */
function isOwnCover({ problem, options }: SoakJob, { selected, seed }: Result): boolean {
  const cover = new Set<unknown>(selected);
  return seed === options.seed && problem.edges.every((ends) => ends.some((end) => cover.has(end)));
}

/** Throws if the job may not end so. */
export async function endingOf(job: SoakJob, outcome: Promise<Result>): Promise<Ending> {
  const result = await outcome.catch((error: Error & { code?: string }) => {
    if (job.treatment !== "cancelled" || error.code !== "cancelled") throw error;
  });
  if (!result) return "removed while waiting";
  const wasCancelled = job.treatment === "cancelled" || job.treatment === "endless";
  if (wasCancelled && result.stoppedBy === "abort" && isOwnCover(job, result)) return "stopped at work";
  if (job.treatment !== "endless") {
    const local = solveSync(job.problem, job.options);
    if (isDeepStrictEqual(withoutTimes(result), withoutTimes(local))) return "answered";
  }
  throw new Error(`it got an answer that is not its own: ${JSON.stringify(result)}`);
}
