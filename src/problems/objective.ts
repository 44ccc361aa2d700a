import type { Model, State } from "./model.ts";

/** A sum with its rounding error carried along (Neumaier), so that the order of the terms hardly matters. */
class Sum {
  private sum = 0;
  private error = 0;

  get value(): number {
    return this.sum + this.error;
  }

  add(term: number): void {
    const { sum } = this;
    this.sum = sum + term;
    this.error += Math.abs(sum) >= Math.abs(term) ? sum - this.sum + term : term - this.sum + sum;
  }
}

export function objectiveOf(model: Model, state: State): number {
  const objective = new Sum();
  for (let i = 0; i < state.length; i++) if (state[i]) objective.add(model.weights[i]);
  if (model.shape === "qubo") {
    const { ends, products } = model;
    for (let i = 0; i < products.length; i++)
      if (state[ends[2 * i]] && state[ends[2 * i + 1]]) objective.add(products[i]);
  }
  return objective.value;
}
