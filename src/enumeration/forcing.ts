// For a qubo that is too large to prove. Its own search is far better than that of its linear form, but takes no rows.

import type { Picks } from "../kernel/listing.ts";
import { FREE } from "../kernel/run.ts";
import type { QuboModel, State } from "../problems/model.ts";
import { stateOf } from "./answers.ts";

/** By how much flipping each variable would change the objective. */
function flipSizes({ weights, ends, products }: QuboModel, state: State): Float64Array {
  const fields = weights.slice();
  ends.forEach((variable, i) => (fields[variable] += products[i >> 1] * state[ends[i ^ 1]]));
  return fields.map(Math.abs);
}

/** The fates, with more variables forced so that any answer differs enough from the earlier ones, if that can be done. */
export function forcedApart(
  model: QuboModel,
  given: Uint8Array,
  earlier: readonly Picks[],
  differBy: number,
): Uint8Array | undefined {
  const states = earlier.map((picks) => stateOf(model, picks));
  const sizes = flipSizes(model, states[0]);
  // A variable on which all agree sets an answer apart from all of them at once.
  const dissent = Array.from(
    sizes,
    (_, variable) => states.filter((state) => state[variable] !== states[0][variable]).length,
  );
  const order = [...sizes.keys()].sort((a, b) => dissent[a] - dissent[b] || sizes[a] - sizes[b]);
  const fates = given.slice();
  for (const state of states) {
    let missing = differBy - order.filter((variable) => fates[variable] === 1 - state[variable]).length;
    for (const variable of order) if (fates[variable] === FREE && missing-- > 0) fates[variable] = 1 - state[variable];
    if (missing > 0) return undefined;
  }
  return fates;
}
