import { spend } from "../../base/runtime/clock";
import { BitMatrix, Bits, newBits, wordsFor } from "../../base/structures/bit-matrix";
import { Flat } from "../../base/structures/flat";

/** Enough for the largest dense graph. */
const MOST_PLANES = 14;

/**
 * How many members each vertex conflicts with, as binary counters sliced into bit planes: one vector operation
 * serves 128 vertices.
 */
@final
export class RivalCounts {
  /** The vertices with an odd count, and those with a count of two or more. */
  readonly odd: Bits;
  readonly crowded: Bits;
  /** A row with no bit set, for a change of only one vertex. */
  readonly nobody: i32;
  /** For each vector of vertices, its planes from the twos upwards. */
  private readonly planes: Bits;
  private planeCount: i32 = 1;

  constructor(
    private readonly adjacent: BitMatrix,
    size: i32,
  ) {
    this.odd = newBits(size);
    this.crowded = newBits(size);
    this.nobody = size;
    this.planes = Flat.create<u64>(wordsFor(size) * MOST_PLANES);
  }

  /** Makes room for counts up to `count`. */
  allow(count: i32): void {
    this.planeCount = max(this.planeCount, 31 - clz(count));
  }

  /** One vertex joins the members and another leaves. Returns whether any of `watched` then has no rival. */
  exchange(joining: i32, leaving: i32, watched: Bits): bool {
    const rows = this.adjacent.words;
    const up = this.adjacent.rowStart(joining);
    const down = this.adjacent.rowStart(leaving);
    const odd = this.odd;
    const crowded = this.crowded;
    const planes = this.planes;
    const planeWords = 2 * this.planeCount;
    let fitting = i64x2.splat(0);
    for (let word = 0, words = odd.length; word < words; word += 2) {
      const falling = rows.vector(down + word);
      const ones = odd.vector(word);
      // A rising counter carries where a bit was 1, and a falling one borrows where it was 0.
      let carry = v128.xor(rows.vector(up + word), falling);
      const newOnes = v128.xor(ones, carry);
      odd.setVector(word, newOnes);
      carry = v128.and(carry, v128.xor(ones, falling));
      let any = i64x2.splat(0);
      for (let at = word * MOST_PLANES, end = at + planeWords; at < end; at += 2) {
        const before = planes.vector(at);
        const after = v128.xor(before, carry);
        planes.setVector(at, after);
        any = v128.or(any, after);
        carry = v128.and(carry, v128.xor(before, falling));
      }
      crowded.setVector(word, any);
      fitting = v128.or(fitting, v128.andnot(watched.vector(word), v128.or(any, newOnes)));
    }
    spend(5 + (odd.length * (planeWords + 6)) / 10);
    return v128.any_true(fitting);
  }

  clear(): void {
    this.odd.clear();
    this.crowded.clear();
    this.planes.clear();
    spend(20 + this.odd.length);
  }
}
