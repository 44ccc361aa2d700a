// Shares the thread between the solves under way and everything else on the event loop.

import { Kernel } from "../kernel/kernel.ts";
import { now } from "../support/clock.ts";
import { explainAllocationFailure } from "../support/errors.ts";
import { afterOtherEvents } from "../support/event-loop.ts";
import { TURN_MS, watching } from "./pace.ts";
import type { Solve } from "./scheduler.ts";
import type { Solved } from "./types.ts";

/** With this many at work, a solve that can wait does, as each instance reserves gigabytes of addresses. */
const MOST_KERNELS = 32;

/** Works until the given time, and returns whether it has ended or waits elsewhere. */
type Task = (until: number) => boolean;

let waiting: Task[] = [];
let turnEndsAt = 0;
let turnRequested = false;

function requestTurn(): void {
  if (turnRequested || waiting.length === 0) return;
  turnRequested = true;
  afterOtherEvents(takeTurn);
}

function takeTurn(): void {
  turnEndsAt = now() + TURN_MS;
  const tasks = waiting;
  const share = TURN_MS / Math.max(1, Math.min(tasks.length, Kernel.busyCount));
  waiting = [];
  let served = 0;
  for (let time = now(); served < tasks.length && time < turnEndsAt; time = now()) {
    const task = tasks[served++];
    if (!task(time + share)) waiting.push(task);
  }
  waiting = tasks.slice(served).concat(waiting);
  turnRequested = false;
  requestTurn();
}

/** Works until the given time, and then waits for its turn. */
function resume(task: Task, until: number): void {
  if (task(until)) return;
  waiting.push(task);
  requestTurn();
}

/** Runs a solve in turns. Its first slice runs at once, so a small problem is read before the caller can change it. */
export function runInTurns(solve: Solve): Promise<Solved> {
  return new Promise((resolve, reject) => {
    const slices = solve.slices();
    let needsKernel = false;
    const task: Task = (until) => {
      try {
        do {
          if (needsKernel && Kernel.busyCount >= MOST_KERNELS && solve.canWait) return false;
          const step = slices.next();
          if (step.done) {
            resolve(step.value);
            return true;
          }
          needsKernel = step.value === "ready";
          if (step.value instanceof Promise) {
            void watching(step.value).then(() => resume(task, now() + TURN_MS));
            return true;
          }
        } while (now() < until);
        return false;
      } catch (error) {
        reject(explainAllocationFailure(error));
        return true;
      }
    };
    // What is left of the last turn serves a run of small solves without a trip round the event loop for each.
    // The clock may have been set back since.
    resume(task, Math.min(turnEndsAt, now() + TURN_MS));
  });
}
