import { pace, spend } from "../../base/runtime/clock";
import { Ints, newInts, newReals, Reals, roomForInts, roomForReals, upTo, withRoom } from "../../base/structures/flat";
import { Rows } from "../../base/structures/matrix";
import { sortByKey } from "../../base/structures/sort";
import { Cutting } from "../../base/tuning/settings";
import { DualSimplex } from "../simplex/dual-simplex";
import { Relaxation } from "../simplex/relaxation";

/** A value this close to 0 or 1 counts as whole. */
export const WHOLE: f64 = 1e-6;

@inline
export function isFractional(value: f64): bool {
  return value > WHOLE && value < 1 - WHOLE;
}

/**
 * The rows that a search has derived, by whatever means. Each is Σ a x ≤ b in whole numbers, and holds for every answer
 * of the program. They wait in `rows` until the best are moved into the relaxation, where they stay while they are tight.
 */
@final
export class Pool {
  readonly rows: Rows = new Rows(64, 1024);
  readonly lp: Relaxation;
  /** A row much longer than the program's slows every pivot, and ties together what could be solved apart. */
  readonly longest: i32;
  /** Each one's merit with its sign turned, and its length over the variables that are not at a bound. */
  private keys: Reals = roomForReals(64);
  private lengths: Reals = roomForReals(64);
  private readonly dense: Reals;
  /** For each variable, one more than the last cut that was chosen and has it. */
  private readonly lastCuts: Ints;
  /** For each row of the relaxation, the rounds that it has been slack for. */
  private readonly ages: Ints;
  private readonly isDropped: Ints;

  constructor(readonly simplex: DualSimplex) {
    const lp = simplex.lp;
    this.lp = lp;
    this.longest = i32(min(100 + (10 * f64(lp.program.rows.entries)) / lp.program.rows.count, 50 + lp.size / 5));
    this.ages = newInts(lp.capacity);
    this.isDropped = roomForInts(lp.capacity);
    this.dense = newReals(lp.size);
    this.lastCuts = newInts(lp.size);
  }

  /** Ends the cut whose entries have been pushed. Returns whether it is deep enough to keep. */
  offer(bound: f64): bool {
    const rows = this.rows;
    const cut = rows.count;
    const values = this.lp.values;
    let excess = -bound;
    let inner: f64 = 0;
    let outer: f64 = 0;
    for (let i = rows.start(cut); i < rows.entries; i++) {
      const value = values[rows.items[i]];
      const square = rows.values[i] * rows.values[i];
      excess += rows.values[i] * value;
      if (isFractional(value)) inner += square;
      else outer += square;
    }
    const size = rows.entries - rows.start(cut);
    spend(20 + 4 * size);
    const depth = excess / sqrt(inner + 0.1 * outer + 1e-9);
    if (!(depth > Cutting.LEAST_DEPTH) || size == 0) {
      rows.truncate(cut);
      return false;
    }
    rows.endRow(-Infinity, bound);
    this.keys = withRoom<f64>(this.keys, cut + 1);
    this.lengths = withRoom<f64>(this.lengths, cut + 1);
    this.keys[cut] = -depth;
    this.lengths[cut] = sqrt(inner + 1e-9);
    return true;
  }

  /** Moves the deepest that are unlike each other into the relaxation, up to so many entries. Returns their number. */
  addBest(mostEntries: i32): i32 {
    const lp = this.lp;
    const rows = this.rows;
    const order = upTo(rows.count);
    const before = lp.rows.count;
    sortByKey(order, rows.count, this.keys);
    this.lastCuts.clear();
    for (let k = 0; k < order.length && lp.rows.count < lp.capacity && mostEntries > 0; k++) {
      const cut = order[k];
      pace(0);
      if (this.repeatsOne(cut)) continue;
      for (let i = rows.start(cut); i < rows.end(cut); i++) this.lastCuts[rows.items[i]] = cut + 1;
      lp.addRow(rows, cut);
      mostEntries -= rows.size(cut);
    }
    rows.truncate(0);
    return lp.rows.count - before;
  }

  /** Takes out of the relaxation the rows that have been slack so many times in a row. Returns whether there were any. */
  dropSlack(oldest: i32): bool {
    const lp = this.lp;
    const count = lp.rows.count;
    let kept = lp.program.rows.count;
    for (let row = kept; row < count; row++) {
      const age = lp.positions[lp.size + row] >= 0 ? this.ages[row] + 1 : 0;
      this.ages[row] = 0;
      this.isDropped[row] = i32(age >= oldest);
      if (age < oldest) this.ages[kept++] = age;
    }
    lp.dropRows(this.isDropped);
    return kept < count;
  }

  /** Those of the relaxation that are tight, in their whole form. */
  tightRows(): Rows {
    const lp = this.lp;
    const tight = new Rows(lp.rows.count - lp.program.rows.count, lp.rows.entries - lp.program.rows.entries);
    for (let row = lp.program.rows.count; row < lp.rows.count; row++) {
      const slack = lp.size + row;
      if (min(lp.values[slack] - lp.lower[slack], lp.upper[slack] - lp.values[slack]) < 1e-3)
        tight.copyRow(lp.rows, row, lp.scales[row]);
    }
    return tight;
  }

  private repeatsOne(cut: i32): bool {
    const rows = this.rows;
    const dense = this.dense;
    for (let i = rows.start(cut); i < rows.end(cut); i++)
      if (isFractional(this.lp.values[rows.items[i]])) dense[rows.items[i]] = rows.values[i];
    let isAlike = false;
    for (let i = rows.start(cut), last = -1; i < rows.end(cut) && !isAlike; i++) {
      const other = this.lastCuts[rows.items[i]] - 1;
      if (other < 0 || other == last || dense[rows.items[i]] == 0) continue;
      isAlike = rows.dot(other, dense) > Cutting.MOST_ALIKE * this.lengths[cut] * this.lengths[other];
      last = other;
      spend(rows.size(other));
    }
    for (let i = rows.start(cut); i < rows.end(cut); i++) dense[rows.items[i]] = 0;
    spend(6 * rows.size(cut));
    return isAlike;
  }
}
