import { allEqual } from "../base/answers/granularity";
import { Incumbent } from "../base/answers/incumbent";
import { complementOf } from "../base/answers/reduction";
import { Journal, Replay } from "../base/answers/replay";
import { Bytes, gather, Reals, upTo } from "../base/structures/flat";
import { isOn } from "../base/tuning/ledger";
import { Plans, Shares } from "../base/tuning/settings";
import { Delegate } from "../base/turns/delegate";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { adjacency, Graph } from "../encodings/graph/graph";
import { greedySets } from "../encodings/sets/greedy";
import { intersectionEntriesAtMost, intersectionGraph, overlapCount } from "../encodings/sets/recode";
import { Rule, SetSystem } from "../encodings/sets/system";
import { Volume } from "../proof/bounds/volume";
import { SetsExact } from "../proof/depth-first/sets-exact";
import { SetsRules } from "../proof/reductions/sets-rules";
import { coreSets } from "../search/sets/core";
import { CoverAnnealer } from "../search/sets/cover-annealer";
import { EjectionSearch } from "../search/sets/ejection-search";
import { rowWeighting } from "../search/sets/harvester";
import { NeighbourhoodSearch } from "../search/sets/neighbourhood-search";
import { WholeRounds } from "../search/wedelin/whole-rounds";
import { tightSearch } from "./formula";
import { searchGraph } from "./graph";
import { searchPartition } from "./partition";
import { Role } from "./proof-share";
import { proveSets } from "./prover";

export function searchSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent, patience: Patience): void {
  const isTiny = system.elementCount <= Plans.TINY_ELEMENTS && system.setCount <= Plans.TINY_SETS;
  const exact = isTiny ? new SetsExact(system, incumbent) : null;
  if (exact && !initial) exact.runAs("tiny set system", Plans.TICKS_BEFORE_GREEDY);
  if (incumbent.closed) return;
  greedySets(system, initial, incumbent);
  if (exact) exact.runAs("tiny set system", Plans.TINY_TICKS);
  if (incumbent.closed) return;
  if (system.rule == Rule.Packing) {
    searchPacking(system, incumbent, patience);
    return;
  }
  const rules = new SetsRules(system);
  rules.reduce();
  if (rules.infeasible) {
    incumbent.close();
    return;
  }
  const kept = rules.sets.survivors();
  const reduced = system.induced(kept, rules.elements.survivors());
  const best = incumbent.over(reduced.weights);
  incumbent.follow(new Replay(best, true, kept, rules.journal));
  greedySets(reduced, gather<u8>(incumbent.chosen, kept), best);
  if (reduced.elementCount == 0) best.close();
  else if (system.rule == Rule.Partition) searchPartition(reduced, best, patience);
  else if (reduced.holders.entries == 2 * reduced.elementCount) searchAsGraph(reduced, best, patience);
  else searchCover(reduced, best, patience);
}

/** A cover in which every element has two holders is a vertex cover. */
function searchAsGraph(system: SetSystem, incumbent: Incumbent, patience: Patience): void {
  const ends = system.holders.items.truncate(system.holders.entries);
  const leftOut = incumbent.follow(complementOf(incumbent));
  searchGraph(new Graph(adjacency(system.setCount, ends, false), system.weights), leftOut, patience);
}

function searchCover(system: SetSystem, incumbent: Incumbent, patience: Patience): void {
  const portfolio = new Portfolio(incumbent);
  const isWide = system.setCount > Plans.WIDE_RATIO * system.elementCount;
  const entries = i64(system.members.entries);
  portfolio.add("row weighting", rowWeighting(system, incumbent), Shares.FULL);
  if (!portfolio.run(patience, max(20 * entries, min(Plans.OPENING * entries, Plans.LONGEST_OPENING)))) return;
  const volume = new Volume(system, incumbent);
  portfolio.add("volume algorithm", volume, isWide ? Shares.MAJOR : Shares.MINOR);
  if (!isWide) portfolio.add("annealing on a cover", new CoverAnnealer(system, incumbent), annealingShare(system));
  if (system.elementCount <= Plans.FEW_ELEMENTS)
    portfolio.add("depth-first search of sets", new SetsExact(system, incumbent), Shares.TOKEN);
  const tight = tightSearch(system, incumbent, incumbent.cost);
  if (tight) portfolio.add("formula", tight, Shares.MINOR);
  while (isWide && !volume.finished) if (!portfolio.run(patience, 1)) return;
  if (isWide) {
    // Where the bound is near, the prices lead to the best answers; where it is far, row weighting does.
    const isTight = incumbent.bound > Plans.TIGHT_BOUND * incumbent.cost;
    portfolio.add("core of a cover", coreSearch(system, volume.prices.reduced, incumbent), Shares.MAJOR);
    portfolio.add(
      "in-the-middle rounds",
      new WholeRounds(system, volume.prices, incumbent, null),
      isTight ? Shares.DOMINANT : Shares.HALF,
    );
  }
  proveSets(system, portfolio, patience, Role.Share);
}

/** On a large cover with unequal costs, row weighting leaves more and more uncovered, while a sweep stays linear. */
function annealingShare(system: SetSystem): f64 {
  return allEqual(system.weights)
    ? Shares.TOKEN
    : max(Shares.TOKEN, min(Shares.MAJOR, f64(system.setCount) / Plans.SETS_PER_ANNEALING_SHARE));
}

function coreSearch(system: SetSystem, reduced: Reals, incumbent: Incumbent): Delegate {
  const kept = coreSets(system, reduced, incumbent, Plans.CORE_SETS_PER_ELEMENT);
  const core = system.induced(kept, upTo(system.elementCount));
  const best = new Incumbent(core.weights, incumbent.sense, incumbent.step);
  best.offer(gather<u8>(incumbent.chosen, kept));
  const portfolio = new Portfolio(best);
  portfolio.add("row weighting on a core", rowWeighting(core, best), Shares.FULL);
  portfolio.add("exact filling of holes", new NeighbourhoodSearch(core, gather<f64>(reduced, kept), best), Shares.HALF);
  return new Delegate(incumbent, new Replay(best, false, kept, new Journal()), portfolio);
}

function searchPacking(system: SetSystem, incumbent: Incumbent, patience: Patience): void {
  const fitsGraph =
    intersectionEntriesAtMost(system) <= Plans.MOST_GRAPH_ENTRIES && overlapCount(system) <= Plans.MOST_OVERLAPS;
  // With few elements the relaxation is small and often tight, and the graph is dense.
  if (!fitsGraph || (system.setCount > system.elementCount && isOn("packing before its graph"))) {
    const portfolio = new Portfolio(incumbent);
    portfolio.add("volume algorithm", new Volume(system, incumbent), Shares.HALF);
    portfolio.add("ejection search", new EjectionSearch(system, incumbent), Shares.FULL);
    if (system.elementCount <= Plans.FEW_ELEMENTS)
      portfolio.add("depth-first search of sets", new SetsExact(system, incumbent), Shares.FULL);
    const isWide = system.setCount > Plans.WIDE_RATIO * system.elementCount;
    if (isWide && !portfolio.run(patience, Plans.LONG_OPENING * system.members.entries)) return;
    proveSets(system, portfolio, patience, fitsGraph ? Role.Trial : Role.Share);
    if (!fitsGraph || !patience.lasts(incumbent)) return;
  }
  searchGraph(intersectionGraph(system), incumbent, patience);
}
