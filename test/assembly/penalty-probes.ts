import { Incumbent, MAXIMISE, MINIMISE } from "../../assembly/answer/incumbent";
import { CoverSearch } from "../../assembly/auto/sets/cover-search";
import { DenseSearch } from "../../assembly/auto/graph/dense-search";
import { adjacency, Graph } from "../../assembly/graph/graph";
import { greedyGraph } from "../../assembly/graph/greedy";
import { greedySets } from "../../assembly/sets/greedy";
import { edgeCoverSystem } from "../../assembly/sets/recode";
import { BitMatrix } from "../../assembly/structures/bit-matrix";
import { Ints, newReals, upTo } from "../../assembly/structures/flat";

function unweighted(size: i32, ends: Ints): Graph {
  return new Graph(adjacency(size, ends, false), newReals(size).fill(1));
}

/** Raises every penalty as far as it goes, then audits after each step. Returns the highest field seen. */
export function probeDenseLanes(size: i32, ends: Ints, fromGreedy: bool, steps: i32): i32 {
  const graph = unweighted(size, ends);
  const incumbent = new Incumbent(graph.weights, MAXIMISE, 1);
  if (fromGreedy) greedyGraph(graph, null, incumbent);
  const search = new DenseSearch(graph, BitMatrix.of(graph.neighbours, upTo(size)), incumbent);
  search.step();
  const field = search.field;
  for (let times = 0; times <= field.ceiling; times++) {
    for (let i = 0; i < ends.length; i += 2) field.raise(ends[i], ends[i + 1]);
    // `raise` takes both ends to be on, so the field is rebuilt.
    field.rebuild(search.members.items, search.members.size);
  }
  let highest = 0;
  for (let step = 0; step < steps && !incumbent.closed; step++) {
    search.step();
    search.audit();
    for (let v = 0; v < size; v++) highest = max(highest, field.at(v));
  }
  return highest;
}

/** Starts every penalty just under the ceiling, then audits after each step. Returns whether they were halved. */
export function probeCoverScores(size: i32, ends: Ints, steps: i32): bool {
  const system = edgeCoverSystem(unweighted(size, ends));
  const incumbent = new Incumbent(system.weights, MINIMISE, 1);
  greedySets(system, null, incumbent);
  const search = new CoverSearch(system, incumbent);
  search.penalties.fill(search.ceiling - 3);
  search.rescore();
  for (let step = 0; step < steps; step++) {
    search.step();
    search.audit();
  }
  return search.penalties[0] < search.ceiling - 3;
}
