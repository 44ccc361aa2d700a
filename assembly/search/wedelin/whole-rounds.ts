import { Incumbent, MINIMISE } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace } from "../../base/runtime/clock";
import { Bytes, indicesOf, newBytes, upTo } from "../../base/structures/flat";
import { Wedelin } from "../../base/tuning/settings";
import { greedySets } from "../../encodings/sets/greedy";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Prices } from "../../proof/bounds/prices";
import { CoverCrossover } from "../sets/cover-crossover";
import { Merger } from "../sets/merger";
import { Rounds } from "./rounds";

/** Rounds on the whole system. They improve an answer of their own, and start afresh when they stop gaining. */
@final
export class WholeRounds extends Rounds {
  private readonly own: Bytes;
  private ownCost: f64 = Infinity;
  private idleRounds: i32 = 0;
  private readonly crossover: CoverCrossover;

  constructor(
    system: SetSystem,
    prices: Prices,
    incumbent: Incumbent,
    private readonly merger: Merger | null,
  ) {
    super(system, prices, incumbent);
    this.own = newBytes(system.setCount);
    this.crossover = new CoverCrossover(system, incumbent);
  }

  step(): void {
    const system = this.system;
    const mark = arenaMark();
    if (++this.idleRounds > Wedelin.MOST_IDLE_ROUNDS) {
      this.own.clear();
      this.ownCost = Infinity;
      this.idleRounds = 0;
    }
    const state = this.own.clone();
    const mostReduced = this.drawMostReduced();
    for (let set = 0; set < state.length; set++) state[set] |= u8(this.prices.reduced[set] <= mostReduced);
    // An element's holders may all be dear, and the best answer has one for each.
    for (let set = 0; set < state.length; set++) state[set] |= this.incumbent.chosen[set];
    pace(8 * state.length);
    const sets = indicesOf<u8>(state, 1);
    const found = this.round(system.induced(sets, upTo(system.elementCount)), sets, this.own, Wedelin.SWEEPS);
    if (found) {
      for (let k = 0; k < sets.length; k++) state[sets[k]] = found[k];
      this.harvest(system.rule == Rule.Cover ? this.pruned(state) : state);
    }
    arenaRelease(mark);
  }

  private pruned(cover: Bytes): Bytes {
    const best = new Incumbent(this.system.weights, MINIMISE, 0);
    greedySets(this.system, cover, best);
    return best.chosen;
  }

  private harvest(state: Bytes): void {
    const incumbent = this.incumbent;
    const merger = this.merger;
    if (merger) merger.note(state);
    if (this.ownCost < Infinity) this.crossover.improve(state, this.own);
    const cost = incumbent.costOf(state);
    if (cost < this.ownCost) this.idleRounds = 0;
    this.ownCost = cost;
    this.own.copyFrom(state);
    if (merger) merger.note(state);
    if (incumbent.found) this.crossover.improve(state, incumbent.chosen);
    incumbent.offer(state);
  }
}
