// Reductions for covers and partitions. Each keeps an optimum.

import { Journal } from "../../base/answers/replay";
import { now, pace, spend } from "../../base/runtime/clock";
import { Bytes, Flat, indicesOf, Ints, newBytes, newInts, newReals } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Lists } from "../../base/structures/lists";
import { Marks } from "../../base/structures/marks";
import { enter, leave } from "../../base/tuning/ledger";
import { Reducing } from "../../base/tuning/settings";
import { Rule, SetSystem } from "../../encodings/sets/system";

/** The sets, or the elements, as they are struck out. */
@final
export class Side {
  readonly alive: Bytes;
  /** How many living items each list has. */
  readonly sizes: Ints;
  /** Lists that have lost an item since a rule last looked at them. */
  readonly changed: IndexSet;
  /** A bit for each item that a list has ever had, by its hash: a list that lacks a bit of another cannot contain it. */
  readonly signatures: Flat<u64>;

  constructor(readonly lists: Lists) {
    this.alive = newBytes(lists.count).fill(1);
    this.sizes = newInts(lists.count);
    this.changed = new IndexSet(lists.count);
    this.signatures = Flat.create<u64>(lists.count);
    for (let list = 0; list < lists.count; list++) {
      let signature: u64 = 0;
      for (let i = lists.start(list), end = lists.end(list); i < end; i++) signature |= bitOf(lists.items[i]);
      this.signatures[list] = signature;
      this.sizes[list] = lists.size(list);
      this.changed.add(list);
      pace(4 + lists.size(list));
    }
  }

  survivors(): Ints {
    return indicesOf<u8>(this.alive, 1);
  }
}

@inline
function bitOf(item: i32): u64 {
  return u64(1) << u64((u32(item) * 0x9e3779b1) >> 26);
}

function strike(side: Side, list: i32, other: Side): void {
  const lists = side.lists;
  side.alive[list] = 0;
  for (let i = lists.start(list), end = lists.end(list); i < end; i++) {
    const item = lists.items[i];
    if (!other.alive[item]) continue;
    other.sizes[item] -= 1;
    other.changed.include(item);
  }
  spend(4 + 2 * lists.size(list));
}

/** Each rule returns whether it changed the system. */
@final
export class SetsRules {
  readonly sets: Side;
  readonly elements: Side;
  readonly journal: Journal = new Journal();
  /** An element has lost its last holder. */
  infeasible: bool = false;
  private readonly marks: Marks;
  /** From `markItems`. */
  private signature: u64 = 0;

  constructor(private readonly system: SetSystem) {
    this.sets = new Side(system.members);
    this.elements = new Side(system.holders);
    this.marks = new Marks(max(system.setCount, system.elementCount));
  }

  /** The only holder of an element is taken. */
  takeForced(element: i32): bool {
    const sets = this.sets;
    const elements = this.elements;
    if (elements.sizes[element] == 0) this.infeasible = true;
    if (elements.sizes[element] != 1) return false;
    const set = this.markItems(elements, element, sets);
    const members = sets.lists;
    this.journal.take(set);
    this.journal.weight.add(this.system.weights[set]);
    for (let i = members.start(set); i < members.end(set); i++) {
      const covered = members.items[i];
      if (!elements.alive[covered]) continue;
      this.marks.clear();
      if (this.system.rule == Rule.Partition) this.strikeUnmarkedHolders(covered);
      strike(elements, covered, sets);
    }
    if (sets.alive[set]) strike(sets, set, elements);
    return true;
  }

  /** Another element that every holder of this one holds needs no row. In a partition, its other holders must go. */
  dropDominatedElements(element: i32): bool {
    const sets = this.sets;
    const elements = this.elements;
    const smallest = this.markItems(elements, element, sets);
    const size = elements.sizes[element];
    let changed = false;
    for (let i = sets.lists.start(smallest), end = sets.lists.end(smallest); i < end; i++) {
      const other = sets.lists.items[i];
      if (other == element || !this.containsMarked(elements, other, size)) continue;
      if (this.system.rule == Rule.Partition) this.strikeUnmarkedHolders(other);
      strike(elements, other, sets);
      changed = true;
    }
    spend(sets.lists.size(smallest));
    return changed;
  }

  /** A set goes if one that costs no more holds all its elements; in a partition, exactly those. */
  dropDominatedSet(set: i32): bool {
    const sets = this.sets;
    const weights = this.system.weights;
    const size = sets.sizes[set];
    let isDominated = size == 0;
    if (!isDominated) {
      const holders = this.elements.lists;
      const rarest = this.markItems(sets, set, this.elements);
      const mostSize = this.system.rule == Rule.Partition ? size : i32.MAX_VALUE;
      const signature = this.signature;
      for (let i = holders.start(rarest), end = holders.end(rarest); i < end && !isDominated; i++) {
        const other = holders.items[i];
        if ((signature & ~sets.signatures[other]) != 0 || other == set || weights[other] > weights[set]) continue;
        isDominated = sets.sizes[other] <= mostSize && this.containsMarked(sets, other, size);
      }
      spend(holders.size(rarest));
    }
    if (isDominated) strike(sets, set, this.elements);
    return isDominated;
  }

  /** In a cover, a set goes if it costs more than the cheapest holders of its elements together. */
  dropOverpricedSets(): bool {
    const sets = this.sets;
    const members = sets.lists;
    const weights = this.system.weights;
    const cheapest = newReals(this.system.elementCount).fill(Infinity);
    for (let set = 0; set < members.count; set++) {
      const weight = sets.alive[set] ? weights[set] : Infinity;
      for (let i = members.start(set), end = members.end(set); i < end; i++) {
        if (weight < cheapest[members.items[i]]) cheapest[members.items[i]] = weight;
      }
      pace(2 + members.size(set));
    }
    let changed = false;
    for (let set = 0; set < members.count; set++) {
      let price: f64 = 0;
      for (let i = members.start(set), end = members.end(set); i < end && price < weights[set]; i++)
        price += cheapest[members.items[i]];
      pace(2 + members.size(set) / 2);
      if (price >= weights[set] || !sets.alive[set]) continue;
      strike(sets, set, this.elements);
      changed = true;
    }
    return changed;
  }

  /** Applies the rules until none does. Each search for domination has a budget, which grows with what it strikes out. */
  reduce(): void {
    const sets = this.sets;
    const elements = this.elements;
    let elementBudget = Reducing.BASE_TICKS + Reducing.SETS_TICKS_PER_ENTRY * i64(sets.lists.entries);
    let setBudget = elementBudget;
    if (this.system.rule == Rule.Cover && enter("overpriced sets")) leave(i32(this.dropOverpricedSets()));
    while (!this.infeasible && elements.changed.size + sets.changed.size > 0) {
      while (!this.infeasible && elements.changed.size > 0) {
        const element = elements.changed.pop();
        pace(6);
        if (!elements.alive[element] || this.takeForced(element) || this.infeasible || elementBudget < 0) continue;
        const start = now();
        if (enter("dominated elements") && leave(i32(this.dropDominatedElements(element))))
          elementBudget += Reducing.TICKS_PER_STRUCK_ENTRY * i64(elements.lists.size(element));
        elementBudget -= now() - start;
      }
      while (sets.changed.size > 0) {
        const set = sets.changed.pop();
        pace(6);
        if (!sets.alive[set] || (sets.sizes[set] > 0 && setBudget < 0)) continue;
        const start = now();
        // An empty set must go, whatever is switched off.
        const isDropped =
          sets.sizes[set] == 0
            ? this.dropDominatedSet(set)
            : enter("dominated sets") && leave(i32(this.dropDominatedSet(set)));
        if (isDropped) setBudget += Reducing.TICKS_PER_STRUCK_ENTRY * i64(sets.lists.size(set));
        setBudget -= now() - start;
      }
    }
  }

  /** Marks the list's living items, and returns the one whose own list is shortest. */
  private markItems(side: Side, list: i32, other: Side): i32 {
    const lists = side.lists;
    let shortest = -1;
    this.marks.clear();
    this.signature = 0;
    for (let i = lists.start(list), end = lists.end(list); i < end; i++) {
      const item = lists.items[i];
      if (!other.alive[item]) continue;
      this.marks.add(item);
      this.signature |= bitOf(item);
      if (shortest < 0 || other.lists.size(item) < other.lists.size(shortest)) shortest = item;
    }
    spend(4 + 3 * lists.size(list));
    return shortest;
  }

  private containsMarked(side: Side, list: i32, markedCount: i32): bool {
    if (!side.alive[list] || side.sizes[list] < markedCount || (this.signature & ~side.signatures[list]) != 0)
      return false;
    const lists = side.lists;
    const start = lists.start(list);
    let spare = lists.size(list) - markedCount;
    let i = start;
    for (const end = lists.end(list); i < end && spare >= 0; i++) spare -= i32(!this.marks.has(lists.items[i]));
    spend(4 + i - start);
    return spare >= 0;
  }

  private strikeUnmarkedHolders(element: i32): void {
    const holders = this.elements.lists;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++) {
      const set = holders.items[i];
      if (this.sets.alive[set] && !this.marks.has(set)) strike(this.sets, set, this.elements);
    }
  }
}
