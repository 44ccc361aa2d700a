import { now, pace } from "../../base/runtime/clock";
import { randomUnit } from "../../base/runtime/random";
import { Ints, Reals, roomForInts, roomForReals } from "../../base/structures/flat";
import { sortByKey } from "../../base/structures/sort";
import { Cutting } from "../../base/tuning/settings";
import { Pool } from "./pool";
import { Separator } from "./separator";

/** Multipliers with no common denominator up to the first are rounded to multiples of one over the second. */
const LARGEST_DENOMINATOR: f64 = 1000;
const FINE_DENOMINATOR: f64 = 4_194_304;

/** The least whole number that makes this one whole, by continued fractions; or one beyond the limit. */
function denominatorOf(value: f64): f64 {
  let previous: f64 = 0;
  let denominator: f64 = 1;
  for (let rest = value - floor(value); denominator <= LARGEST_DENOMINATOR;) {
    if (abs(value * denominator - nearest(value * denominator)) < 1e-7) break;
    const term = floor(1 / rest);
    const next = term * denominator + previous;
    rest = 1 / rest - term;
    previous = denominator;
    denominator = next;
  }
  return denominator;
}

/** Gomory's cuts: a row of the basis's inverse gives the multipliers for rounding. */
@final
export class GomoryCuts extends Separator {
  private readonly order: Ints;
  private readonly keys: Reals;

  constructor(pool: Pool) {
    super("Gomory cuts", pool);
    this.order = roomForInts(pool.lp.capacity);
    this.keys = roomForReals(pool.lp.capacity);
  }

  protected separate(deadline: i64): void {
    const lp = this.lp;
    const longest = this.pool.longest;
    let count = 0;
    for (let position = 0; position < lp.rows.count; position++) {
      const variable = lp.basics[position];
      const fraction = lp.values[variable] - floor(lp.values[variable]);
      if (variable >= lp.size || fraction < Cutting.LEAST_EXCESS || fraction > 1 - Cutting.LEAST_EXCESS) continue;
      // A short row of the inverse makes a sparse and deep cut.
      this.keys[position] = ((1 + randomUnit()) * lp.norms[position]) / (fraction * (1 - fraction));
      this.order[count++] = position;
    }
    sortByKey(this.order, count, this.keys);
    for (let k = 0; k < count && now() < deadline; k++) {
      this.pool.simplex.solveRow(this.order[k]);
      if (this.pool.simplex.ray.count <= longest) this.rounding.offer(this.setMultipliers(), longest);
      pace(0);
    }
  }

  /** Returns their denominator. */
  private setMultipliers(): f64 {
    const ray = this.pool.simplex.ray;
    const scales = this.lp.scales;
    const multipliers = this.rounding.multipliers;
    let denominator: f64 = 1;
    for (let k = 0; k < ray.count && denominator <= LARGEST_DENOMINATOR; k++)
      denominator *= denominatorOf((denominator * ray.values[ray.places[k]]) / scales[ray.places[k]]);
    if (!(denominator <= LARGEST_DENOMINATOR)) denominator = FINE_DENOMINATOR;
    multipliers.clear();
    for (let k = 0; k < ray.count; k++) {
      const row = ray.places[k];
      const multiplier = nearest((denominator * ray.values[row]) / scales[row]);
      // Whole multiples of a row make no difference to the cut.
      const rest = multiplier - denominator * nearest(multiplier / denominator);
      if (abs(rest) > 0) multipliers.put(row, rest);
    }
    return denominator;
  }
}
