// Whether two readings of one file come to the same problem.

import type { Problem } from "../../problems/forms.ts";
import type { Labels } from "../../problems/labels.ts";
import type { Model } from "../../problems/model.ts";
import { modelOf } from "../../problems/read.ts";

/** A line for each thing that the model says, in no order. */
function* statementsOf(model: Model): Iterable<string> {
  const name = (labels: Labels, index: number): string => JSON.stringify(labels.at(index));
  const { variables } = model;
  for (const [i, weight] of model.weights.entries()) yield `${name(variables, i)} weighs ${weight}`;
  if (model.shape === "sets") {
    const { sets, elements, offsets, members, base } = model;
    for (let i = 0; i < sets.count; i++) yield `set ${name(sets, i)}`;
    for (let i = 0; i < elements.count; i++) yield `element ${name(elements, i)}`;
    for (let set = 0; set < sets.count; set++)
      for (const member of members.subarray(offsets[set], offsets[set + 1]))
        yield `${name(sets, set)} holds ${name(elements, member - base)}`;
  } else if (model.shape === "graph" || model.shape === "qubo") {
    const base = model.shape === "graph" ? model.base : 0;
    for (let i = 0; i < model.ends.length; i += 2) {
      const ends = [name(variables, model.ends[i] - base), name(variables, model.ends[i + 1] - base)];
      yield model.shape === "qubo"
        ? `term ${i} of ${ends.sort().join()} is ${model.products[i / 2]}`
        : (model.isDirected ? ends : ends.sort()).join();
    }
  }
}

export function areSame(first: Problem, second: Problem): boolean {
  const [these, those] = [first, second].map((problem) => new Set(statementsOf(modelOf(problem))));
  return these.size === those.size && [...these].every((statement) => those.has(statement));
}
