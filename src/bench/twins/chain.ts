// Twins of assembly/papers/network/chain.ts and cooling.ts.

import { NetworkState } from "./network";
import { newReals, Reals, scaled, unsigned } from "./portable";
import { nextDraw, Random } from "./random";

const QUIET_LIMIT = 10;
const SLICE_BITS = 10;
const SLICES = 1 << SLICE_BITS;

/** A move is taken if its gain over the temperature is above this, for a draw of u. */
function thresholdOf(u: f64, isSigmoid: boolean): f64 {
  return Math.log(isSigmoid ? u / (1 - u) : u);
}

/** The thresholds at the ends of equal slices of the draws. Only a gain between two of them needs a logarithm. */
function tabulate(isSigmoid: boolean): Reals {
  const table = newReals(SLICES + 1);
  for (let i = 0; i <= SLICES; i++) table[i] = thresholdOf((i as f64) / (SLICES as f64), isSigmoid);
  return table;
}

export class Chain {
  tilts: Reals | null = null;
  private readonly table: Reals;
  private draw: i32 = 0;

  constructor(
    private readonly state: NetworkState,
    private readonly isSigmoid: boolean,
    random: Random,
  ) {
    this.table = tabulate(isSigmoid);
    this.draw = random.bits();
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
    const state = this.state;
    const on = state.on;
    const size = on.length;
    const tilts = this.tilts;
    const table = this.table;
    const beta = 1 / temperature;
    let draw = this.draw;
    let changed = false;
    for (let left = trials; left > 0; left--) {
      draw = nextDraw(draw);
      const unit = scaled(draw, size);
      draw = nextDraw(draw);
      const direction = (1 - ((on[unit] as i32) << 1)) as f64;
      const gain = beta * state.field(unit) * (tilts !== null ? direction + tilts[unit] : direction);
      const slice = draw >>> (32 - SLICE_BITS);
      if (gain <= table[slice]) continue;
      if (gain <= table[slice + 1] && gain <= thresholdOf((unsigned(draw) + 0.5) / 4294967296.0, this.isSigmoid))
        continue;
      if (Math.abs(gain) > 1e-9) changed = true;
      state.flip(unit);
    }
    this.draw = draw;
    return changed;
  }
}
