import { FREE, IN } from "../../base/answers/reduction";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace, spend } from "../../base/runtime/clock";
import { lesser } from "../../base/runtime/math";
import { Ints, newReals, Reals, roomForInts, roomForReals } from "../../base/structures/flat";
import { Stack } from "../../base/structures/stack";
import { Subgradient } from "../../base/tuning/settings";
import { Answers, Needs, UNLIMITED } from "../../encodings/demands/needs";
import { Tally } from "../../encodings/demands/tally";
import { DepthFirst, EXHAUSTED, UNFINISHED } from "./depth-first";

/** The search gives up where its path would hold more numbers than this. */
const MOST_NUMBERS: f64 = 1e7;

/** The sets that are taken, and those that may join them. */
@final
class Node {
  readonly candidates: Ints;
  count: i32 = 0;
  /** Each element's penalty while it is uncovered, and otherwise 0; and its price, which is no higher. */
  readonly stakes: Reals;
  readonly prices: Reals;
  taken: i32 = -1;
  cost: f64 = 0;
  budget: f64 = 0;
  /** The steps of the prices that it has left before it branches, the length of the next, and its best bound so far. */
  stepsLeft: i32 = 0;
  stride: f64 = 0;
  highest: f64 = 0;

  constructor(needs: Needs) {
    this.candidates = roomForInts(needs.setCount);
    this.stakes = roomForReals(needs.elementCount);
    this.prices = roomForReals(needs.elementCount);
  }

  allowSteps(steps: i32): void {
    this.stepsLeft = steps;
    this.stride = Subgradient.FIRST_STRIDE;
    this.highest = -Infinity;
  }
}

/**
 * Branch and bound for the most coverage within one budget. With a price on each element, what is left is a knapsack,
 * whose value is a bound (Galvão and ReVelle, 1996). A node costs a few passes over the sets, and no element has a
 * variable, so where few sets are picked it ends over 70 times sooner than branch and cut.
 */
@final
export class BudgetExact extends DepthFirst {
  private readonly path: Stack<Node> = new Stack<Node>();
  private readonly sizes: Reals;
  /** By set: its elements' prices less its cost; and that less the price of its part of the budget. */
  private readonly worths: Reals;
  private readonly margins: Reals;
  private readonly slopes: Reals;

  constructor(
    private readonly needs: Needs,
    private readonly answers: Answers,
  ) {
    super(answers.best);
    const rows = needs.limits.rows;
    const root = new Node(needs);
    this.sizes = newReals(needs.setCount);
    this.worths = roomForReals(needs.setCount);
    this.margins = roomForReals(needs.setCount);
    this.slopes = roomForReals(needs.elementCount);
    this.path.push(root);
    for (let i = 0; i < rows.end(0); i++) this.sizes[rows.items[i]] = rows.values[i];
    root.budget = rows.upper[0];
    root.stakes.copyFrom(needs.elements.penalties);
    for (let element = 0; element < needs.elementCount; element++)
      root.prices[element] = root.stakes[element] / sqrt(1 + f64(needs.holders.size(element)));
    for (let set = 0; set < needs.setCount; set++) {
      if (needs.fates[set] == FREE) root.candidates[root.count++] = set;
      else if (needs.fates[set] == IN) this.take(set, root);
    }
    this.finished = root.budget < 0;
    root.allowSteps(min(Subgradient.ROOT_STEPS, 2 * Subgradient.NODE_STEPS + needs.members.entries / 16));
  }

  /** One limit, of positive coefficients and with no floor; and elements that one holder spares a penalty. */
  static suits(needs: Needs): bool {
    const rows = needs.limits.rows;
    const elements = needs.elements;
    if (rows.count != 1 || rows.lower[0] > 0 || rows.upper[0] == Infinity) return false;
    for (let i = 0; i < rows.end(0); i++) if (rows.values[i] < 0) return false;
    for (let element = 0; element < needs.elementCount; element++) {
      const isPlain = elements.demands[element] == 1 && elements.capacities[element] == UNLIMITED;
      if (!isPlain || elements.isHard(element) || elements.values[element] > 0) return false;
    }
    return true;
  }

  protected visit(): i32 {
    const node = this.path.at(this.depth);
    const bound = this.bound(node);
    if (this.path.size == 1) this.incumbent.raiseBound(bound);
    if (node.count == 0 || !this.incumbent.wants(bound)) {
      if (this.depth == 0) this.offer(0);
      return EXHAUSTED;
    }
    if (--node.stepsLeft <= 0) return this.branch(node);
    this.movePrices(node, bound);
    return UNFINISHED;
  }

  /** No wanted answer at the node costs less. It drops the candidates that no wanted answer has. */
  private bound(node: Node): f64 {
    const members = this.needs.members;
    const costs = this.needs.limits.costs;
    const candidates = node.candidates;
    const prices = node.prices;
    let magnitude: f64 = 0;
    for (let k = 0; k < node.count; k++) {
      const set = candidates[k];
      let worth: f64 = 0;
      for (let i = members.start(set), end = members.end(set); i < end; i++) worth += prices[members.items[i]];
      this.worths[set] = this.sizes[set] > node.budget ? -Infinity : worth - costs[set];
      magnitude += worth + abs(costs[set]);
      pace(12 + members.size(set));
    }
    const rate = this.criticalRate(node);
    let priced: f64 = 0;
    let surplus = rate * node.budget;
    for (let element = 0; element < prices.length; element++) priced += prices[element];
    for (let k = 0; k < node.count; k++) {
      const margin = (this.margins[candidates[k]] = this.worths[candidates[k]] - rate * this.sizes[candidates[k]]);
      if (margin > 0) surplus += margin;
    }
    const rounding =
      3e-16 * f64(prices.length + candidates.length + 8) * (abs(node.cost) + priced + surplus + 2 * magnitude);
    const bound = node.cost + priced - surplus - rounding;
    let kept = 0;
    for (let k = 0; k < node.count; k++)
      if (this.incumbent.wants(bound - min(0, this.margins[candidates[k]]))) candidates[kept++] = candidates[k];
    node.count = kept;
    spend(prices.length);
    return bound;
  }

  /** The worth for each unit at which the budget runs out, or 0: Hoare's selection, weighted. Any rate gives a bound. */
  private criticalRate(node: Node): f64 {
    const candidates = node.candidates;
    let room = node.budget;
    let rate: f64 = 0;
    for (let first = 0, end = node.count; first < end;) {
      const middle = (first + end) >> 1;
      const pivot = candidates[middle];
      const trial = max(0, this.worths[pivot] / max(1, this.sizes[pivot]));
      let above = first;
      let size: f64 = 0;
      candidates[middle] = candidates[--end];
      for (let k = first; k < end; k++) {
        const set = candidates[k];
        // Ties go to both sides, or equal sets would take quadratic time.
        const margin = this.worths[set] - trial * this.sizes[set];
        if (margin < 0 || (margin == 0 && (k & 1) != 0)) continue;
        candidates[k] = candidates[above];
        candidates[above++] = set;
        size += this.sizes[set];
      }
      candidates[end++] = candidates[above];
      candidates[above] = pivot;
      spend(3 * (end - first));
      if (size + this.sizes[pivot] > room) rate = trial;
      if (size > room) {
        end = above;
      } else if ((room -= size + this.sizes[pivot]) < 0) {
        break;
      } else {
        first = above + 1;
      }
    }
    return rate;
  }

  /** A subgradient step, in which each price moves in proportion to its stake. */
  private movePrices(node: Node, bound: f64): void {
    const members = this.needs.members;
    const slopes = this.slopes;
    const prices = node.prices;
    const stakes = node.stakes;
    slopes.fill(1);
    // The selection has left the knapsack's sets first.
    for (let k = 0, room = node.budget; k < node.count && room > 0; k++) {
      const set = node.candidates[k];
      const part = min(1, room / this.sizes[set]);
      if (!(this.worths[set] > 0)) continue;
      for (let i = members.start(set), end = members.end(set); i < end; i++) slopes[members.items[i]] -= part;
      room -= this.sizes[set];
      spend(members.size(set));
    }
    let norm: f64 = 1e-300;
    for (let element = 0; element < prices.length; element++) {
      const slope = slopes[element];
      const isStuck = select(prices[element] == stakes[element], prices[element] == 0, slope > 0);
      norm += select(0.0, stakes[element] * slope * slope, isStuck);
    }
    if (bound <= node.highest) node.stride *= 0.93;
    node.highest = max(node.highest, bound);
    const length = min(1, (node.stride * (this.incumbent.cost - bound)) / norm);
    for (let element = 0; element < prices.length; element++) {
      const price = prices[element] + length * stakes[element] * slopes[element];
      prices[element] = lesser(stakes[element], select(price, 0.0, price > 0));
    }
    pace(4 * prices.length);
  }

  /** Takes the most promising candidate. The node goes on without it afterwards. */
  private branch(node: Node): i32 {
    const candidates = node.candidates;
    let best = 0;
    for (let k = 1; k < node.count; k++) if (this.margins[candidates[k]] > this.margins[candidates[best]]) best = k;
    const set = candidates[best];
    candidates[best] = candidates[--node.count];
    if (this.depth + 1 == this.path.size) {
      this.finished = f64(this.path.size) * f64(2 * node.prices.length + candidates.length) > MOST_NUMBERS;
      this.path.push(new Node(this.needs));
    }
    const child = this.path.at(this.depth + 1);
    child.candidates.copyFrom(candidates);
    child.stakes.copyFrom(node.stakes);
    child.prices.copyFrom(node.prices);
    child.count = node.count;
    child.cost = node.cost;
    child.budget = node.budget;
    this.take(set, child);
    node.allowSteps(Subgradient.NODE_STEPS);
    child.allowSteps(Subgradient.NODE_STEPS);
    this.offer(this.depth + 1);
    return 2;
  }

  private take(set: i32, node: Node): void {
    const members = this.needs.members;
    node.taken = set;
    node.cost += this.needs.limits.costs[set];
    node.budget -= this.sizes[set];
    for (let i = members.start(set); i < members.end(set); i++)
      node.stakes[members.items[i]] = node.prices[members.items[i]] = 0;
  }

  /** The sets that are taken down to this depth, as an answer. */
  private offer(depth: i32): void {
    const last = this.path.at(depth);
    let cost = last.cost;
    for (let element = 0; element < last.stakes.length; element++) cost += last.stakes[element];
    spend(2 * last.stakes.length);
    if (!this.incumbent.wants(cost - 1e-9 * (abs(cost) + abs(last.cost)))) return;
    const mark = arenaMark();
    const state = this.needs.fates.clone();
    for (; depth > 0; depth--) state[this.path.at(depth).taken] = IN;
    Tally.of(this.needs, state).offerTo(this.answers);
    arenaRelease(mark);
  }
}
