import { granularity } from "../base/answers/granularity";
import { Incumbent, MINIMISE } from "../base/answers/incumbent";
import { FREE, IN, Leading } from "../base/answers/reduction";
import { Journal, Replay } from "../base/answers/replay";
import { arenaMark, arenaRelease } from "../base/runtime/arena";
import { pace } from "../base/runtime/clock";
import { Bytes, indicesOf, newBytes } from "../base/structures/flat";
import { Plans, Shares } from "../base/tuning/settings";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { condensed, withMaximalCliques } from "../encodings/demands/condense";
import { greedyNeeds } from "../encodings/demands/greedy";
import { Answers, Needs } from "../encodings/demands/needs";
import { CliqueNeighbourhoods } from "../encodings/demands/neighbourhoods";
import { programOfNeeds } from "../encodings/demands/program";
import { Tally } from "../encodings/demands/tally";
import { GrowingSet } from "../encodings/graph/growing-set";
import { greedyProgram } from "../encodings/linear/greedy";
import { systemOf } from "../encodings/linear/program";
import { BudgetExact } from "../proof/depth-first/budget-exact";
import { NeedsAnnealer } from "../search/demands/demands-annealer";
import { WeightingSearch } from "../search/programs/weighting-search";
import { Role } from "./proof-share";
import { prove } from "./prover";
import { searchSets } from "./sets";

/** In a clique's search, a neighbourhood has so many times longer in each round, up to where ticks would overflow. */
const NEIGHBOURHOOD_GROWTH: i64 = 4;
const MOST_NEIGHBOURHOOD_TICKS: i64 = 1_000_000_000_000;

/** `outer` is over the sets alone, so it cannot cost an answer, and only follows. */
function follow(outer: Incumbent, inner: Incumbent, offset: f64): void {
  inner.demandAtMost(outer.threshold - offset);
  outer.follow(new Leading(inner, offset, true));
}

/** With no patience, it ends after the greedy start. */
export function searchNeeds(given: Needs, initial: Bytes | null, outer: Incumbent, patience: Patience | null): void {
  if (given.isClique) return searchCliques(given, initial, outer, patience);
  const first = new Answers(given);
  follow(outer, first.best, 0);
  greedyNeeds(given, initial, first);
  if (first.best.found && !patience) return;

  const needs = condensed(withMaximalCliques(given), first.best.step);
  const answers = new Answers(needs);
  const best = answers.best;
  const program = programOfNeeds(needs, answers);
  const fates = newBytes(program.size).fill(FREE);
  fates.copyFrom(needs.fates);
  const start = Tally.of(needs, first.best.chosen);
  start.offerTo(answers);
  follow(outer, best, needs.offset);
  if (!best.found) greedyProgram(program, fates, best.chosen.clone(), best);
  if (!patience) return;

  // Limits such as "one of these" are only more elements, and flags are then more sets.
  const system = indicesOf<u8>(fates, FREE).length == fates.length ? systemOf(program) : null;
  if (system && system.holders.shortest() > 0 && system.members.shortest() > 0) {
    const plain = new Incumbent(system.weights, system.sense, best.step);
    plain.offer(best.chosen, best.missing);
    follow(outer, plain, needs.offset);
    return searchSets(system, best.chosen, plain, patience);
  }

  const portfolio = new Portfolio(best);
  const entries = program.rows.entries;
  let opening = entries < Plans.FEW_ENTRIES ? 0 : Plans.BRIEF_OPENING * entries;
  if (best.found && BudgetExact.suits(needs)) {
    const exact = new BudgetExact(needs, answers);
    const picksFew = indicesOf<u8>(start.chosen, IN).length <= Plans.FEW_PICKS;
    if (entries < Plans.FEW_ENTRIES) exact.runAs("branch and bound within a budget", Plans.SMALL_PROOF_TICKS);
    if (picksFew) opening = Plans.SPECIAL_PROOF_TICKS;
    portfolio.add("branch and bound within a budget", exact, picksFew ? Shares.MAJOR : Shares.MINOR);
  }
  portfolio.add("annealing under limits", new NeedsAnnealer(needs, answers), Shares.FULL);
  if (!best.found || program.size == needs.setCount)
    portfolio.add("flips with penalties under limits", new WeightingSearch(program, fates, best), Shares.MINOR);
  if (portfolio.run(patience, opening)) prove(program, fates, portfolio, patience, Role.Partner);
}

/** Offers the vertices that are forced in, with those of `initial` that can join them. */
function offerClique(needs: Needs, initial: Bytes | null, best: Incumbent): void {
  const clique = new GrowingSet(needs.graph!);
  for (let v = 0; v < needs.setCount; v++) {
    if (needs.fates[v] == IN && !clique.fits(v)) return best.close();
    if (needs.fates[v] == IN) pace(clique.tryAdd(v));
  }
  for (let v = 0; initial && v < needs.setCount; v++) if (initial[v] && needs.fates[v] == FREE) pace(clique.tryAdd(v));
  best.offer(clique.chosen, needs.limits.rows.brokenBy(clique.chosen));
}

/** Solves each vertex's later neighbours as a problem of their own, from the densest part of the graph outwards. */
function searchCliques(needs: Needs, initial: Bytes | null, outer: Incumbent, patience: Patience | null): void {
  const costs = needs.limits.costs;
  const best = new Incumbent(costs, MINIMISE, granularity(costs));
  follow(outer, best, 0);
  offerClique(needs, null, best);
  if (initial) offerClique(needs, initial, best);
  const neighbourhoods = new CliqueNeighbourhoods(needs);
  const lifted = newBytes(needs.setCount);
  const isRuledOut = newBytes(needs.setCount);
  for (let ticks = Plans.LIMITED_CLIQUE_TICKS; ; ticks = min(NEIGHBOURHOOD_GROWTH * ticks, MOST_NEIGHBOURHOOD_TICKS)) {
    let lowest = Infinity;
    for (let k = needs.setCount - 1; k >= 0; k--) {
      pace(2);
      if (isRuledOut[k]) continue;
      if (patience && !patience.lasts(best)) return;
      const mark = arenaMark();
      let least = neighbourhoods.select(neighbourhoods.order[k], false);
      if (best.wants(least)) least = max(least, searchSelected(neighbourhoods, lifted, best, patience ? ticks : 0));
      isRuledOut[k] = u8(!best.wants(least));
      lowest = min(lowest, least);
      arenaRelease(mark);
    }
    best.raiseBound(lowest);
    if (!patience || best.closed) return;
  }
}

/** Returns a bound on the wanted cliques of the neighbourhood. With no ticks, it ends after the greedy start. */
function searchSelected(neighbourhoods: CliqueNeighbourhoods, lifted: Bytes, best: Incumbent, ticks: i64): f64 {
  const part = neighbourhoods.needsOfSelected();
  const inner = new Incumbent(part.limits.costs, MINIMISE, best.step);
  const replay = new Replay(inner, false, neighbourhoods.vertices, new Journal());
  inner.demandBelow(best.cost);
  replay.lifted = lifted;
  best.follow(replay);
  searchNeeds(part, null, inner, ticks > 0 ? Patience.forTicks(ticks) : null);
  if (inner.closed) best.innerDoubt = max(best.innerDoubt, inner.doubt);
  const bound = inner.closed ? Infinity : inner.bound;
  if (inner.bestCost < best.cost) best.absorb();
  best.letGo();
  return bound;
}
