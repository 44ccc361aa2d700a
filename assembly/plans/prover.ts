import { FREE } from "../base/answers/reduction";
import { arenaKeep, arenaKept } from "../base/runtime/arena";
import { now } from "../base/runtime/clock";
import { Bytes, newBytes } from "../base/structures/flat";
import { enter, leave } from "../base/tuning/ledger";
import { Plans, Turns } from "../base/tuning/settings";
import { isProvingLane } from "../base/turns/exchange";
import { Patience } from "../base/turns/patience";
import { Portfolio, turnAfter } from "../base/turns/portfolio";
import { Program, programOf } from "../encodings/linear/program";
import { SetSystem } from "../encodings/sets/system";
import { BranchAndCut } from "../proof/branch-and-cut/branch-and-cut";
import { Purpose, solveParts } from "../proof/branch-and-cut/parts";
import { Engine, Scope } from "../proof/branch-and-cut/scope";
import { ProofShare, Role } from "./proof-share";

/** Branch and cut, in turns with a portfolio, which shares its incumbent. */
@final
class Prover extends Engine {
  private turnEndedAt: i64 = now();
  private readonly share: ProofShare;

  constructor(
    private readonly program: Program,
    private readonly others: Portfolio,
    private readonly patience: Patience,
    private readonly role: Role,
  ) {
    super();
    this.share = new ProofShare(program, others, role);
    this.nextTurn = now() + Turns.SHORTEST_OF_PROOF;
  }

  search(scope: Scope): void {
    new BranchAndCut(scope).run();
  }

  takeTurn(): void {
    const start = now();
    const incumbent = this.others.incumbent;
    const entries = i64(this.program.rows.entries);
    const cost = incumbent.cost;
    if (incumbent.improvedAt > this.turnEndedAt) this.share.isAhead = true;
    const ratio = this.share.forOthers(this);
    this.others.runWithin(this.patience, i64(ratio * f64(start - this.turnEndedAt)));
    if (incumbent.cost < cost) {
      this.share.isAhead = false;
      this.share.othersGain += cost - incumbent.cost;
    }
    const hasFailedTrial =
      this.role == Role.Trial && ratio > 1 && this.othersTicks > Plans.TRIAL_TICKS_PER_ENTRY * entries;
    this.isStopped = hasFailedTrial || !this.patience.lasts(incumbent, this.others.ticksToProof());
    this.othersTicks += now() - start;
    this.turnEndedAt = now();
    this.nextTurn = now() + turnAfter(this.age + this.othersTicks, Turns.SHORTEST_OF_PROOF + 10 * entries);
  }
}

/** Whether a proof would leave most of the memory free. Running out of it would lose the answer. */
function fitsProof(variables: i32, rows: i32, entries: i32): bool {
  return 400 * f64(variables) + 1000 * f64(rows) + 200 * f64(entries) < Plans.PROOF_BYTES;
}

/** Like `prove`, for a set system. One too large for a proof is never made a program, and one thread is enough for it. */
export function proveSets(system: SetSystem, others: Portfolio, patience: Patience, role: Role): void {
  if (role == Role.Share) others.divide();
  if (
    (role != Role.Share || isProvingLane()) &&
    fitsProof(system.setCount, system.elementCount, system.members.entries)
  )
    prove(programOf(system), null, others, patience, role);
  else if (role != Role.Trial) others.run(patience);
}

/** Runs branch and cut beside `others`, until the proof or the end of patience. The program is their incumbent's. */
export function prove(program: Program, fates: Bytes | null, others: Portfolio, patience: Patience, role: Role): void {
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
