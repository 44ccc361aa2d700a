import { type Model, offsetOf, type State } from "./model.ts";

/** The sum of the terms that are picked, with its rounding error carried along (Knuth) so that order hardly matters. */
function addPicked([sum, error]: Total, terms: Float64Array, picked: Uint8Array): Total {
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i] * picked[i];
    const after = sum + term;
    const taken = after - sum;
    error += sum - (after - taken) + (term - taken);
    sum = after;
  }
  return [sum, error];
}

type Total = readonly [sum: number, error: number];

export function objectiveOf(model: Model, state: State): number {
  let total = addPicked([offsetOf(model), 0], model.weights, state);
  if (model.shape === "qubo") {
    const { ends, products } = model;
    const picked = new Uint8Array(products.length);
    for (let i = 0; i < picked.length; i++) picked[i] = state[ends[2 * i]] & state[ends[2 * i + 1]];
    total = addPicked(total, products, picked);
  }
  return total[0] + total[1];
}
