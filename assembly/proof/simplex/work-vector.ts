import { spend } from "../../base/runtime/clock";
import { Bytes, Flat, Ints, newBytes, newReals, Reals } from "../../base/structures/flat";

const BLOCK_BITS = 9;
const BLOCK_WORDS = 1 << (BLOCK_BITS - 6);
/** Blocks are looked at so many at a time. */
const LANES = 16;

/**
 * The vector of a triangular solve. A bit marks each slot that may not be 0, so a solve visits just those, in order:
 * its cost follows the entries that it touches, and hardly the size of the matrix.
 */
@final
export class WorkVector {
  readonly values: Reals;
  private readonly words: Flat<u64>;
  /** Set for each block of words that may have a mark, so that empty stretches are passed quickly. */
  private readonly blocks: Bytes;

  constructor(length: i32) {
    this.values = newReals(length + 1);
    this.words = Flat.create<u64>((length >> 6) + 2 * BLOCK_WORDS);
    this.blocks = newBytes((length >> BLOCK_BITS) + 3 + 2 * LANES);
  }

  @inline
  add(slot: i32, value: f64): void {
    this.values[slot] += value;
    this.words[slot >> 6] |= u64(1) << slot;
    this.blocks[slot >> BLOCK_BITS] = 1;
  }

  /** Empties the slot, and returns what it had. */
  @inline
  take(slot: i32): f64 {
    const value = this.values[slot];
    this.values[slot] = 0;
    this.words[slot >> 6] &= ~(u64(1) << slot);
    return value;
  }

  @inline
  addMultiple(factor: f64, slots: Ints, entries: Reals, start: i32, end: i32): void {
    const values = this.values;
    const words = this.words;
    const blocks = this.blocks;
    for (let i = start; i < end; i++) {
      const slot = slots[i];
      values[slot] += factor * entries[i];
      words[slot >> 6] |= u64(1) << slot;
      blocks[slot >> BLOCK_BITS] = 1;
    }
    spend(8 + 2 * (end - start));
  }

  /** The first marked slot from this one up, or one at or past `end`. */
  @inline
  nextFrom(slot: i32, end: i32): i32 {
    let word = slot >> 6;
    let bits = this.words[word] & (u64.MAX_VALUE << slot);
    while (bits == 0 && (word + 1) << 6 < end) {
      word++;
      if ((word & (BLOCK_WORDS - 1)) == 0)
        word = this.nextBlock(word / BLOCK_WORDS, (end >> BLOCK_BITS) + 1) * BLOCK_WORDS;
      bits = this.words[word];
    }
    return (word << 6) + i32(ctz(bits));
  }

  /** The highest marked slot, or -1. None may be marked above `slot`. */
  @inline
  lastFrom(slot: i32): i32 {
    let word = slot >> 6;
    while (word > 0 && this.words[word] == 0) {
      if ((word & (BLOCK_WORDS - 1)) == 0) {
        this.blocks[word >> (BLOCK_BITS - 6)] = 0;
        word = (this.previousBlock(word / BLOCK_WORDS) + 1) * BLOCK_WORDS;
      }
      word--;
    }
    return (word << 6) + 63 - i32(clz(this.words[word]));
  }

  /** The first flagged block from this one up, or `last` if none comes before it. */
  @inline
  private nextBlock(block: i32, last: i32): i32 {
    let flags = 0;
    while (block < last && (flags = this.flagsFrom(block)) == 0) block += LANES;
    return min(last, block + ctz(flags));
  }

  /** The last flagged block below this one, or else block 0. */
  @inline
  private previousBlock(block: i32): i32 {
    let first = (block - 1) & -LANES;
    let flags = this.flagsFrom(first) & ((1 << (block - first)) - 1);
    while (flags == 0 && first > 0) flags = this.flagsFrom((first -= LANES));
    return first + 31 - clz(flags | i32(flags == 0));
  }

  @inline
  private flagsFrom(block: i32): i32 {
    return i8x16.bitmask(i8x16.neg(this.blocks.vector(block)));
  }
}
