import { FREE, IN, OUT } from "../../base/answers/reduction";
import { spend } from "../../base/runtime/clock";
import { lesser } from "../../base/runtime/math";
import { Bytes, Ints, newBytes, newInts, newReals, upTo } from "../../base/structures/flat";
import { Rule, SetSystem } from "../../encodings/sets/system";

/**
 * Which sets are still free at a node of `SetsExact`. Unlike a `Trail`, it lists the free ones, which are all that a node
 * prices. The rest of that list is the order in which decisions are undone.
 */
@final
export class FreeSets {
  readonly fates: Bytes;
  /** The first `freeCount` are free. The rest are decided, the latest first. */
  readonly sets: Ints;
  freeCount: i32;
  readonly taken: Ints;
  takenCount: i32 = 0;
  private readonly places: Ints;

  constructor(private readonly system: SetSystem) {
    this.fates = newBytes(system.setCount).fill(FREE);
    this.sets = upTo(system.setCount);
    this.freeCount = system.setCount;
    this.taken = newInts(system.setCount);
    this.places = upTo(system.setCount);
  }

  /** Does nothing to a set that is decided already. */
  exclude(set: i32): void {
    if (this.fates[set] != FREE) return;
    const last = this.sets[--this.freeCount];
    this.sets[this.places[set]] = last;
    this.places[last] = this.places[set];
    this.sets[this.freeCount] = set;
    this.places[set] = this.freeCount;
    this.fates[set] = OUT;
  }

  /** For a cover, before any other decision: excludes each set that costs more than the cheapest holders of its elements together. */
  excludeDear(): void {
    const holders = this.system.holders;
    const items = holders.items;
    const weights = this.system.weights;
    const totals = newReals(weights.length);
    for (let element = 0; element < holders.count; element++) {
      const end = holders.end(element);
      let cheapest = Infinity;
      for (let i = holders.start(element); i < end; i++) cheapest = lesser(cheapest, weights[items[i]]);
      for (let i = holders.start(element); i < end; i++) totals[items[i]] += cheapest;
    }
    // The free sets fill the list from its start, and the others from its end. The margin is for the sums' rounding.
    let freeCount = 0;
    for (let set = 0, last = weights.length - 1; set < weights.length; set++) {
      const isFree = i32(weights[set] <= totals[set] * (1 + 1e-12));
      const place = select(freeCount, last, isFree);
      this.sets[place] = set;
      this.places[set] = place;
      this.fates[set] = select(FREE, OUT, isFree);
      freeCount += isFree;
      last -= isFree ^ 1;
    }
    this.freeCount = freeCount;
    spend(2 * holders.entries);
  }

  /** Takes a free set, and excludes those that may not be taken with it. */
  take(set: i32): void {
    const members = this.system.members;
    const holders = this.system.holders;
    this.exclude(set);
    this.fates[set] = IN;
    this.taken[this.takenCount++] = set;
    for (let i = members.start(set); this.system.rule != Rule.Cover && i < members.end(set); i++) {
      const element = members.items[i];
      for (let j = holders.start(element); j < holders.end(element); j++) this.exclude(holders.items[j]);
      spend(2 * holders.size(element));
    }
  }

  /** Goes back to when `freeCount` sets were free. */
  undoTo(freeCount: i32): void {
    spend(freeCount - this.freeCount);
    while (this.freeCount < freeCount) {
      const set = this.sets[this.freeCount++];
      this.takenCount -= i32(this.fates[set] == IN);
      this.fates[set] = FREE;
    }
  }
}
