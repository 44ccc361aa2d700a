import { allEqual } from "../base/answers/granularity";
import { Incumbent } from "../base/answers/incumbent";
import { complementOf, freeIndices, restrict } from "../base/answers/reduction";
import { Replay } from "../base/answers/replay";
import { MOST_LEVELS } from "../base/runtime/stack";
import { BitMatrix } from "../base/structures/bit-matrix";
import { gather, newInts, upTo } from "../base/structures/flat";
import { enter, isOn, leave } from "../base/tuning/ledger";
import { Heat, Plans, Reducing, Shares } from "../base/tuning/settings";
import { Delegate } from "../base/turns/delegate";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { Search } from "../base/turns/search";
import { Graph } from "../encodings/graph/graph";
import { greedyGraph } from "../encodings/graph/greedy";
import { CliqueCover, fullCoverTicks } from "../encodings/sets/clique-cover";
import { edgeCoverSystem } from "../encodings/sets/recode";
import { SetSystem } from "../encodings/sets/system";
import { Volume } from "../proof/bounds/volume";
import { GRAPH_EXACT_LIMIT, GraphExact } from "../proof/depth-first/graph-exact";
import { isBipartite, persistentFates, sidesOf } from "../proof/reductions/persistency";
import { reduceGraph, solveSmallComponents } from "../proof/reductions/reduce-graph";
import { DenseSearch } from "../search/graphs/dense-search";
import { GainState } from "../search/graphs/gain-state";
import { GraphAnnealer } from "../search/graphs/graph-annealer";
import { DENSE_LIMIT } from "../search/graphs/penalty-field";
import { PlateauSearch } from "../search/graphs/plateau-search";
import { PushSearch } from "../search/graphs/push-search";
import { SwapSearch } from "../search/graphs/swap-search";
import { rowWeighting } from "../search/sets/harvester";
import { tightSearch } from "./formula";
import { Role } from "./proof-share";
import { proveSets } from "./prover";

const MOST_ROUNDS = MOST_LEVELS / 2;

// Searches join a portfolio one after another, the cheapest to set up first, so that an easy problem never pays for
// the rest. The number after each is its share of the ticks.

export function searchExplicitGraph(graph: Graph, incumbent: Incumbent, patience: Patience, round: i32 = 0): void {
  // Without a common step, sums round. A huge weight that a cover never pays could then hide those that it does, so
  // the reductions must take such vertices out before anything is proved.
  const maySkipReductions = incumbent.step > 0;
  if (maySkipReductions && graph.size <= Plans.TINY_GRAPH)
    new GraphExact(graph, incumbent).runAs("tiny graph", 1000 + Plans.TINY_TICKS_PER_PAIR * graph.size * graph.size);
  if (incumbent.closed) return;
  if (maySkipReductions && isDense(graph) && graph.neighbours.shortest() > Plans.REDUCIBLE_DEGREE) {
    searchDense(graph, incumbent, patience);
    return;
  }
  const sides = sidesOf(graph);
  if (maySkipReductions && isBipartite(sides) && isOn("bipartite graph")) {
    incumbent.offer(persistentFates(graph, sides, incumbent.step));
    return incumbent.close();
  }
  const rules = reduceGraph(graph, incumbent.step);
  const kept = solveSmallComponents(rules, incumbent.step);
  const reduced = rules.graph.snapshot(kept, newInts(graph.size));
  const best = incumbent.over(reduced.weights);
  incumbent.follow(new Replay(best, true, kept, rules.journal));
  greedyGraph(reduced, gather<u8>(incumbent.chosen, kept), best);
  if (reduced.size == 0) best.close();
  else if (isDense(reduced)) searchDense(reduced, best, patience);
  else if (round == MOST_ROUNDS || !searchWithoutPersistent(reduced, best, patience, round))
    searchSparse(reduced, best, patience);
}

/** Searches what the flow leaves undecided, if that is enough less. Returns whether it was. */
function searchWithoutPersistent(graph: Graph, incumbent: Incumbent, patience: Patience, round: i32): bool {
  const sides = sidesOf(graph);
  if (graph.neighbours.entries > Plans.FLOW_DEGREE * f64(graph.size) && !isBipartite(sides)) return false;
  if (!enter("persistency by flow")) return false;
  const fates = persistentFates(graph, sides, incumbent.step);
  const free = freeIndices(fates);
  leave(graph.size - free.length);
  if (free.length > Plans.MOST_LEFT_BY_FLOW * graph.size) return false;
  const rest = graph.induced(free);
  const best = new Incumbent(rest.weights, incumbent.sense, incumbent.step);
  restrict(incumbent, fates, best, true);
  greedyGraph(rest, gather<u8>(incumbent.chosen, free), best);
  if (rest.size == 0) best.close();
  else searchExplicitGraph(rest, best, patience, round + 1);
  return true;
}

function isDense(graph: Graph): bool {
  return (
    graph.size <= DENSE_LIMIT && f64(graph.neighbours.entries) >= Plans.DENSE_SHARE * f64(graph.size) * f64(graph.size)
  );
}

function searchDense(graph: Graph, incumbent: Incumbent, patience: Patience): void {
  const portfolio = new Portfolio(incumbent);
  const pairs = i64(graph.size) * graph.size;
  const opening = min(10 * pairs, Plans.LONGEST_OPENING);
  const adjacent = graph.matrix ? graph.matrix! : BitMatrix.of(graph.neighbours, upTo(graph.size));
  graph.matrix = adjacent;
  let edgePenalties: Search | null = null;
  if (allEqual(graph.weights)) {
    portfolio.add("plateau search", new PlateauSearch(adjacent, incumbent, false), Shares.HALF);
    if (!portfolio.run(patience, opening)) return;
    edgePenalties = new DenseSearch(graph, adjacent, incumbent);
    portfolio.add("vertex penalties", new PlateauSearch(adjacent, incumbent, true), Shares.FULL);
    portfolio.add("edge penalties", edgePenalties, max(Shares.FULL, f64(graph.size) / Plans.VERTICES_PER_SHARE));
  } else {
    portfolio.add("tabu search on a graph", new PushSearch(graph, incumbent), Shares.HALF);
    if (!portfolio.run(patience, opening)) return;
    portfolio.add(
      "iterated swaps on a dense graph",
      new SwapSearch(new GainState(graph, incumbent), incumbent, Heat.DENSE_SWAPS),
      1,
    );
  }
  if (!portfolio.run(patience, 5 * pairs)) return;
  const cliques = addProofs(portfolio, graph, Reducing.CLIQUES_BASE_TICKS + 5 * i64(graph.neighbours.entries));
  // Where a few large cliques cover the graph, the answer is one choice from each, and edge penalties learn which.
  if (edgePenalties && incumbent.bound > Plans.TIGHT_COVER * incumbent.cost)
    portfolio.add("edge penalties", edgePenalties, Shares.DOMINANT);
  if (cliques) proveSets(cliques, portfolio, patience, Role.Share);
  else portfolio.run(patience);
}

function searchSparse(graph: Graph, incumbent: Incumbent, patience: Patience): void {
  const portfolio = new Portfolio(incumbent);
  const entries = i64(graph.neighbours.entries);
  const unweighted = allEqual(graph.weights);
  const complement = complementOf(incumbent);
  portfolio.add(
    "annealing on a graph",
    new GraphAnnealer(new GainState(graph, incumbent), incumbent, unweighted),
    unweighted ? Shares.HALF : Shares.TOKEN,
  );
  portfolio.add(
    "iterated swaps",
    new SwapSearch(new GainState(graph, incumbent), incumbent, Heat.SPARSE_SWAPS),
    Shares.FULL,
  );
  const edges = edgeCoverSystem(graph);
  portfolio.add(
    "row weighting on a graph",
    new Delegate(incumbent, complement, rowWeighting(edges, complement.inner)),
    0.1,
  );
  if (!portfolio.run(patience, Plans.BRIEF_OPENING * entries)) return;
  const tight = tightSearch(edges, complement.inner, incumbent.cost - complement.offset);
  if (tight) {
    portfolio.add("formula", new Delegate(incumbent, complement, tight), Shares.MAJOR);
    if (!portfolio.run(patience, Plans.LONG_OPENING * entries)) return;
  }
  const cliques = addProofs(portfolio, graph, fullCoverTicks(graph));
  if (cliques) proveSets(cliques, portfolio, patience, Role.Share);
  else portfolio.run(patience);
}

/** Spends `ticks` on a cover by cliques, and adds its bound and the exact search. Returns it, if it has every edge. */
function addProofs(portfolio: Portfolio, graph: Graph, ticks: i64): SetSystem | null {
  const incumbent = portfolio.incumbent;
  if (!enter("cover by cliques")) return null;
  const cliques = new CliqueCover(graph, ticks);
  incumbent.raiseBound(-cliques.mostWeight());
  leave();
  if (incumbent.closed) return null;
  const system = cliques.toSystem();
  portfolio.add("volume algorithm on cliques", new Volume(system, incumbent), Shares.MINOR);
  if (graph.size <= GRAPH_EXACT_LIMIT)
    portfolio.add("bit-set branch and bound", new GraphExact(graph, incumbent), Shares.TOKEN);
  return cliques.complete ? system : null;
}
