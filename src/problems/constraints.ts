// The two forms of one constraint, validated.

import { fieldFault, invalidProblem, show } from "../support/errors.ts";
import { checkKeys, type Fields, isIndexed } from "../support/guards.ts";
import { checkSize, MOST_ENTRIES } from "../support/limits.ts";
import type { ConstraintKind } from "./forms.ts";

/** The values of its two variables that each kind of constraint forbids. */
const FORBIDDEN: Readonly<Record<ConstraintKind, readonly [number, number]>> = {
  "not-both": [1, 1],
  "at-least-one": [0, 0],
  implies: [1, 0],
};
const KINDS = Object.keys(FORBIDDEN);
const FIELDS = ["labels", "terms", "atLeast", "atMost", "exactly", "name"];

export function listOfConstraints(given: unknown): ArrayLike<unknown> {
  if (!isIndexed(given)) throw fieldFault("constraints", "an array of [kind, a, b] or of objects with a bound", given);
  checkSize(given.length, MOST_ENTRIES, "constraints");
  return given;
}

/** How messages refer to a constraint. */
export function titleOf(name: unknown, index: number): string {
  return `constraint ${typeof name === "string" ? show(name) : index}`;
}

/** The two values that a triple forbids together. */
export function forbiddenBy(triple: unknown, index: number): readonly [number, number] {
  const isTriple = isIndexed(triple) && triple.length === 3;
  if (isTriple && KINDS.includes(triple[0] as string)) return FORBIDDEN[triple[0] as ConstraintKind];
  const found = isTriple ? `one of kind ${show(triple[0])}` : show(triple);
  const message = `constraint ${index} must be an object with a bound, or [kind, a, b] with a kind among ${KINDS.join(", ")}, not ${found}`;
  throw invalidProblem(message);
}

/** Checks all but the sum's own data. */
export function boundsOf(constraint: Fields, index: number): readonly [lower: number, upper: number] {
  const { labels, terms, atLeast, atMost, exactly, name } = constraint;
  const fail = (fault: string): never => {
    throw invalidProblem(`${titleOf(name, index)}: ${fault}`);
  };
  const bound = (field: string, value: unknown, none: number): number => {
    // JSON has null for an infinite bound.
    if ((value ?? none) === none) return none;
    return Number.isFinite(value) ? (value as number) : fail(`${field} must be a finite number, not ${show(value)}`);
  };
  try {
    checkKeys(constraint, FIELDS, "field", "invalid-problem");
  } catch (error) {
    fail((error as Error).message);
  }
  if (name !== undefined && typeof name !== "string") fail(`name must be a string, not ${show(name)}`);
  if (labels !== undefined && terms !== undefined) fail("give labels or terms, not both");
  const isRange = atLeast !== undefined || atMost !== undefined;
  if (isRange === (exactly !== undefined))
    fail(isRange ? "exactly cannot go with atLeast or atMost" : "it has no bound; give atLeast, atMost or exactly");
  if (isRange) return [bound("atLeast", atLeast, -Infinity), bound("atMost", atMost, Infinity)];
  const value = bound("exactly", exactly, NaN);
  return [value, value];
}
