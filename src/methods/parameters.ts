import { CoverpackError, show } from "../errors.ts";
import { checkKeys, isRecord } from "../guards.ts";

/** What one parameter accepts, and how it is passed to the kernel. */
export interface ParameterRule {
  readonly expected: string;
  /** The value as a number, or undefined if it is not acceptable. */
  encode(value: unknown): number | undefined;
}

/** In the order in which the method's kernel reads them. */
export type ParameterRules<P> = { readonly [Name in keyof P]-?: ParameterRule };

/** The values in the rules' order, with NaN for those left to the kernel's defaults. */
export function encodeParameters(
  method: string,
  rules: Readonly<Record<string, ParameterRule>>,
  given: unknown = {},
): number[] {
  if (!isRecord(given)) throw new CoverpackError("invalid-option", `parameters must be an object, not ${show(given)}`);
  checkKeys(given, Object.keys(rules), `${method} parameter`, "invalid-option");
  return Object.entries(rules).map(([name, rule]) => {
    const value = given[name];
    const encoded = value === undefined ? NaN : rule.encode(value);
    if (encoded !== undefined) return encoded;
    throw new CoverpackError(
      "invalid-option",
      `${method} parameter ${name} must be ${rule.expected}, not ${show(value)}`,
    );
  });
}
