// A lane is one seeded search: on this thread, on a worker, or several as a team. The scheduler cannot tell which.

import type { SharedAnswer, Status } from "../kernel/run.ts";
import type { State } from "../problems/model.ts";

/** Like `Steps`, but it may yield a promise that is worth waiting for. It is safe to resume it sooner. */
export type Waits<T> = Generator<Promise<unknown> | undefined, T, undefined>;

/** A lane works until any of these is reached, or it ends. */
export interface Order {
  /** At least one slice is run. */
  readonly untilWork: number;
  readonly milliseconds: number;
  readonly workLimit: number;
  /** An improvement to this cost or less. */
  readonly enough: number;
  /** In a team: the best answer of the others, if any. The lane then reports its own. */
  readonly team?: { readonly answer: SharedAnswer | undefined };
}

export interface Lane {
  readonly status: Status;
  /** The scheduler may drop this at any yield. */
  advance(order: Order): Waits<void>;
  /** The best answer or, failing that, the nearest miss. Afterwards `status` speaks of it. */
  best(polish: boolean): Waits<State | undefined>;
  release(): void;
}

export const NOT_STARTED: Status = {
  work: 0,
  bestCost: Infinity,
  bound: -Infinity,
  closed: false,
  doubt: 0,
  finished: false,
};
