import { MAXIMISE, MINIMISE } from "../../base/answers/incumbent";
import { gather, Ints, Reals } from "../../base/structures/flat";
import { Lists, placesIn } from "../../base/structures/lists";
import { totalMagnitude } from "../../base/structures/statistics";

/** How many chosen sets may hold each element. */
export const enum Rule {
  /** At least one; the weight is minimised. */
  Cover,
  /** At most one; the weight is maximised. */
  Packing,
  /** Exactly one; the weight is minimised. */
  Partition,
}

/** The set-system encoding, indexed both ways. */
@final
export class SetSystem {
  constructor(
    readonly rule: Rule,
    /** Each set's elements. */
    readonly members: Lists,
    /** Each element's sets. */
    readonly holders: Lists,
    readonly weights: Reals,
  ) {}

  @inline
  get setCount(): i32 {
    return this.weights.length;
  }

  @inline
  get elementCount(): i32 {
    return this.holders.count;
  }

  get sense(): f64 {
    return this.rule == Rule.Packing ? MAXIMISE : MINIMISE;
  }

  /** No answer costs this much, so a bound above it proves that there is none. */
  costCeiling(): f64 {
    return 1.001 * totalMagnitude(this.weights) + 1;
  }

  /** The system on these sets and elements, both in rising order. */
  induced(sets: Ints, elements: Ints): SetSystem {
    if (sets.length == this.setCount && elements.length == this.elementCount) return this;
    const members = this.members.restrict(sets, placesIn(elements, this.elementCount));
    // Few sets are quicker to transpose than all the holders are to sift.
    const holders =
      2 * sets.length < this.setCount
        ? members.transpose(elements.length)
        : this.holders.restrict(elements, placesIn(sets, this.setCount));
    return new SetSystem(this.rule, members, holders, gather<f64>(this.weights, sets));
  }
}
