import { Incumbent } from "../../base/answers/incumbent";
import { literalOf } from "../../base/answers/literals";
import { pace } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { Lists, roomForLists } from "../../base/structures/lists";
import { greedySets } from "../../encodings/sets/greedy";
import { SetSystem } from "../../encodings/sets/system";

const NONE = -1;

/** Flags the elements whose only two holders are in one group, which leaves out at most one of them. */
function pairsWithinGroups(holders: Lists, owners: Ints): Bytes {
  const isWithin = newBytes(holders.count);
  for (let element = 0; element < holders.count; element++) {
    const first = holders.start(element);
    isWithin[element] = u8(
      holders.size(element) == 2 && owners[holders.items[first]] == owners[holders.items[first + 1]],
    );
  }
  return isWithin;
}

/** Each set's outlet, or `NONE`. An outlet is left to the groups too, and its other holders must keep their variables. */
function claimOutlets(system: SetSystem, isLeftToGroups: Bytes): Ints {
  const holders = system.holders;
  const members = system.members;
  const hasVariable = newBytes(system.setCount);
  const outlets = newInts(system.setCount).fill(NONE);
  for (let set = 0; set < system.setCount; set++) {
    let outside = 0;
    for (let i = members.start(set); i < members.end(set); i++) {
      if (isLeftToGroups[members.items[i]]) continue;
      outside++;
      outlets[set] = members.items[i];
    }
    pace(4 + 2 * members.size(set));
    if (outside != 1 || hasVariable[set]) outlets[set] = NONE;
    const outlet = outlets[set];
    if (outlet == NONE) continue;
    isLeftToGroups[outlet] = 1;
    for (let i = holders.start(outlet); i < holders.end(outlet); i++) hasVariable[holders.items[i]] = 1;
  }
  return outlets;
}

/** A clause for each group, and then one for each element that is not left to them. */
function clausesOf(system: SetSystem, groups: Lists, outlets: Ints, isLeftToGroups: Bytes): Lists {
  const holders = system.holders;
  const clauses = roomForLists(groups.count + holders.count, holders.entries + system.setCount);
  for (let group = 0; group < groups.count; group++) {
    for (let k = groups.start(group); k < groups.end(group); k++) {
      const set = groups.items[k];
      const outlet = outlets[set];
      if (outlet == NONE) clauses.append(literalOf(set, 0));
      else
        for (let i = holders.start(outlet); i < holders.end(outlet); i++)
          if (holders.items[i] != set) clauses.append(literalOf(holders.items[i], 1));
    }
    clauses.endList();
  }
  for (let element = 0; element < holders.count; element++) {
    if (isLeftToGroups[element]) continue;
    for (let i = holders.start(element); i < holders.end(element); i++) clauses.append(literalOf(holders.items[i], 1));
    clauses.endList();
  }
  pace(4 * clauses.entries);
  return clauses.dropRepeats(2 * system.setCount);
}

/**
 * The question whether a cover can leave out one set of each group, as clauses. A variable says that its set is in. The first
 * clauses are the groups', and each that is false costs one set. The others are the elements', and must hold.
 */
@final
export class Formula {
  readonly clauses: Lists;
  /** For a set that has one element outside its group, that element. It needs no variable: it is in unless another holder is. */
  private readonly outlets: Ints;
  private readonly state: Bytes;

  constructor(
    readonly system: SetSystem,
    readonly groups: Lists,
    owners: Ints,
  ) {
    const isLeftToGroups = pairsWithinGroups(system.holders, owners);
    const outlets = claimOutlets(system, isLeftToGroups);
    this.clauses = clausesOf(system, groups, outlets, isLeftToGroups);
    this.outlets = outlets;
    this.state = newBytes(system.setCount);
  }

  /** What a cover costs that leaves out a set of all but so many groups. */
  costWith(fullGroups: i32): f64 {
    return this.system.weights[0] * f64(this.system.setCount - this.groups.count + fullGroups);
  }

  /** Whether the group is two sets that both have variables. */
  isPair(group: i32): bool {
    const first = this.groups.start(group);
    const sets = this.groups.items;
    return this.groups.size(group) == 2 && max(this.outlets[sets[first]], this.outlets[sets[first + 1]]) == NONE;
  }

  /** Offers the cover that these values stand for. It has at most one more set for each false clause. */
  offer(values: Bytes, incumbent: Incumbent): void {
    const groups = this.groups;
    this.state.fill(1);
    for (let group = 0; group < groups.count; group++) {
      let k = groups.start(group);
      while (k < groups.end(group) && !this.mayLeave(groups.items[k], values)) k++;
      if (k < groups.end(group)) this.state[groups.items[k]] = 0;
    }
    greedySets(this.system, this.state, incumbent);
  }

  private mayLeave(set: i32, values: Bytes): bool {
    const holders = this.system.holders;
    const outlet = this.outlets[set];
    if (outlet == NONE) return !values[set];
    for (let i = holders.start(outlet); i < holders.end(outlet); i++)
      if (holders.items[i] != set && values[holders.items[i]]) return true;
    return false;
  }
}
