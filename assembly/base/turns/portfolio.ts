import { arenaKeep, arenaMark } from "../runtime/arena";
import { now } from "../runtime/clock";
import { Stack } from "../structures/stack";
import { Turns } from "../tuning/settings";
import { ownShareOf } from "./exchange";
import { ENDLESS, Patience } from "./patience";
import { Search } from "./search";

/** Turns grow with the ticks so far, so that an easy problem sees every search soon, and a hard one seldom switches. */
export function turnAfter(spent: i64, shortest: i64): i64 {
  return max(shortest, min(Turns.LONGEST, spent / Turns.SHARE));
}

@final
class Member {
  /** The part of its share that falls to this thread. */
  presence: f64 = 1;

  constructor(
    readonly name: string,
    readonly search: Search,
    readonly share: f64,
    /** Its ticks so far over its share. The member with the lowest goes next. */
    public charge: f64,
  ) {}
}

/** The one scheduler: searches that take turns on an incumbent, each with its share of the ticks. */
@final
export class Portfolio extends Search {
  private readonly members: Stack<Member> = new Stack<Member>();
  private spent: i64 = 0;
  private leader: Search | null = null;
  private leadEnds: i64 = 0;
  private owed: i64 = 0;

  add(name: string, search: Search, share: f64): void {
    const due = this.due();
    this.members.push(new Member(name, search, share, due ? due.charge : 0));
    this.finished = false;
  }

  /** Runs for `ticks`, or until patience ends. Returns whether there is reason to go on, if only with more members. */
  run(patience: Patience, ticks: i64 = ENDLESS): bool {
    const end = now() + ticks;
    while (this.isUseful && patience.lasts(this.incumbent, this.ticksToProof())) {
      if (now() >= end) return true;
      this.runFor(min(end - now(), patience.stride));
    }
    return this.finished && !this.incumbent.closed;
  }

  /** For a search that cannot be put down, as it is plain recursion: between its turns, it gives the members theirs. */
  runWithin(patience: Patience, ticks: i64): void {
    const start = now();
    const top = arenaMark();
    // A turn may last longer than it was asked to, so what they are owed is carried over.
    if ((this.owed += ticks) > 0) this.run(patience, this.owed);
    this.owed = this.finished ? 0 : this.owed - (now() - start);
    // What they have allocated must outlive the caller's subproblem.
    if (arenaMark() > top) arenaKeep(arenaMark());
  }

  /** One member's turn. */
  step(): void {
    const member = this.due();
    this.finished = member == null || this.incumbent.closed;
    if (!member) return;
    const incumbent = this.incumbent;
    const start = now();
    member.search.runAs(
      member.name,
      turnAfter(this.spent, max(Turns.SHORTEST, Turns.TICKS_PER_VARIABLE * incumbent.chosen.length)),
    );
    const ticks = now() - start;
    this.spent += ticks;
    const isHopeful = member.search.ticksToProof() < Turns.HOPEFUL_WAIT * f64(this.spent);
    const share = isHopeful ? max(member.share, Turns.HOPEFUL_SHARE) : member.share;
    if (incumbent.improvedAt > start) {
      this.leader = member.search;
      this.leadEnds = Turns.LEAD_GROWTH * this.spent;
    }
    const leads = member.search == this.leader && this.spent < this.leadEnds;
    member.charge += f64(ticks) / (member.presence * (leads ? Turns.LEADER_BONUS * share : share));
  }

  /** Each thread takes a stretch of the shares, so that most searches have one long run and not several short ones. */
  divide(): void {
    let total: f64 = 0;
    for (let i = 0; i < this.members.size; i++) total += this.members.at(i).share;
    for (let i = this.members.size - 1, start: f64 = 0; i >= 0; i--) {
      const end = start + this.members.at(i).share / total;
      this.members.at(i).presence = max(Turns.LEAST_PRESENCE, ownShareOf(start, end));
      start = end;
    }
  }

  ticksToProof(): f64 {
    let ticks = Infinity;
    for (let i = 0; i < this.members.size; i++) ticks = min(ticks, this.members.at(i).search.ticksToProof());
    return ticks;
  }

  private due(): Member | null {
    let due: Member | null = null;
    for (let i = this.members.size - 1; i >= 0; i--) {
      const member = this.members.at(i);
      if (!member.search.finished && (due == null || member.charge < due.charge)) due = member;
    }
    return due;
  }
}
