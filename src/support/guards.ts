// Checks on values from callers. They go by shape, so that values from another realm (a frame, a test sandbox) pass.

import { CoverpackError, type ErrorCode, optionFault, show } from "./errors.ts";

/** An object whose values are still to be checked. */
export type Fields = Readonly<Record<string, unknown>>;

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

export function isRecord(value: unknown): value is Fields {
  return tagOf(value) === "[object Object]";
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return tagOf(value) === "[object Map]";
}

export function isTypedArray(value: unknown): value is ArrayLike<unknown> {
  return ArrayBuffer.isView(value) && "length" in value;
}

export function isIndexed(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isTypedArray(value);
}

/** An array, a typed array or a `Set` as something to index; otherwise undefined. */
export function asList(value: unknown): ArrayLike<unknown> | undefined {
  if (isIndexed(value)) return value;
  return tagOf(value) === "[object Set]" ? [...(value as ReadonlySet<unknown>)] : undefined;
}

/** The entries of an object or a `Map`; otherwise undefined. */
export function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  return isMap(value) ? [...value] : isRecord(value) ? Object.entries(value) : undefined;
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** A misspelt key would otherwise be ignored in silence. */
export function checkKeys(record: object, known: readonly string[], what: string, code: ErrorCode): void {
  for (const key of Object.keys(record)) {
    if (known.includes(key) || record[key as keyof typeof record] === undefined) continue;
    const choices = known.length > 0 ? `the choices are ${known.join(", ")}` : "there are none";
    throw new CoverpackError(code, `unknown ${what} ${show(key)}; ${choices}`);
  }
}

/** An object of options, with no key but these. */
export function checkOptions(given: unknown, known: readonly string[], what = "option"): Fields {
  if (!isRecord(given)) throw optionFault(`the ${what}s`, "an object", given);
  checkKeys(given, known, what, "invalid-option");
  return given;
}

export function checkChoice<T extends string>(value: unknown, choices: readonly T[], what: string, code: ErrorCode): T {
  if (choices.includes(value as T)) return value as T;
  const fault = value === undefined ? `no ${what} given` : `unknown ${what} ${show(value)}`;
  throw new CoverpackError(code, `${fault}; the choices are ${choices.join(", ")}`);
}
