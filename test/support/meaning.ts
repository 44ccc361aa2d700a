import { readProblem } from "../../src/problems/read.ts";
import { finishNow } from "../../src/support/steps.ts";

export const modelOf = (problem) => finishNow(readProblem(problem));

const sorted = (items) => [...new Set(items)].sort();

/** What a problem says, whatever its order, its repeats and its form. With `byPlace`, labels are their places. */
export function meaningOf(problem, byPlace = false) {
  const model = modelOf(problem);
  const names = (labels) => Array.from({ length: labels.count }, (_, i) => String(byPlace ? i : labels.at(i)));
  const variables = names(model.variables);
  const meaning = {
    type: model.type,
    sense: model.sense,
    ...(model.offset && { offset: model.offset }),
    weights: sorted(variables.map((name, i) => `${name}: ${model.weights[i] + 0}`)),
  };
  const pairs = (list, spell) =>
    Array.from({ length: list.length / 2 }, (_, i) => spell(list[2 * i], list[2 * i + 1], i));
  if (model.shape === "graph")
    return {
      ...meaning,
      edges: sorted(
        pairs(model.ends, (u, v) => JSON.stringify([u, v].map((end) => variables[end - model.base]).sort())),
      ),
    };
  if (model.shape === "qubo")
    return { ...meaning, terms: pairs(model.ends, (u, v, i) => [variables[u], variables[v], model.products[i] + 0]) };
  if (model.shape === "clauses")
    return {
      ...meaning,
      clauses: pairs(model.literals, (...ends) => ends.slice(0, 2).map((end) => [variables[end >> 1], end & 1])),
    };
  if (model.shape === "linear") {
    const { offsets, columns, coefficients, lower, upper } = model;
    const terms = Array.from(columns, (column, i) => `${coefficients[i]} ${variables[column]}`);
    const rowAt = (row) => [
      model.names[row],
      lower[row],
      sorted(terms.slice(offsets[row], offsets[row + 1])),
      upper[row],
    ];
    return { ...meaning, rows: [...lower.keys()].map(rowAt) };
  }
  const elements = names(model.elements);
  const membersOf = (set) =>
    [...model.members.subarray(model.offsets[set], model.offsets[set + 1])].map((i) => elements[i - model.base]);
  return {
    ...meaning,
    elements: sorted(elements),
    sets: sorted(names(model.sets).map((name, set) => JSON.stringify([name, sorted(membersOf(set))]))),
  };
}
