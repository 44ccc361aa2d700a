import { allEqual } from "../base/answers/granularity";
import { FREE } from "../base/answers/reduction";
import { arenaKeep, arenaKept, arenaMark } from "../base/runtime/arena";
import { now } from "../base/runtime/clock";
import { Bytes, newBytes } from "../base/structures/flat";
import { isProvingLane } from "../base/turns/exchange";
import { enter, leave } from "../base/turns/ledger";
import { Patience } from "../base/turns/patience";
import { Search } from "../base/turns/search";
import { Program, programOf } from "../encodings/linear/program";
import { SetSystem } from "../encodings/sets/system";
import { BranchAndCut } from "../proof/branch-and-cut/branch-and-cut";
import { Purpose, solveParts } from "../proof/branch-and-cut/parts";
import { Engine, Scope } from "../proof/branch-and-cut/scope";

/** A turn of the proof lasts one part in `TURN_SHARE` of the ticks so far, within these limits. */
const SHORTEST_TURN: i64 = 300_000;
const LONGEST_TURN: i64 = 10_000_000;
const TURN_SHARE: i64 = 32;
/** The ticks that the local searches get for each of the proof's, while the proof leads and while it trails. */
const LEADING: f64 = 0.1;
const TRAILING: f64 = 20;
/** Gaps as shares of the cost, and in steps of the weights. */
const TIGHT_GAP: f64 = 0.005;
const NEAR_GAP: f64 = 0.03;
const FAR_GAP: f64 = 0.1;
const NOTABLE_GAIN: f64 = 0.003;
const HOPELESS_GAP: f64 = 0.25;
const FEW_STEPS: f64 = 3.5;
const FIRST_LOOK_TICKS: f64 = 5e7;
const PROOF_BYTES: f64 = 1.5e9;
/** A wide program has more than so many variables for each row, and a tall one more than so many rows for each variable. */
export const WIDE_RATIO = 4;
const TALL_RATIO = 3;
/** A local program has fewer entries than about this in a row of the inverse. */
const LOCAL_SPREAD: f64 = 40;
/** The proof has the benefit of the doubt for this long. Equal weights leave wide gaps and many ties, and get less, or none if tall. */
const YOUTH_TICKS_PER_ENTRY: f64 = 10_000;
const LONGEST_YOUTH: f64 = 5e8;
const UNWEIGHTED_YOUTH: f64 = 0.05;
const TRIAL_TICKS_PER_ENTRY: i64 = 2000;

export const enum Role {
  /** The other searches are not specialised, and the proof has most of the ticks. */
  Lead,
  /** It leads too, but makes way for as long as the others gain much. */
  Partner,
  /** It has as many as it shows promise. */
  Share,
  /** It ends once it has shown none. */
  Trial,
}

/** Branch and cut, in turns with the local searches, which share its incumbent. */
@final
class Prover extends Engine {
  private turnEndedAt: i64 = now();
  private owed: i64 = 0;
  private readonly isWeighted: bool;
  private readonly isWide: bool;
  private readonly youth: f64;
  /** When the proof, and when the others, last found a better answer. */
  private improvedAt: i64 = 0;
  private othersImprovedAt: i64 = 0;
  /** What the others have gained since they had this many ticks. It is judged each time those have doubled. */
  private othersGain: f64 = 0;
  private markedAt: i64 = 0;
  private areOthersGaining: bool = false;

  constructor(
    private readonly program: Program,
    private readonly others: Search,
    private readonly patience: Patience,
    private readonly role: Role,
  ) {
    super();
    const isWeighted = !allEqual(program.costs);
    this.isWeighted = isWeighted;
    this.isWide = program.size > WIDE_RATIO * program.rows.count;
    const isTall = program.rows.count > TALL_RATIO * program.size;
    this.youth =
      min(LONGEST_YOUTH, 2e7 + YOUTH_TICKS_PER_ENTRY * program.rows.entries) *
      (isWeighted ? 1 : isTall ? 0 : UNWEIGHTED_YOUTH);
    this.nextTurn = now() + SHORTEST_TURN;
  }

  search(scope: Scope): void {
    new BranchAndCut(scope).run();
  }

  /** The ticks that the local searches get for each of the proof's. */
  private othersShare(): f64 {
    const incumbent = this.others.incumbent;
    const rows = this.program.rows;
    if (this.role == Role.Lead) return incumbent.found ? LEADING : 0.5;
    const spent = f64(this.age);
    if (this.role == Role.Partner) return this.partnersShare(spent);
    const isYoung = spent < this.youth;
    const ownGap = isYoung && this.gapEntries > rows.entries / 10 ? this.gap : Infinity;
    const gap = min(incumbent.cost - incumbent.bound, ownGap) / abs(incumbent.cost);
    // Where a problem is local, pivots touch few rows and the relaxation is usually tight.
    const isLocal = !this.isWide && this.spread < LOCAL_SPREAD + (ownGap < Infinity ? 0.1 : 0.02) * rows.count;
    if (isYoung && (gap < TIGHT_GAP || (isLocal && (ownGap == Infinity || gap < NEAR_GAP)))) return LEADING;
    if (this.others.ticksToProof() < 10 * spent) return TRAILING;
    const isAhead = this.improvedAt > this.othersImprovedAt;
    if (gap < TIGHT_GAP) return isAhead ? LEADING : spent < 10 * this.youth ? 1 : 4;
    if (gap < NEAR_GAP && incumbent.cost - incumbent.bound < FEW_STEPS * incumbent.step) return isAhead ? LEADING : 1;
    // A gap of 1 says only that there is no bound yet.
    const isHopeless = !this.isWeighted && gap > HOPELESS_GAP && gap < 1;
    if (this.gap == Infinity && spent < FIRST_LOOK_TICKS && !isHopeless) return 2;
    if (isAhead || (isLocal && this.isWeighted && spent < YOUTH_TICKS_PER_ENTRY * rows.entries)) return 1;
    return gap < NEAR_GAP ? TRAILING / 3 : TRAILING;
  }

  private partnersShare(spent: f64): f64 {
    const incumbent = this.others.incumbent;
    if (this.others.ticksToProof() < 30 * spent) return TRAILING;
    if (this.othersTicks >= 2 * this.markedAt) {
      this.areOthersGaining = !(this.othersGain < NOTABLE_GAIN * abs(incumbent.cost));
      this.markedAt = this.othersTicks;
      this.othersGain = 0;
    }
    const isFar = spent > this.youth && this.gap < Infinity && this.gap > FAR_GAP * abs(incumbent.cost);
    return isFar ? 2 : this.areOthersGaining || !incumbent.found ? 0.7 : LEADING;
  }

  takeTurn(): void {
    const start = now();
    const top = arenaMark();
    const others = this.others;
    if (others.incumbent.improvedAt > this.turnEndedAt) this.improvedAt = start;
    const cost = others.incumbent.cost;
    const share = this.othersShare();
    // A turn may last longer than it was asked to, so what they are owed is carried over.
    this.owed += i64(share * f64(start - this.turnEndedAt));
    if (this.owed > 0) others.run(this.patience, this.owed);
    if (others.incumbent.cost < cost) {
      this.othersImprovedAt = now();
      this.othersGain += cost - others.incumbent.cost;
    }
    this.owed = others.finished ? 0 : this.owed - (now() - start);
    const hasFailedTrial =
      this.role == Role.Trial && share > 1 && this.othersTicks > TRIAL_TICKS_PER_ENTRY * this.program.rows.entries;
    this.isStopped = hasFailedTrial || !this.patience.lasts(others.incumbent, others.ticksToProof());
    // What they have allocated must outlive the subproblem at hand.
    if (arenaMark() > top) arenaKeep(arenaMark());
    this.othersTicks += now() - start;
    this.turnEndedAt = now();
    const shortest = SHORTEST_TURN + 10 * i64(this.program.rows.entries);
    this.nextTurn = now() + max(shortest, min(LONGEST_TURN, (this.age + this.othersTicks) / TURN_SHARE));
  }
}

/** Whether a proof would leave most of the memory free. Running out of it would lose the answer. */
function fitsProof(variables: i32, rows: i32, entries: i32): bool {
  return 400 * f64(variables) + 1000 * f64(rows) + 200 * f64(entries) < PROOF_BYTES;
}

/** Like `prove`, for a set system. One too large for a proof is never made a program, and one thread is enough for it. */
export function proveSets(system: SetSystem, others: Search, patience: Patience, role: Role): void {
  if (role == Role.Share) others.divide();
  if (
    (role != Role.Share || isProvingLane()) &&
    fitsProof(system.setCount, system.elementCount, system.members.entries)
  )
    prove(programOf(system), null, others, patience, role);
  else if (role != Role.Trial) others.run(patience);
}

/** Runs branch and cut beside `others`, until the proof or the end of patience. The program is their incumbent's. */
export function prove(program: Program, fates: Bytes | null, others: Search, patience: Patience, role: Role): void {
  if (!fitsProof(program.size, program.rows.count, program.rows.entries) || !enter("branch and cut")) {
    if (role != Role.Trial) others.run(patience);
    return;
  }
  const kept = arenaKept();
  const scope = new Scope(new Prover(program, others, patience, role), program, others.incumbent);
  solveParts(scope, Purpose.Whole, fates ? fates : newBytes(program.size).fill(FREE), null, i64.MAX_VALUE);
  leave();
  // The relaxation may have proved too dense.
  if (role != Role.Trial) others.run(patience);
  arenaKeep(kept);
}
