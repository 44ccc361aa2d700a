import { pace } from "../runtime/clock";
import { Flat, Ints, newInts, roomForInts } from "./flat";
import { Lists } from "./lists";

export type Bits = Flat<u64>;

/** Words for `count` bits, rounded up to whole vectors. */
@inline
export function wordsFor(count: i32): i32 {
  return ((count + 127) >> 7) << 1;
}

export function newBits(count: i32): Bits {
  return Flat.create<u64>(wordsFor(count));
}

@inline
export function hasBit(bits: Bits, index: i32): bool {
  return ((bits[index >> 6] >> u64(index)) & 1) != 0;
}

@inline
export function setBit(bits: Bits, index: i32): void {
  bits[index >> 6] |= u64(1) << u64(index);
}

@inline
export function clearBit(bits: Bits, index: i32): void {
  bits[index >> 6] &= ~(u64(1) << u64(index));
}

@inline
export function toggleBit(bits: Bits, index: i32): void {
  bits[index >> 6] ^= u64(1) << u64(index);
}

/** A square matrix of bits, row after row, and then one row that stays empty. */
@final
export class BitMatrix {
  readonly wordsPerRow: i32;
  readonly words: Bits;

  constructor(size: i32) {
    this.wordsPerRow = wordsFor(size);
    this.words = Flat.create<u64>((size + 1) * wordsFor(size));
  }

  /** A bit for each item of each list, with index i renamed to `places[i]`. */
  static of(lists: Lists, places: Ints): BitMatrix {
    const matrix = new BitMatrix(lists.count);
    for (let list = 0; list < lists.count; list++) {
      const row = places[list];
      for (let i = lists.start(list), end = lists.end(list); i < end; i++) matrix.set(row, places[lists.items[i]]);
      pace(2 * lists.size(list));
    }
    return matrix;
  }

  /** Each row's bits off the diagonal, or with `inverted` its gaps. The matrix is changed to hold just those. */
  toLists(size: i32, inverted: bool): Lists {
    const words = this.words;
    const offsets = newInts(size + 1);
    for (let row = 0; row < size; row++) {
      let count = 0;
      for (let word = 0, at = this.rowStart(row); word << 6 < size; word++, at++) {
        const inside = size - (word << 6) >= 64 ? u64.MAX_VALUE : (u64(1) << u64(size)) - 1;
        const diagonal = u64(word == row >> 6) << u64(row);
        words[at] = (inverted ? ~words[at] : words[at]) & inside & ~diagonal;
        count += i32(popcnt(words[at]));
      }
      offsets[row + 1] = offsets[row] + count;
      pace(3 * this.wordsPerRow);
    }
    const items = roomForInts(offsets[size]);
    for (let row = 0, filled = 0; row < size; row++) {
      for (let word = 0; word < this.wordsPerRow; word++) {
        for (let bits = words[this.rowStart(row) + word]; bits != 0; bits &= bits - 1)
          items[filled++] = (word << 6) + i32(ctz(bits));
      }
      pace(this.wordsPerRow + filled - offsets[row]);
    }
    return new Lists(offsets, items);
  }

  /** How many of the row's bits are in `bits` too. */
  countCommon(row: i32, bits: Bits): i32 {
    let count: u64 = 0;
    for (let word = 0; word < bits.length; word++) count += popcnt(this.words[this.rowStart(row) + word] & bits[word]);
    return i32(count);
  }

  /** The index in `words` of the row's first word. */
  @inline
  rowStart(row: i32): i32 {
    return row * this.wordsPerRow;
  }

  @inline
  set(row: i32, column: i32): void {
    this.words[this.rowStart(row) + (column >> 6)] |= u64(1) << u64(column);
  }
}
