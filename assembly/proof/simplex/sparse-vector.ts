import { Ints, newReals, Reals, roomForInts } from "../../base/structures/flat";

/** Stands for an entry that has cancelled, so that it is not listed twice. */
const CANCELLED: f64 = 1e-100;

/** A vector in full, with a list of the places that are not 0. */
@final
export class SparseVector {
  readonly values: Reals;
  readonly places: Ints;
  count: i32 = 0;

  constructor(length: i32) {
    this.values = newReals(length);
    this.places = roomForInts(length + 1);
  }

  clear(): void {
    const values = this.values;
    const places = this.places;
    for (let k = 0, count = this.count; k < count; k++) values[places[k]] = 0;
    this.count = 0;
  }

  /** The place must be empty, and the value not 0. */
  @inline
  put(place: i32, value: f64): void {
    this.values[place] = value;
    this.places[this.count++] = place;
  }

  @inline
  add(place: i32, value: f64): void {
    const before = this.values[place];
    const after = before + value;
    this.places[this.count] = place;
    this.count += i32(before == 0);
    this.values[place] = select(CANCELLED, after, after == 0);
  }

  /** Lists the places below `end`, which were written directly. */
  listBelow(end: i32): void {
    let count = this.count;
    for (let place = 0; place < end; place++) {
      this.places[count] = place;
      count += i32(this.values[place] != 0);
    }
    this.count = count;
  }
}
