// What a problem holds, whichever of its forms it has.

import type { GraphProblem, Label, PackedSets, ProblemInput, SetsProblem } from "coverpack";

/** Each type in everyday words. */
export const AIMS: Readonly<Record<ProblemInput["type"], string>> = {
  "set-cover": "the cheapest sets that hold every element",
  "max-coverage": "the sets that hold most within a budget",
  "set-packing": "the best sets that share no element",
  "set-partitioning": "the cheapest sets that hold each element once",
  "hitting-set": "the cheapest elements that touch every set",
  "independent-set": "the best vertices with no edge between them",
  "vertex-cover": "the cheapest vertices that touch every edge",
  clique: "the best vertices that are all joined",
  "dominating-set": "the cheapest vertices at or beside every vertex",
  qubo: "the variables whose terms sum to the least",
  "pseudo-boolean": "the best variables under linear constraints",
};

export function isHigherBetter(problem: ProblemInput): boolean {
  if (problem.type === "pseudo-boolean") return problem.sense === "maximize";
  return ["independent-set", "clique", "set-packing", "max-coverage"].includes(problem.type);
}

export function betterWay(problem: ProblemInput): string {
  return `${isHigherBetter(problem) ? "higher" : "lower"} is better`;
}

/** What is picked: a "set", an "element", a "vertex" or a "variable". */
export function pickedKind(problem: ProblemInput): string {
  if (problem.type === "hitting-set") return "element";
  if (problem.type === "qubo" || problem.type === "pseudo-boolean") return "variable";
  return /^set-|^max-/.test(problem.type) ? "set" : "vertex";
}

export function hasWeights(problem: ProblemInput): boolean {
  return "weights" in problem && problem.weights !== undefined;
}

export function weightOf(problem: ProblemInput, label: Label): number {
  const weights = "weights" in problem ? problem.weights : undefined;
  const fallback = typeof problem.defaultWeight === "number" ? problem.defaultWeight : 1;
  if (weights === undefined) return fallback;
  if (weights instanceof Map) return (weights as Map<Label, number>).get(label) ?? fallback;
  if (Array.isArray(weights) || ArrayBuffer.isView(weights))
    return (weights as ArrayLike<number>)[Number(label) - (problem.firstIndex ?? 0)];
  return Object.hasOwn(weights, label) ? (weights as Record<Label, number>)[label] : fallback;
}

export function setsOf({ sets, firstIndex = 0 }: Pick<SetsProblem, "sets" | "firstIndex">): Map<Label, Label[]> {
  let entries: [Label, Iterable<Label>][];
  if (sets instanceof Map) entries = [...(sets as Map<Label, Label[]>)];
  else if (Array.isArray(sets)) entries = (sets as Label[][]).map((members, i) => [firstIndex + i, members]);
  else if ("offsets" in sets && "members" in sets) {
    const { offsets, members } = sets as PackedSets;
    entries = Array.from({ length: offsets.length - 1 }, (_, i) => [
      firstIndex + i,
      members.slice(offsets[i], offsets[i + 1]),
    ]);
  } else entries = Object.entries(sets as Record<string, Label[]>);
  return new Map(entries.map(([set, members]) => [set, [...members]]));
}

export function elementsOf(sets: ReadonlyMap<Label, readonly Label[]>): Label[] {
  const elements = new Set<Label>();
  for (const members of sets.values()) for (const element of members) elements.add(element);
  return [...elements];
}

export function edgeCount({ edges }: GraphProblem): number {
  return Array.isArray(edges) ? edges.length : edges.length / 2;
}

export function firstEdges(graph: GraphProblem, most: number): Label[][] {
  const { edges } = graph;
  if (Array.isArray(edges)) return (edges as Label[][]).slice(0, most);
  return Array.from(
    { length: Math.min(most, edgeCount(graph)) },
    (_, i) => [edges[2 * i], edges[2 * i + 1]] as Label[],
  );
}

export function verticesOf({ vertices, edges, firstIndex = 0 }: GraphProblem): Label[] {
  if (typeof vertices === "number") return Array.from({ length: vertices }, (_, i) => firstIndex + i);
  return [...(vertices ?? new Set(Array.isArray(edges) ? (edges as Label[][]).flat() : (edges as Iterable<Label>)))];
}
