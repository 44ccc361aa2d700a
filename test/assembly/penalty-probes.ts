import { Incumbent, MAXIMISE, MINIMISE } from "../../assembly/base/answers/incumbent";
import { BitMatrix } from "../../assembly/base/structures/bit-matrix";
import { Ints, newReals, upTo } from "../../assembly/base/structures/flat";
import { adjacency, Graph } from "../../assembly/encodings/graph/graph";
import { greedyGraph } from "../../assembly/encodings/graph/greedy";
import { greedySets } from "../../assembly/encodings/sets/greedy";
import { edgeCoverSystem } from "../../assembly/encodings/sets/recode";
import { DenseSearch } from "../../assembly/search/graphs/dense-search";
import { CoverSearch } from "../../assembly/search/sets/cover-search";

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
