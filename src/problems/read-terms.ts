// The two problem types that are written as terms over free variables.

import { CoverpackError, show } from "../support/errors.ts";
import { checkChoice, isIndexed, isMap, isRecord } from "../support/guards.ts";
import { checkSize, MOST_ENTRIES } from "../support/limits.ts";
import { inStretches, type Steps } from "../support/steps.ts";
import { type Labels, readLabels } from "./labels.ts";
import type { ClausesModel, QuboModel } from "./model.ts";
import type { ConstraintKind } from "./types.ts";
import { impliedCount, isWeight, readWeights, WEIGHT_RULE } from "./weights.ts";

/** The values of its two variables that each kind of constraint forbids. */
const FORBIDDEN: Readonly<Record<ConstraintKind, readonly [number, number]>> = {
  "not-both": [1, 1],
  "at-least-one": [0, 0],
  implies: [1, 0],
};
const CONSTRAINT_KINDS = Object.keys(FORBIDDEN) as ConstraintKind[];

/** Here a weight alone declares a variable. It is read last, so that the key "7" finds the label 7. */
function* admitWeighted(weights: unknown, variables: Labels): Steps<void> {
  const keys = isMap(weights) ? [...weights.keys()] : isRecord(weights) ? Object.keys(weights) : [];
  yield* inStretches(keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const index = variables.find(keys[i]);
      if (index < 0 || (isMap(weights) && weights.has(variables.at(index)))) variables.admit(keys[i]);
    }
  });
}

interface Triples {
  readonly count: number;
  at(index: number): unknown;
}

function triplesOf(quadratic: unknown = []): Triples {
  if (Array.isArray(quadratic)) return { count: quadratic.length, at: (i): unknown => quadratic[i] };
  const { ends, weights } = isRecord(quadratic) ? quadratic : { ends: undefined, weights: undefined };
  if (isIndexed(ends) && isIndexed(weights) && ends.length === 2 * weights.length) {
    return { count: weights.length, at: (i) => [ends[2 * i], ends[2 * i + 1], weights[i]] };
  }
  const message = `quadratic must be an array of triples, or { ends, weights } with two ends for each weight, not ${show(quadratic)}`;
  throw new CoverpackError("invalid-problem", message);
}

export function* readQubo(problem: Readonly<Record<string, unknown>>, firstIndex: number): Steps<QuboModel> {
  const triples = triplesOf(problem.quadratic);
  checkSize(triples.count, MOST_ENTRIES, "quadratic terms");
  const variables = yield* readLabels(problem.variables ?? impliedCount(problem.linear), "variable", firstIndex);
  const ends = new Int32Array(2 * triples.count);
  const products = new Float64Array(triples.count);
  const squares: [variable: number, weight: number][] = [];
  let kept = 0;
  yield* inStretches(triples.count, (start, end) => {
    for (let i = start; i < end; i++) {
      const triple = triples.at(i);
      if (!isIndexed(triple) || triple.length !== 3) {
        throw new CoverpackError("invalid-problem", `quadratic term ${i} must be [a, b, weight], not ${show(triple)}`);
      }
      const a = variables.admitFrom(triple[0], "quadratic term", i);
      const b = variables.admitFrom(triple[1], "quadratic term", i);
      const weight = triple[2];
      if (!isWeight(weight)) {
        const message = `the weight of quadratic term ${i}, of ${show(triple[0])} and ${show(triple[1])}, must be ${WEIGHT_RULE}, not ${show(weight)}`;
        throw new CoverpackError("invalid-weight", message, { label: variables.at(a) });
      }
      if (a === b) {
        squares.push([a, weight]);
      } else {
        ends[2 * kept] = a;
        ends[2 * kept + 1] = b;
        products[kept++] = weight;
      }
    }
  });
  yield* admitWeighted(problem.linear, variables);
  const weights = yield* readWeights(problem.linear, variables, firstIndex, 0);
  for (const [variable, weight] of squares) weights[variable] += weight;
  return {
    shape: "qubo",
    type: "qubo",
    sense: 1,
    variables,
    weights,
    ends: ends.subarray(0, 2 * kept),
    products: products.subarray(0, kept),
  };
}

export function* readPseudoBoolean(
  problem: Readonly<Record<string, unknown>>,
  firstIndex: number,
): Steps<ClausesModel> {
  const sense =
    checkChoice(problem.sense, ["maximize", "minimize"], "sense", "invalid-problem") === "minimize" ? 1 : -1;
  const { constraints } = problem;
  if (!isIndexed(constraints)) {
    throw new CoverpackError(
      "invalid-problem",
      `constraints must be an array of [kind, a, b], not ${show(constraints)}`,
    );
  }
  checkSize(constraints.length, MOST_ENTRIES, "constraints");
  const variables = yield* readLabels(problem.variables ?? impliedCount(problem.weights), "variable", firstIndex);
  const literals = new Int32Array(2 * constraints.length);
  yield* inStretches(constraints.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const constraint = constraints[i];
      if (
        !isIndexed(constraint) ||
        constraint.length !== 3 ||
        !CONSTRAINT_KINDS.includes(constraint[0] as ConstraintKind)
      ) {
        const found =
          isIndexed(constraint) && constraint.length === 3 ? `one of kind ${show(constraint[0])}` : show(constraint);
        const message = `constraint ${i} must be [kind, a, b] with a kind among ${CONSTRAINT_KINDS.join(", ")}, not ${found}`;
        throw new CoverpackError("invalid-problem", message);
      }
      FORBIDDEN[constraint[0] as ConstraintKind].forEach((value, side) => {
        literals[2 * i + side] = 2 * variables.admitFrom(constraint[1 + side], "constraint", i) + value;
      });
    }
  });
  yield* admitWeighted(problem.weights, variables);
  const weights = yield* readWeights(problem.weights, variables, firstIndex);
  return { shape: "clauses", type: "pseudo-boolean", sense, variables, weights, literals };
}
