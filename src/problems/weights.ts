import { CoverpackError, show, weightFault } from "../support/errors.ts";
import { type Fields, isIndexed, isMap, isRecord } from "../support/guards.ts";
import { LARGEST_WEIGHT } from "../support/limits.ts";
import type { Rule } from "../support/rules.ts";
import { newReals } from "../support/small-arrays.ts";
import { inStretches, type Steps } from "../support/steps.ts";
import type { Label } from "./forms.ts";
import type { Labels } from "./labels.ts";

export function isWeight(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= LARGEST_WEIGHT;
}

export const WEIGHT_RULE = `a number between -${LARGEST_WEIGHT} and ${LARGEST_WEIGHT}`;

/** How many labels an array of weights implies, where nothing else declares them. */
export function impliedCount(weights: unknown): number | undefined {
  return isIndexed(weights) ? weights.length : undefined;
}

/** For where a weight alone declares a variable. It comes last, so that the key "7" finds the label 7. */
export function* admitWeighted(weights: unknown, variables: Labels): Steps<void> {
  const keys = isMap(weights) ? [...weights.keys()] : isRecord(weights) ? Object.keys(weights) : [];
  yield* inStretches(keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const index = variables.find(keys[i]);
      if (index < 0 || (isMap(weights) && weights.has(variables.at(index)))) variables.admit(keys[i]);
    }
  });
}

/** A field that has a number for each label. */
export interface NumberField {
  readonly name: string;
  readonly singular: string;
  readonly rule: string;
  accepts(value: unknown): boolean;
}

const WEIGHTS: NumberField = { name: "weights", singular: "weight", rule: WEIGHT_RULE, accepts: isWeight };

function numberFault({ singular, rule }: NumberField, labels: Labels, label: Label, value: unknown): CoverpackError {
  return weightFault(`the ${singular} of ${labels.noun} ${show(label)}`, rule, value, label);
}

/** An object cannot say whether its key means 7 or "7". */
export function checkKeyIsClear(labels: Labels, key: string, where = "weights"): void {
  if (String(Number(key)) !== key || labels.exactIndex(key) < 0 || labels.exactIndex(Number(key)) < 0) return;
  const message = `${where}: both ${key} and ${show(key)} are labels, so give the weights as a Map`;
  throw new CoverpackError("invalid-weight", message, { label: key });
}

export const DEFAULT_WEIGHT: Rule = [`${WEIGHT_RULE}, or "error"`, (value) => value === "error" || isWeight(value)];

/** Each label's weight. */
export function* readWeights(
  { weights, defaultWeight = 1 }: Fields,
  labels: Labels,
  firstIndex: number,
): Steps<Float64Array> {
  const [rule, accepts] = DEFAULT_WEIGHT;
  if (!accepts(defaultWeight)) throw weightFault("defaultWeight", rule, defaultWeight);
  if (isWeight(defaultWeight)) return yield* readNumbers(WEIGHTS, weights, labels, firstIndex, defaultWeight);
  const numbers = yield* readNumbers(WEIGHTS, weights, labels, firstIndex, NaN);
  if (!numbers.includes(NaN)) return numbers;
  const label = labels.at(numbers.findIndex(Number.isNaN));
  const message = `${labels.noun} ${show(label)} has no weight, and the default weight is "error"`;
  throw new CoverpackError("invalid-weight", message, { label });
}

/** An element that no set holds is known only if it is listed. */
function remedyFor({ noun, first }: Labels): string {
  return noun === "element" && first === undefined ? `; if it is meant, list all the elements in "elements"` : "";
}

export function* readNumbers(
  field: NumberField,
  given: unknown,
  labels: Labels,
  firstIndex: number,
  fallback: number,
): Steps<Float64Array> {
  const { name } = field;
  const numbers = newReals(labels.count).fill(fallback);
  const assign = (label: unknown, value: unknown, where: string): void => {
    const index = labels.find(label);
    if (index < 0) throw labels.faultOf(label, where, remedyFor(labels));
    if (!field.accepts(value)) throw numberFault(field, labels, labels.at(index), value);
    numbers[index] = (value as number | null) ?? Infinity;
  };

  if (isIndexed(given)) {
    const where = `${name} (an array, so its labels are its indices)`;
    yield* inStretches(given.length, (start, end) => {
      for (let i = start; i < end; i++) {
        const value = given[i];
        const isAtHand = labels.first === firstIndex && i < numbers.length && typeof value === "number";
        if (isAtHand && field.accepts(value)) numbers[i] = value;
        else assign(firstIndex + i, value, where);
      }
    });
    if (given.length < labels.count) {
      const message = `${name} is an array of ${given.length}, but needs one for each ${labels.noun}: ${labels.count}`;
      throw new CoverpackError("invalid-weight", message);
    }
  } else if (isMap(given)) {
    const keys = [...given.keys()];
    yield* inStretches(keys.length, (start, end) => {
      for (let i = start; i < end; i++) {
        const label = labels.at(labels.require(keys[i], name));
        // 7 cannot stand in for "7" where both are given.
        if (label !== keys[i] && given.has(label)) throw labels.faultOf(keys[i], name);
        assign(label, given.get(keys[i]), name);
      }
    });
  } else if (isRecord(given)) {
    const keys = Object.keys(given);
    yield* inStretches(keys.length, (start, end) => {
      for (let i = start; i < end; i++) {
        checkKeyIsClear(labels, keys[i], name);
        assign(keys[i], given[keys[i]], name);
      }
    });
  } else if (given !== undefined) {
    const forms = `${field === WEIGHTS ? "" : "a number, "}an object, a Map or an array`;
    throw weightFault(name, forms, given);
  }
  return numbers;
}
