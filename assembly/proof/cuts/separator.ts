import { now } from "../../base/runtime/clock";
import { enter, leave } from "../../base/tuning/ledger";
import { Cutting } from "../../base/tuning/settings";
import { Relaxation } from "../simplex/relaxation";
import { Pool } from "./pool";
import { Rounding } from "./rounding";

/** One kind of cut. To add a kind, extend this and list it in cutter.ts. */
export abstract class Separator {
  protected readonly lp: Relaxation;
  protected readonly rounding: Rounding;
  /** Its part of a round's ticks. */
  private share: f64 = 1;

  constructor(
    /** Its name in the ledger, which counts its ticks and its cuts. */
    private readonly name: string,
    protected readonly pool: Pool,
  ) {
    this.lp = pool.lp;
    this.rounding = new Rounding(pool);
  }

  /**
   * Looks for cuts that the solved relaxation breaks, until about the tick `deadline`. It pushes the entries of each onto
   * `pool.rows` and calls `pool.offer`, or has `rounding` derive it from a sum of rows.
   */
  protected abstract separate(deadline: i64): void;

  takeTurn(ticks: i64): void {
    if (!enter(this.name)) return;
    const before = this.pool.rows.count;
    const deadline = now() + i64(this.share * f64(ticks));
    this.separate(deadline);
    // A kind that has used up its ticks for a handful of cuts gets fewer next time.
    if (now() >= deadline && this.pool.rows.count < before + Cutting.FEW_CUTS) this.share /= 4;
    leave(this.pool.rows.count - before);
  }
}
