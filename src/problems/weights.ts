import { CoverpackError, show } from "../support/errors.ts";
import { isIndexed, isMap, isRecord } from "../support/guards.ts";
import { LARGEST_WEIGHT } from "../support/limits.ts";
import { newReals } from "../support/small-arrays.ts";
import { inStretches, type Steps } from "../support/steps.ts";
import type { Labels } from "./labels.ts";
import type { Label } from "./types.ts";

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

function weightFault(labels: Labels, label: Label, weight: unknown): CoverpackError {
  const message = `the weight of ${labels.noun} ${show(label)} must be ${WEIGHT_RULE}, not ${show(weight)}`;
  return new CoverpackError("invalid-weight", message, { label });
}

/** An object cannot say whether its key means 7 or "7". */
export function checkKeyIsClear(labels: Labels, key: string, where = "weights"): void {
  if (String(Number(key)) !== key || labels.exactIndex(key) < 0 || labels.exactIndex(Number(key)) < 0) return;
  const message = `${where}: both ${key} and ${show(key)} are labels, so give the weights as a Map`;
  throw new CoverpackError("invalid-weight", message, { label: key });
}

/** Each label's weight, or `fallback` for those that `given` does not name. */
export function* readWeights(given: unknown, labels: Labels, firstIndex: number, fallback = 1): Steps<Float64Array> {
  const weights = newReals(labels.count).fill(fallback);
  const assign = (label: unknown, weight: unknown, where: string): void => {
    const index = labels.require(label, where);
    if (!isWeight(weight)) throw weightFault(labels, labels.at(index), weight);
    weights[index] = weight;
  };

  if (isIndexed(given)) {
    yield* inStretches(given.length, (start, end) => {
      for (let i = start; i < end; i++) {
        const weight = given[i];
        if (labels.first === firstIndex && i < weights.length && isWeight(weight)) weights[i] = weight;
        else assign(firstIndex + i, weight, "weights (an array, so its labels are its indices)");
      }
    });
    if (given.length < labels.count) {
      const message = `weights is an array of ${given.length}, but needs one for each ${labels.noun}: ${labels.count}`;
      throw new CoverpackError("invalid-weight", message);
    }
  } else if (isMap(given)) {
    const keys = [...given.keys()];
    yield* inStretches(keys.length, (start, end) => {
      for (let i = start; i < end; i++) {
        const label = labels.at(labels.require(keys[i], "weights"));
        // 7 cannot stand in for "7" where both are given.
        if (label !== keys[i] && given.has(label)) throw labels.faultOf(keys[i], "weights");
        assign(label, given.get(keys[i]), "weights");
      }
    });
  } else if (isRecord(given)) {
    const keys = Object.keys(given);
    yield* inStretches(keys.length, (start, end) => {
      for (let i = start; i < end; i++) {
        checkKeyIsClear(labels, keys[i]);
        assign(keys[i], given[keys[i]], "weights");
      }
    });
  } else if (given !== undefined) {
    throw new CoverpackError("invalid-weight", `weights must be an object, a Map or an array, not ${show(given)}`);
  }
  return weights;
}
