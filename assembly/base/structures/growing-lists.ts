import { Ints, Reals, roomForInts, roomForReals, withRoom } from "./flat";

/** Lists of entries of which any can grow. One that is full moves to the end of the pool. */
@final
export class GrowingLists {
  readonly starts: Ints;
  readonly ends: Ints;
  private readonly limits: Ints;
  items: Ints;
  values: Reals;
  used: i32 = 0;

  constructor(lists: i32, entries: i32) {
    this.starts = roomForInts(lists);
    this.ends = roomForInts(lists);
    this.limits = roomForInts(lists);
    this.items = roomForInts(entries);
    this.values = roomForReals(entries);
  }

  @inline
  size(list: i32): i32 {
    return this.ends[list] - this.starts[list];
  }

  /** Starts the list afresh, with room for so many entries. */
  open(list: i32, room: i32): void {
    const limit = this.used + room;
    if (limit > this.items.length) {
      this.items = withRoom<i32>(this.items, limit);
      this.values = withRoom<f64>(this.values, limit);
    }
    this.starts[list] = this.ends[list] = this.used;
    this.limits[list] = this.used = limit;
  }

  @inline
  append(list: i32, item: i32, value: f64): void {
    if (this.ends[list] == this.limits[list]) this.move(list);
    const place = this.ends[list];
    this.items[place] = item;
    this.values[place] = value;
    this.ends[list] = place + 1;
  }

  /** Takes out an item that is in the list, and returns its value. */
  remove(list: i32, item: i32): f64 {
    const place = this.find(list, item);
    const value = this.values[place];
    const last = this.ends[list] - 1;
    this.items[place] = this.items[last];
    this.values[place] = this.values[last];
    this.ends[list] = last;
    return value;
  }

  @inline
  find(list: i32, item: i32): i32 {
    let place = this.starts[list];
    while (this.items[place] != item) place++;
    return place;
  }

  private move(list: i32): void {
    const start = this.starts[list];
    const size = this.size(list);
    this.open(list, 2 * size + 4);
    const target = this.starts[list];
    for (let k = 0; k < size; k++) {
      this.items[target + k] = this.items[start + k];
      this.values[target + k] = this.values[start + k];
    }
    this.ends[list] += size;
  }
}
