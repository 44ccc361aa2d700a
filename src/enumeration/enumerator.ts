// Two ways to the answers take turns. A depth-first listing sees them all, which on a small problem is soon done. The
// solver finds the next best, which it can do on a large one.

import type { Listing, Picks } from "../kernel/listing.ts";
import { entriesOf } from "../problems/model.ts";
import type { Pause, Placement } from "../solving/scheduler.ts";
import type { Solved } from "../solving/types.ts";
import { type Answer, Answers, compare, distance, rankWithin } from "./answers.ts";
import { type Found, NextBest } from "./next-best.ts";
import { Page } from "./page.ts";
import type { Task } from "./task.ts";
import type { ListEnd } from "./types.ts";

export type Ending = NonNullable<ListEnd["stoppedBy"]>;
/** Yields results, and pauses as a solve does. */
export type Results<T> = Generator<Solved | Pause, T, undefined>;

/** The listing's first turn, and its share of the ticks where all answers are wanted. */
const OPENING_TICKS = 2_000_000;
const SHARE_FOR_ALL = 8;
const SHARE_UNPROVED = 0.25;
const MANY_LEFT = 1000;
const MOST_AFTER_STOP = 1000;
const MOST_ENTRIES_LISTED_FIRST = 100_000;

export class Enumerator {
  private readonly answers: Answers;
  /** The answers given out that a later one could repeat or come too near. */
  private readonly remembered: Picks[] = [];
  private readonly repeats = new Set<string>();
  /** The solver's answers that have no proof. They wait, as a later one may be better. */
  private readonly waiting: Answer[] = [];
  private given = 0;
  /** The worst rank that `within` allows. */
  private worstRank = Infinity;

  constructor(
    private readonly task: Task,
    private readonly placement: Placement,
  ) {
    this.answers = new Answers(task);
  }

  *run(): Results<Ending> {
    const { task } = this;
    const { count, ordered, within } = task.plan;
    if (count === 0) return "count";
    const ending = ordered || within < Infinity ? yield* task.withListing((listing) => this.race(listing)) : undefined;
    if (typeof ending === "string") return ending;
    if (!ending) return yield* task.withListing((listing) => this.stream(listing));
    for (let page = ending; ;) {
      const sorted = page.sorted();
      if (sorted.length > 0 && page === ending) this.noteBound(sorted[0].rank);
      const stop = yield* this.giveAll(sorted, true);
      if (stop || !page.isCut || sorted[sorted.length - 1].rank > this.worstRank) return stop ?? "proof";
      const next = (page = this.newPage(sorted.at(-1)));
      const interruption = yield* task.withListing((listing) => this.fill(next, listing, Infinity));
      if (interruption) return interruption;
    }
  }

  private newPage(last?: Answer): Page {
    const { count, differBy, within } = this.task.plan;
    const page = new Page(differBy > 1 ? Infinity : count, within, last);
    page.limitTo(this.worstRank);
    return page;
  }

  /** Takes note that the optimum has this rank. */
  private noteBound(rank: number): void {
    this.answers.bound = rank;
    this.worstRank = rankWithin(rank, this.task.plan.within);
  }

  /** Returns the page if the listing has finished it, and nothing if the rest needs no order. */
  private *race(listing: Listing): Results<Ending | Page | undefined> {
    const { task, waiting } = this;
    const page = this.newPage();
    const solver = new NextBest(task, listing, this.placement);
    let ending: Ending | undefined;
    // Merely setting up the listing of a large problem would hold up the first answer.
    let ticks = entriesOf(task.model) > MOST_ENTRIES_LISTED_FIRST ? 0 : OPENING_TICKS;
    while (!(ending ??= ticks > 0 ? yield* this.fill(page, listing, ticks) : task.interruption())) {
      if (listing.isFinished) return page;
      if (page.isCut && this.canStreamRest()) return undefined;
      const before = task.work;
      const found = yield* solver.find(task.plan.count - this.given - waiting.length);
      ticks = (task.work - before + 1) * this.listingShareAfter(found);
      if (found) ending = yield* this.take(found, page);
    }
    return ending === "target" ? ending : yield* this.giveUnranked(page, ending);
  }

  /** Many answers are still wanted, the worst that may be given is known, and their order does not matter. */
  private canStreamRest(): boolean {
    const { count, ordered, within } = this.task.plan;
    return this.worstRank < Infinity && count > this.given + MANY_LEFT && (!ordered || within === 0);
  }

  /** The listing's ticks for each of the solver's. Where the solver proves nothing, it is unlikely to end either. */
  private listingShareAfter(found: Found | undefined): number {
    if (this.waiting.length > 0 || (found?.picks && !found.isProved)) return SHARE_UNPROVED;
    return this.task.plan.count === Infinity ? SHARE_FOR_ALL : 1;
  }

  /** Gives out what the solver has found, or lets it wait. Returns the reason, if the list ends there. */
  private *take(found: Found, page: Page): Results<Ending | undefined> {
    const { answers, waiting } = this;
    const { count, within, timeLimitMs, workLimit } = this.task.plan;
    const isLimited = timeLimitMs !== undefined || workLimit !== undefined;
    const answer = found.picks && answers.judge(found.picks);
    const isRanked = found.isProved && waiting.length === 0;
    if (this.given + waiting.length === 0) answers.bound = found.bound;
    if (answer && isRanked && this.given === 0) this.noteBound(answer.rank);
    if (answer) this.worstRank = Math.min(this.worstRank, rankWithin(answer.rank, within));
    page.limitTo(this.worstRank);
    if (!answer || answer.rank > this.worstRank) {
      if (found.isProved || found.bound > this.worstRank) return "proof";
      return !isLimited || answer ? "completion" : undefined;
    }
    // In a list with no end, an answer cannot wait.
    if (isRanked || this.reachesTarget(answer) || (count === Infinity && !isLimited)) {
      this.repeats.add(answer.picks.join());
      return yield* this.give(answer, isRanked);
    }
    return this.given + waiting.push(answer) >= count ? "count" : undefined;
  }

  /** A limit loses nothing that the solver found. The listing's finds are of any quality, and count only if as good. */
  private *giveUnranked(page: Page, ending: Ending): Results<Ending> {
    const { waiting } = this;
    const worst = Math.max(
      ...waiting.map(({ rank }) => rank),
      this.given + waiting.length > 0 ? -Infinity : page.bestRank,
    );
    page.limitTo(ending === "proof" ? -Infinity : worst);
    const found = [...waiting, ...page.sorted().slice(0, MOST_AFTER_STOP)];
    const distinct = found.sort(compare).filter((answer, i) => i === 0 || compare(found[i - 1], answer) !== 0);
    const stop = yield* this.giveAll(distinct, false);
    return ending === "completion" || ending === "proof" ? (stop ?? ending) : ending;
  }

  /** Lists into the page for so many ticks. Returns the reason, if it was cut short. */
  private *fill(page: Page, listing: Listing, ticks: number): Generator<undefined, Ending | undefined, undefined> {
    for (const end = listing.work + ticks; !listing.isFinished && (listing.work < end || !listing.isPrepared); yield) {
      const interruption = this.task.interruption();
      if (interruption) return interruption;
      for (const picks of this.advance(listing, page.worstRank)) page.add(this.answers.judge(picks));
    }
    return undefined;
  }

  private *stream(listing: Listing): Results<Ending> {
    for (; !listing.isFinished; yield) {
      const interruption = this.task.interruption();
      if (interruption) return interruption;
      for (const picks of this.advance(listing, this.worstRank)) {
        const answer = this.answers.judge(picks);
        if (!this.isWanted(answer)) continue;
        yield this.resultOf(answer, false);
        const ending = this.endingAfter(answer) ?? (this.task.plan.signal?.aborted ? "abort" : undefined);
        if (ending) return ending;
      }
    }
    return "proof";
  }

  private advance(listing: Listing, worstRank: number): Picks[] {
    const before = listing.work;
    const listed = listing.advance(this.answers.costOf(worstRank));
    this.task.work += listing.work - before;
    return listed;
  }

  private isWanted({ picks, rank }: Answer): boolean {
    if (rank > this.worstRank || (this.repeats.size > 0 && this.repeats.has(picks.join()))) return false;
    return this.remembered.every((other) => distance(picks, other) >= this.task.plan.differBy);
  }

  private *giveAll(answers: readonly Answer[], isRanked: boolean): Results<Ending | undefined> {
    for (const [i, answer] of answers.entries()) {
      if (this.given >= this.task.plan.count) return "count";
      const ending = this.isWanted(answer) ? yield* this.give(answer, isRanked) : undefined;
      if (ending) return ending;
      if (isRanked && this.task.plan.signal?.aborted) return "abort";
      if (i % 256 !== 255) continue;
      yield;
      const interruption = isRanked && this.task.interruption();
      if (interruption && interruption !== "work-limit") return interruption;
    }
    return undefined;
  }

  private *give(answer: Answer, isRanked: boolean): Results<Ending | undefined> {
    yield this.resultOf(answer, isRanked);
    return this.endingAfter(answer);
  }

  private resultOf(answer: Answer, isRanked: boolean): Solved {
    this.given++;
    if (this.task.plan.differBy > 1) this.remembered.push(answer.picks.slice());
    return this.answers.resultOf(answer, isRanked);
  }

  private endingAfter(answer: Answer): Ending | undefined {
    return this.given >= this.task.plan.count ? "count" : this.reachesTarget(answer) ? "target" : undefined;
  }

  private reachesTarget({ rank }: Answer): boolean {
    const { plan, model } = this.task;
    return plan.target !== undefined && rank <= rankWithin(model.sense * plan.target, 0);
  }
}
