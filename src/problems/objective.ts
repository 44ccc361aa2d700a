import { finishNow } from "../support/steps.ts";
import { countsOf } from "./counts.ts";
import { constantOf, type Model, type State } from "./model.ts";

/** A sum that carries its rounding error along (Knuth), so that the order of its terms hardly matters. */
export class Total {
  private error = 0;

  constructor(private sum = 0) {}

  get value(): number {
    return this.sum + this.error;
  }

  add(term: number): void {
    const after = this.sum + term;
    const taken = after - this.sum;
    this.error += this.sum - (after - taken) + (term - taken);
    this.sum = after;
  }

  /** Adds the terms that are picked, or all. */
  addAll(terms: Float64Array, picked?: Uint8Array): this {
    for (let i = 0; i < terms.length; i++) if (!picked || picked[i]) this.add(terms[i]);
    return this;
  }
}

export function totalOf(terms: Float64Array, picked?: Uint8Array): number {
  return new Total().addAll(terms, picked).value;
}

/** `known` are the state's counts, for a caller who has them already. */
export function objectiveOf(model: Model, state: State, known?: Int32Array): number {
  const total = new Total(constantOf(model));
  const countsValue = model.type === "max-coverage";
  if (!countsValue) total.addAll(model.weights, state);
  if (model.needs && !model.needs.isPlain) {
    const { demands, penalties } = model.needs;
    const counts = known ?? finishNow(countsOf(model, state));
    // In max-coverage the penalties are the values, and those of the elements that are not short count.
    for (let i = 0; i < counts.length; i++)
      if (counts[i] < demands[i] !== countsValue && penalties[i] < Infinity) total.add(penalties[i]);
  } else if (model.shape === "qubo") {
    const { ends, products } = model;
    for (let i = 0; i < products.length; i++) if (state[ends[2 * i]] & state[ends[2 * i + 1]]) total.add(products[i]);
  }
  return total.value;
}
