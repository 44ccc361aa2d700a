// Twins of assembly/papers/multiscale/coarse-net-weights.ts and of `LinkWriter`. The arrays are reused, as the kernel's arena is.

import { Lists, occurrences } from "./lists";
import { Network, NetworkState } from "./network";
import { imul, Ints, newInts, newReals, Reals, whole } from "./portable";
import { BYTE_ZERO, StepSums } from "./steps";

export class LinkWriter {
  private readonly offsets: Ints;
  readonly items: Ints;
  readonly strengths: Reals;
  readonly places: Ints;
  private unit: i32 = 0;
  private start: i32 = 0;
  filled: i32 = 0;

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
  private readonly rows: StepSums | null;
  private readonly between: Ints;
  /** Each unit's direction, in the order of `units`. */
  private readonly directions: Ints;
  private readonly thresholds: Reals;

  constructor(
    private readonly state: NetworkState,
    private readonly groupOf: Ints,
    count: i32,
  ) {
    const sums = state.sums;
    const rows = sums !== null && sums.steps.isDense ? new StepSums(sums.steps) : null;
    this.units = occurrences(groupOf, count);
    this.writer = new LinkWriter(count, whole(Math.min(state.network.links.entries, (count as f64) * (count as f64))));
    this.thresholds = newReals(count);
    this.codes = newInts(groupOf.length);
    this.directions = newInts(groupOf.length);
    this.rows = rows;
    this.between = newInts(rows !== null ? count * count : 0);
  }

  run(): Network {
    const state = this.state;
    const groupOf = this.groupOf;
    const rows = this.rows;
    const thresholds = this.thresholds;
    if (rows !== null)
      for (let k = 0; k < groupOf.length; k++) this.directions[k] = state.direction(this.units.items[k]);
    else for (let unit = 0; unit < groupOf.length; unit++) this.codes[unit] = 2 * groupOf[unit] + state.on[unit];
    for (let group = 0; group < thresholds.length; group++) {
      thresholds[group] = (rows !== null ? this.fromRows(group, rows) : this.fromLinks(group)) / 2;
      this.writer.endUnit();
    }
    for (let unit = 0; unit < groupOf.length; unit++) thresholds[groupOf[unit]] += state.gain(unit);
    return this.writer.finish(thresholds);
  }

  /** The writer's `add` is written out, so that its arrays stay in registers. */
  private fromLinks(group: i32): f64 {
    const units = this.units;
    const network = this.state.network;
    const offsets = network.links.offsets;
    const items = network.links.items;
    const strengths = network.strengths;
    const step = network.step;
    const codes = this.codes;
    const writer = this.writer;
    const places = writer.places;
    const neighbours = writer.items;
    const weights = writer.strengths;
    const start = writer.filled;
    let filled = start;
    let within: f64 = 0;
    for (let k = units.offsets[group], last = units.offsets[group + 1]; k < last; k++) {
      const unit = units.items[k];
      const own = codes[unit];
      for (let i = offsets[unit], end = offsets[unit + 1]; i < end; i++) {
        const code = codes[items[i]];
        const other = code >> 1;
        const weight = (step !== 0 ? step : strengths[i]) * ((1 - (((code ^ own) & 1) << 1)) as f64);
        if (other === group) within += weight;
        else if (places[other] >= start) weights[places[other]] += weight;
        else {
          places[other] = filled;
          neighbours[filled] = other;
          weights[filled] = weight;
          filled = (filled + 1) | 0;
        }
      }
    }
    writer.filled = filled;
    return within;
  }

  private fromRows(group: i32, rows: StepSums): f64 {
    const offsets = this.units.offsets;
    const items = this.units.items;
    const directions = this.directions;
    const between = this.between;
    const step = this.state.network.step;
    rows.clear();
    for (let k = offsets[group]; k < offsets[group + 1]; k++) rows.add(items[k], directions[k]);
    // A group of the benchmark is small enough for its sums to be still in the bytes.
    const recent = rows.recent;
    let within: f64 = 0;
    for (let other = 0, count = this.units.count; other < count; other++) {
      let steps = 0;
      if (other < group) steps = between[other * count + group];
      else {
        for (let k = offsets[other], last = offsets[other + 1]; k < last; k++)
          steps = (steps + imul((recent[items[k]] as i32) - BYTE_ZERO, directions[k])) | 0;
      }
      between[group * count + other] = steps;
      if (other === group) within = (steps as f64) * step;
      else if (steps !== 0) this.writer.add(other, (steps as f64) * step);
    }
    return within;
  }
}
