// Twin of assembly/search/graphs/penalty-field.ts. Several 16-bit fields share a word. A minimum cannot be taken in such a
// word, but a comparison can: only the fields under a guess are looked at.

import { Lists, padded } from "./lists";
import { greater, imul, Ints, intsOf, Lanes, lesser, Longs, longsOf, newLanes } from "./portable";

export const HIDDEN = 0x8000;
export const FIELD_LIMIT = 0x7fff;
const BLOCK = 16;
const TOP_BITS: i32 = (HIDDEN << 16) | HIDDEN;

export class PenaltyField {
  ceiling: i32 = FIELD_LIMIT;
  highest: i32 = 1;
  readonly field: Lanes;
  private stride: i32 = 0;
  private guess: i32 = 1;
  private readonly penalties: Lanes;
  private readonly fieldPairs: Ints;
  private readonly fieldWords: Longs;
  private readonly penaltyWords: Longs;

  constructor(neighbours: Lists) {
    const size = neighbours.count;
    const stride = padded(size, BLOCK);
    const penalties = newLanes((size + 1) * stride);
    const field = newLanes(stride);
    for (let v = size; v < stride; v++) field[v] = HIDDEN as u16;
    for (let v = 0; v < size; v++)
      for (let i = neighbours.offsets[v]; i < neighbours.offsets[v + 1]; i++)
        penalties[v * stride + neighbours.items[i]] = 1;
    this.stride = stride;
    this.penalties = penalties;
    this.field = field;
    this.fieldPairs = intsOf(field);
    this.fieldWords = longsOf(field);
    this.penaltyWords = longsOf(penalties);
  }

  /** The field at `vertex` once `entering` is on. */
  after(entering: i32, vertex: i32): i32 {
    return ((this.field[vertex] as i32) & FIELD_LIMIT) + this.penalties[entering * this.stride + vertex];
  }

  raise(u: i32, v: i32): void {
    const raised = (this.penalties[u * this.stride + v] as i32) + 1;
    if (raised > this.ceiling) return;
    this.highest = greater(this.highest, raised);
    this.penalties[u * this.stride + v] = raised as u16;
    this.penalties[v * this.stride + u] = raised as u16;
    this.field[u] += 1;
    this.field[v] += 1;
  }

  exchange(on: i32, off: i32): void {
    const field = this.fieldWords;
    const penalties = this.penaltyWords;
    const words = this.stride >> 2;
    for (
      let i = 0, plus = on * words, minus = off * words;
      i < words;
      i += 4, plus = (plus + 4) | 0, minus = (minus + 4) | 0
    ) {
      field[i] += penalties[plus] - penalties[minus];
      field[i | 1] += penalties[plus | 1] - penalties[minus | 1];
      field[i | 2] += penalties[plus | 2] - penalties[minus | 2];
      field[i | 3] += penalties[plus | 3] - penalties[minus | 3];
    }
  }

  oldestLowest(movedAt: Ints): i32 {
    let oldest = this.oldestUnderGuess(movedAt);
    while (oldest < 0 && this.guess < HIDDEN) {
      this.guess = lesser(this.guess + 1 + (this.guess >> 2), HIDDEN);
      oldest = this.oldestUnderGuess(movedAt);
    }
    // It rises at once and sinks slowly, as a guess that is too low costs a second pass.
    const lowest = oldest < 0 ? 0 : (this.field[oldest] as i32);
    this.guess = lesser(greater(lowest + 1 + (lowest >> 3), this.guess - 1 - (this.guess >> 6)), HIDDEN);
    return oldest;
  }

  /** In 32-bit words, as V8 is slow at the logic of 64-bit ones. */
  private oldestUnderGuess(movedAt: Ints): i32 {
    const field = this.field;
    const pairs = this.fieldPairs;
    let oldest = -1;
    let lowest = this.guess - 1;
    let bounds = imul(this.guess, 0x10001);
    for (let i = 0, end = this.stride >> 1; i < end; i += 4) {
      const a = pairs[i];
      const b = pairs[i | 1];
      const c = pairs[i | 2];
      const d = pairs[i | 3];
      if (((((a - bounds) & ~a) | ((b - bounds) & ~b) | ((c - bounds) & ~c) | ((d - bounds) & ~d)) & TOP_BITS) === 0)
        continue;
      for (let v = i << 1, last = v + 8; v < last; v++) {
        const value = field[v] as i32;
        if (value > lowest || (value === lowest && oldest >= 0 && movedAt[v] > movedAt[oldest])) continue;
        oldest = v;
        lowest = value;
      }
      bounds = imul(lowest + 1, 0x10001);
    }
    return oldest;
  }

  scaleDown(): void {
    const penalties = this.penalties;
    this.highest = 1;
    for (let i = 0; i < penalties.length; i++) {
      const old = penalties[i] as i32;
      const scaled = lesser(greater((old * 9830 + 0x4000) >> 15, lesser(old, 1)), this.ceiling);
      penalties[i] = scaled as u16;
      this.highest = greater(this.highest, scaled);
    }
    for (let v = 0; v < this.stride; v++) this.field[v] &= HIDDEN as u16;
  }
}
