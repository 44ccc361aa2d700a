import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { SetSystem } from "./system";

/** Chosen sets, and how many of them hold each element. Counts no ticks: `effort` says what a call is worth. */
@final
export class Coverage {
  readonly chosen: Bytes;
  readonly counts: Ints;
  uncoveredCount: i32;
  /** The sizes of the chosen sets, added up. */
  entries: i32 = 0;

  constructor(private readonly system: SetSystem) {
    this.chosen = newBytes(system.setCount);
    this.counts = newInts(system.elementCount);
    this.uncoveredCount = system.elementCount;
  }

  @inline
  effort(set: i32): i32 {
    return 4 + 3 * this.system.members.size(set);
  }

  add(set: i32): void {
    const members = this.system.members;
    this.chosen[set] = 1;
    this.entries += members.size(set);
    const counts = this.counts;
    let gained = 0;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      gained += i32(counts[element] == 0);
      counts[element] += 1;
    }
    this.uncoveredCount -= gained;
  }

  /** None may be chosen yet. */
  addAllBut(others: Ints): void {
    const holders = this.system.holders;
    for (let element = 0; element < holders.count; element++) {
      this.counts[element] = holders.size(element);
      this.uncoveredCount -= i32(holders.size(element) > 0);
    }
    this.entries = holders.entries;
    this.chosen.fill(1);
    for (let k = 0; k < others.length; k++) this.remove(others[k]);
  }

  remove(set: i32): void {
    const members = this.system.members;
    this.chosen[set] = 0;
    this.entries -= members.size(set);
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      this.counts[element] -= 1;
      this.uncoveredCount += i32(this.counts[element] == 0);
    }
  }

  /** How many of the set's elements are held exactly `times` times. */
  countHeld(set: i32, times: i32): i32 {
    const members = this.system.members;
    let count = 0;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      count += i32(this.counts[members.items[i]] == times);
    }
    return count;
  }

  /** Not chosen, and disjoint from every set that is. */
  @inline
  fits(set: i32): bool {
    return !this.chosen[set] && this.countHeld(set, 0) == this.system.members.size(set);
  }

  /** Chosen, and the only holder of nothing. */
  @inline
  isRedundant(set: i32): bool {
    return this.chosen[set] != 0 && this.countHeld(set, 1) == 0;
  }

  clear(): void {
    this.chosen.clear();
    this.counts.clear();
    this.entries = 0;
    this.uncoveredCount = this.system.elementCount;
  }
}
