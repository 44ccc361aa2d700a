import { allEqual } from "../answer/granularity";
import { Incumbent } from "../answer/incumbent";
import { complementOf } from "../answer/reduction";
import { Graph } from "../graph/graph";
import { edgeCoverSystem } from "../sets/recode";
import { CoverSearch } from "./cover-search";
import { DenseSearch } from "./dense-search";
import { Patience } from "./patience";
import { DENSE_LIMIT } from "./penalty-field";
import { PushSearch } from "./push-search";

/** A vector pass over a row beats an adjacency list down to about these shares of all pairs. */
const DENSE_SHARE: f64 = 0.005;
const WEIGHTED_DENSE_SHARE: f64 = 0.03;

/** Searches a graph whose conflicts are listed, from the incumbent's answer. */
export function searchExplicitGraph(graph: Graph, incumbent: Incumbent, patience: Patience): void {
  if (incumbent.closed) return;
  const density = f64(graph.neighbours.entries) / (f64(graph.size) * f64(graph.size));
  const unweighted = allEqual(graph.weights);
  const denseShare = unweighted ? DENSE_SHARE : WEIGHTED_DENSE_SHARE;
  if (graph.size > DENSE_LIMIT || density < denseShare) {
    new CoverSearch(edgeCoverSystem(graph), complementOf(incumbent)).run(patience);
  } else if (unweighted) {
    new DenseSearch(graph, incumbent).run(patience);
  } else {
    new PushSearch(graph, incumbent).run(patience);
  }
}
