// Group updates. Equation numbers are those of Likas and Stafylopatis (1996).

import { spend } from "../../base/runtime/clock";
import { Ints } from "../../base/structures/flat";
import { Lists, occurrences } from "../../base/structures/lists";
import { directionOf, NetworkState } from "../network/delta-c";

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
      if (groups.groupOf[other] == group) within += f64(directionOf(state.on, other)) * state.network.strengths[i];
    }
    gain += state.gain(unit) + (f64(directionOf(state.on, unit)) * within) / 2;
    spend(4 + links.size(unit));
  }
  return gain;
}

/** A group update (14). It is also the way back (4), for each coarse unit that is on. */
export function flipGroup(state: NetworkState, groups: Groups, group: i32): void {
  const units = groups.units;
  for (let k = units.start(group), last = units.end(group); k < last; k++) state.flip(units.items[k]);
}
