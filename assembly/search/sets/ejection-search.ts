import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { randomBelow, randomUnit } from "../../base/runtime/random";
import { Ints, newInts } from "../../base/structures/flat";
import { totalMagnitude } from "../../base/structures/statistics";
import { Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { SetSystem } from "../../encodings/sets/system";

const NOBODY = -1;

/** Search for packings that never builds their intersection graph. A move takes a set, and ejects those in its way. */
@final
export class EjectionSearch extends Search {
  private readonly selection: Selection;
  private readonly owners: Ints;
  private readonly restsUntil: Ints;
  /** The last weighing in which each member was counted as ejected. */
  private readonly countedIn: Ints;
  private weighings: i32 = 0;
  private steps: i32 = 0;
  private loss: f64 = 0;

  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.selection = new Selection(incumbent);
    this.owners = newInts(system.elementCount).fill(NOBODY);
    this.restsUntil = newInts(system.setCount);
    this.countedIn = newInts(system.setCount);
    for (let set = 0; set < system.setCount; set++) {
      if (incumbent.chosen[set]) this.insert(set);
      pace(4);
    }
    const totalCost = totalMagnitude(system.weights);
    this.loss = totalCost > 0 ? (Moves.EJECTION_LOSS * totalCost) / f64(system.members.entries) : 1;
  }

  /** Nothing pulls a packing back from a loss, so only small ones are taken, and larger ones seldom. */
  step(): void {
    this.steps++;
    spend(30);
    const allowedLoss = this.loss / sqrt(randomUnit());
    const set = this.bestHolder(randomBelow(this.system.elementCount), -allowedLoss);
    if (set != NOBODY) this.insert(set);
    this.selection.publish();
  }

  private ejectedWeight(set: i32): f64 {
    const members = this.system.members;
    const weighing = ++this.weighings;
    let weight: f64 = 0;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const owner = this.owners[members.items[i]];
      if (owner == NOBODY || this.countedIn[owner] == weighing) continue;
      this.countedIn[owner] = weighing;
      weight += this.system.weights[owner];
    }
    return weight;
  }

  private bestHolder(element: i32, leastGain: f64): i32 {
    const holders = this.system.holders;
    const size = holders.size(element);
    let best = NOBODY;
    let highestGain = leastGain;
    for (let left = min(size, Moves.MOST_SCANNED), at = randomBelow(size); left > 0; left--) {
      const set = holders.items[holders.start(element) + at];
      at = at + 1 < size ? at + 1 : 0;
      if (this.selection.has(set) || this.restsUntil[set] - this.steps > 0) continue;
      const gain = this.system.weights[set] - this.ejectedWeight(set);
      spend(10 + 3 * this.system.members.size(set));
      if (gain <= highestGain) continue;
      best = set;
      highestGain = gain;
    }
    return best;
  }

  private insert(set: i32): void {
    const members = this.system.members;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      if (this.owners[element] != NOBODY) this.eject(this.owners[element]);
      this.owners[element] = set;
    }
    this.selection.add(set);
    spend(10 * members.size(set));
  }

  private eject(set: i32): void {
    const members = this.system.members;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      this.owners[members.items[i]] = NOBODY;
    }
    this.selection.remove(set);
    this.restsUntil[set] = this.steps + Moves.LEAST_TENURE + randomBelow(Moves.TENURE_SPREAD);
  }

  audit(): void {
    const holders = this.system.holders;
    for (let element = 0; element < holders.count; element++) {
      let owner = NOBODY;
      for (let i = holders.start(element); i < holders.end(element); i++) {
        if (!this.selection.has(holders.items[i])) continue;
        assert(owner == NOBODY, "two members overlap");
        owner = holders.items[i];
      }
      assert(owner == this.owners[element], "an owner has drifted");
    }
  }
}
