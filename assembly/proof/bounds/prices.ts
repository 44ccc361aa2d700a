import { pace } from "../../base/runtime/clock";
import { ROUNDING } from "../../base/runtime/math";
import { Ints, newReals, Reals } from "../../base/structures/flat";
import { largestMagnitude } from "../../base/structures/statistics";
import { Sum } from "../../base/structures/sum";
import { Rule, SetSystem } from "../../encodings/sets/system";

/** Sets between two looks at the clock. */
const STRETCH = 1024;

/**
 * A price for each element, and the Lagrangian bound that the prices prove. Any prices give a valid bound, and the
 * rounding of its own sums is taken off it, so no proof depends on how the prices were found.
 */
@final
export class Prices {
  readonly values: Reals;
  /** From the last `bound`: each set's cost less the prices of its elements, and no higher than the true figure. */
  readonly reduced: Reals;
  private readonly total: Sum = new Sum();

  constructor(private readonly system: SetSystem) {
    this.values = newReals(system.elementCount);
    this.reduced = newReals(system.setCount);
  }

  /** No answer costs less that takes the first `takenCount` of `taken`, and otherwise only the first `freeCount` of `free`. */
  bound(free: Ints, freeCount: i32, taken: Ints, takenCount: i32): f64 {
    const values = this.values;
    const rule = this.system.rule;
    const total = this.total;
    total.clear();
    for (let element = 0; element < values.length; element++) {
      const price = values[element];
      const isWrongSign = rule == Rule.Cover ? price < 0 : rule == Rule.Packing && price > 0;
      values[element] = select(0.0, price, i32(isWrongSign) | i32(!isFinite(price)));
      total.add(values[element]);
    }
    pace(4 * values.length);
    const dearest = largestMagnitude(values);
    for (let first = 0; first < freeCount; first += STRETCH)
      pace(this.reduce(free, first, min(freeCount, first + STRETCH), dearest, 0));
    pace(this.reduce(taken, 0, takenCount, dearest, Infinity));
    return total.value - 4 * ROUNDING * abs(total.value) - total.doubt;
  }

  /** Adds the reduced costs that are below `ceiling` to the total. Returns the ticks. */
  private reduce(sets: Ints, first: i32, end: i32, dearest: f64, ceiling: f64): i32 {
    const members = this.system.members;
    const items = members.items;
    const weights = this.system.weights;
    const sense = this.system.sense;
    const values = this.values;
    let ticks = 0;
    for (let k = first; k < end; k++) {
      const set = sets[k];
      let reduced = sense * weights[set];
      for (let i = members.start(set), last = members.end(set); i < last; i++) reduced -= values[items[i]];
      const size = f64(members.size(set));
      reduced -= ROUNDING * (size + 1) * (abs(weights[set]) + size * dearest);
      this.reduced[set] = reduced;
      if (reduced < ceiling) this.total.add(reduced);
      ticks += 4 + members.size(set) / 2;
    }
    return ticks;
  }
}
