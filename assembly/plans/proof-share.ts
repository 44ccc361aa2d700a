import { allEqual } from "../base/answers/granularity";
import { Plans, Prospects } from "../base/tuning/settings";
import { Portfolio } from "../base/turns/portfolio";
import { Program } from "../encodings/linear/program";
import { Engine } from "../proof/branch-and-cut/scope";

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

/** Judges how the ticks are to be divided between branch and cut and the other searches. */
@final
export class ProofShare {
  /** The proof, and not the others, found the best answer. */
  isAhead: bool = false;
  /** What the others have gained since they had `markedAt` ticks. It is judged each time those have doubled. */
  othersGain: f64 = 0;
  private markedAt: i64 = 0;
  private areOthersGaining: bool = false;
  private readonly isWeighted: bool;
  /** The proof has the benefit of the doubt for this long. */
  private readonly youth: f64;

  constructor(
    private readonly program: Program,
    private readonly others: Portfolio,
    private readonly role: Role,
  ) {
    const isWeighted = !allEqual(program.costs);
    const isTall = program.rows.count > Prospects.TALL_RATIO * program.size;
    this.isWeighted = isWeighted;
    // Equal weights leave wide gaps and many ties, and a tall program with them is hopeless.
    this.youth =
      min(Prospects.LONGEST_YOUTH, 2e7 + Prospects.YOUTH_TICKS_PER_ENTRY * program.rows.entries) *
      (isWeighted ? 1 : isTall ? 0 : Prospects.UNWEIGHTED_YOUTH);
  }

  /** The ticks that the others get for each of the proof's. */
  forOthers(proof: Engine): f64 {
    if (this.role == Role.Lead) return this.others.incumbent.found ? Prospects.LEADING : Prospects.SEEKING;
    const isOutrun = this.others.ticksToProof() < Prospects.RIVAL_WAIT * f64(proof.age);
    if (this.role == Role.Partner) return isOutrun ? Prospects.TRAILING : this.asPartner(proof);
    if (this.isYoung(proof) && this.isPromising(proof)) return Prospects.LEADING;
    return isOutrun ? Prospects.TRAILING : this.byGap(proof);
  }

  private asPartner(proof: Engine): f64 {
    const incumbent = this.others.incumbent;
    if (proof.othersTicks >= 2 * this.markedAt) {
      this.areOthersGaining = !(this.othersGain < Prospects.NOTABLE_GAIN * abs(incumbent.cost));
      this.markedAt = proof.othersTicks;
      this.othersGain = 0;
    }
    const isFar = !this.isYoung(proof) && proof.gap < Infinity && proof.gap > Prospects.FAR_GAP * abs(incumbent.cost);
    if (isFar) return Prospects.DOUBTFUL;
    return this.areOthersGaining || !incumbent.found ? Prospects.SEEKING : Prospects.LEADING;
  }

  private isYoung(proof: Engine): bool {
    return f64(proof.age) < this.youth;
  }

  private isPromising(proof: Engine): bool {
    const gap = this.gapOf(proof);
    return (
      gap < Prospects.TIGHT_GAP ||
      (this.isLocal(proof) && (this.ownGapOf(proof) == Infinity || gap < Prospects.NEAR_GAP))
    );
  }

  private byGap(proof: Engine): f64 {
    const incumbent = this.others.incumbent;
    const age = f64(proof.age);
    const gap = this.gapOf(proof);
    const isTight = gap < Prospects.TIGHT_GAP;
    const isFewStepsOff =
      gap < Prospects.NEAR_GAP && incumbent.cost - incumbent.bound < Prospects.FEW_STEPS * incumbent.step;
    const isStale = isTight && age > 10 * this.youth;
    // A gap of 1 says only that there is no bound yet.
    const isHopeless = !this.isWeighted && gap > Prospects.HOPELESS_GAP && gap < 1;
    const isAtFirstLook = proof.gap == Infinity && age < Prospects.FIRST_LOOK_TICKS && !isHopeless;
    const mayCatchUp =
      this.isWeighted && age < Prospects.YOUTH_TICKS_PER_ENTRY * this.program.rows.entries && this.isLocal(proof);
    if (isTight || isFewStepsOff)
      return this.isAhead ? Prospects.LEADING : isStale ? Prospects.BEHIND : Prospects.LEVEL;
    if (isAtFirstLook) return Prospects.DOUBTFUL;
    if (this.isAhead || mayCatchUp) return Prospects.LEVEL;
    return gap < Prospects.NEAR_GAP ? Prospects.BEHIND : Prospects.TRAILING;
  }

  /** As a share of the cost. */
  private gapOf(proof: Engine): f64 {
    const incumbent = this.others.incumbent;
    return min(incumbent.cost - incumbent.bound, this.ownGapOf(proof)) / abs(incumbent.cost);
  }

  /** While it is young, the gap of a large component stands for the whole. */
  private ownGapOf(proof: Engine): f64 {
    return this.isYoung(proof) && proof.gapEntries > this.program.rows.entries / 10 ? proof.gap : Infinity;
  }

  /** Where a problem is local, pivots touch few rows and the relaxation is usually tight. */
  private isLocal(proof: Engine): bool {
    const rows = this.program.rows.count;
    const isWide = this.program.size > Plans.WIDE_RATIO * rows;
    return !isWide && proof.spread < Prospects.LOCAL_SPREAD + (this.ownGapOf(proof) < Infinity ? 0.1 : 0.02) * rows;
  }
}
