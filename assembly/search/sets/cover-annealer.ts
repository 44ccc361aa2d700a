import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { Ints, newInts } from "../../base/structures/flat";
import { largestMagnitude } from "../../base/structures/statistics";
import { Heat } from "../../base/tuning/settings";
import { SetSystem } from "../../encodings/sets/system";
import { Annealer, BARRED, paddedGains } from "../annealing/annealer";
import { CoverCrossover } from "./cover-crossover";

/** Annealing for covers. A move flips one set, and an uncovered element costs what its cheapest holder does. */
@final
export class CoverAnnealer extends Annealer {
  private readonly costs: Ints;
  private readonly penalties: Ints;
  private readonly holderCounts: Ints;
  /** The exclusive or of each element's chosen holders: the holder itself, when there is just one. */
  private readonly soleHolders: Ints;

  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent, new CoverCrossover(system, incumbent), paddedGains(system.setCount), new Selection(incumbent));
    this.costs = newInts(system.setCount);
    this.penalties = newInts(system.elementCount).fill(i32.MAX_VALUE);
    this.holderCounts = newInts(system.elementCount);
    this.soleHolders = newInts(system.elementCount);
    const members = system.members;
    const scale = f64(BARRED / 8) / f64(members.longest()) / largestMagnitude(system.weights);
    for (let set = 0; set < system.setCount; set++) {
      this.costs[set] = 1 + i32(system.weights[set] * scale);
      for (let i = members.start(set); i < members.end(set); i++) {
        this.penalties[members.items[i]] = min(this.penalties[members.items[i]], this.costs[set]);
      }
      pace(4 + 2 * members.size(set));
    }
    let meanPenalty: f64 = 0;
    for (let element = 0; element < system.elementCount; element++) {
      meanPenalty += f64(this.penalties[element]) / f64(system.elementCount);
    }
    this.hottest = meanPenalty * Heat.HOTTEST;
    this.coldest = meanPenalty * Heat.COLDEST;
    for (let set = 0; set < system.setCount; set++) this.gains[set] = this.freshGain(set);
    for (let set = 0; set < system.setCount; set++) {
      if (incumbent.chosen[set]) this.move(set);
      pace(4 + members.size(set));
    }
  }

  protected move(set: i32): void {
    const members = this.system.members;
    const holders = this.system.holders;
    const gains = this.gains;
    const holderCounts = this.holderCounts;
    const soleHolders = this.soleHolders;
    const gain = gains[set];
    const joins = !this.selection.has(set);
    let ticks = 12 + 3 * members.size(set);
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const others = holderCounts[element] - i32(!joins);
      const sole = soleHolders[element];
      const amount = joins ? this.penalties[element] : -this.penalties[element];
      holderCounts[element] = others + i32(joins);
      soleHolders[element] = sole ^ set;
      // Without a branch: where there is not just one other holder, the change goes to this set, whose gain is set below.
      gains[select(joins ? sole : sole ^ set, set, others == 1)] += amount;
      if (others > 0) continue;
      for (let j = holders.start(element), last = holders.end(element); j < last; j++)
        gains[holders.items[j]] -= amount;
      ticks += 6 + holders.size(element);
    }
    gains[set] = -gain;
    if (joins) this.selection.add(set);
    else this.selection.remove(set);
    spend(ticks);
  }

  protected repair(): void {
    const holders = this.system.holders;
    for (let element = 0; element < holders.count; element++) {
      if (this.holderCounts[element] > 0) continue;
      let best = holders.items[holders.start(element)];
      for (let i = holders.start(element); i < holders.end(element); i++) {
        if (this.gains[holders.items[i]] > this.gains[best]) best = holders.items[i];
      }
      this.move(best);
      pace(holders.size(element));
    }
    pace(holders.count);
  }

  private freshGain(set: i32): i32 {
    const members = this.system.members;
    const isChosen = this.selection.has(set);
    let gain = -this.costs[set];
    for (let i = members.start(set); i < members.end(set); i++) {
      if (this.holderCounts[members.items[i]] == i32(isChosen)) gain += this.penalties[members.items[i]];
    }
    return isChosen ? -gain : gain;
  }

  audit(): void {
    for (let set = 0; set < this.system.setCount; set++)
      assert(this.gains[set] == this.freshGain(set), "a gain has drifted");
  }
}
