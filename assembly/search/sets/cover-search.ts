import { allEqual } from "../../base/answers/granularity";
import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import {
  Bytes,
  indicesOf,
  Ints,
  newBytes,
  newInts,
  Reals,
  roomForInts,
  roomForReals,
} from "../../base/structures/flat";
import { Heap } from "../../base/structures/heap";
import { IndexSet } from "../../base/structures/index-set";
import { Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { SetSystem } from "../../encodings/sets/system";

/** Added to a score for each step of its set's last move, so that the oldest goes first on a tie. */
const AGE_SHARE: f64 = 2e-10;

/**
 * Row-weighting search for covers, on adjacency lists (Gao, Yao, Weise and Li, 2015). It stays just cheaper than the
 * best cover and trades sets until nothing is uncovered. The elements that stay uncovered grow dearer.
 */
@final
export class CoverSearch extends Search {
  /** Penalties are halved when one reaches this, so that no score overflows. */
  ceiling: i32;
  readonly penalties: Ints;
  readonly isLarge: bool;
  private readonly selection: Selection;
  private readonly members: IndexSet;
  private readonly uncovered: IndexSet;
  private readonly holderCounts: Ints;
  /** The exclusive or of each element's chosen holders: the holder itself, when there is just one. */
  private readonly soleHolders: Ints;
  /** The local field: the penalties that a set would cover by joining, or uncover by leaving. */
  private readonly scores: Ints;
  private readonly perCost: Reals;
  /** Sets whose score another's move has changed since they left. Only they may join (configuration checking). */
  private readonly mayJoin: Bytes;
  private readonly movedAt: Ints;
  private steps: i32 = 0;
  /** For a large cover, its sets by loss. A key may be too low, or its set gone: that is found out at the top. */
  private readonly queue: Heap | null;
  private readonly looksAhead: bool;
  private readonly raisesOne: bool;

  /** Starts from the incumbent, which must be a cover. */
  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const setCount = system.setCount;
    const elementCount = system.elementCount;
    const isLarge = indicesOf<u8>(incumbent.chosen, 1).length > Moves.MOST_SCANNED;
    const entries = f64(system.members.entries);
    const ceiling = i32.MAX_VALUE / max(1, system.members.longest());
    const isEven = allEqual(system.weights);
    const holders = entries / f64(elementCount);
    const largeFirst = isEven ? i32(Moves.FIRST_PENALTY_PER_HOLDER * holders) + 4 : Moves.LARGE_FIRST_PENALTY;
    const firstPenalty = isLarge ? min(largeFirst, ceiling / 2) : 1;
    this.raisesOne = isLarge && isEven;
    this.isLarge = isLarge;
    this.ceiling = ceiling;

    this.queue = isLarge ? new Heap(setCount) : null;
    this.looksAhead =
      isEven &&
      (entries / f64(setCount)) * holders <= (isLarge ? Moves.LARGE_LOOKAHEAD_ENTRIES : Moves.LOOKAHEAD_ENTRIES);
    this.penalties = roomForInts(elementCount);
    this.selection = new Selection(incumbent);
    this.members = new IndexSet(setCount);
    this.uncovered = new IndexSet(elementCount);
    this.holderCounts = roomForInts(elementCount);
    this.soleHolders = roomForInts(elementCount);
    this.scores = roomForInts(setCount);
    this.perCost = roomForReals(setCount);
    this.mayJoin = newBytes(setCount).fill(1);
    this.movedAt = newInts(setCount);
    for (let element = 0; element < elementCount; element++) {
      this.uncovered.add(element);
      this.penalties[element] = firstPenalty;
      // Written in order now, as the first write to a page is slow.
      this.holderCounts[element] = this.soleHolders[element] = 0;
      pace(4);
    }
    for (let set = 0; set < setCount; set++) {
      this.scores[set] = firstPenalty * system.members.size(set);
      this.perCost[set] = 1 / system.weights[set];
      pace(2);
    }
    this.moveTo(incumbent.chosen);
  }

  step(): void {
    this.steps++;
    spend(30);
    const selection = this.selection;
    const incumbent = this.incumbent;
    if (this.uncovered.size == 0) {
      selection.publish();
      if (this.members.size > 0) this.remove(this.cheapestLoss());
      else incumbent.close(); // There is nothing to cover.
      return;
    }
    const before = this.uncovered.size;
    const element = this.uncovered.random();
    this.add(randomBelow(Moves.STEPS_PER_KICK) == 0 ? this.system.holders.random(element) : this.bestHolder(element));
    while (this.members.size > 0 && !incumbent.wants(selection.cost)) this.remove(this.cheapestLoss());
    const count = this.uncovered.size;
    // In a large cover, raising them all would wear down what has been learnt elsewhere (as in Root, of PACE 2025).
    if (!this.raisesOne) this.raisePenalties(0, count);
    else if (count >= before) this.raisePenalties(randomBelow(count), 1);
  }

  /** The present choice, with a random holder for each element that it leaves out. */
  complete(state: Bytes): void {
    const holders = this.system.holders;
    state.copyFrom(this.selection.chosen);
    for (let k = 0; k < this.uncovered.size; k++)
      if (!holders.meets(this.uncovered.items[k], state)) state[holders.random(this.uncovered.items[k])] = 1;
  }

  /** The penalties stay as they are. */
  moveTo(state: Bytes): void {
    for (let set = 0; set < state.length; set++) {
      if (state[set] && !this.selection.has(set)) this.add(set);
      pace(2);
    }
    for (let set = 0; set < state.length; set++) if (!state[set] && this.selection.has(set)) this.remove(set);
  }

  /** The member that uncovers least for its cost, the oldest on a tie. One that has just joined is the last resort. */
  private cheapestLoss(): i32 {
    const queue = this.queue;
    const queued = queue != null && randomBelow(Moves.STEPS_PER_SAMPLE) != 0 ? this.popCheapest(queue) : -1;
    if (queued >= 0) return queued;
    const members = this.members;
    const scores = this.scores;
    const perCost = this.perCost;
    const movedAt = this.movedAt;
    const sampled = members.size > Moves.MOST_SCANNED;
    const count = sampled ? Moves.SAMPLE_SIZE : members.size;
    let best = members.items[0];
    let lowestLoss = Infinity;
    for (let i = 0; i < count; i++) {
      const set = sampled ? members.random() : members.items[i];
      const loss = f64(scores[set]) * perCost[set];
      if (loss > lowestLoss || movedAt[set] == this.steps) continue;
      if (loss == lowestLoss && movedAt[set] - movedAt[best] >= 0) continue;
      best = set;
      lowestLoss = loss;
    }
    spend((sampled ? 4 : 2) * count);
    return best;
  }

  private popCheapest(queue: Heap): i32 {
    let newcomer = -1;
    let cheapest = -1;
    while (queue.size > 0 && cheapest < 0) {
      const set = queue.pop();
      if (!this.selection.has(set)) continue;
      if (this.movedAt[set] == this.steps) newcomer = set;
      else if (queue.isDue(this.keyOf(set))) cheapest = set;
      else this.enqueue(set);
    }
    if (newcomer >= 0) this.enqueue(newcomer);
    return cheapest;
  }

  @inline
  private keyOf(set: i32): f64 {
    return (f64(this.scores[set]) + AGE_SHARE * f64(u32(this.movedAt[set]))) * this.perCost[set];
  }

  @inline
  private enqueue(set: i32): void {
    if (this.queue) changetype<Heap>(this.queue).push(set, this.keyOf(set));
  }

  /** The least that a member next to the set would uncover by leaving, once the set had joined. */
  private lossAfter(set: i32): i32 {
    const members = this.system.members;
    const scores = this.scores;
    let least = i32.MAX_VALUE;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      if (this.holderCounts[element] != 1) continue;
      const sole = this.soleHolders[element];
      scores[sole] -= this.penalties[element];
      if (this.steps - this.movedAt[sole] > Moves.LEAST_TENURE) least = min(least, scores[sole]);
    }
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      if (this.holderCounts[element] == 1) scores[this.soleHolders[element]] += this.penalties[element];
    }
    spend(5 * members.size(set));
    return least;
  }

  /** The holder that covers most for its cost, the oldest on a tie. */
  private bestHolder(element: i32): i32 {
    const holders = this.system.holders;
    const items = holders.items;
    const scores = this.scores;
    const perCost = this.perCost;
    const movedAt = this.movedAt;
    let best = items[holders.start(element)];
    let highestGain = -Infinity;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++) {
      const set = items[i];
      if (!this.mayJoin[set]) continue;
      const gain = this.looksAhead ? f64(scores[set] - this.lossAfter(set)) : f64(scores[set]) * perCost[set];
      if (gain < highestGain) continue;
      if (gain == highestGain && movedAt[set] - movedAt[best] >= 0) continue;
      best = set;
      highestGain = gain;
    }
    spend(2 * holders.size(element));
    return best;
  }

  private add(set: i32): void {
    const members = this.system.members;
    const scores = this.scores;
    const score = scores[set];
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const before = this.holderCounts[element];
      if (before == 0) {
        this.uncovered.remove(element);
        this.shiftHolders(element, -this.penalties[element]);
      } else if (before == 1) {
        scores[this.soleHolders[element]] -= this.penalties[element];
        this.enqueue(this.soleHolders[element]);
      }
      this.holderCounts[element] = before + 1;
      this.soleHolders[element] ^= set;
    }
    scores[set] = score;
    this.members.add(set);
    this.selection.add(set);
    this.movedAt[set] = this.steps;
    this.enqueue(set);
    spend(10 + 4 * members.size(set));
  }

  private remove(set: i32): void {
    const members = this.system.members;
    const scores = this.scores;
    const score = scores[set];
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const after = this.holderCounts[element] - 1;
      this.holderCounts[element] = after;
      this.soleHolders[element] ^= set;
      if (after == 0) {
        this.uncovered.add(element);
        this.shiftHolders(element, this.penalties[element]);
      } else if (after == 1) {
        scores[this.soleHolders[element]] += this.penalties[element];
      }
    }
    scores[set] = score;
    this.members.remove(set);
    this.selection.remove(set);
    this.mayJoin[set] = 0;
    this.movedAt[set] = this.steps;
    spend(10 + 4 * members.size(set));
  }

  @inline
  private shiftHolders(element: i32, amount: i32): void {
    const holders = this.system.holders;
    const items = holders.items;
    const scores = this.scores;
    const mayJoin = this.mayJoin;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++) {
      const set = items[i];
      scores[set] += amount;
      mayJoin[set] = 1;
    }
    spend(6 + holders.size(element));
  }

  /** Of so many uncovered elements, from this place in their list on. */
  private raisePenalties(first: i32, count: i32): void {
    const holders = this.system.holders;
    const items = holders.items;
    const scores = this.scores;
    const uncovered = this.uncovered;
    let highest = 0;
    for (let k = first; k < first + count; k++) {
      const element = uncovered.items[k];
      this.penalties[element] += 1;
      highest = max(highest, this.penalties[element]);
      for (let i = holders.start(element), end = holders.end(element); i < end; i++) scores[items[i]] += 1;
      spend(4 + holders.size(element));
    }
    if (highest < this.ceiling) return;
    for (let element = 0; element < this.system.elementCount; element++) {
      this.penalties[element] = 1 + (this.penalties[element] - 1) / 2;
    }
    this.rescore();
  }

  rescore(): void {
    for (let set = 0; set < this.system.setCount; set++) this.scores[set] = i32(this.freshScore(set));
    for (let i = 0; i < this.members.size; i++) this.enqueue(this.members.items[i]);
    spend(2 * this.system.members.entries);
  }

  private freshScore(set: i32): i64 {
    const members = this.system.members;
    const ownShare = i32(this.selection.has(set));
    let score: i64 = 0;
    for (let i = members.start(set); i < members.end(set); i++) {
      const element = members.items[i];
      if (this.holderCounts[element] == ownShare) score += this.penalties[element];
    }
    return score;
  }

  audit(): void {
    const holders = this.system.holders;
    for (let element = 0; element < holders.count; element++) {
      let count = 0;
      for (let i = holders.start(element); i < holders.end(element); i++) {
        count += i32(this.selection.has(holders.items[i]));
      }
      assert(count == this.holderCounts[element], "a holder count has drifted");
      assert((count == 0) == this.uncovered.has(element), "the uncovered list has drifted");
    }
    for (let set = 0; set < this.system.setCount; set++) {
      assert(this.freshScore(set) == i64(this.scores[set]), "a score has drifted");
    }
  }
}
