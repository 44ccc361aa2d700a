import { spend } from "../runtime/clock";
import { Ints, newInts, Reals, roomForInts, roomForReals } from "./flat";
import { Queue } from "./queue";

/** A queue by exact keys, ties by rising index. */
@final
export class Heap extends Queue {
  private popped: f64 = 0;
  private readonly items: Ints;
  private readonly keys: Reals;
  /** One more than each member's place; 0 for the others. */
  private readonly ranks: Ints;

  constructor(universe: i32) {
    super();
    this.items = roomForInts(universe);
    this.keys = roomForReals(universe);
    this.ranks = newInts(universe);
  }

  isDue(key: f64): bool {
    return key <= this.popped;
  }

  push(item: i32, key: f64): void {
    let place = this.ranks[item] - 1;
    if (place < 0) place = this.size++;
    else if (key >= this.keys[place]) return;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.precedes(parent, item, key)) break;
      this.put(place, this.items[parent], this.keys[parent]);
      place = parent;
    }
    this.put(place, item, key);
  }

  clear(): void {
    while (this.size > 0) this.ranks[this.items[--this.size]] = 0;
  }

  pop(): i32 {
    const lowest = this.items[0];
    this.popped = this.keys[0];
    const size = --this.size;
    const item = this.items[size];
    const key = this.keys[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(child + 1, this.items[child], this.keys[child])) child++;
      if (!this.precedes(child, item, key)) break;
      this.put(place, this.items[child], this.keys[child]);
      place = child;
    }
    this.put(place, item, key);
    this.ranks[lowest] = 0;
    return lowest;
  }

  @inline
  private precedes(place: i32, item: i32, key: f64): bool {
    const other = this.keys[place];
    return other < key || (other == key && this.items[place] < item);
  }

  @inline
  private put(place: i32, item: i32, key: f64): void {
    this.items[place] = item;
    this.keys[place] = key;
    this.ranks[item] = place + 1;
    spend(10);
  }
}
