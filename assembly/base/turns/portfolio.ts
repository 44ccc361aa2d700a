import { now } from "../runtime/clock";
import { Stack } from "../structures/stack";
import { ownShareOf } from "./exchange";
import { Search } from "./search";

/** A turn lasts this share of all the ticks so far, within these limits; a large problem's lasts longer. */
const TURN_SHARE: i64 = 32;
const SHORTEST_TURN: i64 = 20_000;
const LONGEST_TURN: i64 = 10_000_000;
const TURN_TICKS_PER_VARIABLE: i64 = 30;
/** The search that last improved the incumbent has so many times its share, until the ticks so far have grown so much. */
const LEADER_BONUS: f64 = 4;
const LEAD_GROWTH: i64 = 5;
/** An exact search that expects to end within so many times the ticks so far gets a full share. */
const HOPEFUL_WAIT: f64 = 50;
const HOPEFUL_SHARE: f64 = 2;
/** A search that falls to another thread still has this part of its share, in case those here finish. */
const LEAST_PRESENCE: f64 = 0.02;

@final
class Member {
  /** The part of its share that falls to this thread. */
  presence: f64 = 1;

  constructor(
    readonly search: Search,
    readonly share: f64,
    /** Its ticks so far over its share. The member with the lowest goes next. */
    public charge: f64,
  ) {}
}

/** Searches that take turns on one incumbent, each with its share of the ticks. */
@final
export class Portfolio extends Search {
  private readonly members: Stack<Member> = new Stack<Member>();
  private spent: i64 = 0;
  private leader: Search | null = null;
  private leadEnds: i64 = 0;

  add(name: string, search: Search, share: f64): void {
    const due = this.due();
    this.members.push(new Member(search.named(name), share, due ? due.charge : 0));
    this.finished = false;
  }

  /** One member's turn. */
  step(): void {
    const member = this.due();
    this.finished = member == null || this.incumbent.closed;
    if (!member) return;
    const incumbent = this.incumbent;
    const start = now();
    const shortest = max(SHORTEST_TURN, TURN_TICKS_PER_VARIABLE * incumbent.chosen.length);
    member.search.takeTurn(max(shortest, min(LONGEST_TURN, this.spent / TURN_SHARE)));
    const ticks = now() - start;
    this.spent += ticks;
    const isHopeful = member.search.ticksToProof() < HOPEFUL_WAIT * f64(this.spent);
    const share = isHopeful ? max(member.share, HOPEFUL_SHARE) : member.share;
    if (incumbent.improvedAt > start) {
      this.leader = member.search;
      this.leadEnds = LEAD_GROWTH * this.spent;
    }
    const leads = member.search == this.leader && this.spent < this.leadEnds;
    member.charge += f64(ticks) / (member.presence * (leads ? LEADER_BONUS * share : share));
  }

  /** Each thread takes a stretch of the shares, so that most searches have one long run and not several short ones. */
  divide(): void {
    let total: f64 = 0;
    for (let i = 0; i < this.members.size; i++) total += this.members.at(i).share;
    for (let i = this.members.size - 1, start: f64 = 0; i >= 0; i--) {
      const end = start + this.members.at(i).share / total;
      this.members.at(i).presence = max(LEAST_PRESENCE, ownShareOf(start, end));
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
