// Only a dominating set depends on direction: an arc lets its tail stand for its head, and not the other way.

import { invalidProblem, show } from "../support/errors.ts";
import type { Label } from "./forms.ts";

type Pairs<T> = readonly (readonly T[])[];

/** A pair that is not also listed the other way round. */
export function oneWayPair<T>(pairs: Pairs<T>): readonly T[] | undefined {
  const heads = new Map<T, Set<T>>();
  for (const [tail, head] of pairs) heads.set(tail, (heads.get(tail) ?? new Set<T>()).add(head));
  return pairs.find(([tail, head]) => !heads.get(head)?.has(tail));
}

/** A matrix or a list of neighbours that is not symmetric may be a directed graph, or half of an undirected one. */
export function checkSymmetry({ type, directed }: Readonly<Record<string, unknown>>, pairs: Pairs<Label>): void {
  const pair = type === "dominating-set" && directed === undefined && oneWayPair(pairs);
  if (!pair) return;
  const [tail, head] = pair.map(show);
  const message = `${tail} is joined to ${head}, but not the other way: say whether the graph is directed, with directed: true or false`;
  throw invalidProblem(message, pair[0]);
}
