// From a finished job's entry to its result, checked against the problem that the client submitted.

import { check } from "../problems/check.ts";
import { readProblem, readSelection } from "../problems/read.ts";
import { totalOf } from "../problems/total.ts";
import { readFates, readOptions } from "../solving/options.ts";
import { respects } from "../solving/outcome.ts";
import type { Solved } from "../solving/types.ts";
import { CoverpackError } from "../support/errors.ts";
import { errorOf, type Fault } from "../support/faults.ts";
import { finishNow } from "../support/steps.ts";
import { fromJobData, type JobData } from "./job-data.ts";
import type { Entry, Ledger } from "./ledger.ts";

/** Another release may add the weights in another order. */
const OBJECTIVE_PRECISION = 1e-9;

export interface Submission {
  readonly id: string;
  readonly key: string;
  /** Absent for a job that is known only by its id. */
  readonly data?: JobData;
  readonly digest?: string | undefined;
}

export async function resultOf(job: Submission, entry: Entry | undefined, ledger: Ledger): Promise<Solved> {
  // Under another digest, the id has been used again since this job went.
  if (!entry || (job.digest && entry.digest && job.digest !== entry.digest)) throw gone(job);
  if (entry.result === null) throw failureOf(entry.failure ?? "the job failed");
  const result = JSON.parse(entry.result) as Solved;
  if (!job.data && result.cost !== undefined) return result;
  const data = job.data ?? (await ledger.dataOf(job.key));
  if (!data) throw gone(job);
  try {
    // A worker of version 0.1.0 gives no cost.
    return { ...result, cost: checkedCost(data, result) } as Solved;
  } catch (cause) {
    const message = `the answer stored for job ${job.id} does not fit its problem: ${(cause as Error).message}`;
    throw new CoverpackError("internal", message, { cause });
  }
}

function gone({ id }: Submission): CoverpackError {
  return new CoverpackError("cancelled", `there is no job ${id}: it was cancelled before it began, or has expired`);
}

/** A worker of ours fails a job with its error as JSON. Any other reason is BullMQ's. */
function failureOf(reason: string): CoverpackError {
  try {
    return errorOf(JSON.parse(reason) as Fault);
  } catch {
    return new CoverpackError("worker-failed", reason);
  }
}

function checkedCost(data: JobData, { status, selected, objective }: Solved): number | null {
  if (objective === null && (status === "infeasible" || status === "unknown")) return null;
  const { problem, options } = fromJobData(data);
  const model = finishNow(readProblem(problem));
  const state = readSelection(model, selected, "selected");
  const verdict = finishNow(check(model, state));
  if (!verdict.feasible) throw new Error(verdict.violations[0].message);
  if (!respects(state, readFates(model, readOptions(options, model.type))))
    throw new Error("include or exclude is broken");
  if (objective === null || Math.abs(objective - verdict.objective) > OBJECTIVE_PRECISION * Math.abs(objective))
    throw new Error(`its objective is ${verdict.objective}, not ${objective}`);
  return totalOf(model.weights, state);
}
