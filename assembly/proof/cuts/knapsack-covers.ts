import { pace, spend } from "../../base/runtime/clock";
import { randomUnit } from "../../base/runtime/random";
import { Ints, Reals, roomForInts, roomForReals } from "../../base/structures/flat";
import { sortByKey } from "../../base/structures/sort";
import { Cutting } from "../../base/tuning/settings";
import { Lifting } from "./lifting";
import { isFractional, Pool, WHOLE } from "./pool";
import { Separator } from "./separator";

/**
 * Cuts from one row with unequal coefficients: a set of its literals that do not all fit, with the others lifted in;
 * and the row rounded by some of its own coefficients (Marchand and Wolsey, 2001).
 */
@final
export class KnapsackCuts extends Separator {
  /** These are by place in the row. */
  private readonly order: Ints;
  private readonly keys: Reals;
  private readonly sizes: Reals;
  private readonly coefficients: Reals;
  private readonly lacks: Reals;
  private readonly lifting: Lifting = new Lifting();

  constructor(pool: Pool) {
    super("knapsack cuts", pool);
    const lp = pool.lp;
    this.order = roomForInts(lp.size);
    this.keys = roomForReals(lp.size);
    this.sizes = roomForReals(lp.size);
    this.coefficients = roomForReals(lp.size);
    this.lacks = roomForReals(lp.size);
  }

  protected separate(_deadline: i64): void {
    const lp = this.lp;
    const rows = lp.program.rows;
    for (let row = 0; row < rows.count; row++) {
      pace(2);
      if (lp.scales[row] == 1 || !this.roundByCoefficients(row)) continue;
      for (let attempt = 0; attempt < 3; attempt++) {
        if (rows.upper[row] < Infinity) this.cover(row, 1, rows.upper[row], attempt);
        if (rows.lower[row] > -Infinity) this.cover(row, -1, -rows.lower[row], attempt);
      }
    }
  }

  /** Returns whether the row has a fractional variable. */
  private roundByCoefficients(row: i32): bool {
    const rows = this.lp.program.rows;
    const multipliers = this.rounding.multipliers;
    let tried = 0;
    multipliers.clear();
    multipliers.put(row, this.rounding.sideOf(row));
    for (let i = rows.start(row); i < rows.end(row) && tried < Cutting.MOST_DIVISORS; i++) {
      if (!isFractional(this.lp.values[rows.items[i]])) continue;
      this.rounding.offer(abs(rows.values[i]), i32.MAX_VALUE);
      tried++;
    }
    spend(2 * rows.size(row));
    return tried > 0;
  }

  /** For `sign` times the row, at most `capacity`. Each attempt picks the cover in another order. */
  private cover(row: i32, sign: f64, capacity: f64, attempt: i32): void {
    const rows = this.lp.program.rows;
    const start = rows.start(row);
    const order = this.order;
    const sizes = this.sizes;
    let count = 0;
    for (let k = 0; k < rows.size(row); k++) {
      const entry = sign * rows.values[start + k];
      const value = this.lp.values[rows.items[start + k]];
      const lack = entry > 0 ? 1 - value : value;
      if (entry < 0) capacity -= entry;
      sizes[k] = abs(entry);
      this.lacks[k] = lack;
      this.coefficients[k] = -1;
      this.keys[k] = attempt == 0 ? lack / sizes[k] : attempt == 1 ? lack - 1e-9 * sizes[k] : lack * randomUnit();
      if (lack < 1 - WHOLE) order[count++] = k;
    }
    sortByKey(order, count, this.keys);
    const positives = count;
    let excess = -capacity;
    let size = 0;
    while (size < count && excess <= 0) excess += sizes[order[size++]];
    if (excess <= 0 || size == 0) return;
    if (this.lift(size, positives, excess, capacity)) this.offerLifted(row, sign);
  }

  /** The first `size` of `order` are the cover, which overfills by `excess`, and the rest up to `positives` are not at 0. */
  private lift(size: i32, positives: i32, excess: f64, capacity: f64): bool {
    const order = this.order;
    const sizes = this.sizes;
    const lifting = this.lifting;
    // The cover's items at 1 are held in at first, and the rest of it is made minimal.
    let held = 0;
    while (held < size - 1 && this.lacks[order[held]] < WHOLE) capacity -= sizes[order[held++]];
    let count = 0;
    lifting.begin(capacity);
    for (let k = size - 1; k >= held; k--) {
      if (sizes[order[k]] < excess) {
        excess -= sizes[order[k]];
      } else {
        if (!lifting.add(sizes[order[k]], 1)) return false;
        this.coefficients[order[k]] = 1;
        count++;
      }
    }
    lifting.bound = count - 1;
    for (let k = held; k < positives; k++) if (sizes[order[k]] <= capacity && !this.raise(order[k])) return false;
    for (let k = held - 1; k >= 0; k--) {
      const coefficient = lifting.release(sizes[order[k]]);
      this.coefficients[order[k]] = coefficient;
      if (!lifting.add(sizes[order[k]], coefficient)) return false;
    }
    lifting.isWhole = true;
    for (let k = held; k < positives; k++) if (!this.raise(order[k])) return false;
    let sum: f64 = 0;
    for (let k = 0; k < positives; k++) sum += this.coefficients[order[k]] * (1 - this.lacks[order[k]]);
    return sum > lifting.bound + Cutting.LEAST_EXCESS;
  }

  private raise(item: i32): bool {
    if (this.coefficients[item] >= 0) return true;
    const coefficient = this.lifting.raise(this.sizes[item]);
    this.coefficients[item] = coefficient;
    return this.lifting.add(this.sizes[item], coefficient);
  }

  private offerLifted(row: i32, sign: f64): void {
    const rows = this.lp.program.rows;
    const cut = this.pool.rows;
    let bound = f64(this.lifting.bound);
    cut.reserve(rows.size(row));
    for (let k = 0, i = rows.start(row); k < rows.size(row); k++, i++) {
      if (!this.raise(k)) return cut.truncate(cut.count);
      const coefficient = this.coefficients[k];
      if (coefficient == 0) continue;
      const isComplemented = sign * rows.values[i] < 0;
      cut.push(rows.items[i], isComplemented ? -coefficient : coefficient);
      if (isComplemented) bound -= coefficient;
    }
    spend(6 * rows.size(row));
    this.pool.offer(bound);
  }
}
