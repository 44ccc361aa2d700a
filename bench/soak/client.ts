// One of the soak's clients. It keeps a few hundred jobs unfinished, and judges each as it ends.

import type { Progress } from "../../src/index.ts";
import type { Job, QueuedJob, SolveQueue } from "../../src/queue/index.ts";
import { createQueue } from "../support/built.ts";
import { memory, serve } from "./child.ts";
import { jobOf, type SoakJob } from "./jobs.ts";
import { type Ending, endingOf } from "./judge.ts";

const BATCH = 25;
const MOST_UNFINISHED = 200;

export interface Verdict {
  readonly id: string;
  readonly treatment: SoakJob["treatment"];
  readonly ending?: Ending;
  readonly complaint?: string;
}

let queue: SolveQueue;

/** What to submit for a job, and what to do once it is queued. */
function prepare(job: SoakJob): { request: Job; see: (queued: QueuedJob) => Promise<Verdict> } {
  const { id, problem, options, treatment } = job;
  const stop = new AbortController();
  let lastReport: Progress | undefined;
  const onProgress = (report: Progress): void => {
    lastReport = report;
    if (treatment === "endless") stop.abort();
  };
  const isFollowed = treatment === "followed" || treatment === "endless";
  const request: Job = { id, problem, options: { ...options, ...(isFollowed && { onProgress, signal: stop.signal }) } };

  const treat = async (queued: QueuedJob): Promise<Ending> => {
    if (treatment === "cancelled") await queued.cancel();
    const ending = await endingOf(job, queued.result());
    if (isFollowed && String(lastReport?.selected) !== String((await queued.result()).selected))
      throw new Error("its last report is not its answer");
    return ending;
  };
  /** Once while it is likely to be unfinished, and once after its end. */
  const treatResubmitted = async (queued: QueuedJob): Promise<Ending> => {
    const [early] = await queue.submitMany([request]);
    await Promise.all([treat(queued), treat(early)]);
    const [late] = await queue.submitMany([request]);
    const other = { id, problem: jobOf(`not ${options.seed}`, 0).problem };
    const refusal = await queue.submitMany([other]).catch((error: { code?: string }) => error.code);
    if (refusal !== "invalid-option") throw new Error("its id was taken for another problem");
    return treat(late);
  };
  const see = (queued: QueuedJob): Promise<Verdict> =>
    (treatment === "resubmitted" ? treatResubmitted : treat)(queued).then(
      (ending) => ({ id, treatment, ending }),
      (error: Error) => ({ id, treatment, complaint: error.message }),
    );
  return { request, see };
}

async function run(seed: string, numbers: number[]): Promise<Verdict[]> {
  const verdicts: Promise<Verdict>[] = [];
  let unfinished = 0;
  let onEnd: (() => void) | undefined;
  for (let start = 0; start < numbers.length; start += BATCH) {
    while (unfinished + BATCH > MOST_UNFINISHED) await new Promise<void>((resolve) => (onEnd = resolve));
    const jobs = numbers.slice(start, start + BATCH).map((number) => prepare(jobOf(seed, number)));
    const queued = await queue.submitMany(jobs.map(({ request }) => request));
    unfinished += jobs.length;
    verdicts.push(...jobs.map(({ see }, i) => see(queued[i]).finally(() => (unfinished--, onEnd?.()))));
  }
  return Promise.all(verdicts);
}

async function start(redis: string, keepSeconds: number): Promise<void> {
  queue = await createQueue({ redis, keepSeconds });
}

const calls = { start, run, memory };
export type ClientCalls = typeof calls;
serve(calls);
