import { FREE, IN } from "../../base/answers/reduction";
import { pace, spend } from "../../base/runtime/clock";
import { Bits, clearBit, hasBit, newBits, setBit } from "../../base/structures/bit-matrix";
import { Bytes, Flat, Ints, newBytes, roomForInts, upTo } from "../../base/structures/flat";
import { Needs } from "../../encodings/demands/needs";
import { Outbox } from "./outbox";

/** Beyond this, passes over whole rows of bits cost more than following the lists. */
const MOST_SETS = 2048;

/** What is left after some sets have been taken. */
@final
class Level {
  /** The sets that still fit, and those of them that are yet to be tried here. */
  readonly fitting: Bits;
  readonly untried: Bits;
  /** The first `openCount` of the open elements are still uncovered. */
  openCount: i32 = 0;
  leastCost: f64 = 0;
  taken: i32 = -1;
  child: Level | null = null;

  constructor(
    readonly parent: Level | null,
    setCount: i32,
  ) {
    this.fitting = newBits(setCount);
    this.untried = newBits(setCount);
  }
}

/** Knuth's Algorithm X with secondary items, on sets as bits. Nothing has to be undone, as each level has its own. */
@final
export class ExactCovers {
  private readonly holders: Flat<Bits>;
  private readonly open: Ints;
  private readonly chosen: Bytes;
  private readonly names: Ints;

  constructor(
    private readonly needs: Needs,
    private readonly outbox: Outbox,
  ) {
    this.holders = Flat.create<Bits>(needs.elementCount);
    this.open = roomForInts(needs.elementCount);
    this.chosen = newBytes(needs.setCount);
    this.names = upTo(needs.setCount);
  }

  /** Every element takes one holder at most, and either needs it or is free without. Nothing else is asked. */
  static suits(needs: Needs): bool {
    const elements = needs.elements;
    if (needs.setCount > MOST_SETS || needs.elementCount > MOST_SETS || needs.limits.rows.count > 0) return false;
    for (let set = 0; set < needs.setCount; set++) if (needs.fates[set] != FREE) return false;
    for (let element = 0; element < needs.elementCount; element++)
      if (elements.capacities[element] != 1 || elements.isSoft(element)) return false;
    return true;
  }

  run(): void {
    const costs = this.needs.limits.costs;
    let level = this.root();
    this.enter(level);
    for (;;) {
      if (level.taken >= 0) this.chosen[level.taken] = 0;
      const set = (level.taken = takeLowest(level.untried));
      pace(10);
      if (set < 0) {
        if (!level.parent) return;
        level = changetype<Level>(level.parent);
        continue;
      }
      // Later tries leave this set out, so that no answer comes twice.
      clearBit(level.fitting, set);
      const leastCost = level.leastCost + max(0, costs[set]);
      if (leastCost > this.outbox.mostCost) continue;
      if (!level.child) level.child = new Level(level, costs.length);
      const child = changetype<Level>(level.child);
      child.leastCost = leastCost;
      this.take(set, level, child);
      this.enter((level = child));
    }
  }

  private root(): Level {
    const needs = this.needs;
    const root = new Level(null, needs.setCount);
    for (let set = 0; set < needs.setCount; set++) {
      setBit(root.fitting, set);
      root.leastCost += min(0, needs.limits.costs[set]);
    }
    for (let element = 0; element < needs.elementCount; element++) {
      const bits = (this.holders[element] = newBits(needs.setCount));
      for (let i = needs.holders.start(element); i < needs.holders.end(element); i++)
        setBit(bits, needs.holders.items[i]);
      if (needs.elements.isHard(element) && needs.elements.demands[element] > 0) this.open[root.openCount++] = element;
    }
    return root;
  }

  private take(set: i32, level: Level, child: Level): void {
    const members = this.needs.members;
    const fitting = child.fitting;
    const open = this.open;
    const words = fitting.length;
    this.chosen[set] = IN;
    for (let word = 0; word < words; word++) fitting[word] = level.fitting[word];
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const holders = this.holders[members.items[i]];
      for (let word = 0; word < words; word++) fitting[word] &= ~holders[word];
    }
    // The elements that it covers move behind the open ones, where the parent still finds them.
    let count = level.openCount;
    for (let k = count - 1; k >= 0; k--) {
      const element = open[k];
      if (!hasBit(this.holders[element], set)) continue;
      open[k] = open[--count];
      open[count] = element;
    }
    child.openCount = count;
    spend(words * members.size(set) + level.openCount);
  }

  /** Tries the holders of the element that has the fewest. With none open, this is an answer, and any set may join it. */
  private enter(level: Level): void {
    const fitting = level.fitting;
    const words = fitting.length;
    let tightest = fitting;
    let fewest = i32.MAX_VALUE;
    for (let k = 0; k < level.openCount && fewest > 0; k++) {
      const holders = this.holders[this.open[k]];
      let count = 0;
      for (let word = 0; word < words; word++) count += i32(popcnt(holders[word] & fitting[word]));
      tightest = select(holders, tightest, count < fewest);
      fewest = min(fewest, count);
    }
    for (let word = 0; word < words; word++) level.untried[word] = tightest[word] & fitting[word];
    level.taken = -1;
    spend(words * level.openCount);
    if (level.openCount == 0) this.outbox.send(this.chosen, this.names);
  }
}

/** Clears the lowest bit that is set and returns its index, or -1. */
@inline
function takeLowest(bits: Bits): i32 {
  let word = 0;
  while (word < bits.length && bits[word] == 0) word++;
  if (word == bits.length) return -1;
  const index = (word << 6) + i32(ctz(bits[word]));
  bits[word] &= bits[word] - 1;
  return index;
}
