// The constructive heuristics that the papers compare themselves with. Each returns the vertices it picks.

import type { GeneratedGraph } from "../../src/generate/index.ts";
import { lowestBy, ShrinkingGraph } from "./graph.ts";

/** Independent set: the highest w / δ first, with δ as it then is, or with `firstDegrees` as it was at the start. */
export function weightOverDegree(problem: GeneratedGraph, firstDegrees = false): number[] {
  const graph = new ShrinkingGraph(problem);
  const degrees = firstDegrees ? new ShrinkingGraph(problem) : graph;
  const picked: number[] = [];
  while (graph.vertices.length > 0) {
    const vertex = lowestBy(graph.vertices, (v) => degrees.degree(v) / (problem.weights?.[v] ?? 1));
    picked.push(vertex);
    graph.remove(...graph.neighbours(vertex), vertex);
  }
  return picked;
}

/** Vertex cover (Johnson, 1974): the vertex with the most uncovered edges first. */
export function johnson(problem: GeneratedGraph): number[] {
  const graph = new ShrinkingGraph(problem);
  const cover: number[] = [];
  for (let active = graph.active; active.length > 0; active = graph.active) {
    const vertex = lowestBy(active, (v) => -graph.degree(v));
    cover.push(vertex);
    graph.remove(vertex);
  }
  return cover;
}

/** Vertex cover (Clarkson, 1983): the lowest w / δ first, and each neighbour's weight falls by that ratio. */
export function clarkson(problem: GeneratedGraph): number[] {
  const graph = new ShrinkingGraph(problem);
  const weights = graph.vertices.map((v) => problem.weights?.[v] ?? 1);
  const price = (v: number): number => weights[v] / graph.degree(v);
  const cover: number[] = [];
  for (let active = graph.active; active.length > 0; active = graph.active) {
    const vertex = lowestBy(active, price);
    for (const other of graph.neighbours(vertex)) weights[other] -= price(vertex);
    cover.push(vertex);
    graph.remove(vertex);
  }
  return cover;
}

/** Vertex cover: both ends of every edge of a maximal matching. */
export function maximalMatching({ edges }: GeneratedGraph): number[] {
  const cover = new Set<number>();
  for (const [u, v] of edges) if (!cover.has(u) && !cover.has(v)) cover.add(u).add(v);
  return [...cover];
}
