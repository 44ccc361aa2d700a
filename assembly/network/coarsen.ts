// The coarse network. Equation numbers are those of Likas and Stafylopatis (1996).

import { pace, spend } from "../runtime/clock";
import { Ints, newInts, newReals } from "../structures/flat";
import { Shorts } from "../structures/lane-matrix";
import { DenseFields } from "./dense-fields";
import { Groups } from "./groups";
import { LinkWriter, Network } from "./network";
import { directionOf, NetworkState } from "./state";

/** Writes the weights (11) of one group after another. Each method returns the sum of those within the group. */
@final
class Coarsening {
  readonly writer: LinkWriter;
  /** Each unit's group and state as 2 · group + y, so that a link costs one look. */
  private readonly codes: Ints;

  constructor(
    private readonly state: NetworkState,
    private readonly groups: Groups,
  ) {
    const count = groups.units.count;
    this.writer = new LinkWriter(count, i32(min<i64>(state.network.links.entries, i64(count) * count)));
    this.codes = newInts(state.on.length);
    for (let unit = 0; unit < state.on.length; unit++) this.codes[unit] = 2 * groups.groupOf[unit] + state.on[unit];
  }

  fromLinks(group: i32): f64 {
    const units = this.groups.units;
    const links = this.state.network.links;
    const items = links.items;
    const strengths = this.state.network.strengths;
    const codes = this.codes;
    const writer = this.writer;
    let within: f64 = 0;
    for (let k = units.start(group), last = units.end(group); k < last; k++) {
      const unit = units.items[k];
      const own = codes[unit];
      for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
        const code = codes[items[i]];
        // u_i u_j is −1 where the states differ.
        const weight = reinterpret<f64>(reinterpret<i64>(strengths[i]) ^ (i64(code ^ own) << 63));
        if (code >> 1 == group) within += weight;
        else writer.add(code >> 1, weight);
      }
      spend(4 + 3 * links.size(unit));
    }
    return within;
  }

  /** Adds up the group's rows first. No lane overflows, as a column's total is a row's. */
  fromRows(group: i32, dense: DenseFields, sums: Shorts): f64 {
    const units = this.groups.units;
    const items = units.items;
    const on = this.state.on;
    sums.clear();
    for (let k = units.start(group), last = units.end(group); k < last; k++)
      dense.matrix.addRow(items[k], directionOf(on, items[k]), sums);
    for (let unit = 0; unit < on.length; unit += 8) {
      const directions = v128.or(i16x8.neg(v128.load8x8_u(on.addressOf(unit))), i16x8.splat(1));
      sums.setVector(unit, i16x8.mul(sums.vector(unit), directions));
    }
    let within: f64 = 0;
    for (let other = 0, count = units.count; other < count; other++) {
      let steps = 0;
      for (let k = units.start(other), last = units.end(other); k < last; k++) steps += sums[items[k]];
      if (other == group) within = f64(steps) * dense.step;
      else if (steps != 0) this.writer.add(other, f64(steps) * dense.step);
    }
    spend(on.length + 2 * units.count);
    return within;
  }
}

/** The network with a unit for each group, whose energy is the change from `state`: weights (11), thresholds (13). */
export function coarsen(state: NetworkState, groups: Groups): Network {
  const units = groups.units;
  const thresholds = newReals(units.count);
  const coarsening = new Coarsening(state, groups);
  const dense = state.dense;
  const sums = dense ? dense.matrix.newSums() : null;
  for (let group = 0; group < units.count; group++) {
    const within = dense ? coarsening.fromRows(group, dense, sums!) : coarsening.fromLinks(group);
    coarsening.writer.endUnit();
    thresholds[group] = within / 2;
    pace(4);
  }
  for (let unit = 0; unit < state.on.length; unit++) thresholds[groups.groupOf[unit]] += state.gain(unit);
  return coarsening.writer.finish(thresholds);
}
