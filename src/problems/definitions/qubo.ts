// A qubo, which is written as terms over free variables.

import { call, indices, reals } from "../../kernel/call.ts";
import { fieldFault, show, weightFault } from "../../support/errors.ts";
import { type Fields, isIndexed, isRecord } from "../../support/guards.ts";
import { checkSize, MOST_ENTRIES } from "../../support/limits.ts";
import { newReals } from "../../support/small-arrays.ts";
import { inStretches, type Steps } from "../../support/steps.ts";
import type { Definition } from "../definition.ts";
import type { QuboProblem } from "../forms.ts";
import { readLabels } from "../labels.ts";
import type { QuboModel, State } from "../model.ts";
import { lostIn, Total } from "../total.ts";
import { admitWeighted, impliedCount, isWeight, readWeights, WEIGHT_RULE } from "../weights.ts";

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
  throw fieldFault("quadratic", "an array of triples, or { ends, weights } with two ends for each weight", quadratic);
}

export function* readQubo(problem: Fields, firstIndex: number): Steps<QuboModel> {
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
        throw fieldFault(`quadratic term ${i}`, "[a, b, weight]", triple);
      }
      const a = variables.admitFrom(triple[0], "quadratic term", i);
      const b = variables.admitFrom(triple[1], "quadratic term", i);
      const weight = triple[2];
      if (!isWeight(weight)) {
        const name = `the weight of quadratic term ${i}, of ${show(triple[0])} and ${show(triple[1])},`;
        throw weightFault(name, WEIGHT_RULE, weight, variables.at(a));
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
  const weights = yield* readWeights({ weights: problem.linear, defaultWeight: 0 }, variables, firstIndex);
  const remainders = squares.length > 0 ? new Float64Array(weights.length) : undefined;
  if (remainders)
    for (const [variable, weight] of squares) {
      const sum = weights[variable] + weight;
      const lost = remainders[variable] + lostIn(weights[variable], weight);
      [weights[variable], remainders[variable]] = [sum + lost, lostIn(sum, lost)];
    }
  return {
    shape: "qubo",
    type: "qubo",
    sense: 1,
    variables,
    weights,
    offset: 0,
    ends: ends.subarray(0, 2 * kept),
    products: products.subarray(0, kept),
    remainders,
  };
}

function addTerms({ ends, products, remainders }: QuboModel, state: State, total: Total): void {
  if (remainders) total.addAll(remainders, state);
  for (let i = 0; i < products.length; i++) if (state[ends[2 * i]] & state[ends[2 * i + 1]]) total.add(products[i]);
}

/** The kernel is not given the remainders. */
function unseenCost({ weights, ends, products, remainders }: QuboModel): number {
  if (!remainders) return 0;
  // A weight that its products cannot come near to cancelling decides its variable, with or without the remainder.
  const opposed = newReals(weights.length);
  ends.forEach((variable, i) => (opposed[variable] += Math.max(0, -Math.sign(weights[variable]) * products[i >> 1])));
  return remainders.reduce((sum, lost, i) => (2 * opposed[i] > Math.abs(weights[i]) ? sum + Math.abs(lost) : sum), 0);
}

export const QUBO: Definition<"qubo", QuboProblem, QuboModel> = {
  type: "qubo",
  shape: "qubo",
  encoding: "network",
  isWritable: true,
  fields: () => ["linear", "quadratic", "variables"],
  read: readQubo,
  addTerms,
  // A network's biases and strengths lower its energy.
  encode: ({ weights, ends, products }) =>
    call("networkJob", reals(weights, -1), indices(ends, weights.length), reals(products, -1)),
  unseenCost,
};
