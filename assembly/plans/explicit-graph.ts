import { allEqual } from "../base/answers/granularity";
import { Incumbent } from "../base/answers/incumbent";
import { complementOf, freeIndices, restrict } from "../base/answers/reduction";
import { Replay } from "../base/answers/replay";
import { MOST_LEVELS } from "../base/runtime/stack";
import { BitMatrix } from "../base/structures/bit-matrix";
import { gather, newInts, upTo } from "../base/structures/flat";
import { enter, isOn, leave } from "../base/tuning/ledger";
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

/** A graph this small goes straight to exact search, for so many ticks for each pair of vertices. */
const TINY_GRAPH = 100;
const TINY_TICKS_PER_PAIR: i64 = 50;
/** A vector pass over a row beats an adjacency list down to about this share of all pairs. */
const DENSE_SHARE: f64 = 0.03;
/** A dense graph is reduced only if some vertex has at most this degree. */
const REDUCIBLE_DEGREE = 8;
/** Above this mean degree, the relaxation of a graph that is not bipartite is a half nearly everywhere. */
const FLOW_DEGREE: f64 = 6;
/** Reducing starts again if the flow leaves no more than this share of the vertices. */
const MOST_LEFT_BY_FLOW: f64 = 0.97;
const MOST_ROUNDS = MOST_LEVELS / 2;
const LONGEST_OPENING: i64 = 5_000_000;
/** An encoding of satisfiability is often solved within these, and needs no other bound. */
const TIGHT_OPENING_TICKS_PER_ENTRY: i64 = 1000;
/** A bound within this factor of the answer counts as tight. */
const TIGHT_COVER: f64 = 1.7;

// Searches join a portfolio one after another, the cheapest to set up first, so that an easy problem never pays for
// the rest. The number after each is its share of the ticks.

export function searchExplicitGraph(graph: Graph, incumbent: Incumbent, patience: Patience, round: i32 = 0): void {
  // Without a common step, sums round. A huge weight that a cover never pays could then hide those that it does, so
  // the reductions must take such vertices out before anything is proved.
  const maySkipReductions = incumbent.step > 0;
  if (maySkipReductions && graph.size <= TINY_GRAPH)
    new GraphExact(graph, incumbent).runAs("tiny graph", 1000 + TINY_TICKS_PER_PAIR * graph.size * graph.size);
  if (incumbent.closed) return;
  if (maySkipReductions && isDense(graph) && graph.neighbours.shortest() > REDUCIBLE_DEGREE) {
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
  if (graph.neighbours.entries > FLOW_DEGREE * f64(graph.size) && !isBipartite(sides)) return false;
  if (!enter("persistency by flow")) return false;
  const fates = persistentFates(graph, sides, incumbent.step);
  const free = freeIndices(fates);
  leave(graph.size - free.length);
  if (free.length > MOST_LEFT_BY_FLOW * graph.size) return false;
  const rest = graph.induced(free);
  const best = new Incumbent(rest.weights, incumbent.sense, incumbent.step);
  restrict(incumbent, fates, best, true);
  greedyGraph(rest, gather<u8>(incumbent.chosen, free), best);
  if (rest.size == 0) best.close();
  else searchExplicitGraph(rest, best, patience, round + 1);
  return true;
}

function isDense(graph: Graph): bool {
  return graph.size <= DENSE_LIMIT && f64(graph.neighbours.entries) >= DENSE_SHARE * f64(graph.size) * f64(graph.size);
}

function searchDense(graph: Graph, incumbent: Incumbent, patience: Patience): void {
  const portfolio = new Portfolio(incumbent);
  const pairs = i64(graph.size) * graph.size;
  const opening = min(10 * pairs, LONGEST_OPENING);
  const adjacent = graph.matrix ? graph.matrix! : BitMatrix.of(graph.neighbours, upTo(graph.size));
  graph.matrix = adjacent;
  let edgePenalties: Search | null = null;
  if (allEqual(graph.weights)) {
    portfolio.add("plateau search", new PlateauSearch(adjacent, incumbent, false), 0.4);
    if (!portfolio.run(patience, opening)) return;
    edgePenalties = new DenseSearch(graph, adjacent, incumbent);
    portfolio.add("vertex penalties", new PlateauSearch(adjacent, incumbent, true), 0.7);
    // Its steps cost more on a large graph, and are needed more.
    portfolio.add("edge penalties", edgePenalties, max(1, f64(graph.size) / 800));
  } else {
    portfolio.add("tabu search on a graph", new PushSearch(graph, incumbent), 0.5);
    if (!portfolio.run(patience, opening)) return;
    portfolio.add(
      "iterated swaps on a dense graph",
      new SwapSearch(new GainState(graph, incumbent), incumbent, 0.15),
      1,
    );
  }
  if (!portfolio.run(patience, 5 * pairs)) return;
  const cliques = addProofs(portfolio, graph, 1_000_000 + 5 * i64(graph.neighbours.entries));
  // Where a few large cliques cover the graph, the answer is one choice from each, and edge penalties learn which.
  if (edgePenalties && incumbent.bound > TIGHT_COVER * incumbent.cost)
    portfolio.add("edge penalties", edgePenalties, 20);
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
    unweighted ? 0.4 : 0.1,
  );
  portfolio.add("iterated swaps", new SwapSearch(new GainState(graph, incumbent), incumbent, 0.3), 1);
  const edges = edgeCoverSystem(graph);
  portfolio.add(
    "row weighting on a graph",
    new Delegate(incumbent, complement, rowWeighting(edges, complement.inner)),
    0.1,
  );
  if (!portfolio.run(patience, 100 * entries)) return;
  const tight = tightSearch(edges, complement.inner, incumbent.cost - complement.offset);
  if (tight) {
    portfolio.add("formula", new Delegate(incumbent, complement, tight), 3);
    if (!portfolio.run(patience, TIGHT_OPENING_TICKS_PER_ENTRY * entries)) return;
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
  portfolio.add("volume algorithm on cliques", new Volume(system, incumbent), 0.2);
  if (graph.size <= GRAPH_EXACT_LIMIT)
    portfolio.add("bit-set branch and bound", new GraphExact(graph, incumbent), 0.05);
  return cliques.complete ? system : null;
}
