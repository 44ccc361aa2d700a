import { randomBelow } from "../runtime/random";
import { Ints, newInts, roomForInts } from "./flat";

/** A set of indices with constant-time insertion, removal and random choice. */
@final
export class IndexSet {
  size: i32 = 0;
  /** The first `size` are the members, in no order. */
  readonly items: Ints;
  /** One more than each member's place in `items`; 0 for the others. */
  private readonly ranks: Ints;

  constructor(universe: i32) {
    this.items = roomForInts(universe);
    this.ranks = newInts(universe);
  }

  @inline
  has(item: i32): bool {
    return this.ranks[item] != 0;
  }

  @inline
  add(item: i32): void {
    assert(!this.has(item), "added twice");
    this.items[this.size] = item;
    this.size += 1;
    this.ranks[item] = this.size;
  }

  /** Adds the item unless it is a member. */
  @inline
  include(item: i32): void {
    if (!this.has(item)) this.add(item);
  }

  /** Takes out the last member. */
  pop(): i32 {
    const item = this.items[--this.size];
    this.ranks[item] = 0;
    return item;
  }

  @inline
  remove(item: i32): void {
    const rank = this.ranks[item];
    this.size -= 1;
    const last = this.items[this.size];
    this.items[rank - 1] = last;
    this.ranks[last] = rank;
    this.ranks[item] = 0;
  }

  @inline
  random(): i32 {
    return this.items[randomBelow(this.size)];
  }

  @inline
  last(): i32 {
    return this.items[this.size - 1];
  }
}
