import { arenaMark, arenaRelease } from "../runtime/arena";
import { pace } from "../runtime/clock";
import { randomBelow } from "../runtime/random";
import { Bytes, Ints, keepLoaded, newInts, roomForInts, withRoom, zeroedInPages } from "./flat";

/** Items between two looks at the clock. */
const STRETCH = 4096;

/** Many lists of indices, end to end: list i is `items[start(i)]` up to `items[end(i)]`. They grow at the end. */
export class Lists {
  /** The items of the finished lists, and of the one being written. */
  entries: i32;

  constructor(
    public offsets: Ints,
    public items: Ints,
    public count: i32 = offsets.length - 1,
  ) {
    if (count == 0) offsets[0] = 0;
    this.entries = offsets[count];
  }

  /** There must be room for it. */
  @inline
  append(item: i32): void {
    this.items[this.entries++] = item;
  }

  endList(): void {
    if (this.count + 2 > this.offsets.length) this.offsets = withRoom<i32>(this.offsets, this.count + 2);
    this.offsets[++this.count] = this.entries;
  }

  /** Keeps the first so many lists. */
  truncate(count: i32): void {
    this.count = count;
    this.entries = this.offsets[count];
  }

  @inline
  start(list: i32): i32 {
    return this.offsets[list];
  }

  @inline
  end(list: i32): i32 {
    return this.offsets[list + 1];
  }

  @inline
  size(list: i32): i32 {
    return this.end(list) - this.start(list);
  }

  @inline
  random(list: i32): i32 {
    return this.items[this.start(list) + randomBelow(this.size(list))];
  }

  /** Starts the list on its way into the cache, so that several lists can come at once. */
  @inline
  prefetch(list: i32): void {
    const last = this.items.addressOf(this.end(list) - 1);
    keepLoaded(load<i32>(this.items.addressOf(this.start(list))) + load<i32>(last));
  }

  copyOf(list: i32): Ints {
    const copy = roomForInts(this.size(list));
    for (let k = 0; k < copy.length; k++) copy[k] = this.items[this.start(list) + k];
    return copy;
  }

  has(list: i32, item: i32): bool {
    for (let i = this.start(list), end = this.end(list); i < end; i++) if (this.items[i] == item) return true;
    return false;
  }

  /** Whether any item of the list is flagged. */
  meets(list: i32, flags: Bytes): bool {
    for (let i = this.start(list), end = this.end(list); i < end; i++) if (flags[this.items[i]]) return true;
    return false;
  }

  shortest(): i32 {
    let shortest = i32.MAX_VALUE;
    for (let list = 0; list < this.count; list++) shortest = min(shortest, this.size(list));
    return shortest;
  }

  longest(): i32 {
    let longest = 0;
    for (let list = 0; list < this.count; list++) longest = max(longest, this.size(list));
    return longest;
  }

  /** For each of `universe` items, the lists that hold it, in rising order. */
  transpose(universe: i32): Lists {
    const builder = new ListsBuilder(universe);
    for (let first = 0; first < this.entries; first += STRETCH) {
      const end = min(this.entries, first + STRETCH);
      builder.expectAll(this.items, first, end);
      pace(2 * (end - first));
    }
    builder.layOut();
    for (let list = 0; list < this.count;) {
      const start = this.start(list);
      list = this.appendFrom(list, builder);
      pace(2 + 4 * (this.start(list) - start));
    }
    return builder.finish();
  }

  /** Appends about a stretch of lists to their items' lists, and returns the next. */
  private appendFrom(first: i32, builder: ListsBuilder): i32 {
    const items = this.items;
    let list = first;
    for (let i = this.start(first), last = i + STRETCH; list < this.count && i < last; list++)
      for (const end = this.end(list); i < end; i++) builder.append(items[i], list);
    return list;
  }

  /** Keeps the first of any item that a list repeats. */
  dropRepeats(universe: i32): Lists {
    const offsets = this.offsets;
    const items = this.items;
    const mark = arenaMark();
    const seenAfter = newInts(universe);
    let kept = 0;
    for (let list = 0; list < this.count; list++) {
      const start = offsets[list];
      const end = offsets[list + 1];
      offsets[list] = kept;
      for (let i = start; i < end; i++) {
        const item = items[i];
        if (seenAfter[item] > list) continue;
        seenAfter[item] = list + 1;
        items[kept++] = item;
      }
      pace(2 + 3 * (end - start));
    }
    offsets[this.count] = this.entries = kept;
    arenaRelease(mark);
    return this;
  }

  /** The lists named in `kept`, each item replaced by `renamed[item]` or dropped if that is negative. */
  restrict(kept: Ints, renamed: Ints): Lists {
    const source = this.items;
    let room = 0;
    for (let k = 0; k < kept.length; k++) room += this.size(kept[k]);
    const lists = roomForLists(kept.length, room);
    for (let k = 0; k < kept.length; k++) {
      const list = kept[k];
      for (let i = this.start(list), end = this.end(list); i < end; i++) {
        const item = renamed[source[i]];
        if (item >= 0) lists.append(item);
      }
      lists.endList();
      pace(2 + 3 * this.size(list));
    }
    return lists;
  }
}

/** No lists yet. */
export function roomForLists(lists: i32, entries: i32): Lists {
  return new Lists(roomForInts(lists + 1), roomForInts(entries), 0);
}

/** Builds lists in two passes: `expect` every item, `layOut`, then `append` every item. */
@final
export class ListsBuilder {
  /** Shifted by one place while it is filled, so that the write cursors end up as the offsets. */
  private readonly offsets: Ints;
  private items: Ints = newInts(0);

  constructor(count: i32) {
    this.offsets = newInts(count + 2);
  }

  @inline
  expect(list: i32): void {
    this.offsets[list + 2] += 1;
  }

  expectAll(lists: Ints, first: i32, end: i32): void {
    for (let i = first; i < end; i++) this.expect(lists[i]);
  }

  layOut(): void {
    const offsets = this.offsets;
    for (let i = 2; i < offsets.length; i++) offsets[i] += offsets[i - 1];
    this.items = zeroedInPages<i32>(offsets[offsets.length - 1]);
  }

  @inline
  append(list: i32, item: i32): void {
    this.put(this.claim(list), item);
  }

  /** The first half of `append`: the place of the list's next item. */
  @inline
  claim(list: i32): i32 {
    const place = this.offsets[list + 1];
    this.offsets[list + 1] = place + 1;
    return place;
  }

  @inline
  put(place: i32, item: i32): void {
    this.items[place] = item;
  }

  finish(): Lists {
    return new Lists(this.offsets.truncate(this.offsets.length - 1), this.items);
  }
}

/** For each of `universe` indices, its place in `kept`, or -1. */
export function placesIn(kept: Ints, universe: i32): Ints {
  const places = newInts(universe).fill(-1);
  for (let k = 0; k < kept.length; k++) places[kept[k]] = k;
  return places;
}

/** For each of `universe` values, the indices at which it stands in `values`. */
export function occurrences(values: Ints, universe: i32): Lists {
  const builder = new ListsBuilder(universe);
  for (let i = 0; i < values.length; i++) {
    builder.expect(values[i]);
    pace(2);
  }
  builder.layOut();
  for (let i = 0; i < values.length; i++) {
    builder.append(values[i], i);
    pace(4);
  }
  return builder.finish();
}
