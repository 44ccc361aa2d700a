import { Incumbent } from "../../base/answers/incumbent";
import { pace, spend } from "../../base/runtime/clock";
import { Ints, roomForInts } from "../../base/structures/flat";
import { Stack } from "../../base/structures/stack";
import { isOn } from "../../base/tuning/ledger";
import { Branching } from "../../base/tuning/settings";
import { Coverage } from "../../encodings/sets/coverage";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Prices } from "../bounds/prices";
import { DepthFirst, EXHAUSTED, UNFINISHED } from "./depth-first";
import { FreeSets } from "./free-sets";
import { SetsRelaxation } from "./relaxation";
import { SparseRelaxation } from "./sparse-relaxation";
import { Split, Splitter } from "./splitter";
import { Tableau } from "./tableau";

/** A relaxation that takes more pivots than this for each row is cycling, and is used as it stands. */
const MOST_PIVOTS_PER_ROW = 30;

/** A node on the path. */
@final
class Node {
  readonly split: Split = new Split();
  /** From `SetsRelaxation.state`. */
  saved: Ints | null = null;
  freeCount: i32 = 0;
  bound: f64 = 0;
  /** How many of its two sides have been entered. It is 0 until the node is split. */
  sides: i32 = 0;
}

/**
 * Depth-first branch and bound on the Lagrangian, with prices from the linear relaxation and reduced-cost fixing. On
 * small covers and partitions, it ends 10 to 250 times sooner than branch and cut.
 */
@final
export class SetsExact extends DepthFirst {
  private isRootSolved: bool = false;
  private readonly domain: FreeSets;
  private readonly relaxation: SetsRelaxation;
  private readonly splitter: Splitter;
  private readonly prices: Prices;
  private readonly coverage: Coverage;
  private readonly ceiling: f64;
  private readonly path: Stack<Node> = new Stack<Node>();
  private pivotsLeft: i32 = 0;

  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const domain = new FreeSets(system);
    const isTiny = Tableau.suits(system) && isOn("full tableau");
    if (isTiny && system.rule == Rule.Cover) domain.excludeDear();
    const relaxation = isTiny
      ? <SetsRelaxation>new Tableau(system, domain, incumbent.step)
      : new SparseRelaxation(system, domain, incumbent.step);
    this.domain = domain;
    this.relaxation = relaxation;
    this.splitter = new Splitter(system, domain, relaxation);
    this.prices = new Prices(system);
    this.coverage = new Coverage(system);
    this.ceiling = system.costCeiling();
    this.enter(0);
  }

  protected visit(): i32 {
    const node = this.path.at(this.depth);
    if (node.sides > 0) return node.sides == 1 && this.isWanted(node.bound) ? this.takeSecondSide(node) : EXHAUSTED;
    const limit = min(this.incumbent.threshold, this.ceiling);
    // The margin covers the perturbed costs and the rounding of the bound.
    const margin = 0.02 * this.incumbent.step + 1e-9 * abs(limit);
    return this.pivotsLeft-- > 0 && this.relaxation.iterate(limit + margin) ? UNFINISHED : this.conclude(node);
  }

  ticksToProof(): f64 {
    const hopeEnds =
      Branching.HOPEFUL_ROOT_TICKS + Branching.HOPEFUL_ROOT_TICKS_PER_ENTRY * this.system.members.entries;
    // A node is solved in many steps, so the one at hand counts as half done.
    return this.isRootSolved || this.spent <= hopeEnds
      ? this.ticksLeftAfter(this.searched + this.shareAtHand / 2)
      : Infinity;
  }

  private enter(depth: i32): void {
    if (depth == this.path.size) this.path.push(new Node());
    this.path.at(depth).sides = 0;
    this.pivotsLeft = 100 + MOST_PIVOTS_PER_ROW * this.system.elementCount;
    this.relaxation.refresh();
  }

  private isWanted(bound: f64): bool {
    return bound <= this.ceiling && this.incumbent.wants(bound);
  }

  private conclude(node: Node): i32 {
    const domain = this.domain;
    const prices = this.prices;
    for (let row = 0; row < prices.values.length; row++) prices.values[row] = this.relaxation.prices[row];
    const bound = prices.bound(domain.sets, domain.freeCount, domain.taken, domain.takenCount);
    this.isRootSolved = true;
    node.bound = bound;
    if (this.isWanted(bound)) this.offerRounded();
    if (!this.isWanted(bound)) return EXHAUSTED;
    for (let k = domain.freeCount - 1; k >= 0; k--) {
      const set = domain.sets[k];
      if (prices.reduced[set] > 0 && !this.isWanted(bound + prices.reduced[set])) domain.exclude(set);
    }
    spend(2 * domain.freeCount);
    if (domain.freeCount > 0) return this.takeFirstSide(node);
    this.offerRounded();
    return EXHAUSTED;
  }

  /** Offers the sets that are taken or over a half, if they are feasible. At a leaf, that is its only answer. */
  private offerRounded(): void {
    const domain = this.domain;
    const coverage = this.coverage;
    coverage.clear();
    for (let k = 0; k < domain.takenCount; k++) coverage.add(domain.taken[k]);
    this.relaxation.addRounded(coverage);
    const entries = coverage.entries;
    pace(2 * domain.freeCount + 2 * entries);
    const rule = this.system.rule;
    if (rule != Rule.Cover && entries + coverage.uncoveredCount != this.system.elementCount) return;
    if (rule == Rule.Packing || coverage.uncoveredCount == 0) this.incumbent.offer(coverage.chosen);
  }

  private takeFirstSide(node: Node): i32 {
    this.splitter.choose(node.split);
    const state = this.relaxation.state;
    if (!node.saved) node.saved = roomForInts(state.length);
    node.saved!.copyFrom(state);
    node.freeCount = this.domain.freeCount;
    node.sides = 1;
    this.splitter.apply(node.split, true);
    this.enter(this.depth + 1);
    // All that is left to search lies below the first node with a side still to come.
    let first = 0;
    while (this.path.at(first).sides == 2) first++;
    this.incumbent.raiseBound(this.path.at(first).bound);
    return 2;
  }

  private takeSecondSide(node: Node): i32 {
    node.sides = 2;
    this.domain.undoTo(node.freeCount);
    this.relaxation.restore(node.saved!);
    this.splitter.apply(node.split, false);
    this.enter(this.depth + 1);
    return 1;
  }
}
