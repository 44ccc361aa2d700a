import { Incumbent } from "../answer/incumbent";
import { Graph } from "../graph/graph";
import { searchExplicitGraph } from "./explicit-graph-plan";
import { Patience } from "./patience";
import { DENSE_LIMIT } from "./penalty-field";
import { SparseClique } from "./sparse-clique";

/** A graph is complemented only if that makes it at most this many times larger. */
const SMALL_GRAPH_GROWTH: f64 = 10;
const LARGE_GRAPH_GROWTH: f64 = 1;

/** Searches any conflict graph, from the incumbent's answer. */
export function searchGraph(graph: Graph, incumbent: Incumbent, patience: Patience): void {
  const growth = graph.size <= DENSE_LIMIT ? SMALL_GRAPH_GROWTH : LARGE_GRAPH_GROWTH;
  if (graph.complemented && 2 * graph.conflictCount > growth * f64(graph.neighbours.entries)) {
    new SparseClique(graph, incumbent).run(patience);
  } else {
    searchExplicitGraph(graph.explicit(), incumbent, patience);
  }
}
