// What an option accepts, and how a refusal says so.

import { optionFault } from "./errors.ts";
import { checkOptions, type Fields, isCount } from "./guards.ts";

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

/** Each option by its name. One with no rule is checked where it is used. */
export type Rules = Readonly<Record<string, Rule | undefined>>;

/** An object of options, with no key but those of the rules. */
export function checkByRules(given: unknown, rules: Rules): Fields {
  const options = checkOptions(given, Object.keys(rules));
  for (const name in options)
    if (Object.hasOwn(rules, name) && rules[name]) checkOption(name, options[name], rules[name]);
  return options;
}
