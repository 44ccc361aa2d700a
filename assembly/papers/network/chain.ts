import { now, pace } from "../../base/runtime/clock";
import { Reals } from "../../base/structures/flat";
import { directionOf, NetworkState } from "./delta-c";
import { BATCH, THRESHOLD_UNIT, Trials } from "./sigmoid-acceptance";

/** Stands for a temperature of 0, and keeps each threshold's sign. */
const COLDEST: f64 = 1e-290;
const TRIAL_TICKS = 2;
/** A burst of trials ends early once its updates have taken this long. */
const BURST_TICKS = 20_000;
/** A move this small against the temperature is a step on a plateau, which would never stop. */
const PLATEAU: f64 = 1e-9;

/** A Markov chain on a network. Subclasses say what one trial is. */
export abstract class Chain {
  /** Updates that changed the energy, at the present temperature. */
  private changes: i32 = 0;
  private temperature: f64 = 0;

  /** The gain that one step of a threshold stands for. */
  protected scale: f64 = 0;
  protected readonly trials: Trials;

  /** Trials pick among `choices`, and accept by the sigmoid rule or else by Metropolis's. */
  constructor(
    readonly state: NetworkState,
    choices: i32,
    isSigmoid: bool,
  ) {
    this.trials = new Trials(choices, isSigmoid);
  }

  /** Makes the batch's trials from `first` up to `end`, stopping early at tick `until`. Returns the next. */
  protected abstract burst(first: i32, end: i32, until: i64): i32;

  /** Makes `trials` trials, and returns whether any changed the energy. */
  run(temperature: f64, trials: f64): bool {
    this.temperature = temperature;
    this.scale = max(temperature, COLDEST) * THRESHOLD_UNIT;
    this.changes = 0;
    const batch = this.trials;
    for (let left = trials; left > 0;) {
      if (batch.next == BATCH) batch.refill();
      const first = batch.next;
      batch.next = this.burst(first, i32(min(f64(first) + ceil(left), BATCH)), now() + BURST_TICKS);
      const made = batch.next - first;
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
  /** If there are any, a unit's gain is multiplied by 1 + tilt for a move to on, and by 1 − tilt for one to off. */
  tilts: Reals | null = null;

  constructor(state: NetworkState, isSigmoid: bool) {
    super(state, state.network.size, isSigmoid);
  }

  protected burst(first: i32, end: i32, until: i64): i32 {
    for (let trial = this.nextAccepted(first, end); trial < end; trial = this.nextAccepted(trial + 1, end)) {
      const unit = this.trials.units[trial];
      this.update(unit, this.state.gain(unit));
      if (now() > until) return trial + 1;
    }
    return end;
  }

  /** With no call in it, this loop keeps everything in registers. */
  private nextAccepted(first: i32, end: i32): i32 {
    const state = this.state;
    const units = this.trials.units;
    const thresholds = this.trials.thresholds;
    const tilts = this.tilts;
    const scale = this.scale;
    for (let trial = first; trial < end; trial++) {
      const unit = units[trial];
      const direction = f64(directionOf(state.on, unit));
      const gain = state.field(unit) * (tilts ? direction + tilts[unit] : direction);
      if (gain > scale * f64(thresholds[trial])) return trial;
    }
    return end;
  }
}
