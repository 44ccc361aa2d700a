import { type Plan, readOptions, SOLVE_RULES } from "../solving/options.ts";
import { CoverpackError } from "../support/errors.ts";
import { isCount } from "../support/guards.ts";
import { LIMIT, type Rules, TRUE_OR_FALSE } from "../support/rules.ts";
import type { EnumerateOptions } from "./types.ts";

/** The options of `enumerate`, validated and with their defaults. */
export interface ListPlan extends Plan {
  readonly count: number;
  readonly within: number;
  readonly differBy: number;
  readonly ordered: boolean;
}

const LIST_RULES: Rules = {
  count: ["a whole number, 0 or more", (value) => isCount(value) || value === Infinity],
  within: LIMIT,
  differBy: ["a whole number, 1 or more", (value) => isCount(value) && value > 0],
  ordered: TRUE_OR_FALSE,
};

export function readListOptions(given: unknown = {}, type: string): ListPlan {
  const plan = readOptions(given, type, { ...SOLVE_RULES, ...LIST_RULES });
  if (plan.method !== "auto")
    throw new CoverpackError("unsupported-method", `method ${plan.method} finds one answer; only auto lists them`);
  const { count = Infinity, within = Infinity, differBy = 1, ordered = true } = given as EnumerateOptions;
  return { ...plan, count, within, differBy, ordered };
}
