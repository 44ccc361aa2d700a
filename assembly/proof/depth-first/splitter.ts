import { FREE } from "../../base/answers/reduction";
import { spend } from "../../base/runtime/clock";
import { newReals, Reals } from "../../base/structures/flat";
import { Marks } from "../../base/structures/marks";
import { Branching } from "../../base/tuning/settings";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { isFractional, WHOLE } from "../cuts/pool";
import { FreeSets } from "./free-sets";
import { SetsRelaxation } from "./relaxation";

/** A split of a node in two: a set is taken or not; or, with `other`, two elements share a set or do not. */
@final
export class Split {
  /** A set, or an element if `other` is not -1. */
  subject: i32 = 0;
  other: i32 = -1;
}

/** Chooses splits from the relaxation's solution, and applies them. */
@final
export class Splitter {
  private readonly together: Reals;
  private readonly marks: Marks;

  constructor(
    private readonly system: SetSystem,
    private readonly domain: FreeSets,
    private readonly relaxation: SetsRelaxation,
  ) {
    this.together = newReals(system.elementCount);
    this.marks = new Marks(system.setCount);
  }

  /** There must be a free set. */
  choose(split: Split): void {
    const basics = this.relaxation.basics;
    const variables = this.relaxation.variables;
    const system = this.system;
    split.subject = this.domain.sets[0];
    split.other = -1;
    let highest: f64 = 0;
    let leader = -1;
    for (let row = 0; row < basics.length; row++) {
      if (!this.isFractional(row)) continue;
      const set = variables[row];
      const value = basics[row];
      const stake = system.rule == Rule.Partition ? f64(system.members.size(set)) : abs(system.weights[set]);
      const score = stake * value * (1 - value);
      if (score <= highest) continue;
      highest = score;
      leader = set;
    }
    spend(4 * basics.length);
    if (leader < 0) return;
    split.subject = leader;
    if (system.rule == Rule.Partition) this.choosePair(leader, split);
  }

  /** The first side takes the set, or keeps the two elements together. */
  apply(split: Split, isFirstSide: bool): void {
    const domain = this.domain;
    if (split.other >= 0) {
      this.excludeHolders(split.subject, split.other, !isFirstSide);
      if (isFirstSide) this.excludeHolders(split.other, split.subject, false);
    } else if (isFirstSide) {
      domain.take(split.subject);
    } else {
      domain.exclude(split.subject);
    }
  }

  private isFractional(row: i32): bool {
    const set = this.relaxation.variables[row];
    const value = this.relaxation.basics[row];
    return set < this.system.setCount && this.domain.fates[set] == FREE && isFractional(value);
  }

  /** Ryan and Foster's split, on two elements of the leader. Both of its sides exclude many sets, so it is even. */
  private choosePair(leader: i32, split: Split): void {
    const members = this.system.members;
    const basics = this.relaxation.basics;
    const variables = this.relaxation.variables;
    const together = this.together;
    let nearest = Infinity;
    for (let i = members.start(leader); i < members.end(leader); i++) {
      const element = members.items[i];
      together.clear();
      // Only free sets count, so that each side of the split excludes at least one.
      let held: f64 = 0;
      for (let row = 0; row < basics.length; row++) {
        if (!this.isFractional(row) || !members.has(variables[row], element)) continue;
        for (let j = members.start(variables[row]); j < members.end(variables[row]); j++)
          together[members.items[j]] += basics[row];
        held += basics[row];
      }
      for (let other = 0; other < together.length; other++) {
        const distance = abs(together[other] - Branching.TOGETHER);
        if (together[other] < WHOLE || together[other] > held - WHOLE || distance >= nearest) continue;
        nearest = distance;
        split.subject = element;
        split.other = other;
      }
      spend(8 * basics.length);
    }
  }

  /** Excludes the holders of `element` that also hold `other`, or those that do not. */
  private excludeHolders(element: i32, other: i32, holdingOther: bool): void {
    const holders = this.system.holders;
    this.marks.clear();
    for (let i = holders.start(other); i < holders.end(other); i++) this.marks.add(holders.items[i]);
    for (let i = holders.start(element); i < holders.end(element); i++) {
      if (this.marks.has(holders.items[i]) == holdingOther) this.domain.exclude(holders.items[i]);
    }
    spend(holders.size(other) + 2 * holders.size(element));
  }
}
