import { Incumbent } from "../base/answers/incumbent";
import { Plans } from "../base/tuning/settings";
import { Patience } from "../base/turns/patience";
import { Graph } from "../encodings/graph/graph";
import { searchExplicitGraph } from "./explicit-graph";
import { SparseClique } from "./sparse-clique";

export function needsGreedyStart(graph: Graph, incumbent: Incumbent): bool {
  return graph.complemented || incumbent.step == 0 || graph.size > Plans.LARGEST_WITHOUT_START;
}

/** Searches any conflict graph, from the incumbent's answer. A graph is complemented only if that shrinks it. */
export function searchGraph(graph: Graph, incumbent: Incumbent, patience: Patience): void {
  if (graph.complemented && 2 * graph.conflictCount > f64(graph.neighbours.entries)) {
    new SparseClique(graph, incumbent).run(patience);
  } else {
    searchExplicitGraph(graph.explicit(), incumbent, patience);
  }
}
