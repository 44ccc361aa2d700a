// Twins of assembly/network/coarsen.ts and of `LinkWriter`. The arrays are reused, as the kernel's arena is.

import { Lists, occurrences, strideFor } from "./lists";
import { DenseFields, Network, NetworkState } from "./network";
import { imul, Ints, newInts, newReals, newShorts, Reals, Shorts, whole } from "./portable";

export class LinkWriter {
  private readonly offsets: Ints;
  private readonly items: Ints;
  private readonly strengths: Reals;
  private readonly places: Ints;
  private unit: i32 = 0;
  private start: i32 = 0;
  private filled: i32 = 0;

  constructor(size: i32, room: i32) {
    this.offsets = newInts(size + 1);
    this.items = newInts(room);
    this.strengths = newReals(room);
    this.places = newInts(size).fill(-1);
  }

  add(neighbour: i32, strength: f64): void {
    const place = this.places[neighbour];
    if (place >= this.start) {
      this.strengths[place] += strength;
      return;
    }
    this.places[neighbour] = this.filled;
    this.items[this.filled] = neighbour;
    this.strengths[this.filled++] = strength;
  }

  endUnit(): void {
    this.start = this.filled;
    this.offsets[++this.unit] = this.filled;
  }

  /** The network, which is valid until more is written. */
  finish(biases: Reals): Network {
    this.unit = this.start = this.filled = 0;
    this.places.fill(-1);
    return new Network(new Lists(this.offsets, this.items), this.strengths, biases);
  }
}

export class Coarsening {
  readonly units: Lists;
  private readonly writer: LinkWriter;
  private readonly codes: Ints;
  private readonly sums: Shorts;
  private readonly thresholds: Reals;

  constructor(
    private readonly state: NetworkState,
    private readonly groupOf: Ints,
    count: i32,
  ) {
    this.units = occurrences(groupOf, count);
    this.writer = new LinkWriter(count, whole(Math.min(state.network.links.entries, (count as f64) * (count as f64))));
    this.thresholds = newReals(count);
    this.codes = newInts(groupOf.length);
    this.sums = newShorts(strideFor(groupOf.length));
  }

  run(): Network {
    const state = this.state;
    const groupOf = this.groupOf;
    const dense = state.dense;
    const thresholds = this.thresholds;
    for (let unit = 0; unit < groupOf.length; unit++) this.codes[unit] = 2 * groupOf[unit] + state.on[unit];
    for (let group = 0; group < thresholds.length; group++) {
      thresholds[group] = (dense !== null ? this.fromRows(group, dense) : this.fromLinks(group)) / 2;
      this.writer.endUnit();
    }
    for (let unit = 0; unit < groupOf.length; unit++) thresholds[groupOf[unit]] += state.gain(unit);
    return this.writer.finish(thresholds);
  }

  private fromLinks(group: i32): f64 {
    const units = this.units;
    const offsets = this.state.network.links.offsets;
    const items = this.state.network.links.items;
    const strengths = this.state.network.strengths;
    const codes = this.codes;
    const writer = this.writer;
    let within: f64 = 0;
    for (let k = units.offsets[group], last = units.offsets[group + 1]; k < last; k++) {
      const unit = units.items[k];
      const own = codes[unit];
      for (let i = offsets[unit], end = offsets[unit + 1]; i < end; i++) {
        const code = codes[items[i]];
        const weight = strengths[i] * ((1 - 2 * ((code ^ own) & 1)) as f64);
        if (code >> 1 === group) within += weight;
        else writer.add(code >> 1, weight);
      }
    }
    return within;
  }

  private fromRows(group: i32, dense: DenseFields): f64 {
    const offsets = this.units.offsets;
    const items = this.units.items;
    const state = this.state;
    const sums = this.sums.fill(0);
    for (let k = offsets[group]; k < offsets[group + 1]; k++) dense.addRow(items[k], state.direction(items[k]), sums);
    let within: f64 = 0;
    for (let other = 0, count = this.units.count; other < count; other++) {
      let steps = 0;
      for (let k = offsets[other], last = offsets[other + 1]; k < last; k++)
        steps = (steps + imul(sums[items[k]], state.direction(items[k]))) | 0;
      if (other === group) within = (steps as f64) * dense.step;
      else if (steps !== 0) this.writer.add(other, (steps as f64) * dense.step);
    }
    return within;
  }
}
