// Between a Node pool and its workers.

import type { Progress, Solved, SolveOptions } from "../solving/types.ts";
import type { Fault } from "../support/faults.ts";

export interface LineOutcome {
  readonly text: string;
  readonly kind: "feasible" | "none" | "error";
}

export interface Task {
  readonly options: SolveOptions | undefined;
  /** A problem as V8 serialises it, or else a line of JSON that holds one. */
  readonly problem?: Uint8Array;
  readonly text?: string;
  readonly line?: number;
  /** The flags of the task's `SharedSignal`. */
  readonly stop?: Int32Array | undefined;
  readonly reportsProgress?: boolean;
}

export type Answer = { readonly value: Solved | LineOutcome; readonly fault?: undefined } | { readonly fault: Fault };

export interface Answers {
  /** For the first so many tasks of the batch. */
  readonly answers: Answer[];
  readonly milliseconds: number;
}

/** A worker is sent the compiled kernel, and then one batch at a time. This is what it sends. */
export type Report = "started" | Progress | Answers;
