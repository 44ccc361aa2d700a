import { Incumbent } from "../../base/answers/incumbent";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, Ints } from "../../base/structures/flat";
import { totalMagnitude } from "../../base/structures/statistics";
import { Wedelin } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Prices } from "../../proof/bounds/prices";
import { Middle } from "./in-the-middle";

/** Rounds of the in-the-middle method. They start from good prices, with a discount for the sets of an earlier answer. */
export abstract class Rounds extends Search {
  /** The mean cost of an element. */
  private readonly unit: f64;
  private readonly gentleness: f64;
  private mostDiscount: f64 = 0.1;

  /** The prices may change between two rounds. */
  constructor(
    protected readonly system: SetSystem,
    protected readonly prices: Prices,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const total = totalMagnitude(system.weights);
    this.unit = total > 0 ? total / f64(system.members.entries) : 1;
    this.gentleness = system.rule == Rule.Cover ? Wedelin.COVER_GENTLENESS : 1;
  }

  private get gap(): f64 {
    return this.gentleness * (this.incumbent.cost - this.incumbent.bound);
  }

  protected drawMostReduced(): f64 {
    return this.gap * (Wedelin.LEAST_REACH + Wedelin.REACH_SPREAD * randomUnit());
  }

  /**
   * An answer to `part`, whose sets are these of the system; or null. The force about triples in so many sweeps. A part of a
   * cover must have all of its elements.
   */
  protected round(part: SetSystem, sets: Ints, earlier: Bytes, sweeps: f64): Bytes | null {
    if (part.elementCount == 0 || part.holders.shortest() == 0) return null;
    const unit = this.unit;
    const nudge = (Wedelin.NUDGE_PER_GAP * this.gap) / (unit * f64(this.system.elementCount));
    const middle = new Middle(part, max(this.gentleness * Wedelin.LEAST_NUDGE, min(Wedelin.MOST_NUDGE, nudge)));
    const discount = this.mostDiscount * randomUnit();
    for (let k = 0; k < sets.length; k++)
      middle.reduced[k] = f32(
        this.prices.reduced[sets[k]] / unit - discount * f64(earlier[sets[k]]) * part.members.size(k),
      );
    for (let element = 0; part.rule == Rule.Cover && element < part.elementCount; element++)
      middle.prices[element] = f32(this.prices.values[element] / unit);
    const isAgreed = middle.run(f32(Wedelin.FIRST_FORCE * (1 + randomUnit())), f32(1 + 1 / sweeps));
    let kept = 0;
    let count = 0;
    for (let k = 0; k < sets.length; k++) {
      count += earlier[sets[k]];
      kept += earlier[sets[k]] & middle.state[k];
    }
    this.mostDiscount = min(
      Wedelin.HIGHEST_DISCOUNT,
      this.mostDiscount * (kept > Wedelin.KEPT_SHARE * count ? 0.85 : 1.1) + 1e-4,
    );
    return isAgreed ? middle.state : null;
  }
}
