import { Incumbent } from "../../base/answers/incumbent";
import { pace } from "../../base/runtime/clock";
import { Ints, newInts, newReals, Reals, roomForReals, upTo } from "../../base/structures/flat";
import { occurrences } from "../../base/structures/lists";
import { totalMagnitude, typicalMagnitude } from "../../base/structures/statistics";
import { Subgradient } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Prices } from "./prices";

/** Raises the Lagrangian bound by the volume algorithm (Barahona and Anbil, 2000): subgradient steps along an average. */
@final
export class Volume extends Search {
  readonly prices: Prices;
  private readonly best: Reals;
  private bestBound: f64 = -Infinity;
  /** 1 less the number of sets with a negative reduced cost that hold each element; and its running average. */
  private readonly slopes: Reals;
  private readonly direction: Reals;
  private readonly sets: Ints;
  private readonly unit: f64;
  private readonly ceiling: f64;
  private stepShare: f64 = 0.1;
  private mostBlend: f64 = 0.1;
  /** An element with many holders takes smaller steps, as its price moves many reduced costs. */
  private readonly scales: Reals;
  private failures: i32 = 0;
  private steps: i32 = 0;
  private boundAtWindow: f64 = -Infinity;

  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.prices = new Prices(system);
    this.best = newReals(system.elementCount);
    this.slopes = roomForReals(system.elementCount);
    this.direction = newReals(system.elementCount);
    this.scales = roomForReals(system.elementCount);
    this.sets = upTo(system.setCount);
    this.ceiling = system.costCeiling();
    this.unit = typicalMagnitude(system.weights);
    const holders = system.holders;
    for (let element = 0; element < holders.count; element++) {
      let price = Infinity;
      for (let i = holders.start(element); i < holders.end(element); i++) {
        price = min(
          price,
          (system.sense * system.weights[holders.items[i]]) / f64(system.members.size(holders.items[i])),
        );
      }
      this.prices.values[element] = price;
      this.scales[element] = 1 / f64(holders.size(element));
      pace(4 + 4 * holders.size(element));
    }
    if (system.rule == Rule.Cover) {
      const ascended = this.ascend();
      if (totalMagnitude(ascended) > totalMagnitude(this.prices.values)) this.prices.values.copyFrom(ascended);
    }
  }

  /**
   * Prices each element as high as its holders can still pay, those with the least rivalry first. On systems with a few very large sets
   * this starts far nearer the top than even shares do.
   */
  private ascend(): Reals {
    const holders = this.system.holders;
    const sizes = newInts(holders.count);
    for (let element = 0; element < holders.count; element++) {
      for (let i = holders.start(element); i < holders.end(element); i++)
        sizes[element] += this.system.members.size(holders.items[i]);
      sizes[element] = min(sizes[element], holders.count);
      pace(2 + 2 * holders.size(element));
    }
    const order = occurrences(sizes, holders.count + 1).items;
    const remainders = this.system.weights.clone();
    const prices = roomForReals(holders.count);
    for (let k = 0; k < order.length; k++) {
      const element = order[k];
      let price = Infinity;
      for (let i = holders.start(element); i < holders.end(element); i++)
        price = min(price, remainders[holders.items[i]]);
      for (let i = holders.start(element); i < holders.end(element); i++) remainders[holders.items[i]] -= price;
      prices[element] = price;
      pace(4 + 4 * holders.size(element));
    }
    return prices;
  }

  step(): void {
    const bound = this.evaluate();
    const agreement = this.blend();
    if (bound > this.bestBound) {
      this.bestBound = bound;
      this.best.copyFrom(this.prices.values);
      this.incumbent.raiseBound(bound);
      if (bound > this.ceiling) this.incumbent.close();
      if (agreement >= 0) this.stepShare = min(2, 1.3 * this.stepShare);
      this.failures = 0;
    } else if (++this.failures % Subgradient.FAILURES_PER_SHRINK == 0) {
      this.stepShare *= 0.66;
    }
    if (++this.steps % Subgradient.WINDOW == 0) {
      const gain = this.bestBound - this.boundAtWindow;
      this.finished = !(gain > Subgradient.LEAST_GAIN * abs(this.bestBound)) && this.steps >= 3 * Subgradient.WINDOW;
      if (gain < 0.01 * abs(this.bestBound)) this.mostBlend = max(0.01, this.mostBlend / 2);
      this.boundAtWindow = this.bestBound;
    }
    if (this.finished) this.settle();
    else this.move();
  }

  /** Leaves the best prices, and their reduced costs, in `prices`. */
  settle(): void {
    this.prices.values.copyFrom(this.best);
    this.evaluate();
  }

  private evaluate(): f64 {
    const members = this.system.members;
    const bound = this.prices.bound(this.sets, this.sets.length, this.sets, 0);
    const reduced = this.prices.reduced;
    const slopes = this.slopes.fill(1);
    let ticks = members.count;
    for (let set = 0; set < members.count; set++) {
      if (reduced[set] >= 0) continue;
      for (let i = members.start(set), end = members.end(set); i < end; i++) slopes[members.items[i]] -= 1;
      ticks += 6 + members.size(set);
    }
    pace(ticks);
    return bound;
  }

  /** Mixes the new slopes into the direction so as to shorten it. Returns their inner product. */
  private blend(): f64 {
    const slopes = this.slopes;
    const direction = this.direction;
    let mixed: f64 = 0;
    let old: f64 = 0;
    let fresh: f64 = 0;
    for (let i = 0; i < slopes.length; i++) {
      if (this.isPinned(i)) continue;
      mixed += slopes[i] * direction[i];
      old += direction[i] * direction[i];
      fresh += slopes[i] * slopes[i];
    }
    const shortest = (old - mixed) / (old - 2 * mixed + fresh + 1e-300);
    const share = this.steps == 0 ? 1 : max(this.mostBlend / 10, min(this.mostBlend, shortest));
    for (let i = 0; i < slopes.length; i++) direction[i] += share * (slopes[i] - direction[i]);
    pace(4 * slopes.length);
    return mixed;
  }

  /** The direction would take the price to the wrong side of zero, where it is already. */
  @inline
  private isPinned(element: i32): bool {
    return (
      this.system.rule != Rule.Partition && this.best[element] == 0 && this.system.sense * this.direction[element] < 0
    );
  }

  private move(): void {
    const direction = this.direction;
    let length: f64 = 1e-9;
    for (let i = 0; i < direction.length; i++)
      if (!this.isPinned(i)) length += direction[i] * direction[i] * this.scales[i];
    const size = (this.stepShare * Subgradient.AIM * max(abs(this.bestBound), 0.01 * this.unit)) / length;
    for (let i = 0; i < direction.length; i++)
      this.prices.values[i] = this.best[i] + size * direction[i] * this.scales[i];
    pace(3 * direction.length);
  }
}
