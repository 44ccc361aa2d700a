import { FREE } from "../../base/answers/reduction";
import { spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Bytes, Ints, newBytes, Reals, roomForReals, upTo } from "../../base/structures/flat";
import { sortByKey } from "../../base/structures/sort";
import { isOn } from "../../base/tuning/ledger";
import { Branching } from "../../base/tuning/settings";
import { Domain } from "../../encodings/linear/domain";
import { DualSimplex } from "../simplex/dual-simplex";

const SAMPLE = 64;

/**
 * Where variables far outnumber rows, those of high reduced cost are parked at 0, so that pivots need not price them.
 * They come back when the prices call for them. Bounds are computed over all free variables, parked or not.
 */
@final
export class Core {
  readonly isParked: Bytes;
  private count: i32 = 0;
  private readonly sample: Reals = roomForReals(SAMPLE);
  private readonly order: Ints = upTo(SAMPLE);

  constructor(
    private readonly simplex: DualSimplex,
    private readonly domain: Domain,
  ) {
    this.isParked = newBytes(simplex.lp.size);
  }

  /** Parks variables if the core has grown to twice its size. */
  shrink(): void {
    const simplex = this.simplex;
    const lp = simplex.lp;
    const movable = simplex.movable;
    const size = Branching.SMALLEST_CORE + Branching.CORE_PER_ROW * lp.rows.count;
    if (movable.size < 2 * size || !isOn("parking of variables")) return;
    for (let k = 0; k < SAMPLE; k++) this.sample[k] = lp.reduced[movable.items[randomBelow(movable.size)]];
    sortByKey(this.order, SAMPLE, this.sample);
    const limit = max(1e-6, this.sample[this.order[i32((i64(SAMPLE) * size) / movable.size)]]);
    spend(4 * movable.size);
    for (let k = movable.size - 1; k >= 0; k--) {
      const variable = movable.items[k];
      if (lp.moves[variable] <= 0 || lp.reduced[variable] <= limit) continue;
      this.isParked[variable] = 1;
      this.count++;
      simplex.setBounds(variable, 0, 0);
    }
  }

  /** Brings back the parked variables for which these figures are negative. Returns whether there were any. */
  recall(figures: Reals): bool {
    const before = this.count;
    let lowest: f64 = 0;
    let negatives = 0;
    for (let variable = 0; variable < figures.length; variable++) {
      if (!this.isParked[variable] || figures[variable] >= 0 || this.domain.fates[variable] != FREE) continue;
      lowest = min(lowest, figures[variable]);
      negatives++;
    }
    // Each comes back at 1, and the pivots that undo that would be many.
    const limit = negatives > this.simplex.lp.rows.count ? lowest / 2 : 0;
    for (let variable = 0; variable < figures.length; variable++) {
      if (
        !this.isParked[variable] ||
        !(figures[variable] < limit - 1e-9 * this.simplex.lp.unit) ||
        this.domain.fates[variable] != FREE
      )
        continue;
      this.isParked[variable] = 0;
      this.count--;
      this.simplex.setBounds(variable, 0, 1);
    }
    spend(figures.length);
    return this.count < before;
  }

  get isPartial(): bool {
    return this.count > 0;
  }
}
