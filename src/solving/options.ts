import type { Observer } from "../lanes/local.ts";
import { FREE, IN, OUT } from "../kernel/run.ts";
import { encodeParameters } from "../methods/parameters.ts";
import { METHOD_NAMES, METHODS } from "../methods/table.ts";
import type { Method } from "../methods/types.ts";
import type { Model } from "../problems/model.ts";
import { checkIsPosed } from "../problems/read-needs.ts";
import { readSelection } from "../problems/read.ts";
import { CoverpackError, invalidOption, show } from "../support/errors.ts";
import { asList, checkChoice } from "../support/guards.ts";
import { MOST_THREADS } from "../support/limits.ts";
import { readSeed, type Seed } from "../support/random.ts";
import { checkByRules, FUNCTION, LIMIT, type Rule, type Rules, TRUE_OR_FALSE, wholeUpTo } from "../support/rules.ts";
import { newBytes } from "../support/small-arrays.ts";
import type { SolveOptions } from "./types.ts";

const LABELS: Rule = ["a list of labels", (value) => asList(value) !== undefined];

export const SOLVE_RULES: Rules = {
  method: undefined,
  parameters: undefined,
  seed: undefined,
  timeLimitMs: LIMIT,
  workLimit: LIMIT,
  target: ["a finite number", Number.isFinite],
  initial: LABELS,
  include: LABELS,
  exclude: LABELS,
  polish: TRUE_OR_FALSE,
  threads: wholeUpTo(MOST_THREADS),
  signal: ["an AbortSignal", (value) => typeof value === "object" && value !== null && "aborted" in value],
  onProgress: FUNCTION,
};

export const OPTION_NAMES = Object.keys(SOLVE_RULES);

/** The options, validated and with their defaults. */
export interface Plan extends Omit<SolveOptions, "method" | "parameters" | "seed" | "polish" | "threads"> {
  readonly method: Method;
  readonly parameters: readonly number[];
  readonly seed: Seed;
  readonly polish: boolean;
  readonly threads: number;
  /** The search goes on until a limit or a proof. Default: if there is a limit. */
  readonly isPersistent?: boolean;
  readonly observer?: Observer;
}

function unserved(method: Method, what: string, serves: (other: Method) => boolean | undefined): CoverpackError {
  const message = `method ${method} does not serve ${what}; these do: ${METHOD_NAMES.filter(serves).join(", ")}`;
  return new CoverpackError("unsupported-method", message);
}

function readMethod(name: unknown, type: string): Method {
  const method = checkChoice(name ?? "auto", METHOD_NAMES, "method", "invalid-option");
  if (METHODS[method].serves.includes(type)) return method;
  throw unserved(method, type, (other) => METHODS[other].serves.includes(type));
}

function beyondType({ shape, holding, needs, limits }: Model): string | undefined {
  if (shape === "linear") return "linear constraints";
  if (limits) return "constraints";
  if (!needs || needs.isPlain) return undefined;
  if (needs.coverage !== undefined) return "coverage";
  return needs.penalties.some(Number.isFinite) ? "penalties" : holding === "packing" ? "capacities" : "demands";
}

/** What the problem's type alone cannot tell. */
export function checkMethodServes(model: Model, { method }: Plan): void {
  checkIsPosed(model);
  const field = !METHODS[method].servesRows && beyondType(model);
  if (field) throw unserved(method, field, (other) => METHODS[other].servesRows);
}

export function readOptions(given: unknown = {}, type: string, rules = SOLVE_RULES): Plan {
  const options = checkByRules(given, rules) as SolveOptions;
  const method = readMethod(options.method, type);
  // Field by field, so that every plan has the same shape.
  return {
    method,
    parameters: encodeParameters(method, METHODS[method].parameters, type, options.parameters),
    seed: readSeed(options.seed),
    timeLimitMs: options.timeLimitMs,
    workLimit: options.workLimit,
    target: options.target,
    initial: options.initial,
    include: options.include,
    exclude: options.exclude,
    polish: options.polish ?? true,
    threads: options.threads ?? 1,
    signal: options.signal,
    onProgress: options.onProgress,
  };
}

/** Each variable's fate under `include` and `exclude`. */
export function readFates(model: Model, { include, exclude }: Plan): Uint8Array {
  const fates = newBytes(model.variables.count).fill(FREE);
  const force = (labels: unknown, name: string, fate: number): void =>
    readSelection(model, labels, name).forEach((isNamed, index) => {
      if (!isNamed) return;
      const label = model.variables.at(index);
      if (fates[index] !== FREE) throw invalidOption(`${show(label)} is in both include and exclude`, label);
      fates[index] = fate;
    });
  if (include) force(include, "include", IN);
  if (exclude) force(exclude, "exclude", OUT);
  return fates;
}
