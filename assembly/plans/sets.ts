import { allEqual } from "../base/answers/granularity";
import { Incumbent } from "../base/answers/incumbent";
import { complementOf } from "../base/answers/reduction";
import { Journal, Replay } from "../base/answers/replay";
import { Bytes, gather, Reals, upTo } from "../base/structures/flat";
import { isOn } from "../base/tuning/ledger";
import { Delegate } from "../base/turns/delegate";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { adjacency, Graph } from "../encodings/graph/graph";
import { greedySets } from "../encodings/sets/greedy";
import { intersectionEntriesAtMost, intersectionGraph, overlapCount } from "../encodings/sets/recode";
import { Rule, SetSystem } from "../encodings/sets/system";
import { Volume } from "../proof/bounds/volume";
import { FEW_ELEMENTS, SetsExact } from "../proof/depth-first/sets-exact";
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
import { Role, WIDE_RATIO } from "./proof-share";
import { proveSets } from "./prover";

/** A tiny system goes straight to exact search. Most are solved before a greedy start would have paid. */
const TINY_ELEMENTS = 64;
const TINY_SETS = 512;
const TICKS_BEFORE_GREEDY: i64 = 100_000;
const TINY_TICKS: i64 = 1_000_000;
/** The intersection graph of a packing is built only within these limits of memory and of work. */
const MOST_GRAPH_ENTRIES: f64 = 2e7;
const MOST_OVERLAPS: f64 = 2e8;
/** Where sets far outnumber elements, the lighter searches have this long before branch and cut joins them. */
const OPENING_TICKS_PER_ENTRY: i64 = 1000;
/** Row weighting alone often has the best cover by then. */
const ROW_WEIGHTING_TICKS_PER_ENTRY: i64 = 300;
const LONGEST_OPENING: i64 = 15_000_000;
const SETS_PER_ANNEALING_SHARE: f64 = 10_000;
const TIGHT_BOUND: f64 = 0.85;
const CORE_SETS_PER_ELEMENT = 10;

export function searchSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent, patience: Patience): void {
  const isTiny = system.elementCount <= TINY_ELEMENTS && system.setCount <= TINY_SETS;
  const exact = isTiny ? new SetsExact(system, incumbent) : null;
  if (exact && !initial) exact.runAs("tiny set system", TICKS_BEFORE_GREEDY);
  if (incumbent.closed) return;
  greedySets(system, initial, incumbent);
  if (exact) exact.runAs("tiny set system", TINY_TICKS);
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
  const isWide = system.setCount > WIDE_RATIO * system.elementCount;
  const entries = i64(system.members.entries);
  portfolio.add("row weighting", rowWeighting(system, incumbent), 1);
  if (!portfolio.run(patience, max(20 * entries, min(ROW_WEIGHTING_TICKS_PER_ENTRY * entries, LONGEST_OPENING))))
    return;
  const volume = new Volume(system, incumbent);
  portfolio.add("volume algorithm", volume, isWide ? 3 : 0.2);
  if (!isWide) portfolio.add("annealing on a cover", new CoverAnnealer(system, incumbent), annealingShare(system));
  if (system.elementCount <= FEW_ELEMENTS)
    portfolio.add("depth-first search of sets", new SetsExact(system, incumbent), 0.1);
  const tight = tightSearch(system, incumbent, incumbent.cost);
  if (tight) portfolio.add("formula", tight, 0.3);
  while (isWide && !volume.finished) if (!portfolio.run(patience, 1)) return;
  if (isWide) {
    // Where the bound is near, the prices lead to the best answers; where it is far, row weighting does.
    const isTight = incumbent.bound > TIGHT_BOUND * incumbent.cost;
    portfolio.add("core of a cover", coreSearch(system, volume.prices.reduced, incumbent), 6);
    portfolio.add("in-the-middle rounds", new WholeRounds(system, volume.prices, incumbent, null), isTight ? 20 : 0.5);
  }
  proveSets(system, portfolio, patience, Role.Share);
}

/** On a large cover with unequal costs, row weighting leaves more and more uncovered, while a sweep stays linear. */
function annealingShare(system: SetSystem): f64 {
  return allEqual(system.weights) ? 0.1 : max(0.1, min(4, f64(system.setCount) / SETS_PER_ANNEALING_SHARE));
}

function coreSearch(system: SetSystem, reduced: Reals, incumbent: Incumbent): Delegate {
  const kept = coreSets(system, reduced, incumbent, CORE_SETS_PER_ELEMENT);
  const core = system.induced(kept, upTo(system.elementCount));
  const best = new Incumbent(core.weights, incumbent.sense, incumbent.step);
  best.offer(gather<u8>(incumbent.chosen, kept));
  const portfolio = new Portfolio(best);
  portfolio.add("row weighting on a core", rowWeighting(core, best), 1);
  portfolio.add("exact filling of holes", new NeighbourhoodSearch(core, gather<f64>(reduced, kept), best), 0.5);
  return new Delegate(incumbent, new Replay(best, false, kept, new Journal()), portfolio);
}

function searchPacking(system: SetSystem, incumbent: Incumbent, patience: Patience): void {
  const fitsGraph = intersectionEntriesAtMost(system) <= MOST_GRAPH_ENTRIES && overlapCount(system) <= MOST_OVERLAPS;
  // With few elements the relaxation is small and often tight, and the graph is dense.
  if (!fitsGraph || (system.setCount > system.elementCount && isOn("packing before its graph"))) {
    const portfolio = new Portfolio(incumbent);
    portfolio.add("volume algorithm", new Volume(system, incumbent), 0.5);
    portfolio.add("ejection search", new EjectionSearch(system, incumbent), 1);
    if (system.elementCount <= FEW_ELEMENTS)
      portfolio.add("depth-first search of sets", new SetsExact(system, incumbent), 1);
    const isWide = system.setCount > WIDE_RATIO * system.elementCount;
    if (isWide && !portfolio.run(patience, OPENING_TICKS_PER_ENTRY * system.members.entries)) return;
    proveSets(system, portfolio, patience, fitsGraph ? Role.Trial : Role.Share);
    if (!fitsGraph || !patience.lasts(incumbent)) return;
  }
  searchGraph(intersectionGraph(system), incumbent, patience);
}
