import { spend } from "../../base/runtime/clock";
import { greatestCommonDivisor, powerOfTwoBelow } from "../../base/runtime/math";
import { Relaxation } from "../simplex/relaxation";
import { SparseVector } from "../simplex/sparse-vector";
import { Pool } from "./pool";

/** Whole numbers below this add, multiply and divide with a remainder exactly, with room to spare. */
const EXACT_LIMIT: f64 = 1125899906842624;
/** A cut with larger coefficients is scaled down, as they would make the relaxation ill-conditioned. */
const LARGEST_COEFFICIENT: f64 = 4096;

/**
 * Mixed-integer rounding (Nemhauser and Wolsey, 1990) of a sum of rows. The rows, their multipliers and the divisor are
 * whole numbers, and so are the slacks. Nothing is ever rounded by the machine, so the cut is valid exactly.
 */
@final
export class Rounding {
  /** The multiplier of each row, in its whole form. The caller fills it. */
  readonly multipliers: SparseVector;
  private readonly lp: Relaxation;
  private readonly sum: SparseVector;
  private divisor: f64 = 1;
  private remainder: f64 = 0;
  /** No number on the way is larger than this. */
  private magnitude: f64 = 0;

  constructor(private readonly pool: Pool) {
    const lp = pool.lp;
    this.lp = lp;
    this.multipliers = new SparseVector(lp.capacity);
    this.sum = new SparseVector(lp.size);
  }

  /** 1 if the row's sum is nearer its upper bound, and -1 if nearer its lower. */
  sideOf(row: i32): f64 {
    const lp = this.lp;
    const slack = lp.size + row;
    const lean = lp.lower[slack] + lp.upper[slack] - 2 * lp.values[slack];
    return lean > 0 || (lean == 0 && lp.rows.upper[row] < Infinity) ? 1 : -1;
  }

  /** That bound, in the row's whole form. */
  boundOf(row: i32, side: f64): f64 {
    const lp = this.lp;
    return -(side > 0 ? lp.lower[lp.size + row] : lp.upper[lp.size + row]) * lp.scales[row];
  }

  /** Offers the cut that comes of dividing the sum by `divisor`, unless it has more than `mostEntries`. */
  offer(divisor: f64, mostEntries: i32): bool {
    const multipliers = this.multipliers;
    const sum = this.sum;
    const values = this.lp.values;
    let bound: f64 = 0;
    sum.clear();
    this.magnitude = 0;
    for (let k = 0; k < multipliers.count; k++) {
      const row = multipliers.places[k];
      bound += this.addRow(row, multipliers.values[row]);
    }
    // A variable near 1 is replaced by its complement, so that all are near 0.
    for (let k = 0; k < sum.count; k++) if (values[sum.places[k]] > 0.5) bound -= nearest(sum.values[sum.places[k]]);
    this.divisor = divisor;
    this.remainder = bound - floor(bound / divisor) * divisor;
    if (this.remainder < 0.01 * divisor || this.remainder > 0.99 * divisor) return false;
    bound = this.rounded(bound);
    for (let k = 0; k < sum.count; k++) {
      const variable = sum.places[k];
      const sign = values[variable] > 0.5 ? -1.0 : 1.0;
      const coefficient = sign * this.rounded(sign * nearest(sum.values[variable]));
      sum.values[variable] = coefficient == 0 ? 1e-100 : coefficient;
      if (sign < 0) bound += coefficient;
      this.magnitude += abs(coefficient);
    }
    spend(12 * sum.count + 10 * multipliers.count);
    // A slack is the distance of its row from the bound, so putting that in its place takes the row off again.
    for (let k = 0; k < multipliers.count; k++) {
      const row = multipliers.places[k];
      const side = this.sideOf(row);
      const isEquation = this.lp.lower[this.lp.size + row] == this.lp.upper[this.lp.size + row];
      if (!isEquation) bound += this.addRow(row, -side * this.rounded(side * multipliers.values[row]));
    }
    return this.magnitude < EXACT_LIMIT && this.finish(bound, mostEntries);
  }

  /** Adds a multiple of the row to the sum, and returns that multiple of its bound. */
  private addRow(row: i32, multiplier: f64): f64 {
    if (multiplier == 0) return 0;
    const rows = this.lp.rows;
    const factor = multiplier * this.lp.scales[row];
    for (let i = rows.start(row), end = rows.end(row); i < end; i++)
      this.sum.add(rows.items[i], factor * rows.values[i]);
    // A scaled row's entries are below 2, and its bound is within their sum.
    this.magnitude += 4 * abs(factor) * f64(rows.size(row));
    spend(10 + 3 * rows.size(row));
    return multiplier * this.boundOf(row, this.sideOf(row));
  }

  /** The rounding function, times the divisor less the bound's remainder. It is never larger than its argument. */
  @inline
  private rounded(value: f64): f64 {
    const quotient = floor(value / this.divisor);
    const excess = value - quotient * this.divisor - this.remainder;
    return quotient * (this.divisor - this.remainder) + select(excess, 0.0, excess > 0);
  }

  private finish(bound: f64, mostEntries: i32): bool {
    const sum = this.sum;
    const rows = this.pool.rows;
    let divisor: u64 = 0;
    let largest: f64 = 0;
    for (let k = 0; k < sum.count; k++) {
      const size = abs(nearest(sum.values[sum.places[k]]));
      if (size > largest) largest = size;
      if (divisor != 1 && size != 0) divisor = greatestCommonDivisor(u64(size), divisor);
    }
    if (divisor == 0) return false;
    const scale =
      largest <= LARGEST_COEFFICIENT * f64(divisor)
        ? f64(divisor)
        : powerOfTwoBelow((2 * largest) / LARGEST_COEFFICIENT);
    rows.reserve(sum.count);
    for (let k = 0; k < sum.count; k++) {
      const variable = sum.places[k];
      const coefficient = nearest(sum.values[variable]);
      const share = coefficient / scale;
      // Rounding down is free for a variable at 0. Rounding up adds to the bound, which is free for one at 1.
      const whole = share - floor(share) > 0.99 - 0.98 * this.lp.values[variable] ? ceil(share) : floor(share);
      bound += max(0, whole * scale - coefficient);
      if (whole != 0) rows.push(variable, whole);
    }
    spend(12 * sum.count);
    if (rows.entries - rows.start(rows.count) <= mostEntries) return this.pool.offer(floor(bound / scale));
    rows.truncate(rows.count);
    return false;
  }
}
