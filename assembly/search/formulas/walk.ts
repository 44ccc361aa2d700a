import { Incumbent } from "../../base/answers/incumbent";
import { literalOf, opposite, valueOf, variableOf } from "../../base/answers/literals";
import { pace, spend } from "../../base/runtime/clock";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, Ints, newBytes, newInts, upTo } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Lists } from "../../base/structures/lists";
import { Learning } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Formula } from "./formula";

/**
 * A random walk that makes one false clause true at a time, and prefers the literals that break few others (probSAT: Balint
 * and Schöning, 2012). The two sets of a pair share a variable, so that one flip exchanges them.
 */
@final
export class Walk extends Search {
  /** The literal that says that each set is in. */
  private readonly literals: Ints;
  private readonly clauses: Lists;
  private readonly occurrences: Lists;
  private readonly trueCounts: Ints;
  private readonly falseClauses: IndexSet;
  private readonly isTrue: Bytes;
  private readonly values: Bytes;

  constructor(
    private readonly formula: Formula,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const setCount = formula.system.setCount;
    const groups = formula.groups;
    const literals = newInts(setCount);
    const renamed = newInts(2 * setCount);
    for (let set = 0; set < setCount; set++) literals[set] = literalOf(set, 1);
    for (let group = 0; group < groups.count; group++) {
      const first = groups.start(group);
      if (formula.isPair(group)) literals[groups.items[first + 1]] = literalOf(groups.items[first], 0);
    }
    for (let literal = 0; literal < renamed.length; literal++)
      renamed[literal] = literals[variableOf(literal)] ^ valueOf(opposite(literal));
    const clauses = formula.clauses.restrict(upTo(formula.clauses.count), renamed).dropRepeats(renamed.length);
    this.literals = literals;
    this.clauses = clauses;
    this.occurrences = clauses.transpose(renamed.length);
    this.trueCounts = newInts(clauses.count);
    this.falseClauses = new IndexSet(clauses.count);
    this.isTrue = newBytes(renamed.length);
    this.values = newBytes(setCount);
    for (let clause = 0; clause < clauses.count; clause++) {
      // A pair's clause always holds, and no flip can break it.
      if (clause < groups.count && formula.isPair(clause)) this.trueCounts[clause] = 1;
      else this.falseClauses.add(clause);
    }
    for (let set = 0; set < setCount; set++) {
      this.raise(literalOf(set, incumbent.chosen[set]));
      pace(4);
    }
  }

  step(): void {
    const clauses = this.clauses;
    const falseCount = this.falseClauses.size;
    if (this.incumbent.wants(this.formula.costWith(falseCount))) {
      for (let set = 0; set < this.values.length; set++) this.values[set] = this.isTrue[this.literals[set]];
      this.formula.offer(this.values, this.incumbent);
    }
    if ((this.finished = falseCount == 0)) return;
    const clause = this.falseClauses.random();
    let chosen = 0;
    let total: f64 = 0;
    for (let i = clauses.start(clause); i < clauses.end(clause); i++) {
      const harm = Learning.LEAST_HARM + f64(this.breaks(opposite(clauses.items[i])));
      const odds = 1 / (harm * harm);
      if (randomUnit() * (total += odds) < odds) chosen = clauses.items[i];
    }
    this.raise(chosen);
    this.lower(opposite(chosen));
  }

  /** The number of clauses in which this is the only true literal. */
  private breaks(literal: i32): i32 {
    const occurrences = this.occurrences;
    let count = 0;
    for (let i = occurrences.start(literal), end = occurrences.end(literal); i < end; i++)
      count += i32(this.trueCounts[occurrences.items[i]] == 1);
    spend(15 + occurrences.size(literal));
    return count;
  }

  private raise(literal: i32): void {
    const occurrences = this.occurrences;
    this.isTrue[literal] = 1;
    for (let i = occurrences.start(literal), end = occurrences.end(literal); i < end; i++)
      if ((this.trueCounts[occurrences.items[i]] += 1) == 1) this.falseClauses.remove(occurrences.items[i]);
    spend(10 + 3 * occurrences.size(literal));
  }

  private lower(literal: i32): void {
    const occurrences = this.occurrences;
    this.isTrue[literal] = 0;
    for (let i = occurrences.start(literal), end = occurrences.end(literal); i < end; i++)
      if ((this.trueCounts[occurrences.items[i]] -= 1) == 0) this.falseClauses.add(occurrences.items[i]);
    spend(10 + 3 * occurrences.size(literal));
  }
}
