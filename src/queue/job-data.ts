// A job as it is stored in Redis. It keeps the problem's form and order, so the answer is the one found locally.

import { createHash } from "node:crypto";
import { asPlainProblem, readProblem, typeOf } from "../problems/read.ts";
import type { ProblemInput } from "../problems/types.ts";
import { checkMethodServes, readOptions } from "../solving/options.ts";
import type { SolveOptions } from "../solving/types.ts";
import { invalidProblem, show } from "../support/errors.ts";
import { asList, isMap, isRecord, isTypedArray } from "../support/guards.ts";
import { finishNow } from "../support/steps.ts";

const JOB_VERSION = 1;

export interface JobData {
  readonly version: number;
  /** With arrays for typed arrays and sets, and arrays of entries for maps. */
  readonly problem: Readonly<Record<string, unknown>>;
  /** The fields that were maps. */
  readonly maps: readonly string[];
  /** The constraints whose `terms` were maps. */
  readonly mapTerms?: readonly number[];
  /** `edges` has the ends in turn, not in pairs. */
  readonly flatEdges: boolean;
  readonly options: Readonly<Record<string, unknown>>;
  readonly reportsProgress: boolean;
  readonly isCancelled?: boolean;
}

const KEY_PREFIX = "job-";

/** BullMQ's id for a job. It must have no colon, and be neither a number nor a word that BullMQ uses, such as "wait". */
export function keyOf(id: string): string {
  return KEY_PREFIX + id.replace(/[%:]/g, encodeURIComponent);
}

export function idOfKey(key: string): string {
  return decodeURIComponent(key.slice(KEY_PREFIX.length));
}

function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null)
    return value === Infinity ? Number.MAX_VALUE : value === -Infinity ? -Number.MAX_VALUE : value;
  const list = isMap(value) ? [...value] : asList(value);
  if (list) return Array.from(list, plain);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** Numbers as they were before `plain`. */
function unbounded(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unbounded);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unbounded(item)]));
  return value === Number.MAX_VALUE ? Infinity : value;
}

/** A constraint as it was before `plain`. */
function restored(constraint: unknown, hadMap: boolean): unknown {
  if (!isRecord(constraint)) return constraint;
  return {
    ...constraint,
    ...(hadMap && { terms: new Map(constraint.terms as [unknown, unknown][]) }),
    ...(constraint.atLeast === -Number.MAX_VALUE && { atLeast: -Infinity }),
    ...(constraint.atMost === Number.MAX_VALUE && { atMost: Infinity }),
  };
}

/** A bad problem or option is an error here, before it is queued. */
export function toJobData(given: ProblemInput, options: SolveOptions = {}): JobData {
  const plan = readOptions(options, typeOf(given));
  checkMethodServes(finishNow(readProblem(given)), plan);
  const problem = asPlainProblem(given) as Readonly<Record<string, unknown>>;
  const constraints = Array.from(asList(problem.constraints) ?? []);
  const mapTerms = constraints.flatMap((constraint, i) => (isRecord(constraint) && isMap(constraint.terms) ? i : []));
  return {
    version: JOB_VERSION,
    problem: plain(problem) as JobData["problem"],
    maps: Object.keys(problem).filter((field) => isMap(problem[field])),
    ...(mapTerms.length > 0 && { mapTerms }),
    flatEdges: isTypedArray(problem.edges),
    options: plain({ ...options, signal: undefined, onProgress: undefined }) as JobData["options"],
    reportsProgress: options.onProgress !== undefined,
  };
}

function withSortedKeys(_key: string, value: unknown): unknown {
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** The same for two jobs that ask the same question. Of the options, only `include` and `exclude` change that. */
export function digestOf({ problem, maps = [], mapTerms = [], flatEdges, options }: JobData): string {
  const forced = [options?.include ?? [], options?.exclude ?? []];
  const text = JSON.stringify([problem, [...maps].sort(), mapTerms, flatEdges, forced], withSortedKeys);
  return createHash("sha256").update(text).digest("base64url");
}

export function fromJobData(data: JobData): { problem: ProblemInput; options: SolveOptions } {
  if (!isRecord(data) || data.version !== JOB_VERSION)
    throw invalidProblem(`this release runs jobs of version ${JOB_VERSION}, not ${show(data?.version)}`);
  const { maps = [], mapTerms, flatEdges, options } = data;
  const problem = { ...data.problem };
  for (const field of ["penalties", "capacities", "budget"])
    if (problem[field] !== undefined) problem[field] = unbounded(problem[field]);
  for (const field of maps) problem[field] = new Map(problem[field] as [unknown, unknown][]);
  if (Array.isArray(problem.constraints)) {
    const wereMaps = new Set(mapTerms);
    problem.constraints = problem.constraints.map((constraint, i) => restored(constraint, wereMaps.has(i)));
  }
  if (flatEdges) problem.edges = Float64Array.from(problem.edges as number[]);
  return { problem: problem as unknown as ProblemInput, options };
}
