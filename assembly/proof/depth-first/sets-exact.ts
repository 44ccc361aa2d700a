import { Incumbent } from "../../base/answers/incumbent";
import { now, pace, spend } from "../../base/runtime/clock";
import { Ints, roomForInts } from "../../base/structures/flat";
import { isOn } from "../../base/turns/ledger";
import { Search } from "../../base/turns/search";
import { Coverage } from "../../encodings/sets/coverage";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Prices } from "../bounds/prices";
import { FreeSets } from "./free-sets";
import { SetsRelaxation } from "./relaxation";
import { SparseRelaxation } from "./sparse-relaxation";
import { Split, Splitter } from "./splitter";
import { Tableau } from "./tableau";

/** Up to here this search, whose nodes are cheap, runs beside branch and cut. */
export const FEW_ELEMENTS = 1500;
/** A relaxation that takes more pivots than this for each row is cycling, and is used as it stands. */
const MOST_PIVOTS_PER_ROW = 30;
/** A root that is not solved by then promises no proof. */
const HOPEFUL_ROOT_TICKS: i64 = 50_000_000;
const HOPEFUL_ROOT_TICKS_PER_ENTRY: i64 = 150;

/** A node that has been split. */
@final
class Node {
  readonly split: Split = new Split();
  /** From `SetsRelaxation.state`. */
  saved: Ints | null = null;
  child: Node | null = null;
  freeCount: i32 = 0;
  bound: f64 = 0;
  isOnFirstSide: bool = true;

  constructor(readonly parent: Node | null) {}
}

/** Depth-first branch and bound on the Lagrangian, with prices from the linear relaxation and reduced-cost fixing. */
@final
export class SetsExact extends Search {
  private isRootSolved: bool = false;
  private readonly domain: FreeSets;
  private readonly relaxation: SetsRelaxation;
  private readonly splitter: Splitter;
  private readonly prices: Prices;
  private readonly coverage: Coverage;
  private readonly ceiling: f64;
  private readonly root: Node;
  /** The node being solved. Its ancestors have been split. */
  private node: Node;
  private pivotsLeft: i32 = 0;
  private spent: i64 = 0;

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
    const root = new Node(null);
    this.domain = domain;
    this.relaxation = relaxation;
    this.splitter = new Splitter(system, domain, relaxation);
    this.prices = new Prices(system);
    this.coverage = new Coverage(system);
    this.ceiling = system.costCeiling();
    this.root = root;
    this.node = root;
    this.enter(root);
  }

  step(): void {
    const start = now();
    const limit = min(this.incumbent.threshold, this.ceiling);
    // The margin covers the perturbed costs and the rounding of the bound.
    const margin = 0.02 * this.incumbent.step + 1e-9 * abs(limit);
    if (this.pivotsLeft-- <= 0 || !this.relaxation.iterate(limit + margin)) this.conclude();
    this.spent += now() - start;
  }

  ticksToProof(): f64 {
    if (
      !this.isRootSolved &&
      this.spent > HOPEFUL_ROOT_TICKS + HOPEFUL_ROOT_TICKS_PER_ENTRY * this.system.members.entries
    )
      return Infinity;
    // Each pending second side is taken to be as large as its first.
    let done: f64 = 0;
    let share: f64 = 1;
    for (let node = this.root; node != this.node; node = node.child!) {
      share /= 2;
      if (!node.isOnFirstSide) done += share;
    }
    return (f64(this.spent) * (1 - done)) / (done + share / 2 + 1e-300);
  }

  private enter(node: Node): void {
    this.node = node;
    this.pivotsLeft = 100 + MOST_PIVOTS_PER_ROW * this.system.elementCount;
    this.relaxation.refresh();
  }

  private isWanted(bound: f64): bool {
    return bound <= this.ceiling && this.incumbent.wants(bound);
  }

  private conclude(): void {
    const domain = this.domain;
    const node = this.node;
    const prices = this.prices;
    for (let row = 0; row < prices.values.length; row++) prices.values[row] = this.relaxation.prices[row];
    const bound = prices.bound(domain.sets, domain.freeCount, domain.taken, domain.takenCount);
    this.isRootSolved = true;
    node.bound = bound;
    if (this.isWanted(bound)) this.offerRounded();
    if (this.isWanted(bound)) {
      for (let k = domain.freeCount - 1; k >= 0; k--) {
        const set = domain.sets[k];
        if (prices.reduced[set] > 0 && !this.isWanted(bound + prices.reduced[set])) domain.exclude(set);
      }
      spend(2 * domain.freeCount);
      if (domain.freeCount > 0) {
        this.branch(node);
        return;
      }
      this.offerRounded();
    }
    this.backtrack();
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

  private branch(node: Node): void {
    this.splitter.choose(node.split);
    const state = this.relaxation.state;
    if (!node.saved) node.saved = roomForInts(state.length);
    node.saved!.copyFrom(state);
    node.freeCount = this.domain.freeCount;
    node.isOnFirstSide = true;
    if (!node.child) node.child = new Node(node);
    this.splitter.apply(node.split, true);
    this.enter(node.child!);
    this.reportBound();
  }

  private backtrack(): void {
    let node = this.node.parent;
    while (node && !(node.isOnFirstSide && this.isWanted(node.bound))) node = node.parent;
    if (!node) {
      this.incumbent.close();
      this.finished = true;
      return;
    }
    node.isOnFirstSide = false;
    this.domain.undoTo(node.freeCount);
    this.relaxation.restore(node.saved!);
    this.splitter.apply(node.split, false);
    this.enter(node.child!);
  }

  /** All that is left to search lies below the first node with a side still to come. */
  private reportBound(): void {
    let node = this.root;
    while (!node.isOnFirstSide) node = node.child!;
    this.incumbent.raiseBound(node.bound);
  }
}
