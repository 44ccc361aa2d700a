// What one solve may take of a list's limits, so that a hard problem still gives several answers.

import type { Plan } from "../solving/options.ts";
import type { Task } from "./task.ts";

/** The best answer matters most. */
const FIRST_SHARE = 0.3;
/** With more answers than this to come, a solve ends once its progress dries up, and takes no more than this part. */
const FEW_LEFT = 10;
const MOST_PARTS = 20;

type Allowance = Pick<Plan, "timeLimitMs" | "workLimit" | "signal" | "onProgress" | "isPersistent">;

/** `left` answers are still wanted. After each solve in a row that has found none, the share doubles. */
export function allowanceOf(task: Task, left: number, failures: number, isFirst: boolean): Allowance {
  const { timeLimitMs, workLimit, signal, onProgress } = task.plan;
  const share = Math.min(1, Math.max(isFirst ? FIRST_SHARE : 0, 1 / Math.min(left, MOST_PARTS)) * 2 ** failures);
  const allowance = {
    isPersistent: (timeLimitMs ?? workLimit) !== undefined && (isFirst || left <= FEW_LEFT),
    timeLimitMs: timeLimitMs && share * (timeLimitMs - task.time.elapsedMs),
    workLimit: workLimit && Math.ceil(share * (workLimit - task.work)),
    signal,
    onProgress,
  };
  if (!isFirst || !timeLimitMs) return allowance;

  // The first solve outstays its share for as long as it has no answer.
  const endsAt = task.time.elapsedMs + (allowance.timeLimitMs ?? 0);
  let hasAnswer = false;
  const watch = {
    get aborted(): boolean {
      return signal?.aborted === true || (hasAnswer && task.time.elapsedMs > endsAt);
    },
  };
  return {
    ...allowance,
    timeLimitMs: timeLimitMs - task.time.elapsedMs,
    signal: watch as AbortSignal,
    onProgress(progress): void {
      hasAnswer = progress.objective !== null;
      onProgress?.(progress);
    },
  };
}
