import { FREE, IN, OUT } from "../../base/answers/reduction";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace, spend } from "../../base/runtime/clock";
import { indicesOf, Ints, newBytes, upTo } from "../../base/structures/flat";
import { withMaximalCliques } from "../../encodings/demands/condense";
import { Needs, Polish } from "../../encodings/demands/needs";
import { CliqueNeighbourhoods } from "../../encodings/demands/neighbourhoods";
import { Tally } from "../../encodings/demands/tally";
import { Decisions } from "./decisions";
import { ExactCovers } from "./exact-covers";
import { Outbox } from "./outbox";

/** The element to branch on is the best of at most so many, and a blocker is sought for so many sets that are out. */
const MOST_COMPARED = 200;
const MOST_RECALLED = 32;

/** A set that is tried in, and then out. */
@final
class Branch {
  set: i32 = 0;
  isSecond: bool = false;
  depth: i32 = 0;
  leastCost: f64 = 0;
  /** No earlier set is free. */
  cursor: i32 = 0;
  child: Branch | null = null;

  constructor(readonly parent: Branch | null) {}
}

/** Depth-first search for every answer, each once. It keeps only the path that it is on. */
@final
class Lister {
  private readonly decisions: Decisions;
  /** The decisions as an answer, once all are made. */
  private readonly tally: Tally;
  private cursor: i32 = 0;

  constructor(
    private readonly needs: Needs,
    private readonly polish: Polish,
    /** What the answers call each set. */
    private readonly names: Ints,
    private readonly outbox: Outbox,
  ) {
    const decisions = new Decisions(needs, polish);
    this.decisions = decisions;
    this.tally = new Tally(needs, decisions.domain.fates, decisions.counts, decisions.domain.least);
  }

  run(): void {
    const decisions = this.decisions;
    let branch = new Branch(null);
    for (;;) {
      const isAlive = decisions.propagate() && decisions.leastCost <= this.outbox.mostCost;
      const set = isAlive ? this.choose(branch) : -1;
      pace(20);
      if (set >= 0) {
        if (!branch.child) branch.child = new Branch(branch);
        branch = changetype<Branch>(branch.child);
        branch.set = set;
        branch.depth = decisions.domain.depth;
        branch.leastCost = decisions.leastCost;
        branch.cursor = this.cursor;
        branch.isSecond = this.polish == Polish.Drop && !decisions.mayBeNeeded(set);
        decisions.domain.fix(set, i32(!branch.isSecond));
        continue;
      }
      if (isAlive && this.isPolished()) this.outbox.send(decisions.domain.fates, this.names);
      while (branch.isSecond) branch = changetype<Branch>(branch.parent);
      if (!branch.parent) return;
      decisions.undoTo(branch.depth);
      decisions.leastCost = branch.leastCost;
      this.cursor = branch.cursor;
      branch.isSecond = true;
      decisions.domain.fix(branch.set, OUT);
    }
  }

  /** A free set, or -1. */
  private choose(branch: Branch): i32 {
    const decisions = this.decisions;
    const fates = decisions.domain.fates;
    if (decisions.open.size > 0) return this.freeHolder(this.tightestElement());
    if (decisions.domain.freeCount == 0) return -1;
    // A set that was left out must be blocked, which is best found out soon (as Bron and Kerbosch's pivot does).
    for (let k = 0; this.polish == Polish.Add && k < MOST_RECALLED && branch.parent; k++, branch = branch.parent!) {
      const blocker = branch.isSecond ? this.blockerOf(branch.set) : -1;
      if (blocker >= 0) return blocker;
    }
    while (fates[this.cursor] != FREE) this.cursor++;
    return this.cursor;
  }

  /** The open element with the fewest holders to spare (Knuth, 2000). */
  private tightestElement(): i32 {
    const open = this.decisions.open;
    const reaches = this.decisions.reaches;
    const demands = this.needs.elements.demands;
    let tightest = 0;
    let fewest = i32.MAX_VALUE;
    let k = open.size - 1;
    for (const last = max(0, open.size - MOST_COMPARED); k >= last && fewest > 0; k--) {
      const spare = reaches[open.items[k]] - demands[open.items[k]];
      tightest = select(open.items[k], tightest, spare < fewest);
      fewest = min(fewest, spare);
    }
    spend(2 * (open.size - k));
    return tightest;
  }

  private freeHolder(element: i32): i32 {
    const holders = this.needs.holders;
    const fates = this.decisions.domain.fates;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++)
      if (fates[holders.items[i]] == FREE) return holders.items[i];
    return -1;
  }

  /** A free set that would help to block this one; -1 if there is none, or it is blocked already. */
  private blockerOf(set: i32): i32 {
    const members = this.needs.members;
    const decisions = this.decisions;
    let blockable = -1;
    spend(2 * members.size(set));
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const capacity = this.needs.elements.capacities[members.items[i]];
      if (decisions.counts[members.items[i]] >= capacity) return -1;
      if (decisions.reaches[members.items[i]] >= capacity) blockable = members.items[i];
    }
    return blockable < 0 ? -1 : this.freeHolder(blockable);
  }

  private isPolished(): bool {
    this.tally.shortValue = this.decisions.lostValue;
    if (this.polish == Polish.None) return true;
    spend(4 * this.needs.setCount);
    for (let set = 0; set < this.needs.setCount; set++) if (this.tally.isLoose(set)) return false;
    return true;
  }
}

/** Sends every answer to the outbox: with `isPolished`, only those that polishing would leave as they are. */
export function listAnswers(needs: Needs, isPolished: bool, outbox: Outbox): void {
  const polish = isPolished ? needs.polish : Polish.None;
  if (polish == Polish.None && !needs.graph && ExactCovers.suits(needs)) return new ExactCovers(needs, outbox).run();
  if (!needs.isClique) return new Lister(withMaximalCliques(needs), polish, upTo(needs.setCount), outbox).run();

  const neighbourhoods = new CliqueNeighbourhoods(needs);
  const empty = Tally.of(needs, newBytes(needs.setCount));
  let isEmptyListed = indicesOf<u8>(needs.fates, IN).length + needs.limits.rows.brokenBy(empty.chosen) == 0;
  for (let k = needs.setCount - 1; k >= 0; k--) {
    const mark = arenaMark();
    const least = neighbourhoods.select(neighbourhoods.order[k], isPolished);
    if (isPolished && empty.isLoose(k)) isEmptyListed = false;
    if (least < Infinity && least <= outbox.mostCost)
      new Lister(neighbourhoods.needsOfSelected(), polish, neighbourhoods.vertices, outbox).run();
    arenaRelease(mark);
  }
  if (isEmptyListed) outbox.send(empty.chosen, neighbourhoods.order);
}
