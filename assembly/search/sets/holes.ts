import { Incumbent } from "../../base/answers/incumbent";
import { pace } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Bytes, indicesOf, Ints, newInts, Reals } from "../../base/structures/flat";
import { Refilling } from "../../base/tuning/settings";
import { Coverage } from "../../encodings/sets/coverage";
import { prune } from "../../encodings/sets/greedy";
import { Rule, SetSystem } from "../../encodings/sets/system";

/** Takes some related sets out of a cover or a partition, and states the hole as a problem of its own. */
@final
export class Holes {
  /** The answer that holes are cut from. It starts again from the incumbent whenever that has changed. */
  readonly current: Bytes;
  /** Of the latest hole: the sets that could fill it, and what the released ones cost. */
  sets!: Ints;
  releasedCost: f64 = 0;
  private readonly coverage: Coverage;
  /** A chosen set that holds each element. */
  private readonly owners: Ints;
  private readonly released: Ints;
  private version: i32 = -1;

  constructor(
    private readonly system: SetSystem,
    private readonly reduced: Reals,
    private readonly incumbent: Incumbent,
  ) {
    this.coverage = new Coverage(system);
    this.owners = newInts(system.elementCount);
    this.released = newInts(system.setCount);
    this.current = incumbent.chosen.clone();
  }

  /** Opens about so many elements. A compact hole grows by the sets that are most nearly in it, and not the cheapest. */
  cut(size: i32, isCompact: bool, mostReduced: f64): SetSystem {
    if (this.version != this.incumbent.version) this.current.copyFrom(this.incumbent.chosen);
    this.version = this.incumbent.version;
    this.load();
    this.release(size, isCompact);
    if (this.system.rule == Rule.Partition) this.releaseMisfits(size);
    const elements = indicesOf<i32>(this.coverage.counts, 0);
    this.sets = this.usableSets(elements, mostReduced);
    return this.system.induced(this.sets, elements);
  }

  fill(filling: Bytes): void {
    const coverage = this.coverage;
    for (let k = 0; k < this.sets.length; k++) if (filling[k]) coverage.add(this.sets[k]);
    if (this.system.rule == Rule.Cover) prune(this.system, coverage);
    this.current.copyFrom(coverage.chosen);
    this.incumbent.offer(this.current, coverage.uncoveredCount);
  }

  private load(): void {
    const members = this.system.members;
    this.coverage.clear();
    this.owners.fill(-1);
    for (let set = 0; set < members.count; set++) {
      if (!this.current[set]) continue;
      this.coverage.add(set);
      for (let i = members.start(set); i < members.end(set); i++) this.owners[members.items[i]] = set;
    }
    pace(2 * members.count + 6 * this.owners.length);
  }

  /** Spreads from one element to the owners of whatever a good holder of an open element holds. */
  private release(size: i32, isCompact: bool): void {
    const system = this.system;
    const members = system.members;
    const coverage = this.coverage;
    const goal = coverage.uncoveredCount + size;
    let count = 0;
    this.releasedCost = 0;
    for (let tries = 0; coverage.uncoveredCount < goal && tries < 4 * goal; tries++) {
      const element = count > 0 ? members.random(this.released[randomBelow(count)]) : this.firstElement();
      let link = 0;
      let lowest = Infinity;
      for (let draw = 0; draw < Refilling.DRAWS; draw++) {
        const other = system.holders.random(element);
        const key = isCompact ? this.shareOutside(other) : this.reduced[other];
        if (draw == 0 || key < lowest) link = other;
        lowest = min(lowest, key);
      }
      for (let i = members.start(link); i < members.end(link); i++) {
        const owner = this.owners[members.items[i]];
        if (owner < 0 || !coverage.chosen[owner]) continue;
        this.takeOut((this.released[count++] = owner));
      }
      pace(10 * Refilling.DRAWS + coverage.effort(link));
    }
  }

  /** Sets that cost far more than their elements' prices are taken out wherever they are, as the hole may absorb them. */
  private releaseMisfits(size: i32): void {
    const owners = this.owners;
    let total: f64 = 0;
    for (let element = 0; element < owners.length; element++) total += this.excessAt(element);
    for (let element = 0; element < owners.length; element++) {
      if (
        this.excessAt(element) * owners.length <= Refilling.MISFIT_RATIO * total ||
        !this.coverage.chosen[owners[element]]
      )
        continue;
      if (randomBelow(owners.length) < Refilling.MISFIT_REACH * size) this.takeOut(owners[element]);
    }
    pace(8 * owners.length);
  }

  private excessAt(element: i32): f64 {
    const owner = this.owners[element];
    return owner < 0 ? 0 : max(0, this.reduced[owner]) / f64(this.system.members.size(owner));
  }

  private takeOut(set: i32): void {
    this.coverage.remove(set);
    this.releasedCost += this.system.weights[set];
  }

  /** A set that is wholly inside the hole cannot widen it, and comes last. */
  private shareOutside(set: i32): f64 {
    const share = 1 - f64(this.coverage.countHeld(set, 0)) / f64(this.system.members.size(set));
    return share > 0 ? share : 2;
  }

  /** A random element; while a partition is incomplete, one that it leaves out. */
  private firstElement(): i32 {
    let element = randomBelow(this.owners.length);
    while (this.coverage.uncoveredCount > 0 && this.owners[element] >= 0) element = (element + 1) % this.owners.length;
    return element;
  }

  private usableSets(elements: Ints, mostReduced: f64): Ints {
    const holders = this.system.holders;
    const touched = newInts(this.system.setCount);
    for (let k = 0; k < elements.length; k++) {
      for (let i = holders.start(elements[k]), end = holders.end(elements[k]); i < end; i++)
        touched[holders.items[i]] += 1;
      pace(holders.size(elements[k]));
    }
    const isCover = this.system.rule == Rule.Cover;
    for (let set = 0; set < touched.length; set++)
      touched[set] = i32(
        touched[set] >= (isCover ? 1 : this.system.members.size(set)) &&
          (this.reduced[set] <= mostReduced || this.current[set] != 0),
      );
    pace(3 * touched.length);
    return indicesOf<i32>(touched, 1);
  }
}
