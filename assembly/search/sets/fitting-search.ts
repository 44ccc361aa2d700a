import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Bytes, Ints, newBytes, newReals, Reals, roomForInts } from "../../base/structures/flat";
import { Search } from "../../base/turns/search";
import { SetSystem } from "../../encodings/sets/system";

/** An attempt ends after so many dead ends, and each allows a little more, so one of them will be complete. */
const FIRST_DEAD_ENDS: f64 = 200;
const GROWTH: f64 = 1.05;
const NONE = -1;

/**
 * Looks for any partition at all, whatever it costs, or proves that there is none. It branches on the element that has the
 * fewest holders left for the number of dead ends that it has caused (Boussemart, Hemery, Lecoutre and Sais, 2004).
 */
@final
export class FittingSearch extends Search {
  private readonly chosen: Bytes;
  private readonly isCovered: Bytes;
  private readonly holdersLeft: Ints;
  private readonly blame: Reals;
  /** The sets that are ruled out, in order. A chosen set comes just before those that it rules out. */
  private readonly trail: Ints;
  private readonly isRuledOut: Bytes;
  private ruledOut: i32 = 0;
  private depth: i32 = 0;
  private deadEnds: f64 = 0;
  private mostDeadEnds: f64 = FIRST_DEAD_ENDS;

  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.chosen = newBytes(system.setCount);
    this.isCovered = newBytes(system.elementCount);
    this.holdersLeft = roomForInts(system.elementCount);
    this.blame = newReals(system.elementCount).fill(1);
    this.trail = roomForInts(system.setCount);
    this.isRuledOut = newBytes(system.setCount);
    for (let element = 0; element < system.elementCount; element++)
      this.holdersLeft[element] = system.holders.size(element);
  }

  step(): void {
    const element = this.hardestElement();
    if (element == NONE) this.incumbent.offer(this.chosen);
    if ((this.finished = element == NONE || this.incumbent.found)) return;
    if (this.holdersLeft[element] > 0) return this.take(this.randomHolder(element));
    if ((this.finished = this.depth == 0)) return this.incumbent.close();
    if (++this.deadEnds < this.mostDeadEnds) return this.ruleOut(this.takeBack());
    while (this.depth > 0) this.takeBack();
    this.deadEnds = 0;
    this.mostDeadEnds *= GROWTH;
  }

  private hardestElement(): i32 {
    let hardest = NONE;
    let lowest = Infinity;
    for (let element = 0; element < this.blame.length; element++) {
      // One holder is nearly as urgent as none.
      const ease = f64(this.holdersLeft[element]) - 0.9999;
      if (this.isCovered[element] || ease >= lowest * this.blame[element]) continue;
      hardest = element;
      lowest = ease / this.blame[element];
    }
    spend(2 * this.blame.length);
    return hardest;
  }

  private randomHolder(element: i32): i32 {
    const holders = this.system.holders;
    let i = holders.start(element) - 1;
    for (let left = randomBelow(this.holdersLeft[element]); left >= 0;)
      left -= i32(!this.isRuledOut[holders.items[++i]]);
    return holders.items[i];
  }

  private take(set: i32): void {
    const members = this.system.members;
    const holders = this.system.holders;
    this.mark(set, 1);
    this.ruleOut(set);
    for (let i = members.start(set); i < members.end(set); i++) {
      const element = members.items[i];
      for (let j = holders.start(element), end = holders.end(element); j < end; j++)
        if (!this.isRuledOut[holders.items[j]]) this.ruleOut(holders.items[j]);
      spend(2 * holders.size(element));
    }
  }

  private mark(set: i32, isChosen: u8): void {
    const members = this.system.members;
    this.chosen[set] = isChosen;
    this.depth += isChosen ? 1 : -1;
    for (let i = members.start(set); i < members.end(set); i++) this.isCovered[members.items[i]] = isChosen;
  }

  private ruleOut(set: i32): void {
    const members = this.system.members;
    this.isRuledOut[set] = 1;
    this.trail[this.ruledOut++] = set;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      if ((this.holdersLeft[element] -= 1) == 0 && !this.isCovered[element]) this.blame[element] += 1;
    }
    spend(10 + 4 * members.size(set));
  }

  /** Undoes the latest choice, and returns its set. */
  private takeBack(): i32 {
    const members = this.system.members;
    let set: i32;
    do {
      set = this.trail[--this.ruledOut];
      this.isRuledOut[set] = 0;
      for (let i = members.start(set), end = members.end(set); i < end; i++) this.holdersLeft[members.items[i]] += 1;
    } while (!this.chosen[set]);
    this.mark(set, 0);
    return set;
  }
}
