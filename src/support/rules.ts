// What an option accepts, and how a refusal says so.

import { optionFault } from "./errors.ts";
import { isCount } from "./guards.ts";

export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const LIMIT: Rule = ["a number, 0 or more", (value) => typeof value === "number" && value >= 0];
export const TRUE_OR_FALSE: Rule = ["true or false", (value) => typeof value === "boolean"];
export const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];

export function wholeUpTo(most: number): Rule {
  return [`a whole number from 1 to ${most}`, (value) => isCount(value) && value >= 1 && value <= most];
}

/** An option that is not given passes. */
export function checkOption(name: string, value: unknown, [expected, accepts]: Rule): void {
  if (value !== undefined && !accepts(value)) throw optionFault(name, expected, value);
}
