// Bar-Yehuda and Even (1985), for unit weights: a vertex cover within 2 − 1/k of the optimum, where (2k − 1)^k ≥ n.

import type { GeneratedGraph } from "../../src/generate/index.ts";
import { ShrinkingGraph } from "./graph.ts";

/** The vertices at each distance from `root`, up to `depth`, and each one's parent. */
function layersFrom(
  graph: ShrinkingGraph,
  root: number,
  depth: number,
): { layers: number[][]; parents: Map<number, number> } {
  const layers = [[root]];
  const parents = new Map([[root, root]]);
  while (layers.length <= depth) {
    const next: number[] = [];
    for (const v of layers[layers.length - 1]) {
      for (const u of graph.neighbours(v)) {
        if (parents.has(u)) continue;
        parents.set(u, v);
        next.push(u);
      }
    }
    layers.push(next);
  }
  return { layers, parents };
}

/** An odd cycle of at most 2k − 1 vertices, shown by an edge within a layer. */
function shortOddCycle(graph: ShrinkingGraph, root: number, k: number): number[] | undefined {
  const { layers, parents } = layersFrom(graph, root, k - 1);
  for (const layer of layers) {
    for (let v of layer) {
      let u = layer.find((other) => graph.neighbours(v).has(other));
      if (u === undefined) continue;
      const cycle: number[] = [];
      for (; u !== v; u = parents.get(u) ?? root, v = parents.get(v) ?? root) cycle.push(u, v);
      return [...cycle, v];
    }
  }
  return undefined;
}

/** Twice each vertex's value in an optimum of the linear relaxation, by matching in the double cover (König). */
function doubledRelaxation(graph: ShrinkingGraph): (vertex: number) => number {
  const partners = new Map<number, number>();
  const augment = (left: number, seen: Set<number>): boolean =>
    [...graph.neighbours(left)].some((right) => {
      if (seen.has(right)) return false;
      seen.add(right);
      const partner = partners.get(right);
      if (partner !== undefined && !augment(partner, seen)) return false;
      partners.set(right, left);
      return true;
    });
  const unmatched = graph.vertices.filter((v) => !augment(v, new Set()));
  const reachedRight = new Set<number>();
  for (const v of unmatched) augment(v, reachedRight);
  const reachedLeft = new Set([...unmatched, ...[...reachedRight].map((right) => partners.get(right))]);
  return (vertex) => Number(!reachedLeft.has(vertex)) + Number(reachedRight.has(vertex));
}

export function barYehudaEven(problem: GeneratedGraph): number[] {
  const graph = new ShrinkingGraph(problem);
  const cover: number[] = [];
  const take = (vertices: number[], dropped: number[] = []): void => {
    cover.push(...vertices);
    graph.remove(...vertices, ...dropped);
  };
  let k = 1;
  while ((2 * k - 1) ** k < problem.vertices) k++;

  for (const root of graph.vertices) {
    for (let cycle; graph.has(root) && (cycle = shortOddCycle(graph, root, k));) take(cycle);
  }
  // Nemhauser and Trotter: the vertices at 1 are in some optimum, and those at 0 out of it.
  const doubled = doubledRelaxation(graph);
  take(
    graph.vertices.filter((v) => doubled(v) === 2),
    graph.vertices.filter((v) => doubled(v) === 0),
  );

  while (graph.vertices.length > 0) {
    const { layers } = layersFrom(graph, graph.vertices[0], k);
    const alternate = (last: number): number[] => layers.filter((_, i) => i <= last && (last - i) % 2 === 0).flat();
    let last = 1;
    while (last < k && alternate(last).length > (2 * k - 1) * alternate(last - 1).length) last++;
    take(alternate(last), alternate(last - 1));
  }
  return cover;
}
