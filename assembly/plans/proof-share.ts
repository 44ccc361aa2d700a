import { allEqual } from "../base/answers/granularity";
import { Portfolio } from "../base/turns/portfolio";
import { Program } from "../encodings/linear/program";
import { Engine } from "../proof/branch-and-cut/scope";

/** The ticks that the other searches get for each of the proof's, from where it leads to where it trails. */
const LEADING: f64 = 0.1;
const SEEKING: f64 = 0.6;
const LEVEL: f64 = 1;
const DOUBTFUL: f64 = 2;
const BEHIND: f64 = 5;
const TRAILING: f64 = 20;
/** Gaps as shares of the cost, and in steps of the weights. */
const TIGHT_GAP: f64 = 0.005;
const NEAR_GAP: f64 = 0.03;
const FAR_GAP: f64 = 0.1;
const NOTABLE_GAIN: f64 = 0.003;
const HOPELESS_GAP: f64 = 0.25;
const FEW_STEPS: f64 = 3.5;
const FIRST_LOOK_TICKS: f64 = 5e7;
export const WIDE_RATIO = 4;
const TALL_RATIO = 3;
const LOCAL_SPREAD: f64 = 40;
const YOUTH_TICKS_PER_ENTRY: f64 = 10_000;
const LONGEST_YOUTH: f64 = 5e8;
const UNWEIGHTED_YOUTH: f64 = 0.05;
const RIVAL_WAIT: f64 = 15;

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
    const isTall = program.rows.count > TALL_RATIO * program.size;
    this.isWeighted = isWeighted;
    // Equal weights leave wide gaps and many ties, and a tall program with them is hopeless.
    this.youth =
      min(LONGEST_YOUTH, 2e7 + YOUTH_TICKS_PER_ENTRY * program.rows.entries) *
      (isWeighted ? 1 : isTall ? 0 : UNWEIGHTED_YOUTH);
  }

  /** The ticks that the others get for each of the proof's. */
  forOthers(proof: Engine): f64 {
    if (this.role == Role.Lead) return this.others.incumbent.found ? LEADING : SEEKING;
    const isOutrun = this.others.ticksToProof() < RIVAL_WAIT * f64(proof.age);
    if (this.role == Role.Partner) return isOutrun ? TRAILING : this.asPartner(proof);
    if (this.isYoung(proof) && this.isPromising(proof)) return LEADING;
    return isOutrun ? TRAILING : this.byGap(proof);
  }

  private asPartner(proof: Engine): f64 {
    const incumbent = this.others.incumbent;
    if (proof.othersTicks >= 2 * this.markedAt) {
      this.areOthersGaining = !(this.othersGain < NOTABLE_GAIN * abs(incumbent.cost));
      this.markedAt = proof.othersTicks;
      this.othersGain = 0;
    }
    const isFar = !this.isYoung(proof) && proof.gap < Infinity && proof.gap > FAR_GAP * abs(incumbent.cost);
    if (isFar) return DOUBTFUL;
    return this.areOthersGaining || !incumbent.found ? SEEKING : LEADING;
  }

  private isYoung(proof: Engine): bool {
    return f64(proof.age) < this.youth;
  }

  private isPromising(proof: Engine): bool {
    const gap = this.gapOf(proof);
    return gap < TIGHT_GAP || (this.isLocal(proof) && (this.ownGapOf(proof) == Infinity || gap < NEAR_GAP));
  }

  private byGap(proof: Engine): f64 {
    const incumbent = this.others.incumbent;
    const age = f64(proof.age);
    const gap = this.gapOf(proof);
    const isTight = gap < TIGHT_GAP;
    const isFewStepsOff = gap < NEAR_GAP && incumbent.cost - incumbent.bound < FEW_STEPS * incumbent.step;
    const isStale = isTight && age > 10 * this.youth;
    // A gap of 1 says only that there is no bound yet.
    const isHopeless = !this.isWeighted && gap > HOPELESS_GAP && gap < 1;
    const isAtFirstLook = proof.gap == Infinity && age < FIRST_LOOK_TICKS && !isHopeless;
    const mayCatchUp = this.isWeighted && age < YOUTH_TICKS_PER_ENTRY * this.program.rows.entries && this.isLocal(proof);
    if (isTight || isFewStepsOff) return this.isAhead ? LEADING : isStale ? BEHIND : LEVEL;
    if (isAtFirstLook) return DOUBTFUL;
    if (this.isAhead || mayCatchUp) return LEVEL;
    return gap < NEAR_GAP ? BEHIND : TRAILING;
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
    const isWide = this.program.size > WIDE_RATIO * rows;
    return !isWide && proof.spread < LOCAL_SPREAD + (this.ownGapOf(proof) < Infinity ? 0.1 : 0.02) * rows;
  }
}
