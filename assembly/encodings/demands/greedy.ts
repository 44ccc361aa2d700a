import { FREE } from "../../base/answers/reduction";
import { pace } from "../../base/runtime/clock";
import { greedyQueue } from "../../base/structures/buckets";
import { Bytes, Ints, newInts, newReals, Reals } from "../../base/structures/flat";
import { Queue } from "../../base/structures/queue";
import { Answers, Needs } from "./needs";
import { Tally } from "./tally";

/** What sets are added for, in this order. */
const enum Goal {
  Demands,
  Coverage,
  Profit,
}

/** Builds an answer by adding the set that gives most for what it takes, and never one that breaks a limit. */
@final
class Builder {
  private readonly tally: Tally;
  private readonly queue: Queue;
  /** What each set would add towards the goal. */
  private readonly gains: Reals;
  /** For each set, its elements that have more holders than room. */
  private readonly contested: Ints;
  private goal: Goal = Goal.Demands;
  /** The set that would have given most alone, if all that were added for profit gave less; or -1. */
  giant: i32 = -1;

  constructor(private readonly needs: Needs) {
    this.tally = Tally.of(needs, needs.fates);
    this.queue = greedyQueue(needs.setCount);
    this.gains = newReals(needs.setCount);
    this.contested = newInts(needs.setCount);
    const holders = needs.holders;
    for (let element = 0; element < holders.count; element++) {
      const isContested = holders.size(element) > needs.elements.capacities[element];
      for (let i = holders.start(element); isContested && i < holders.end(element); i++)
        this.contested[holders.items[i]] += 1;
      pace(isContested ? 2 + holders.size(element) : 2);
    }
  }

  addIfAllowed(set: i32): void {
    if (!this.tally.chosen[set] && this.tally.harmOf(set) == 0) this.tally.toggle(set);
    pace(this.tally.effort(set));
  }

  finish(answers: Answers): void {
    const tally = this.tally;
    for (let goal = Goal.Demands; goal <= Goal.Profit; goal++) this.grow(goal);
    this.prune();
    for (let row = 0; row < tally.sums.length; row++) if (tally.isBroken(row)) this.mend(row);
    tally.offerTo(answers);
  }

  /** What one more holder is worth to an element that has this many. A soft one's worth comes mostly with the last. */
  private worth(element: i32, count: i32): f64 {
    const elements = this.needs.elements;
    const demand = f64(elements.demands[element]);
    if (count >= demand || elements.isHard(element) != (this.goal == Goal.Demands)) return 0;
    if (this.goal == Goal.Demands) return 1;
    const whole = this.goal == Goal.Coverage ? elements.values[element] : elements.penalties[element];
    return (whole * f64(2 * count + 1)) / (demand * demand);
  }

  /** The lowest goes first. Infinite for a set that is of no use. */
  private keyOf(set: i32): f64 {
    const limits = this.needs.limits;
    const elements = this.needs.elements;
    const cost = limits.costs[set];
    let gain = this.gains[set];
    // Value beyond the share that is asked for is of no use.
    if (this.goal == Goal.Coverage) gain = min(gain, this.tally.shortValue - elements.spare);
    if (gain <= (this.goal == Goal.Profit ? cost : 0)) return Infinity;
    if (this.goal != Goal.Profit) return cost / gain;
    // The shares that it takes of the limits. A packed set also takes the elements that others want.
    let load = cost < 0 ? 1e-3 * f64(this.contested[set]) : 1e-30;
    for (let i = limits.columns.start(set); i < limits.columns.end(set); i++)
      load += max(0, limits.columns.values[i] / max(1, limits.rows.upper[limits.columns.items[i]]));
    return (cost - gain) / (load + 1e-30);
  }

  private enqueue(set: i32): void {
    const key = this.keyOf(set);
    if (key < Infinity && !this.tally.chosen[set]) this.queue.push(set, key);
  }

  /** Adds this much to the gains of the element's holders. Only a key that has fallen must be queued at once. */
  private shift(element: i32, change: f64, requeues: bool): void {
    const holders = this.needs.holders;
    const gains = this.gains;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++) gains[holders.items[i]] += change;
    for (let i = holders.start(element); requeues && i < holders.end(element); i++) this.enqueue(holders.items[i]);
  }

  private grow(goal: Goal): void {
    const needs = this.needs;
    const tally = this.tally;
    const members = needs.members;
    const queue = this.queue;
    let isWanted = goal == Goal.Profit;
    this.goal = goal;
    const worths = newReals(needs.elementCount);
    for (let element = 0; element < worths.length; element++) {
      if ((worths[element] = this.worth(element, tally.counts[element])) > 0) isWanted = true;
      pace(4);
    }
    let greatest: f64 = 0;
    let giant = -1;
    for (let set = 0; isWanted && set < needs.setCount; set++) {
      const profit = (this.gains[set] = sumOver(needs, set, worths)) - needs.limits.costs[set];
      if (profit > greatest && !tally.chosen[set] && tally.harmOf(set) == 0) {
        greatest = profit;
        giant = set;
      }
      this.enqueue(set);
      pace(10 + members.size(set));
    }
    while (queue.size > 0) {
      const set = queue.pop();
      pace(10);
      const key = tally.limitsAllow(set) ? this.keyOf(set) : Infinity;
      if (key == Infinity) continue;
      if (!queue.isDue(key)) {
        queue.push(set, key);
        continue;
      }
      // Gains drift by rounding, so one that should be 0 is found out here.
      this.gains[set] = sumOver(needs, set, worths);
      if (this.keyOf(set) == Infinity || tally.harmOf(set) > 0) continue;
      greatest -= this.gains[set] - needs.limits.costs[set];
      tally.toggle(set);
      for (let i = members.start(set); i < members.end(set); i++) {
        const element = members.items[i];
        const before = worths[element];
        const after = (worths[element] = this.worth(element, tally.counts[element]));
        if (after != before) this.shift(element, after - before, after > before);
        pace(after != before ? 8 + 2 * needs.holders.size(element) : 8);
      }
    }
    this.giant = greatest > 0 ? giant : -1;
  }

  /** Drops the sets that are not worth their cost, the dearest first. */
  private prune(): void {
    const tally = this.tally;
    const costs = this.needs.limits.costs;
    for (let set = 0; set < costs.length; set++) {
      if (tally.chosen[set] && tally.harmOf(set) <= costs[set]) this.queue.push(set, -costs[set]);
      pace(tally.chosen[set] ? tally.effort(set) : 1);
    }
    while (this.queue.size > 0) {
      const set = this.queue.pop();
      if (tally.harmOf(set) <= costs[set]) tally.toggle(set);
      pace(tally.effort(set));
    }
  }

  /** Toggles the sets that move a broken limit's sum the right way, the cheapest for each unit first. */
  private mend(row: i32): void {
    const tally = this.tally;
    const rows = this.needs.limits.rows;
    const direction = tally.sums[row] < rows.lower[row] ? 1.0 : -1.0;
    for (let i = rows.start(row); i < rows.end(row); i++) {
      const set = rows.items[i];
      const sign = tally.chosen[set] ? -1.0 : 1.0;
      const help = direction * sign * rows.values[i];
      if (help > 0) this.queue.push(set, (sign * this.needs.limits.costs[set]) / help);
      pace(6);
    }
    while (this.queue.size > 0) {
      const set = this.queue.pop();
      if (tally.isBroken(row) && tally.harmOf(set) < Infinity) tally.toggle(set);
      pace(tally.effort(set));
    }
  }
}

function sumOver(needs: Needs, set: i32, worths: Reals): f64 {
  const members = needs.members;
  let sum: f64 = 0;
  for (let i = members.start(set), end = members.end(set); i < end; i++) sum += worths[members.items[i]];
  return sum;
}

/** Offers an answer or a near miss that keeps what it can of `initial`. */
export function greedyNeeds(needs: Needs, initial: Bytes | null, answers: Answers): void {
  const builder = new Builder(needs);
  if (initial) {
    // As it is, too: a feasible start may need its sets all at once.
    const start = needs.fates.clone();
    for (let set = 0; set < start.length; set++) if (start[set] == FREE) start[set] = initial[set];
    Tally.of(needs, start).offerTo(answers);
    for (let set = 0; set < start.length; set++) if (start[set]) builder.addIfAllowed(set);
  }
  builder.finish(answers);
  if (builder.giant < 0) return;
  // Small sets of good value can use up a budget that one large set would spend better (Khuller, Moss and Naor, 1999).
  const second = new Builder(needs);
  second.addIfAllowed(builder.giant);
  second.finish(answers);
}
