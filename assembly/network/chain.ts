import { now, pace } from "../runtime/clock";
import { randomBelow } from "../runtime/random";
import { metropolisAccepts, sigmoidAccepts } from "./acceptance";
import { NetworkState } from "./state";

const TRIAL_TICKS = 3;
/** Trials between two looks at the clock, unless their updates take `BURST_TICKS` first. */
const BURST_TRIALS = 2048;
const BURST_TICKS = 20_000;
/** A move this small against the temperature is a step on a plateau, which would never stop. */
const PLATEAU: f64 = 1e-9;

/** A Markov chain on a network. Subclasses say what one trial is. */
export abstract class Chain {
  /** Updates that changed the energy, at the present temperature. */
  private changes: i32 = 0;
  protected temperature: f64 = 0;

  constructor(readonly state: NetworkState) {}

  /** Makes at least one and about `count` trials, stopping early at tick `until`. Returns how many. */
  protected abstract burst(count: i32, until: i64): i32;

  /** Makes `trials` trials, and returns whether any changed the energy. */
  run(temperature: f64, trials: f64): bool {
    this.temperature = temperature;
    this.changes = 0;
    for (let left = trials; left > 0;) {
      const made = this.burst(i32(min(left, f64(BURST_TRIALS))), now() + BURST_TICKS);
      left -= f64(made);
      pace(10 + TRIAL_TICKS * made);
    }
    return this.changes != 0;
  }

  @inline
  protected noteUpdate(gain: f64): void {
    this.changes |= i32(abs(gain) > PLATEAU * this.temperature);
  }

  @inline
  protected update(unit: i32, gain: f64): void {
    this.noteUpdate(gain);
    this.state.flip(unit);
  }
}

/** One random unit at a time. */
@final
export class SequentialChain extends Chain {
  constructor(
    state: NetworkState,
    /** The sigmoid rule; otherwise Metropolis's. */
    private readonly isSigmoid: bool,
  ) {
    super(state);
  }

  protected burst(count: i32, until: i64): i32 {
    const state = this.state;
    const size = state.network.size;
    const temperature = this.temperature;
    const isSigmoid = this.isSigmoid;
    for (let trial = 1; trial <= count; trial++) {
      const unit = randomBelow(size);
      const gain = state.gain(unit);
      if (!(isSigmoid ? sigmoidAccepts(gain, temperature) : metropolisAccepts(gain, temperature))) continue;
      this.update(unit, gain);
      if (now() > until) return trial;
    }
    return count;
  }
}
