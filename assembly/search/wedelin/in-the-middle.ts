import { pace } from "../../base/runtime/clock";
import { randomBelow, randomUnit } from "../../base/runtime/random";
import { Bytes, Floats, Ints, newBytes, newFloats, newInts, upTo } from "../../base/structures/flat";
import { Wedelin } from "../../base/tuning/settings";
import { Rule, SetSystem } from "../../encodings/sets/system";

/** Each element remembers so many of the holders that it has favoured. */
const FAVOURITES = 4;

/**
 * One round of Wedelin's in-the-middle method for partitions and covers (1995). Each element in turn takes the price that lies midway
 * between its two best holders, and then pushes the best apart from the rest. The force grows until all elements agree.
 */
@final
export class Middle {
  /** Each set's cost less what its elements give it, in units of an element's mean cost. The caller fills it in. */
  readonly reduced: Floats;
  /** For a cover, each element's price, which may not fall below 0. The caller fills it in too. */
  readonly prices: Floats;
  readonly state: Bytes;
  /** The share of a bonus that is lost in each sweep, and the least push. */
  private readonly fading: f32 = f32(Wedelin.LEAST_FADING + Wedelin.FADING_SPREAD * randomUnit());
  private readonly nudge: f32;
  private force: f32 = 0;
  /** For each element, its favourites, the latest first, and what it gives each beyond its price. */
  private readonly favourites: Ints;
  private readonly bonuses: Floats;
  /** For each set, the number of elements whose latest favourite it is. */
  private readonly votes: Ints;

  constructor(
    private readonly system: SetSystem,
    nudge: f64,
  ) {
    this.reduced = newFloats(system.setCount);
    this.prices = newFloats(system.elementCount).fill(f32.MAX_VALUE);
    this.state = newBytes(system.setCount);
    this.favourites = newInts(FAVOURITES * system.elementCount);
    this.bonuses = newFloats(FAVOURITES * system.elementCount);
    this.votes = newInts(system.setCount);
    this.votes[0] = system.elementCount;
    this.nudge = this.fading * f32(nudge * (0.7 + 0.6 * randomUnit()));
  }

  /** The force grows by this factor in each sweep. Returns whether `state` is an answer. Every element needs a holder. */
  run(firstForce: f32, growth: f32): bool {
    const order = upTo(this.system.elementCount);
    for (this.force = firstForce; this.force < Wedelin.MOST_FORCE; this.force *= growth) {
      for (let k = 0; k < order.length; k++) {
        const other = k + randomBelow(order.length - k);
        const element = order[other];
        order[other] = order[k];
        order[k] = element;
        pace(this.settle(element));
      }
      if (!this.isAgreed()) continue;
      for (let set = 0; set < this.state.length; set++) this.state[set] = u8(this.votes[set] > 0);
      return true;
    }
    return false;
  }

  private isAgreed(): bool {
    for (let latest = 0; latest < this.favourites.length; latest += FAVOURITES)
      if (!this.isChosen(this.favourites[latest])) return false;
    return true;
  }

  @inline
  private isChosen(set: i32): bool {
    return this.system.rule == Rule.Cover ? this.reduced[set] < 0 : this.votes[set] == this.system.members.size(set);
  }

  /** Returns the ticks. */
  private settle(element: i32): i32 {
    const items = this.system.holders.items;
    const start = this.system.holders.start(element);
    const end = this.system.holders.end(element);
    const reduced = this.reduced;
    const latest = FAVOURITES * element;
    for (let k = latest; k < latest + FAVOURITES; k++) {
      const loss = this.fading * this.bonuses[k];
      this.bonuses[k] -= loss;
      reduced[this.favourites[k]] += loss;
    }
    let best = items[start];
    let least = f32.MAX_VALUE;
    let second = f32.MAX_VALUE;
    for (let i = start; i < end; i++) {
      const value = reduced[items[i]];
      if (value >= second) continue;
      second = value;
      if (value >= least) continue;
      second = least;
      least = value;
      best = items[i];
    }
    if (end - start == 1) second = least + 1;
    const push = this.force * (second - least) + this.nudge * f32(0.8 + 0.4 * randomUnit());
    const rise = max((least + second) / 2 - push, -this.prices[element]);
    this.prices[element] += rise;
    for (let i = start; i < end; i++) reduced[items[i]] -= rise;
    this.favour(latest, best, max<f32>(0, (least + second) / 2 + push - rise));
    return 60 + (3 * (end - start)) / 2;
  }

  /** Moves the set to the front of an element's favourites, and adds to its bonus. The oldest may lose its own. */
  @inline
  private favour(latest: i32, set: i32, bonus: f32): void {
    const favourites = this.favourites;
    const bonuses = this.bonuses;
    let k = latest;
    while (k < latest + FAVOURITES - 1 && favourites[k] != set) k++;
    if (favourites[k] == set) bonus += bonuses[k];
    this.reduced[favourites[k]] += bonuses[k];
    this.reduced[set] -= bonus;
    this.votes[favourites[latest]] -= 1;
    this.votes[set] += 1;
    for (; k > latest; k--) {
      favourites[k] = favourites[k - 1];
      bonuses[k] = bonuses[k - 1];
    }
    favourites[latest] = set;
    bonuses[latest] = bonus;
  }
}
