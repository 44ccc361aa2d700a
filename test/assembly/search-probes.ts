// One search alone, on problems so small that auto would never get as far as to call it.

import { granularity } from "../../assembly/base/answers/granularity";
import { Incumbent, MAXIMISE } from "../../assembly/base/answers/incumbent";
import { freeIndices } from "../../assembly/base/answers/reduction";
import { BitMatrix } from "../../assembly/base/structures/bit-matrix";
import { newReals, Reals, upTo } from "../../assembly/base/structures/flat";
import { Patience } from "../../assembly/base/turns/patience";
import { Portfolio } from "../../assembly/base/turns/portfolio";
import { Graph } from "../../assembly/encodings/graph/graph";
import { programOf } from "../../assembly/encodings/linear/program";
import { CliqueCover } from "../../assembly/encodings/sets/clique-cover";
import { Rule, SetSystem } from "../../assembly/encodings/sets/system";
import { formulaOf } from "../../assembly/plans/formula";
import { Role } from "../../assembly/plans/proof-share";
import { prove } from "../../assembly/plans/prover";
import { coreIncumbent } from "../../assembly/problems/core";
import { Prices } from "../../assembly/proof/bounds/prices";
import { Volume } from "../../assembly/proof/bounds/volume";
import { GraphExact } from "../../assembly/proof/depth-first/graph-exact";
import { SetsExact } from "../../assembly/proof/depth-first/sets-exact";
import { persistentFates, sidesOf } from "../../assembly/proof/reductions/persistency";
import { CoreSearch } from "../../assembly/search/formulas/core-search";
import { Walk } from "../../assembly/search/formulas/walk";
import { DenseSearch } from "../../assembly/search/graphs/dense-search";
import { GainState } from "../../assembly/search/graphs/gain-state";
import { GraphAnnealer } from "../../assembly/search/graphs/graph-annealer";
import { PlateauSearch } from "../../assembly/search/graphs/plateau-search";
import { PushSearch } from "../../assembly/search/graphs/push-search";
import { SwapSearch } from "../../assembly/search/graphs/swap-search";
import { WeightingSearch } from "../../assembly/search/programs/weighting-search";
import { CoverAnnealer } from "../../assembly/search/sets/cover-annealer";
import { CoverSearch } from "../../assembly/search/sets/cover-search";
import { EjectionSearch } from "../../assembly/search/sets/ejection-search";
import { FittingSearch } from "../../assembly/search/sets/fitting-search";
import { Harvester } from "../../assembly/search/sets/harvester";
import { Merger } from "../../assembly/search/sets/merger";
import { NeighbourhoodSearch } from "../../assembly/search/sets/neighbourhood-search";
import { HoleRounds } from "../../assembly/search/wedelin/hole-rounds";
import { WholeRounds } from "../../assembly/search/wedelin/whole-rounds";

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

/** `search` is a place in the list in test/solver/searches.test.ts. It starts from nothing chosen. */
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
  if (search == 12) new Harvester(system, new CoverSearch(system, best)).runFor(TICKS);
  if (search == 13) new CoreSearch(formulaOf(system, 0)!, best).runFor(10 * TICKS);
  if (search == 14) new Walk(formulaOf(system, 0)!, best).runFor(TICKS);
  return report(best);
}
