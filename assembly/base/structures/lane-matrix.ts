import { pace, spend } from "../runtime/clock";
import { Flat, zeroedInPages } from "./flat";
import { Lists } from "./lists";

export type Shorts = Flat<i16>;

/** Rows are whole blocks of four vectors. */
const BLOCK = 32;
/** The most rows: the matrix then takes 32 MB. */
const MOST_ROWS = 4096;
/** A vector pass over a row beats a list down to about this share of all pairs. */
const DENSE_SHARE: f64 = 0.05;

@inline
export function strideFor(columns: i32): i32 {
  return (columns + BLOCK - 1) & -BLOCK;
}

/** A matrix of 16-bit lanes, row after row. */
@final
export class LaneMatrix {
  stride: i32 = 0;
  readonly lanes: Shorts;

  constructor(rows: i32, columns: i32) {
    const stride = strideFor(columns);
    this.stride = stride;
    this.lanes = zeroedInPages<i16>(rows * stride);
  }

  /** This value at each item of each list, and then a row that stays empty. */
  static of(lists: Lists, value: i16): LaneMatrix {
    const matrix = new LaneMatrix(lists.count + 1, lists.count);
    for (let list = 0; list < lists.count; list++) {
      for (let i = lists.start(list); i < lists.end(list); i++)
        matrix.lanes[matrix.indexOf(list, lists.items[i])] = value;
      pace(lists.size(list));
    }
    return matrix;
  }

  /** Whether so many entries are better kept in a matrix than in lists. */
  static suits(size: i32, entries: i32): bool {
    return size <= MOST_ROWS && f64(entries) > DENSE_SHARE * f64(size) * f64(size);
  }

  @inline
  indexOf(row: i32, column: i32): i32 {
    return row * this.stride + column;
  }

  /** Adds the row, times a sign of 1 or −1, to `sums`. */
  @inline
  addRow(row: i32, sign: i32, sums: Shorts): void {
    const signs = i16x8.splat(i16(sign));
    let term = this.lanes.addressOf(this.indexOf(row, 0));
    for (let sum = sums.addressOf(0), end = sums.addressOf(this.stride); sum < end; sum += 64, term += 64) {
      v128.store(sum, i16x8.add(v128.load(sum, 0), i16x8.mul(v128.load(term, 0), signs)), 0);
      v128.store(sum, i16x8.add(v128.load(sum, 16), i16x8.mul(v128.load(term, 16), signs)), 16);
      v128.store(sum, i16x8.add(v128.load(sum, 32), i16x8.mul(v128.load(term, 32), signs)), 32);
      v128.store(sum, i16x8.add(v128.load(sum, 48), i16x8.mul(v128.load(term, 48), signs)), 48);
    }
    spend(this.stride >> 4);
  }
}
