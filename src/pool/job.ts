// A job, as `solveMany`, a line of a batch and the queue all take it.

import { CoverpackError, optionFault } from "../support/errors.ts";
import { asList, checkKeys, checkOptions, isRecord } from "../support/guards.ts";
import type { ProblemInput } from "../problems/types.ts";
import { OPTION_NAMES } from "../solving/options.ts";
import type { SolveOptions } from "../solving/types.ts";

export interface JobParts {
  readonly problem: ProblemInput;
  readonly options: SolveOptions | undefined;
}

export function idOf(job: unknown): unknown {
  return isRecord(job) ? job.id : undefined;
}

/** A job is a problem, or has one as `problem`; either way with an optional `id` and `options`. */
export function partsOf(job: unknown): JobParts {
  if (!isRecord(job) || !("problem" in job || "id" in job || "options" in job))
    return { problem: job as ProblemInput, options: undefined };
  const { options, ...fields } = job;
  if ("problem" in job) checkKeys(job, ["id", "problem", "options"], "field", "invalid-problem");
  if (options !== undefined) checkSignal(checkOptions(options, OPTION_NAMES).signal);
  const problem = "problem" in job ? job.problem : { ...fields, id: undefined };
  return { problem: problem as ProblemInput, options: options as SolveOptions | undefined };
}

/** `solve` only reads a signal, but a job that waits has to listen to it. */
export function checkSignal(signal: unknown): void {
  if (signal !== undefined && typeof (signal as AbortSignal | null)?.addEventListener !== "function")
    throw optionFault("signal", "an AbortSignal", signal);
}

/** A job's own options over the common ones, whose parameters are those of the common method. */
export function optionsOver(common: SolveOptions, own: SolveOptions | undefined, signal?: AbortSignal): SolveOptions {
  const isOtherMethod = own?.method !== undefined && own.method !== (common.method ?? "auto");
  const shared = isOtherMethod ? { ...common, parameters: undefined } : common;
  return Object.assign({}, shared, own, { signal });
}

// A job may wait, and the caller may use its objects again, so they are copied at once.

export function copyOfProblem<T>(problem: unknown, copy: (value: unknown) => T): T {
  try {
    return copy(problem);
  } catch (cause) {
    throw new CoverpackError("invalid-problem", `a problem is plain data: ${(cause as Error).message}`, { cause });
  }
}

export function copyOfOptions(options: SolveOptions): SolveOptions {
  const copy: Record<string, unknown> = { ...options };
  if (options.parameters) copy.parameters = { ...options.parameters };
  for (const name of ["initial", "include", "exclude"])
    if (copy[name]) copy[name] = Array.from(asList(copy[name]) ?? []);
  return copy;
}
