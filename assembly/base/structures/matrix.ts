import { pace, spend } from "../runtime/clock";
import { Bytes, Ints, Reals, roomForInts, roomForReals, withRoom } from "./flat";
import { Lists } from "./lists";

/** Entries between two looks at the clock. */
const STRETCH = 4096;

/** A sparse matrix: lists with a value for each item. */
export class Matrix extends Lists {
  values: Reals;

  constructor(lists: i32, entries: i32) {
    super(roomForInts(lists + 2), roomForInts(entries), 0);
    this.values = roomForReals(entries);
  }

  /** Makes room to `push` so many entries. */
  reserve(entries: i32): void {
    this.items = withRoom<i32>(this.items, this.entries + entries);
    this.values = withRoom<f64>(this.values, this.entries + entries);
  }

  @inline
  push(item: i32, value: f64): void {
    this.items[this.entries] = item;
    this.values[this.entries++] = value;
  }

  dot(list: i32, vector: Reals): f64 {
    const items = this.items;
    const values = this.values;
    let sum: f64 = 0;
    let other: f64 = 0;
    let i = this.start(list);
    const last = this.end(list) - 1;
    // Two sums, as each addition must wait for the one before.
    for (; i < last; i += 2) {
      sum += values[i] * vector[items[i]];
      other += values[i + 1] * vector[items[i + 1]];
    }
    return i == last ? sum + other + values[i] * vector[items[i]] : sum + other;
  }

  /** The sum of the list's entries whose items are chosen. */
  sumOver(list: i32, chosen: Bytes): f64 {
    let sum: f64 = 0;
    for (let i = this.start(list), end = this.end(list); i < end; i++)
      sum += this.values[i] * f64(chosen[this.items[i]]);
    return sum;
  }

  /** Becomes the transpose of `source`, whose items are below `width`. Each list is then in rising order. */
  takeTranspose(source: Matrix, width: i32): void {
    const entries = source.entries;
    this.truncate(0);
    this.reserve(entries);
    const offsets = withRoom<i32>(this.offsets, width + 2);
    const sourceItems = source.items;
    offsets.clearRange(0, width + 2);
    for (let first = 0; first < entries; first += STRETCH) {
      for (let i = first, end = min(entries, first + STRETCH); i < end; i++) offsets[sourceItems[i] + 2] += 1;
      pace(min(STRETCH, entries - first));
    }
    for (let item = 0; item < width; item++) offsets[item + 2] += offsets[item + 1];
    this.offsets = offsets;
    for (let list = 0; list < source.count; pace(0)) list = this.placeFrom(source, list);
    this.count = width;
    this.entries = entries;
    spend(width + source.count);
  }

  /** Puts about a stretch of the source's lists in their places, and returns the next. */
  private placeFrom(source: Matrix, list: i32): i32 {
    const offsets = this.offsets;
    const items = source.items;
    const first = source.start(list);
    for (let i = first; list < source.count && i < first + STRETCH; list++) {
      for (const end = source.end(list); i < end; i++) {
        const place = offsets[items[i] + 1];
        offsets[items[i] + 1] = place + 1;
        this.items[place] = list;
        this.values[place] = source.values[i];
      }
    }
    spend(3 * (source.start(list) - first));
    return list;
  }
}

/** Linear rows, each of whose sums must lie between two bounds. Either may be infinite. */
@final
export class Rows extends Matrix {
  lower: Reals;
  upper: Reals;

  constructor(lists: i32, entries: i32) {
    super(lists, entries);
    this.lower = roomForReals(lists);
    this.upper = roomForReals(lists);
  }

  static of(offsets: Ints, items: Ints, values: Reals, lower: Reals, upper: Reals): Rows {
    const rows = new Rows(0, 0);
    rows.count = lower.length;
    rows.entries = offsets[lower.length];
    rows.offsets = offsets;
    rows.items = items;
    rows.values = values;
    rows.lower = lower;
    rows.upper = upper;
    return rows;
  }

  endRow(lower: f64, upper: f64): void {
    this.lower = withRoom<f64>(this.lower, this.count + 1);
    this.upper = withRoom<f64>(this.upper, this.count + 1);
    this.lower[this.count] = lower;
    this.upper[this.count] = upper;
    this.endList();
  }

  /** Pushes the items of a list, each with a coefficient of 1, and leaves room for one more. */
  pushAll(lists: Lists, list: i32): void {
    this.reserve(lists.size(list) + 1);
    for (let i = lists.start(list); i < lists.end(list); i++) this.push(lists.items[i], 1);
  }

  /** Adds a multiple of another's row. The factor is positive. */
  copyRow(source: Rows, row: i32, factor: f64): void {
    this.reserve(source.size(row));
    for (let i = source.start(row); i < source.end(row); i++) this.push(source.items[i], factor * source.values[i]);
    this.endRow(factor * source.lower[row], factor * source.upper[row]);
    spend(8 + 2 * source.size(row));
  }

  /** How far this sum is past the row's bounds. */
  @inline
  violation(row: i32, sum: f64): f64 {
    const above = sum - this.upper[row];
    const below = this.lower[row] - sum;
    return select(above, select(below, 0.0, below > 0), above > 0);
  }

  @inline
  allows(row: i32, sum: f64): bool {
    return sum >= this.lower[row] && sum <= this.upper[row];
  }

  holds(row: i32, chosen: Bytes): bool {
    return this.allows(row, this.sumOver(row, chosen));
  }

  /** The number of rows that do not hold. */
  brokenBy(chosen: Bytes): i32 {
    let broken = 0;
    for (let row = 0; row < this.count; row++) broken += i32(!this.holds(row, chosen));
    spend(this.entries + 3 * this.count);
    return broken;
  }
}
