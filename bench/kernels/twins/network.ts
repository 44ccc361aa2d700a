// Twins of assembly/network: network.ts, dense-fields.ts and state.ts.

import { isDense, Lists, strideFor } from "./lists";
import { Bytes, imul, newBytes, newReals, newShorts, Reals, Shorts, whole } from "./portable";
import { Random } from "./random";

export class Network {
  constructor(
    readonly links: Lists,
    readonly strengths: Reals,
    readonly biases: Reals,
  ) {}
}

/** Every bias 1, and every link the same. */
export function uniformNetwork(links: Lists, strength: f64): Network {
  return new Network(links, newReals(links.entries).fill(strength), newReals(links.count).fill(1));
}

export class Readout {
  toggle(_unit: i32): void {}
}

export class DenseFields {
  stride: i32 = 0;
  readonly lanes: Shorts;
  readonly sums: Shorts;

  constructor(
    size: i32,
    readonly step: f64,
  ) {
    this.stride = strideFor(size);
    this.lanes = newShorts(size * strideFor(size));
    this.sums = newShorts(strideFor(size));
  }

  /** Unrolled, like the kernel's. */
  addRow(row: i32, sign: i32, sums: Shorts): void {
    const lanes = this.lanes;
    const stride = this.stride;
    let at = row * stride;
    for (let i = 0; i < stride; i += 4, at = (at + 4) | 0) {
      sums[i] += imul(sign, lanes[at]) as i16;
      sums[i | 1] += imul(sign, lanes[at | 1]) as i16;
      sums[i | 2] += imul(sign, lanes[at | 2]) as i16;
      sums[i | 3] += imul(sign, lanes[at | 3]) as i16;
    }
  }
}

function denseFieldsOf(network: Network): DenseFields | null {
  const links = network.links;
  const strengths = network.strengths;
  if (!isDense(links, 0.05)) return null;
  let step = Infinity;
  for (let i = 0; i < links.entries; i++) if (Math.abs(strengths[i]) < step) step = Math.abs(strengths[i]);
  const dense = new DenseFields(links.count, step);
  for (let unit = 0; unit < links.count; unit++) {
    for (let i = links.offsets[unit], end = links.offsets[unit + 1]; i < end; i++) {
      const steps = Math.floor(strengths[i] / step + 0.5);
      if (Math.abs(steps * step - strengths[i]) > 1e-14 * Math.abs(strengths[i])) return null;
      dense.lanes[unit * dense.stride + links.items[i]] = whole(steps) as i16;
    }
  }
  return dense;
}

export class NetworkState {
  readonly on: Bytes;
  readonly fields: Reals;
  readonly dense: DenseFields | null;

  constructor(
    readonly network: Network,
    private readonly readout: Readout,
  ) {
    const fields = newReals(network.biases.length);
    for (let unit = 0; unit < fields.length; unit++) fields[unit] = network.biases[unit];
    this.on = newBytes(fields.length);
    this.fields = fields;
    this.dense = denseFieldsOf(network);
  }

  direction(unit: i32): i32 {
    return 1 - 2 * (this.on[unit] as i32);
  }

  field(unit: i32): f64 {
    const dense = this.dense;
    return dense !== null ? this.fields[unit] + dense.step * (dense.sums[unit] as f64) : this.fields[unit];
  }

  gain(unit: i32): f64 {
    return this.field(unit) * (this.direction(unit) as f64);
  }

  flip(unit: i32): void {
    const dense = this.dense;
    const direction = this.direction(unit);
    this.readout.toggle(unit);
    this.on[unit] ^= 1;
    if (dense !== null) {
      dense.addRow(unit, direction, dense.sums);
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
    if (this.dense !== null) return;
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
