// ΔC: `NetworkState.gain` reads it, and `flip` keeps it up to date for every unit.

import { pace, spend } from "../../base/runtime/clock";
import { randomBits } from "../../base/runtime/random";
import { Bytes, newBytes, Reals } from "../../base/structures/flat";
import { largestMagnitude } from "../../base/structures/statistics";
import { Network } from "../../encodings/network/network";
import { Readout } from "./readout";
import { Steps, StepSums } from "./steps";

/** Fields are sums kept by increments, so they are good to about this share of the largest coefficient. */
const DRIFT: f64 = 1e-12;
/** Rounding could make a descent cycle, so it has a limit that no honest one comes near. */
const MOST_DESCENT_SWEEPS = 1000;

/** Energy differences below this may be rounding. */
export function noiseOf(network: Network): f64 {
  return DRIFT * max(largestMagnitude(network.biases), largestMagnitude(network.strengths));
}

/** A unit of temperature: the largest bias, taken together with the spread of its field over random states. */
export function strongestField(network: Network): f64 {
  const links = network.links;
  let strongest: f64 = 0;
  for (let unit = 0; unit < network.size; unit++) {
    let squares = network.biases[unit] * network.biases[unit];
    for (let i = links.start(unit), end = links.end(unit); i < end; i++)
      squares += (network.strengths[i] * network.strengths[i]) / 4;
    strongest = max(strongest, squares);
    pace(2 + links.size(unit));
  }
  return sqrt(strongest);
}

/** u_i = 1 − 2 y_i: the way in which the unit would change. */
@inline
export function directionOf(on: Bytes, unit: i32): i32 {
  return 1 - 2 * i32(on[unit]);
}

/** A network's units and their local fields, kept incrementally. Every unit starts off. */
@final
export class NetworkState {
  readonly on: Bytes;
  /** If the network fits steps, this is the links' part of each field, and `fields` has only the biases. */
  sums: StepSums | null = null;
  private readonly fields: Reals;
  private readonly room: StepSums;

  constructor(
    readonly network: Network,
    readonly readout: Readout,
  ) {
    const room = new StepSums(new Steps(network));
    this.on = newBytes(network.size);
    this.fields = network.biases.clone();
    this.room = room;
    this.load();
  }

  @inline
  field(unit: i32): f64 {
    const sums = this.sums;
    return sums ? this.fields[unit] + sums.steps.step * f64(sums.at(unit)) : this.fields[unit];
  }

  /** What the energy would fall by if the unit changed state: the papers' ΔC, and −δE. */
  @inline
  gain(unit: i32): f64 {
    return this.field(unit) * f64(directionOf(this.on, unit));
  }

  flip(unit: i32): void {
    const sums = this.sums;
    const direction = directionOf(this.on, unit);
    this.readout.toggle(unit, this.gain(unit));
    this.on[unit] ^= 1;
    if (sums) sums.add(unit, direction);
    else this.addLinks(unit, f64(direction));
    spend(15);
    this.readout.publish();
  }

  @inline
  private addLinks(unit: i32, direction: f64): void {
    const links = this.network.links;
    const items = links.items;
    const strengths = this.network.strengths;
    const fields = this.fields;
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) fields[items[i]] += direction * strengths[i];
    spend(links.size(unit));
  }

  /** Moves to `state`, or to a random one. */
  moveTo(state: Bytes | null): void {
    for (let unit = 0; unit < this.network.size; unit++) {
      if (this.on[unit] != (state ? state[unit] : u8(randomBits() >> 31))) this.flip(unit);
      pace(2);
    }
    this.readout.publish();
  }

  /** Follows a change of the network's strengths. */
  reload(): void {
    this.load();
    this.refresh();
  }

  private load(): void {
    this.sums = this.room.steps.load() ? this.room : null;
    this.room.clear();
  }

  /** Computes the fields afresh: after a change of `on`, or to be rid of drift. */
  refresh(): void {
    const sums = this.sums;
    this.fields.copyFrom(this.network.biases);
    if (sums) sums.clear();
    for (let unit = 0; unit < this.network.size; unit++) {
      if (sums && this.on[unit]) sums.add(unit, 1);
      this.refreshAt(unit);
    }
  }

  /** Flips while that lowers the energy: the pure Hopfield network, at zero temperature. */
  descend(): void {
    for (let sweep = 0, moved = true; moved && sweep < MOST_DESCENT_SWEEPS; sweep++) {
      moved = false;
      for (let unit = 0; unit < this.network.size; unit++) {
        this.refreshAt(unit);
        if (this.gain(unit) <= 0) continue;
        this.flip(unit);
        moved = true;
      }
    }
  }

  private refreshAt(unit: i32): void {
    if (!this.sums) this.fields[unit] = this.network.fieldAt(unit, this.on);
    pace(this.sums ? 3 : 3 + this.network.links.size(unit));
  }
}
