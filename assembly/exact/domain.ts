import { FREE, IN, OUT } from "../answer/reduction";
import { spend } from "../runtime/clock";
import { Rule, SetSystem } from "../sets/system";
import { Bytes, Ints, newBytes, newInts, upTo } from "../structures/flat";

/** Which sets are still free at a node of the search tree. Decisions are undone in the reverse order. */
@final
export class Domain {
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
