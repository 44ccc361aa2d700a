// Group updates and the coarse network. Equation numbers are those of Likas and Stafylopatis (1996).

import { pace, spend } from "../runtime/clock";
import { Bytes, Ints, newReals } from "../structures/flat";
import { Lists, occurrences } from "../structures/lists";
import { LinkWriter, Network } from "./network";
import { NetworkState } from "./state";

/** A partition of a network's units. */
@final
export class Groups {
  readonly units: Lists;

  constructor(
    readonly groupOf: Ints,
    count: i32,
  ) {
    this.units = occurrences(groupOf, count);
  }
}

/** u_i = 1 − 2 y_i (5). */
@inline
function directionOf(on: Bytes, unit: i32): f64 {
  return f64(1 - 2 * i32(on[unit]));
}

/** −ΔE_G (18): what the energy would fall by if every unit of the group changed state. */
export function groupGain(state: NetworkState, groups: Groups, group: i32): f64 {
  const units = groups.units;
  const links = state.network.links;
  let gain: f64 = 0;
  for (let k = units.start(group), last = units.end(group); k < last; k++) {
    const unit = units.items[k];
    let within: f64 = 0;
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      const other = links.items[i];
      if (groups.groupOf[other] == group) within += directionOf(state.on, other) * state.network.strengths[i];
    }
    gain += state.gain(unit) + (directionOf(state.on, unit) * within) / 2;
    spend(4 + links.size(unit));
  }
  return gain;
}

/** A group update (14). It is also the way back (4), for each coarse unit that is on. */
export function flipGroup(state: NetworkState, groups: Groups, group: i32): void {
  const units = groups.units;
  for (let k = units.start(group), last = units.end(group); k < last; k++) state.flip(units.items[k]);
}

/** The network with a unit for each group, whose energy is the change from `state`: weights (11), thresholds (13). */
export function coarsen(state: NetworkState, groups: Groups): Network {
  const units = groups.units;
  const fine = state.network;
  const links = fine.links;
  const thresholds = newReals(units.count);
  const writer = new LinkWriter(units.count, i32(min<i64>(links.entries, i64(units.count) * units.count)));
  for (let group = 0; group < units.count; group++) {
    thresholds[group] = groupGain(state, groups, group);
    for (let k = units.start(group), last = units.end(group); k < last; k++) {
      const unit = units.items[k];
      const direction = directionOf(state.on, unit);
      for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
        const other = links.items[i];
        if (groups.groupOf[other] == group) continue;
        writer.add(groups.groupOf[other], direction * directionOf(state.on, other) * fine.strengths[i]);
      }
      pace(4 + 3 * links.size(unit));
    }
    writer.endUnit();
  }
  return writer.finish(thresholds);
}
