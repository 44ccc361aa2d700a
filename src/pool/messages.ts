// Between a Node pool and its workers.

import { CoverpackError, type ErrorCode, type ErrorPlace } from "../support/errors.ts";
import type { Progress, Result, SolveOptions } from "../solving/types.ts";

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

export interface Fault extends ErrorPlace {
  readonly code: ErrorCode;
  readonly message: string;
}

export type Answer = { readonly value: Result | LineOutcome; readonly fault?: undefined } | { readonly fault: Fault };

export interface Answers {
  /** For the first so many tasks of the batch. */
  readonly answers: Answer[];
  readonly milliseconds: number;
}

/** A worker is sent the compiled kernel, and then one batch at a time. This is what it sends. */
export type Report = "started" | Progress | Answers;

export function faultOf({ code, message, label }: CoverpackError): Fault {
  return label === undefined ? { code, message } : { code, message, label };
}

export function errorOf({ code, message, label }: Fault): CoverpackError {
  return new CoverpackError(code, message, { label });
}
