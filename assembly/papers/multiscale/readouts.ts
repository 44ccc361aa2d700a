import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { Readout, SetsReadout } from "../network/readout";
import { Groups } from "./groups";

/** A set is chosen while any of its actual units is on. */
@final
export class FineReadout extends Readout {
  private readonly on: Bytes;
  private readonly onCounts: Ints;

  constructor(
    private readonly groups: Groups,
    readonly sets: SetsReadout,
  ) {
    super();
    this.on = newBytes(groups.groupOf.length);
    this.onCounts = newInts(sets.chosen.length);
  }

  toggle(unit: i32, gain: f64): void {
    const set = this.groups.groupOf[unit];
    if (set >= this.onCounts.length) return;
    this.on[unit] ^= 1;
    this.onCounts[set] += this.on[unit] ? 1 : -1;
    if (this.onCounts[set] == i32(this.on[unit])) this.sets.toggle(set, gain);
  }

  publish(): void {
    this.sets.publish();
  }
}

/** A coarse unit stands for a change of all the fine units in its group (4). */
@final
export class CoarseReadout extends Readout {
  constructor(
    private readonly groups: Groups,
    private readonly fine: Readout,
  ) {
    super();
  }

  toggle(group: i32, gain: f64): void {
    const units = this.groups.units;
    for (let i = units.start(group), end = units.end(group); i < end; i++) this.fine.toggle(units.items[i], gain);
  }

  publish(): void {
    this.fine.publish();
  }
}
