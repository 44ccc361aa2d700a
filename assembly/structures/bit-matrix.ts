import { pace } from "../runtime/clock";
import { Flat } from "./flat";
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

/** A square matrix of bits, row after row. */
@final
export class BitMatrix {
  readonly wordsPerRow: i32;
  readonly words: Bits;

  constructor(size: i32) {
    this.wordsPerRow = wordsFor(size);
    this.words = Flat.create<u64>(size * wordsFor(size));
  }

  static of(lists: Lists): BitMatrix {
    const matrix = new BitMatrix(lists.count);
    for (let row = 0; row < lists.count; row++) {
      for (let i = lists.start(row), end = lists.end(row); i < end; i++) matrix.set(row, lists.items[i]);
      pace(2 * lists.size(row));
    }
    return matrix;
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
