import { IN, OUT } from "../../base/answers/reduction";
import { spend } from "../../base/runtime/clock";
import { ROUNDING } from "../../base/runtime/math";
import { Bytes, Reals, roomForReals } from "../../base/structures/flat";
import { Sum } from "../../base/structures/sum";
import { DualSimplex } from "./dual-simplex";
import { Relaxation } from "./relaxation";

/**
 * The bound that any prices prove, from the true costs and with its own rounding taken off (Neumaier and Shcherbina,
 * 2004). So no proof depends on the simplex method's tolerances.
 */
@final
export class SafeBound {
  /**
   * From the last `compute`, for each free variable: at least what the bound rises by if it is turned on (if positive)
   * or off (if negative).
   */
  readonly reduced: Reals;
  private readonly magnitudes: Reals;
  private readonly total: Sum = new Sum();
  private doubt: f64 = 0;

  constructor(
    private readonly lp: Relaxation,
    private readonly fates: Bytes,
  ) {
    this.reduced = roomForReals(lp.size);
    this.magnitudes = roomForReals(lp.size);
  }

  /** No answer with the present fates costs less. */
  compute(): f64 {
    const lp = this.lp;
    this.begin(1);
    for (let row = 0; row < lp.rows.count; row++) this.price(row, lp.priceOf(row));
    return this.finish();
  }

  /** Whether the simplex method's last row proves that there is no answer with the present fates. */
  refutes(simplex: DualSimplex): bool {
    const ray = simplex.ray;
    this.begin(0);
    for (let k = 0; k < ray.count; k++) this.price(ray.places[k], simplex.direction * ray.values[ray.places[k]]);
    return this.finish() > 0;
  }

  private begin(costFactor: f64): void {
    const costs = this.lp.program.costs;
    this.total.clear();
    this.doubt = 0;
    for (let variable = 0; variable < costs.length; variable++)
      this.magnitudes[variable] = abs((this.reduced[variable] = costFactor * costs[variable]));
  }

  private price(row: i32, price: f64): void {
    const lp = this.lp;
    const rows = lp.rows;
    if (price == 0) return;
    const term = -price * (price > 0 ? lp.upper[lp.size + row] : lp.lower[lp.size + row]);
    this.total.add(term);
    this.doubt += 2 * ROUNDING * abs(term);
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
      const product = price * rows.values[i];
      this.reduced[rows.items[i]] -= product;
      this.magnitudes[rows.items[i]] += abs(product);
    }
    spend(8 + (3 * rows.size(row)) / 2);
  }

  private finish(): f64 {
    const lp = this.lp;
    for (let variable = 0; variable < lp.size; variable++) {
      if (this.fates[variable] == OUT) continue;
      const error = ROUNDING * f64(lp.columns.size(variable) + 3) * this.magnitudes[variable];
      const least = this.reduced[variable] - error;
      if (least < 0 || this.fates[variable] == IN) this.total.add(least);
      this.reduced[variable] = least;
    }
    spend(5 * lp.size + 2 * lp.rows.count);
    const bound = this.total.value - 4 * ROUNDING * abs(this.total.value) - this.doubt;
    return isFinite(bound) ? bound : -Infinity;
  }
}
