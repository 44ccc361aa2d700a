import { Ints, newInts } from "./flat";

/** A set of indices that is emptied in constant time. */
@final
export class Marks {
  private readonly stamps: Ints;
  private stamp: i32 = 1;

  constructor(universe: i32) {
    this.stamps = newInts(universe);
  }

  clear(): void {
    if (++this.stamp != i32.MAX_VALUE) return;
    this.stamps.clear();
    this.stamp = 1;
  }

  @inline
  has(item: i32): bool {
    return this.stamps[item] == this.stamp;
  }

  @inline
  add(item: i32): void {
    this.stamps[item] = this.stamp;
  }
}
