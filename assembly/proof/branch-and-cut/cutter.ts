import { now } from "../../base/runtime/clock";
import { Ints, newInts, newReals, Reals } from "../../base/structures/flat";
import { Domain } from "../../encodings/linear/domain";
import { auditCuts } from "../cuts/audit";
import { Candidates } from "../cuts/candidates";
import { CliqueCuts } from "../cuts/cliques";
import { GomoryCuts } from "../cuts/gomory";
import { KnapsackCuts } from "../cuts/knapsack-covers";
import { Rounding } from "../cuts/rounding";
import { ZeroHalfCuts } from "../cuts/zero-half";
import { Bounder } from "./bounder";

const TICKS_PER_ENTRY: i64 = 200;
const BASE_TICKS: i64 = 200_000;
/** A cut that has been slack for so many rounds is dropped. */
const OLDEST = 2;
const FEW_CUTS = 10;

/** The kinds of cut that could take any amount of ticks, and so get a share each. */
const enum Kind {
  Clique,
  ZeroHalf,
  Gomory,
  Count,
}

/** Rounds of cuts on a solved relaxation. */
@final
export class Cutter {
  private readonly candidates: Candidates;
  private readonly knapsacks: KnapsackCuts;
  private readonly cliques: CliqueCuts;
  private readonly zeroHalf: ZeroHalfCuts;
  private readonly gomory: GomoryCuts;
  private readonly shares: Reals = newReals(Kind.Count).fill(1);
  private readonly ages: Ints;
  private readonly isDropped: Ints;

  constructor(private readonly bounder: Bounder) {
    const lp = bounder.lp;
    const candidates = new Candidates(lp);
    const rounding = new Rounding(lp, candidates);
    this.candidates = candidates;
    this.knapsacks = new KnapsackCuts(lp, rounding, candidates);
    this.cliques = new CliqueCuts(lp, new Domain(lp.program), candidates);
    this.zeroHalf = new ZeroHalfCuts(lp, rounding);
    this.gomory = new GomoryCuts(bounder.simplex, rounding);
    this.ages = newInts(lp.capacity);
    this.isDropped = newInts(lp.capacity);
  }

  /** Returns the number of cuts that it added. The relaxation is then to be solved again. */
  addRound(): i32 {
    const lp = this.bounder.lp;
    const rows = lp.program.rows;
    const ticks = BASE_TICKS + TICKS_PER_ENTRY * rows.entries;
    // A cut much longer than the rows slows every pivot, and ties together what could be solved apart.
    const longest = i32(min(100 + (10 * f64(rows.entries)) / rows.count, 50 + lp.size / 5));
    this.knapsacks.separate();
    for (let kind = 0; kind < Kind.Count; kind++) {
      const before = this.candidates.rows.count;
      const deadline = now() + i64(this.shares[kind] * f64(ticks));
      if (kind == Kind.Clique) this.cliques.separate(deadline);
      else if (kind == Kind.ZeroHalf) this.zeroHalf.separate(deadline, longest);
      else this.gomory.separate(deadline, longest);
      // A kind that has used up its ticks for a handful of cuts gets fewer next time.
      if (now() >= deadline && this.candidates.rows.count < before + FEW_CUTS) this.shares[kind] /= 4;
    }
    if (!ASC_NO_ASSERT) auditCuts(this.candidates.rows, lp.program, this.bounder.scope.best);
    if (this.candidates.rows.count == 0) return 0;
    this.dropSlack(OLDEST);
    const added = this.candidates.addBest(1000 + rows.entries / 2);
    this.bounder.simplex.restart();
    return added;
  }

  /** Drops every cut that is not tight. */
  tidy(): void {
    if (this.dropSlack(1)) this.bounder.simplex.restart();
  }

  private dropSlack(oldest: i32): bool {
    const lp = this.bounder.lp;
    const count = lp.rows.count;
    let kept = lp.program.rows.count;
    for (let row = kept; row < count; row++) {
      const age = lp.positions[lp.size + row] >= 0 ? this.ages[row] + 1 : 0;
      this.ages[row] = 0;
      this.isDropped[row] = i32(age >= oldest);
      if (age < oldest) this.ages[kept++] = age;
    }
    lp.dropRows(this.isDropped);
    return kept < count;
  }
}
