import { pace, spend } from "../runtime/clock";
import { randomBits } from "../runtime/random";
import { Bytes, newBytes, Reals } from "../structures/flat";
import { LaneMatrix } from "../structures/lane-matrix";
import { largestMagnitude } from "../structures/statistics";
import { DenseFields } from "./dense-fields";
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

/** u_i = 1 − 2 y_i: the way in which the unit would change. */
@inline
export function directionOf(on: Bytes, unit: i32): i32 {
  return 1 - 2 * i32(on[unit]);
}

/** A network's units and their local fields, kept incrementally. Every unit starts off. */
@final
export class NetworkState {
  readonly on: Bytes;
  /** If the network has this form, it holds the links' part of each field, and `fields` only the biases. */
  dense: DenseFields | null = null;
  private readonly fields: Reals;
  private readonly denseRoom: DenseFields | null;

  constructor(
    readonly network: Network,
    readonly readout: Readout,
  ) {
    const room = LaneMatrix.suits(network.size, network.links.entries) ? new DenseFields(network.size) : null;
    this.on = newBytes(network.size);
    this.fields = network.biases.clone();
    this.denseRoom = room;
    if (room && room.load(network)) this.dense = room;
  }

  @inline
  field(unit: i32): f64 {
    const dense = this.dense;
    return dense ? this.fields[unit] + dense.step * f64(dense.sums[unit]) : this.fields[unit];
  }

  /** What the energy would fall by if the unit changed state: the papers' ΔC, and −δE. */
  @inline
  gain(unit: i32): f64 {
    return this.field(unit) * f64(directionOf(this.on, unit));
  }

  flip(unit: i32): void {
    const dense = this.dense;
    const direction = directionOf(this.on, unit);
    this.readout.toggle(unit, this.gain(unit));
    this.on[unit] ^= 1;
    if (dense) dense.matrix.addRow(unit, direction, dense.sums);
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
    const room = this.denseRoom;
    this.dense = room && room.load(this.network) ? room : null;
    this.refresh();
  }

  /** Computes the fields afresh: after a change of `on`, or to be rid of drift. */
  refresh(): void {
    const dense = this.dense;
    this.fields.copyFrom(this.network.biases);
    if (dense) dense.sums.clear();
    for (let unit = 0; unit < this.network.size; unit++) {
      if (dense && this.on[unit]) dense.matrix.addRow(unit, 1, dense.sums);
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
    if (!this.dense) this.fields[unit] = this.network.fieldAt(unit, this.on);
    pace(this.dense ? 3 : 3 + this.network.links.size(unit));
  }
}
