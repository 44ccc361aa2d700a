// One run of `multiscale` on a set-partitioning problem with equal costs, with default parameters.

import { Chain } from "./chain";
import { Coarsening, LinkWriter } from "./coarsen";
import { Lists, occurrences, Selection } from "./lists";
import { Network, NetworkState, Readout } from "./network";
import { Bytes, greater, Ints, lesser, newBytes, newInts, newReals } from "./portable";
import { Random } from "./random";

const ALPHA: f64 = 10;

/** Unit i stands for element `rowOf[i]` in set `setOf[i]`. A set is chosen while any of its units is on. */
class FineReadout extends Readout {
  readonly selection: Selection;
  private readonly on: Bytes;
  private readonly onCounts: Ints;
  private readonly holders: Ints;
  private uncovered: i32 = 0;
  private entries: i32 = 0;
  private fewestUncovered: i32 = 0;

  constructor(
    private readonly setOf: Ints,
    private readonly rowOf: Ints,
    readonly sets: Lists,
    elementCount: i32,
  ) {
    super();
    this.selection = new Selection(sets.count);
    this.on = newBytes(setOf.length);
    this.onCounts = newInts(sets.count);
    this.holders = newInts(elementCount);
    this.uncovered = this.fewestUncovered = elementCount;
  }

  override toggle(unit: i32): void {
    this.follow(unit);
    this.publish();
  }

  follow(unit: i32): void {
    const set = this.setOf[unit];
    this.on[unit] ^= 1;
    const change = 2 * (this.on[unit] as i32) - 1;
    this.onCounts[set] += change;
    if (this.onCounts[set] !== (this.on[unit] as i32)) return;
    for (let i = this.sets.offsets[set], end = this.sets.offsets[set + 1]; i < end; i++) {
      const element = this.rowOf[this.sets.items[i]];
      if (this.holders[element] === 0) this.uncovered--;
      this.holders[element] += change;
      if (this.holders[element] === 0) this.uncovered++;
    }
    this.entries += change * this.sets.size(set);
    this.selection.toggle(set);
  }

  publish(): void {
    if (this.entries + this.uncovered !== this.holders.length) return;
    const isCheaper = this.uncovered === 0 && this.selection.size < this.selection.bestSize;
    if (this.uncovered >= this.fewestUncovered && !isCheaper) return;
    this.fewestUncovered = this.uncovered;
    this.selection.publish();
  }
}

class CoarseReadout extends Readout {
  constructor(private readonly fine: FineReadout) {
    super();
  }

  override toggle(set: i32): void {
    const sets = this.fine.sets;
    for (let i = sets.offsets[set], end = sets.offsets[set + 1]; i < end; i++) this.fine.follow(sets.items[i]);
    this.fine.publish();
  }
}

function linkWithin(writer: LinkWriter, unit: i32, groups: Lists, group: i32, strength: f64): void {
  for (let i = groups.offsets[group], end = groups.offsets[group + 1]; i < end; i++)
    if (groups.items[i] !== unit) writer.add(groups.items[i], strength);
}

function fineNetwork(setOf: Ints, rowOf: Ints, sets: Lists, rows: Lists): Network {
  const largest = sets.longest() as f64;
  let fewest = greater(2, sets.longest());
  for (let set = 0; set < sets.count; set++) if (sets.size(set) > 1) fewest = lesser(fewest, sets.size(set));
  const delta2 = (0.9 * ((fewest - 1) as f64)) / ((sets.count * fewest - 1) as f64);
  const delta1 = (0.9 * 2 * ALPHA * largest) / (largest - 1 + delta2);
  const b = 1.05 * Math.max(2 * ALPHA, ALPHA + delta1 / 2);
  let room = 0;
  for (let unit = 0; unit < setOf.length; unit++) room += rows.size(rowOf[unit]) + sets.size(setOf[unit]) - 2;
  const writer = new LinkWriter(setOf.length, room);
  const thresholds = newReals(setOf.length);
  for (let unit = 0; unit < setOf.length; unit++) {
    const size = sets.size(setOf[unit]) as f64;
    thresholds[unit] = ALPHA - (delta1 * (size - 1 + delta2)) / (2 * size);
    linkWithin(writer, unit, rows, rowOf[unit], -b);
    linkWithin(writer, unit, sets, setOf[unit], delta1 / size);
    writer.endUnit();
  }
  return writer.finish(thresholds);
}

/** `pairs` has each element with each set that holds it, in rising order. */
export function multiscale(setCount: i32, pairs: Ints, random: Random): Bytes {
  const rowOf = newInts(pairs.length >> 1);
  const setOf = newInts(pairs.length >> 1);
  for (let unit = 0; unit < setOf.length; unit++) {
    rowOf[unit] = pairs[2 * unit];
    setOf[unit] = pairs[2 * unit + 1];
  }
  const sets = occurrences(setOf, setCount);
  const rows = occurrences(rowOf, rowOf[rowOf.length - 1] + 1);
  const readout = new FineReadout(setOf, rowOf, sets, rows.count);
  const fine = new NetworkState(fineNetwork(setOf, rowOf, sets, rows), readout);
  const coarse = new NetworkState(new Coarsening(fine, setOf, setCount).run(), new CoarseReadout(readout));
  const start = ALPHA * Math.max(2, (setOf.length as f64) / (setCount as f64) / 8);
  new Chain(coarse, false, random).anneal(2 * setCount, start, 1, Math.log(1 + 1e-7), 0);
  for (let unit = 0; unit < setOf.length; unit++) fine.on[unit] = coarse.on[setOf[unit]];
  fine.descend();
  return readout.selection.best;
}
