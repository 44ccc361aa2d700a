// The coarse network. Equation numbers are those of Likas and Stafylopatis (1996).

import { pace, spend } from "../../base/runtime/clock";
import { Ints, newInts, newReals, roomForInts } from "../../base/structures/flat";
import { LinkWriter, Network } from "../../encodings/network/network";
import { directionOf, NetworkState } from "../network/delta-c";
import { StepSums } from "../network/steps";
import { Groups } from "./groups";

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
    // Where all strengths are the same, only the first is fetched from memory.
    const sums = this.state.sums;
    const varied = sums && !sums.steps.matrix ? 0 : -1;
    let within: f64 = 0;
    for (let k = units.start(group), last = units.end(group); k < last; k++) {
      const unit = units.items[k];
      const own = codes[unit];
      for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
        const code = codes[items[i]];
        // u_i u_j is −1 where the states differ.
        const weight = reinterpret<f64>(reinterpret<i64>(strengths[i & varied]) ^ (i64(code ^ own) << 63));
        if (code >> 1 == group) within += weight;
        else writer.add(code >> 1, weight);
      }
      spend(4 + 3 * links.size(unit));
    }
    return within;
  }

  /**
   * Adds up the group's rows first. No lane overflows, as a column's total is a row's. `between` has the steps between each
   * two groups, so that those to an earlier group are not summed again.
   */
  fromRows(group: i32, rows: StepSums, between: Ints): f64 {
    const units = this.groups.units;
    const items = units.items;
    const on = this.state.on;
    const sums = rows.totals;
    const step = rows.steps.step;
    rows.clear();
    for (let k = units.start(group), last = units.end(group); k < last; k++)
      rows.add(items[k], directionOf(on, items[k]));
    rows.gather();
    for (let unit = 0; unit < on.length; unit += 8) {
      const directions = v128.or(i16x8.neg(v128.load8x8_u(on.addressOf(unit))), i16x8.splat(1));
      sums.setVector(unit, i16x8.mul(sums.vector(unit), directions));
    }
    let within: f64 = 0;
    for (let other = 0, count = units.count; other < count; other++) {
      let steps = 0;
      if (other < group) steps = between[other * count + group];
      else for (let k = units.start(other), last = units.end(other); k < last; k++) steps += sums[items[k]];
      between[group * count + other] = steps;
      if (other == group) within = f64(steps) * step;
      else if (steps != 0) this.writer.add(other, f64(steps) * step);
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
  const sums = state.sums;
  const rows = sums && sums.steps.matrix && units.count <= state.on.length ? new StepSums(sums.steps) : null;
  const between = roomForInts(rows ? units.count * units.count : 0);
  for (let group = 0; group < units.count; group++) {
    const within = rows ? coarsening.fromRows(group, rows, between) : coarsening.fromLinks(group);
    coarsening.writer.endUnit();
    thresholds[group] = within / 2;
    pace(4);
  }
  for (let unit = 0; unit < state.on.length; unit++) thresholds[groups.groupOf[unit]] += state.gain(unit);
  return coarsening.writer.finish(thresholds);
}
