import { Incumbent } from "../../answer/incumbent";
import { Selection } from "../../answer/selection";
import { pace, spend } from "../../runtime/clock";
import { randomBelow, randomUnit } from "../../runtime/random";
import { Rule, SetSystem } from "../../sets/system";
import { Ints, newInts, newReals, Reals } from "../../structures/flat";
import { IndexSet } from "../../structures/index-set";
import { Search } from "../search";

const NOBODY = -1;
/** An element with more holders than this has only a run of them weighed in one step. */
const MOST_CANDIDATES = 256;
const SHORTEST_TENURE = 2;
const TENURE_SPREAD = 8;
/** One step in this many takes a random holder. */
const STEPS_PER_KICK = 100;
/** A penalty rises by this share of the mean cost of an element. */
const RISE: f64 = 0.05;
/** The share of each penalty that is kept when a partition is complete. */
const KEPT_SHARE: f64 = 0.8;

/**
 * Search over disjoint sets that never builds their intersection graph. A move covers one open element and ejects
 * the sets in the way. For a partition, the elements that stay open grow dearer.
 */
@final
export class EjectionSearch extends Search {
  private readonly selection: Selection;
  private readonly owners: Ints;
  private readonly open: IndexSet;
  private readonly penalties: Reals;
  /** Each member's `worthOf`, which cannot change while its elements are covered. */
  private readonly worths: Reals;
  private readonly restsUntil: Ints;
  /** The last weighing in which each member was counted as ejected. */
  private readonly countedIn: Ints;
  private weighings: i32 = 0;
  private steps: i32 = 0;
  private rise: f64 = 0;

  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.selection = new Selection(incumbent);
    this.owners = newInts(system.elementCount).fill(NOBODY);
    this.open = new IndexSet(system.elementCount);
    this.penalties = newReals(system.elementCount);
    this.worths = newReals(system.setCount);
    this.restsUntil = newInts(system.setCount);
    this.countedIn = newInts(system.setCount);
    for (let element = 0; element < system.elementCount; element++) this.open.add(element);
    let totalCost: f64 = 0;
    for (let set = 0; set < system.setCount; set++) {
      totalCost += abs(system.weights[set]);
      if (incumbent.chosen[set]) this.insert(set);
      pace(4);
    }
    this.rise = totalCost > 0 ? (RISE * totalCost) / f64(system.members.entries) : 1;
  }

  step(): void {
    this.steps++;
    spend(30);
    if (this.system.rule == Rule.Partition) this.partitionStep();
    else this.packingStep();
  }

  private partitionStep(): void {
    const open = this.open;
    const element = open.size > 0 ? open.random() : randomBelow(this.system.elementCount);
    const kicks = open.size == 0 || randomBelow(STEPS_PER_KICK) == 0;
    const set = this.bestHolder(element, kicks ? 1 : MOST_CANDIDATES, -Infinity);
    if (set != NOBODY) this.insert(set);
    this.selection.publish(open.size);
    if (open.size == 0) this.relax();
    for (let i = 0; i < open.size; i++) this.penalties[open.items[i]] += this.rise;
    spend(open.size);
  }

  /** Nothing pulls a packing back from a loss, so only small ones are taken, and larger ones seldom. */
  private packingStep(): void {
    const allowedLoss = this.rise / sqrt(randomUnit());
    const set = this.bestHolder(randomBelow(this.system.elementCount), MOST_CANDIDATES, -allowedLoss);
    if (set != NOBODY) this.insert(set);
    this.selection.publish();
  }

  /** The penalties that the set covers, less its cost. */
  private worthOf(set: i32): f64 {
    const members = this.system.members;
    let worth = -this.incumbent.sense * this.system.weights[set];
    for (let i = members.start(set), end = members.end(set); i < end; i++) worth += this.penalties[members.items[i]];
    return worth;
  }

  private ejectedWorth(set: i32): f64 {
    const members = this.system.members;
    const weighing = ++this.weighings;
    let worth: f64 = 0;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const owner = this.owners[members.items[i]];
      if (owner == NOBODY || this.countedIn[owner] == weighing) continue;
      this.countedIn[owner] = weighing;
      worth += this.worths[owner];
    }
    return worth;
  }

  private bestHolder(element: i32, mostCandidates: i32, leastGain: f64): i32 {
    const holders = this.system.holders;
    const size = holders.size(element);
    let best = NOBODY;
    let highestGain = leastGain;
    for (let left = min(size, mostCandidates), at = randomBelow(size); left > 0; left--) {
      const set = holders.items[holders.start(element) + at];
      at = at + 1 < size ? at + 1 : 0;
      if (this.selection.has(set) || this.restsUntil[set] - this.steps > 0) continue;
      const gain = this.worthOf(set) - this.ejectedWorth(set);
      spend(10 + 4 * this.system.members.size(set));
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
      this.open.remove(element);
    }
    this.worths[set] = this.worthOf(set);
    this.selection.add(set);
    spend(10 * members.size(set));
  }

  private eject(set: i32): void {
    const members = this.system.members;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      this.owners[members.items[i]] = NOBODY;
      this.open.add(members.items[i]);
    }
    this.selection.remove(set);
    this.restsUntil[set] = this.steps + SHORTEST_TENURE + randomBelow(TENURE_SPREAD);
  }

  /** Lets costs speak again, once the penalties have been high enough to complete a partition. */
  private relax(): void {
    const members = this.system.members;
    const count = this.system.elementCount;
    for (let element = 0; element < count; element++) this.penalties[element] *= KEPT_SHARE;
    for (let element = 0; element < count; element++) {
      const owner = this.owners[element];
      if (members.items[members.start(owner)] == element) this.worths[owner] = this.worthOf(owner);
    }
    spend(5 * count);
  }

  audit(): void {
    const holders = this.system.holders;
    for (let element = 0; element < holders.count; element++) {
      let owner = NOBODY;
      for (let i = holders.start(element); i < holders.end(element); i++) {
        if (!this.selection.has(holders.items[i])) continue;
        assert(owner == NOBODY, "two members overlap");
        owner = holders.items[i];
        assert(this.worths[owner] == this.worthOf(owner), "a worth has drifted");
      }
      assert(owner == this.owners[element], "an owner has drifted");
      assert((owner == NOBODY) == this.open.has(element), "the open list has drifted");
    }
  }
}
