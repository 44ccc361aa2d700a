import { FREE, IN, OUT } from "../kernel/run.ts";
import { encodeParameters } from "../methods/parameters.ts";
import { METHOD_NAMES, METHODS } from "../methods/table.ts";
import type { Method } from "../methods/types.ts";
import type { Model } from "../problems/model.ts";
import { checkIsPosed } from "../problems/read-needs.ts";
import { readSelection } from "../problems/read.ts";
import { CoverpackError, show } from "../support/errors.ts";
import { asList, checkChoice, checkOptions } from "../support/guards.ts";
import { MOST_THREADS } from "../support/limits.ts";
import { readSeed, type Seed } from "../support/random.ts";
import { checkOption, FUNCTION, LIMIT, type Rule, TRUE_OR_FALSE, wholeUpTo } from "../support/rules.ts";
import { newBytes } from "../support/small-arrays.ts";
import type { SolveOptions } from "./types.ts";

const LABELS: Rule = ["a list of labels", (value) => asList(value) !== undefined];

const RULES: Readonly<Record<string, Rule>> = {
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

export const OPTION_NAMES = ["method", "parameters", "seed", ...Object.keys(RULES)];

/** The options, validated and with their defaults. */
export interface Plan extends Omit<SolveOptions, "method" | "parameters" | "seed" | "polish" | "threads"> {
  readonly method: Method;
  readonly parameters: readonly number[];
  readonly seed: Seed;
  readonly polish: boolean;
  readonly threads: number;
  /** The search goes on until a limit or a proof. Default: if there is a limit. */
  readonly isPersistent?: boolean;
}

function readMethod(name: unknown, type: string): Method {
  const method = checkChoice(name ?? "auto", METHOD_NAMES, "method", "invalid-option");
  if (METHODS[method].serves.includes(type)) return method;
  const serving = METHOD_NAMES.filter((other) => METHODS[other].serves.includes(type));
  throw new CoverpackError(
    "unsupported-method",
    `method ${method} does not serve ${type}; these do: ${serving.join(", ")}`,
  );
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
  if (!field) return;
  const serving = METHOD_NAMES.filter((other) => METHODS[other].servesRows);
  const message = `method ${method} does not serve ${field}; these do: ${serving.join(", ")}`;
  throw new CoverpackError("unsupported-method", message);
}

export function readOptions(given: unknown = {}, type: string): Plan {
  for (const [name, value] of Object.entries(checkOptions(given, OPTION_NAMES)))
    if (Object.hasOwn(RULES, name)) checkOption(name, value, RULES[name]);
  const options = given as SolveOptions;
  const method = readMethod(options.method, type);
  const parameters = encodeParameters(method, METHODS[method].parameters, type, options.parameters);
  const {
    timeLimitMs,
    workLimit,
    target,
    initial,
    include,
    exclude,
    polish = true,
    threads = 1,
    signal,
    onProgress,
  } = options;
  const seed = readSeed(options.seed);
  return {
    method,
    parameters,
    seed,
    timeLimitMs,
    workLimit,
    target,
    initial,
    include,
    exclude,
    polish,
    threads,
    signal,
    onProgress,
  };
}

/** Each variable's fate under `include` and `exclude`. */
export function readFates(model: Model, { include, exclude }: Plan): Uint8Array {
  const fates = newBytes(model.variables.count).fill(FREE);
  if (include) {
    readSelection(model, include, "include").forEach((included, index) => {
      if (included) fates[index] = IN;
    });
  }
  if (exclude) {
    readSelection(model, exclude, "exclude").forEach((excluded, index) => {
      if (!excluded) return;
      const label = model.variables.at(index);
      if (fates[index] === IN)
        throw new CoverpackError("invalid-option", `${show(label)} is in both include and exclude`, { label });
      fates[index] = OUT;
    });
  }
  return fates;
}
