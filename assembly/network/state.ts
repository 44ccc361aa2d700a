import { pace, spend } from "../runtime/clock";
import { randomBits } from "../runtime/random";
import { Bytes, newBytes, Reals } from "../structures/flat";
import { largestMagnitude } from "../structures/statistics";
import { Network } from "./network";
import { Readout } from "./readout";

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

/** A network's units and their local fields, kept incrementally. Every unit starts off. */
@final
export class NetworkState {
  readonly on: Bytes;
  readonly fields: Reals;

  constructor(
    readonly network: Network,
    readonly readout: Readout,
  ) {
    this.on = newBytes(network.size);
    this.fields = network.biases.clone();
  }

  /** What the energy would fall by if the unit changed state: the papers' ΔC, and −δE. */
  @inline
  gain(unit: i32): f64 {
    return this.fields[unit] * f64(1 - 2 * i32(this.on[unit]));
  }

  flip(unit: i32): void {
    const links = this.network.links;
    const items = links.items;
    const strengths = this.network.strengths;
    const fields = this.fields;
    const direction = f64(1 - 2 * i32(this.on[unit]));
    this.readout.toggle(unit, this.gain(unit));
    this.on[unit] ^= 1;
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) fields[items[i]] += direction * strengths[i];
    spend(15 + links.size(unit));
    this.readout.publish();
  }

  /** Moves to `state`, or to a random one. */
  moveTo(state: Bytes | null): void {
    for (let unit = 0; unit < this.network.size; unit++) {
      if (this.on[unit] != (state ? state[unit] : u8(randomBits() >> 31))) this.flip(unit);
      pace(2);
    }
    this.readout.publish();
  }

  /** Computes the fields afresh: after the network has changed, or to be rid of drift. */
  refresh(): void {
    for (let unit = 0; unit < this.network.size; unit++) this.refreshAt(unit);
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
    this.fields[unit] = this.network.fieldAt(unit, this.on);
    pace(3 + this.network.links.size(unit));
  }
}
