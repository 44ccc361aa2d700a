// Twins of assembly/encodings/network/network.ts and assembly/papers/network/delta-c.ts.

import { Lists } from "./lists";
import { Bytes, newBytes, newReals, Reals } from "./portable";
import { Random } from "./random";
import { Steps, StepSums } from "./steps";

export class Network {
  constructor(
    readonly links: Lists,
    readonly strengths: Reals,
    readonly biases: Reals,
    /** If every link has the same strength, this is it. Otherwise it is 0. */
    readonly step: f64 = 0,
  ) {}
}

/** Every bias 1, and every link the same. */
export function uniformNetwork(links: Lists, strength: f64): Network {
  return new Network(links, newReals(0), newReals(links.count).fill(1), strength);
}

export class Readout {
  toggle(_unit: i32): void {}
}

export class NetworkState {
  readonly on: Bytes;
  readonly fields: Reals;
  readonly sums: StepSums | null;

  constructor(
    readonly network: Network,
    private readonly readout: Readout,
  ) {
    const fields = newReals(network.biases.length);
    for (let unit = 0; unit < fields.length; unit++) fields[unit] = network.biases[unit];
    this.on = newBytes(fields.length);
    this.fields = fields;
    this.sums = network.step !== 0 ? new StepSums(new Steps(network.links)) : null;
  }

  direction(unit: i32): i32 {
    return 1 - 2 * (this.on[unit] as i32);
  }

  field(unit: i32): f64 {
    const sums = this.sums;
    return sums !== null ? this.fields[unit] + this.network.step * (sums.at(unit) as f64) : this.fields[unit];
  }

  gain(unit: i32): f64 {
    return this.field(unit) * (this.direction(unit) as f64);
  }

  flip(unit: i32): void {
    const sums = this.sums;
    const direction = this.direction(unit);
    this.readout.toggle(unit);
    this.on[unit] ^= 1;
    if (sums !== null) {
      sums.add(unit, direction);
      return;
    }
    const offsets = this.network.links.offsets;
    const items = this.network.links.items;
    const strengths = this.network.strengths;
    const fields = this.fields;
    for (let i = offsets[unit], end = offsets[unit + 1]; i < end; i++)
      fields[items[i]] += (direction as f64) * strengths[i];
  }

  randomise(random: Random): void {
    for (let unit = 0; unit < this.on.length; unit++) if (random.bits() < 0) this.flip(unit);
  }

  /** Sums kept in steps need none. */
  refreshAt(unit: i32): void {
    if (this.sums !== null) return;
    const links = this.network.links;
    let field = this.network.biases[unit];
    for (let i = links.offsets[unit], end = links.offsets[unit + 1]; i < end; i++)
      field += this.network.strengths[i] * (this.on[links.items[i]] as f64);
    this.fields[unit] = field;
  }

  descend(): void {
    for (let moved = true; moved;) {
      moved = false;
      for (let unit = 0; unit < this.on.length; unit++) {
        this.refreshAt(unit);
        if (this.gain(unit) <= 0) continue;
        this.flip(unit);
        moved = true;
      }
    }
  }
}
