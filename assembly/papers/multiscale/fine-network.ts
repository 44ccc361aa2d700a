// The fine-scale networks of section IV. Equation numbers are the paper's.

import { pace } from "../../base/runtime/clock";
import { Reals, roomForInts, roomForReals } from "../../base/structures/flat";
import { largestMagnitude } from "../../base/structures/statistics";
import { LinkWriter, Network } from "../../encodings/network/network";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { checkNetworkSize } from "../procedure/building";
import { Groups } from "./groups";

/** The share of a strict upper bound that a default takes. */
const INSIDE: f64 = 0.9;
/** The margin by which the default b clears its strict lower bound. */
const OUTSIDE: f64 = 1.05;

/** The paper's constants. Those given as NaN are derived from its inequalities. */
@final
export class Constants {
  constructor(
    system: SetSystem,
    readonly alpha: f64,
    public delta1: f64,
    public delta2: f64,
    readonly delta3: f64,
    public b: f64,
  ) {
    const members = system.members;
    const largest = f64(members.longest());
    // A set of one element is never half on, so it does not count towards s_min.
    let smallest = max(2, largest);
    for (let set = 0; set < members.count; set++)
      if (members.size(set) > 1) smallest = min(smallest, f64(members.size(set)));
    if (isNaN(delta2)) delta2 = (INSIDE * (smallest - 1)) / (f64(members.count) * smallest - 1); // (35), (52)
    if (isNaN(delta1)) {
      const share = system.rule == Rule.Cover ? min(delta3, 1 - delta3) : 1;
      // (36) and (54); and (53), but with the sign of δ2 that holds for a set of any cost, and when s_max is 1.
      delta1 = (INSIDE * 2 * alpha * share * largest) / (largest - 1 + max(delta2, f64(largest == 1)));
    }
    this.delta1 = delta1;
    this.delta2 = delta2;
    this.b = isNaN(b) ? OUTSIDE * max(2 * alpha, alpha + delta1 / 2) : b;
  }
}

/** Each set's cost within [0, 1]. Adding the same price for each element changes no partition's rank. */
function relativeCosts(system: SetSystem): Reals {
  const members = system.members;
  const costs = system.weights.clone();
  let price: f64 = 0;
  for (let set = 0; set < costs.length; set++) price = max(price, -costs[set] / f64(members.size(set)));
  for (let set = 0; set < costs.length; set++) costs[set] += price * f64(members.size(set));
  const largest = largestMagnitude(costs);
  if (largest > 0) for (let set = 0; set < costs.length; set++) costs[set] /= largest;
  return costs;
}

/**
 * A row of units for each element: an actual unit for each set that holds it and, for a cover, one slack unit fewer
 * than that. Actual unit i stands for item i of `system.holders`; the slack units follow them.
 */
@final
export class FineNetwork {
  readonly network: Network;
  /** Group r is the actual units of set r. Each slack unit is a group of its own. */
  readonly groups: Groups;

  constructor(system: SetSystem, constants: Constants) {
    const holders = system.holders;
    const isCover = system.rule == Rule.Cover;
    const actualCount = holders.entries;
    const slackCount = isCover ? actualCount - system.elementCount : 0;
    const room = linkCount(system);
    checkNetworkSize(f64(actualCount) + f64(slackCount), room / 2);

    const size = actualCount + slackCount;
    const groupOf = roomForInts(size);
    const rowOf = roomForInts(size);
    for (let element = 0, slack = actualCount; element < holders.count; element++) {
      for (let unit = holders.start(element); unit < holders.end(element); unit++) {
        groupOf[unit] = holders.items[unit];
        rowOf[unit] = element;
        if (!isCover || unit == holders.start(element)) continue;
        groupOf[slack] = system.setCount + slack - actualCount;
        rowOf[slack++] = element;
      }
      pace(4 * holders.size(element));
    }
    const groups = new Groups(groupOf, system.setCount + slackCount);
    this.groups = groups;
    this.network = connect(system, constants, groups, new Groups(rowOf, system.elementCount), i32(room));
  }
}

function linkCount(system: SetSystem): f64 {
  let count: f64 = 0;
  for (let element = 0; element < system.elementCount; element++) {
    const holders = f64(system.holders.size(element));
    const units = system.rule == Rule.Cover ? 2 * holders - 1 : holders;
    count += units * (units - 1);
  }
  for (let set = 0; set < system.setCount; set++)
    count += f64(system.members.size(set)) * f64(system.members.size(set) - 1);
  return count;
}

function linkWithin(writer: LinkWriter, unit: i32, groups: Groups, strength: f64): void {
  const units = groups.units;
  const group = groups.groupOf[unit];
  for (let i = units.start(group), end = units.end(group); i < end; i++) {
    if (units.items[i] != unit) writer.add(units.items[i], strength);
  }
  pace(4 + 3 * units.size(group));
}

function connect(system: SetSystem, constants: Constants, sets: Groups, rows: Groups, room: i32): Network {
  const isCover = system.rule == Rule.Cover;
  const alpha = constants.alpha;
  const costs = relativeCosts(system);
  const thresholds = roomForReals(sets.groupOf.length);
  const writer = new LinkWriter(thresholds.length, room);
  for (let unit = 0; unit < thresholds.length; unit++) {
    const set = sets.groupOf[unit];
    thresholds[unit] = isCover ? alpha * (f64(system.holders.size(rows.groupOf[unit])) - constants.delta3) : alpha;
    linkWithin(writer, unit, rows, isCover ? -alpha : -constants.b);
    if (set < system.setCount) {
      const size = f64(system.members.size(set));
      // (29) and (47), with δ2 in proportion to the set's cost.
      thresholds[unit] -= (constants.delta1 * (size - 1 + constants.delta2 * costs[set])) / (2 * size);
      linkWithin(writer, unit, sets, constants.delta1 / size);
    }
    writer.endUnit();
  }
  return writer.finish(thresholds);
}
