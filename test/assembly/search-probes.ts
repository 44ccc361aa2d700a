// One search alone, on problems so small that auto would never get as far as to call it.

import { granularity } from "../../assembly/answer/granularity";
import { Incumbent, MAXIMISE } from "../../assembly/answer/incumbent";
import { freeIndices } from "../../assembly/answer/reduction";
import { WeightingSearch } from "../../assembly/auto/linear/weighting-search";
import { Patience } from "../../assembly/auto/patience";
import { Portfolio } from "../../assembly/auto/portfolio";
import { prove, Role } from "../../assembly/auto/prover";
import { programOf } from "../../assembly/linear/program";
import { coreIncumbent } from "../../assembly/problem/core";
import { persistentFates, sidesOf } from "../../assembly/reduce/persistency";
import { DenseSearch } from "../../assembly/auto/graph/dense-search";
import { GainState } from "../../assembly/auto/graph/gain-state";
import { GraphAnnealer } from "../../assembly/auto/graph/graph-annealer";
import { PlateauSearch } from "../../assembly/auto/graph/plateau-search";
import { PushSearch } from "../../assembly/auto/graph/push-search";
import { SwapSearch } from "../../assembly/auto/graph/swap-search";
import { CoverAnnealer } from "../../assembly/auto/sets/cover-annealer";
import { CoverSearch } from "../../assembly/auto/sets/cover-search";
import { EjectionSearch } from "../../assembly/auto/sets/ejection-search";
import { NeighbourhoodSearch } from "../../assembly/auto/sets/neighbourhood-search";
import { FittingSearch } from "../../assembly/auto/sets/fitting-search";
import { Harvester } from "../../assembly/auto/sets/harvester";
import { Merger } from "../../assembly/auto/sets/merger";
import { HoleRounds } from "../../assembly/auto/middle/hole-rounds";
import { WholeRounds } from "../../assembly/auto/middle/whole-rounds";
import { CoreSearch } from "../../assembly/auto/tight/core-search";
import { formulaOf } from "../../assembly/auto/tight/plan";
import { Walk } from "../../assembly/auto/tight/walk";
import { Prices } from "../../assembly/bounds/prices";
import { CliqueCover } from "../../assembly/bounds/clique-cover";
import { Volume } from "../../assembly/bounds/volume";
import { GraphExact } from "../../assembly/exact/graph-exact";
import { SetsExact } from "../../assembly/exact/sets-exact";
import { Graph } from "../../assembly/graph/graph";
import { Rule, SetSystem } from "../../assembly/sets/system";
import { BitMatrix } from "../../assembly/structures/bit-matrix";
import { newReals, Reals, upTo } from "../../assembly/structures/flat";

const TICKS: i64 = 2_000_000;

/** Whether it is closed, the bound, the cost, and then the answer. */
function report(incumbent: Incumbent): Reals {
  const figures = newReals(3 + incumbent.chosen.length);
  figures[0] = f64(incumbent.closed);
  figures[1] = incumbent.bound;
  figures[2] = incumbent.cost;
  for (let i = 0; i < incumbent.chosen.length; i++) figures[3 + i] = incumbent.chosen[i];
  return figures;
}

function solveWithPersistency(graph: Graph, best: Incumbent): void {
  const fates = persistentFates(graph, sidesOf(graph), best.step);
  const rest = graph.induced(freeIndices(fates));
  const inner = coreIncumbent(best, fates, rest.weights);
  inner.offer(inner.chosen);
  if (!inner.closed) new GraphExact(rest, inner).runFor(TICKS);
  best.absorb();
}

/** An empty portfolio takes no turns. */
function proveAlone(system: SetSystem, best: Incumbent): void {
  prove(programOf(system), null, new Portfolio(best), Patience.endless(), Role.Lead);
}

function pricesOf(system: SetSystem, best: Incumbent): Prices {
  const volume = new Volume(system, best);
  volume.runFor(TICKS / 10);
  volume.settle();
  return volume.prices;
}

/** `search` is a place in the list in test/long/searches.test.ts. It starts from nothing chosen. */
export function probeGraphSearch(graph: Graph, search: i32): Reals {
  const best = new Incumbent(graph.weights, MAXIMISE, granularity(graph.weights));
  const adjacent = BitMatrix.of(graph.neighbours, upTo(graph.size));
  best.offer(best.chosen);
  if (search == 0) new GraphExact(graph, best).runFor(TICKS);
  if (search == 1) new SetsExact(new CliqueCover(graph, TICKS).toSystem(), best).runFor(TICKS);
  if (search == 2) new PushSearch(graph, best).runFor(TICKS);
  if (search == 3) new SwapSearch(new GainState(graph, best), best, 0.3).runFor(TICKS);
  if (search == 4) new GraphAnnealer(new GainState(graph, best), best, false).runFor(TICKS);
  if (search == 5) new DenseSearch(graph, adjacent, best).runFor(TICKS);
  if (search == 6 || search == 7) new PlateauSearch(adjacent, best, search == 7).runFor(TICKS);
  if (search == 8) best.raiseBound(-new CliqueCover(graph, TICKS).mostWeight());
  if (search == 9) solveWithPersistency(graph, best);
  if (search == 10) proveAlone(new CliqueCover(graph, TICKS).toSystem(), best);
  return report(best);
}

/** It starts from every set of a cover, and none of the others. */
export function probeSetsSearch(system: SetSystem, search: i32): Reals {
  const best = new Incumbent(system.weights, system.sense, granularity(system.weights));
  best.offer(best.chosen.fill(u8(system.rule == Rule.Cover)), system.rule == Rule.Partition ? system.elementCount : 0);
  if (search == 0) new SetsExact(system, best).runFor(TICKS);
  if (search == 1) new FittingSearch(system, best).runFor(TICKS);
  if (search == 2) new CoverSearch(system, best).runFor(TICKS);
  if (search == 3) new CoverAnnealer(system, best).runFor(TICKS);
  if (search == 4) new EjectionSearch(system, best).runFor(TICKS);
  if (search == 5) new NeighbourhoodSearch(system, newReals(system.setCount), best).runFor(TICKS);
  if (search == 6) new Volume(system, best).runFor(TICKS);
  if (search == 7) proveAlone(system, best);
  if (search == 8) new WeightingSearch(programOf(system), null, best).runFor(TICKS);
  if (search == 9) new WholeRounds(system, pricesOf(system, best), best, null).runFor(TICKS);
  if (search == 10) new HoleRounds(system, pricesOf(system, best), best).runFor(TICKS);
  if (search == 11) new FittingSearch(system, best).runFor(TICKS);
  if (search == 11) new Merger(system, pricesOf(system, best).reduced, best).runFor(TICKS);
  if (search == 12) new Harvester(system, new CoverSearch(system, best)).run(Patience.forTicks(TICKS));
  if (search == 13) new CoreSearch(formulaOf(system, 0)!, best).runFor(10 * TICKS);
  if (search == 14) new Walk(formulaOf(system, 0)!, best).runFor(TICKS);
  return report(best);
}
