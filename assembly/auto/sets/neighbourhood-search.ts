import { Incumbent } from "../../answer/incumbent";
import { SetsExact } from "../../exact/sets-exact";
import { arenaMark, arenaRelease } from "../../runtime/arena";
import { pace } from "../../runtime/clock";
import { randomBelow } from "../../runtime/random";
import { Coverage } from "../../sets/coverage";
import { prune } from "../../sets/greedy";
import { Rule, SetSystem } from "../../sets/system";
import { Bytes, indicesOf, Ints, newInts, Reals } from "../../structures/flat";
import { Search } from "../search";

const FIRST_SIZE: f64 = 40;
const LARGEST_SIZE: f64 = 400;
/** The ticks for one hole start low, and grow while nothing improves. */
const FIRST_TICKS: f64 = 4e6;
const MOST_TICKS: f64 = 6e7;
const TICKS_GROWTH: f64 = 1.02;
const GROWTH: f64 = 1.05;
/** A link between two chosen sets is the holder of lowest reduced cost among this many drawn. */
const DRAWS = 8;

/** Takes some related sets out of a cover or a partition, and fills the hole exactly. */
@final
export class NeighbourhoodSearch extends Search {
  private readonly coverage: Coverage;
  /** A chosen set that holds each element. */
  private readonly owners: Ints;
  private readonly released: Ints;
  /** The number of elements to open. It grows while holes are solved within their ticks, and shrinks when not. */
  private size: f64 = FIRST_SIZE;
  private ticks: f64 = FIRST_TICKS;
  private version: i32 = -1;
  private readonly current: Bytes;

  constructor(
    private readonly system: SetSystem,
    private readonly reduced: Reals,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.coverage = new Coverage(system);
    this.owners = newInts(system.elementCount);
    this.released = newInts(system.setCount);
    this.current = incumbent.chosen.clone();
  }

  step(): void {
    const system = this.system;
    const incumbent = this.incumbent;
    const coverage = this.coverage;
    if (this.version != incumbent.version) this.current.copyFrom(incumbent.chosen);
    const mark = arenaMark();
    this.load();
    const releasedCost = this.release();
    const elements = this.openElements();
    const sets = this.usableSets(elements);
    const hole = system.induced(sets, elements);
    const best = new Incumbent(hole.weights, incumbent.sense, incumbent.step);
    // A filling of equal cost is welcome too: it moves the search along a plateau.
    if (incumbent.found) best.demandBelow(releasedCost + incumbent.step);
    if (sets.length > 0 && elements.length <= 2 * i32(LARGEST_SIZE))
      new SetsExact(hole, best, false).runFor(i64(this.ticks));
    this.size = best.closed ? min(LARGEST_SIZE, this.size * GROWTH) : max(FIRST_SIZE / 4, this.size / GROWTH / GROWTH);
    if (best.found || elements.length == 0) {
      for (let k = 0; k < sets.length; k++) if (best.chosen[k]) coverage.add(sets[k]);
      if (system.rule == Rule.Cover) prune(system, coverage);
      this.current.copyFrom(coverage.chosen);
      incumbent.offer(this.current, coverage.uncoveredCount);
    }
    if (this.version == incumbent.version) this.ticks = min(MOST_TICKS, this.ticks * TICKS_GROWTH);
    this.version = incumbent.version;
    arenaRelease(mark);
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
    pace(3 * members.count + 6 * this.owners.length);
  }

  /** Spreads from one element to the owners of whatever a cheap holder of an open element holds. Returns their cost. */
  private release(): f64 {
    const system = this.system;
    const members = system.members;
    const coverage = this.coverage;
    const goal = coverage.uncoveredCount + i32(this.size);
    let count = 0;
    let cost: f64 = 0;
    for (let tries = 0; coverage.uncoveredCount < goal && tries < 4 * goal; tries++) {
      const element = count > 0 ? members.random(this.released[randomBelow(count)]) : this.firstElement();
      let link = system.holders.random(element);
      for (let draw = 1; draw < DRAWS; draw++) {
        const other = system.holders.random(element);
        if (this.reduced[other] < this.reduced[link]) link = other;
      }
      for (let i = members.start(link); i < members.end(link); i++) {
        const owner = this.owners[members.items[i]];
        if (owner < 0 || !coverage.chosen[owner]) continue;
        coverage.remove(owner);
        this.released[count++] = owner;
        cost += system.weights[owner];
      }
      pace(10 * DRAWS + coverage.effort(link));
    }
    return cost;
  }

  /** A random element; while a partition is incomplete, one that it leaves out. */
  private firstElement(): i32 {
    let element = randomBelow(this.owners.length);
    while (this.coverage.uncoveredCount > 0 && this.owners[element] >= 0) element = (element + 1) % this.owners.length;
    return element;
  }

  private openElements(): Ints {
    return indicesOf<i32>(this.coverage.counts, 0);
  }

  private usableSets(elements: Ints): Ints {
    const holders = this.system.holders;
    const touched = newInts(this.system.setCount);
    for (let k = 0; k < elements.length; k++) {
      for (let i = holders.start(elements[k]), end = holders.end(elements[k]); i < end; i++)
        touched[holders.items[i]] += 1;
      pace(holders.size(elements[k]));
    }
    const isCover = this.system.rule == Rule.Cover;
    for (let set = 0; set < touched.length; set++)
      touched[set] = i32(touched[set] >= (isCover ? 1 : this.system.members.size(set)));
    pace(3 * touched.length);
    return indicesOf<i32>(touched, 1);
  }
}
