import { invalidOption, optionFault, show } from "../support/errors.ts";
import { checkOptions, isCount } from "../support/guards.ts";

/** What one parameter accepts, and how it is passed to the kernel. */
export interface ParameterRule {
  readonly expected: string;
  /** The value as a number, or undefined if it is not acceptable. */
  encode(value: unknown): number | undefined;
  /** The types on which it has an effect, if not all that the method serves. */
  readonly only?: readonly string[];
}

/** In the order in which the method's kernel reads them. */
export type ParameterRules<P> = { readonly [Name in keyof P]-?: ParameterRule };

export function numberRule(expected: string, accepts: (value: number) => boolean): ParameterRule {
  return {
    expected,
    encode: (value) => (typeof value === "number" && Number.isFinite(value) && accepts(value) ? value : undefined),
  };
}

export const POSITIVE = numberRule("a number above 0", (value) => value > 0);
export const NOT_NEGATIVE = numberRule("a number, 0 or more", (value) => value >= 0);
export const FRACTION = numberRule("a number above 0 and below 1", (value) => value > 0 && value < 1);
export const COUNT = numberRule("a whole number, 1 or more", (value) => isCount(value) && value > 0);

/** Passed as its place among the choices. */
export function choiceRule(...choices: (string | boolean)[]): ParameterRule {
  return {
    expected: `one of ${choices.map(show).join(", ")}`,
    encode: (value) => (choices.includes(value as string) ? choices.indexOf(value as string) : undefined),
  };
}

export const SWITCH = choiceRule(false, true);

export function encodeParameter(what: string, rule: ParameterRule, value: unknown): number {
  const encoded = rule.encode(value);
  if (encoded === undefined) throw optionFault(what, rule.expected, value);
  return encoded;
}

/** The values in the rules' order, with NaN for those left to the kernel's defaults. */
export function encodeParameters(
  method: string,
  rules: Readonly<Record<string, ParameterRule>>,
  type: string | undefined,
  parameters: unknown = {},
): number[] {
  const given = checkOptions(parameters, Object.keys(rules), `${method} parameter`);
  return Object.entries(rules).map(([name, rule]) => {
    if (given[name] === undefined) return NaN;
    if (type && rule.only && !rule.only.includes(type)) {
      throw invalidOption(`${method} parameter ${name} is for ${rule.only.join(", ")}; not for ${type}`);
    }
    return encodeParameter(`${method} parameter ${name}`, rule, given[name]);
  });
}
