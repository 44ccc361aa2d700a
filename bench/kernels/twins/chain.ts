// Twins of assembly/network/chain.ts and cooling.ts.

import { NetworkState } from "./network";
import { Ints, lesser, newInts, Reals, scaled } from "./portable";
import { Random, RandomLanes, THRESHOLD_UNIT, thresholdOf } from "./random";

const BATCH = 256;
const QUIET_LIMIT = 10;

export class Chain {
  tilts: Reals | null = null;
  private readonly units: Ints = newInts(BATCH);
  private readonly thresholds: Ints = newInts(BATCH);
  private next: i32 = BATCH;
  private readonly random: RandomLanes;

  constructor(
    private readonly state: NetworkState,
    private readonly isSigmoid: boolean,
    random: Random,
  ) {
    this.random = new RandomLanes(random);
  }

  /** Cools from `start` by T ← T · factor / (1 + n · logGrowth), until the network is frozen or at `floor`. */
  anneal(trials: i32, start: f64, factor: f64, logGrowth: f64, floor: f64): void {
    let temperature = start;
    let refreshedAt = start;
    for (let count: f64 = 1, quiet = 0; quiet < QUIET_LIMIT && temperature > floor; count++) {
      quiet = this.run(temperature, trials) ? 0 : quiet + 1;
      temperature *= factor / (1 + count * logGrowth);
      if (temperature > refreshedAt * 1e-4) continue;
      refreshedAt = temperature;
      for (let unit = 0; unit < this.state.on.length; unit++) this.state.refreshAt(unit);
    }
  }

  private run(temperature: f64, trials: i32): boolean {
    const scale = temperature * THRESHOLD_UNIT;
    let changed = false;
    for (let left = trials; left > 0;) {
      if (this.next === BATCH) this.refill();
      const end = lesser(this.next + left, BATCH);
      let trial = this.nextAccepted(this.next, end, scale);
      for (; trial < end; trial = this.nextAccepted(trial + 1, end, scale)) {
        if (Math.abs(this.state.gain(this.units[trial])) > 1e-9 * temperature) changed = true;
        this.state.flip(this.units[trial]);
      }
      left -= end - this.next;
      this.next = end;
    }
    return changed;
  }

  private nextAccepted(first: i32, end: i32, scale: f64): i32 {
    const state = this.state;
    const units = this.units;
    const thresholds = this.thresholds;
    const tilts = this.tilts;
    for (let trial = first; trial < end; trial++) {
      const unit = units[trial];
      const direction = state.direction(unit) as f64;
      const gain = state.field(unit) * (tilts !== null ? direction + tilts[unit] : direction);
      if (gain > scale * (thresholds[trial] as f64)) return trial;
    }
    return end;
  }

  private refill(): void {
    const size = this.state.on.length;
    for (let i = 0; i < BATCH; i++) {
      this.units[i] = scaled(this.random.next(i & 3), size);
      this.thresholds[i] = thresholdOf(this.random.next(i & 3), this.isSigmoid);
    }
    this.next = 0;
  }
}
