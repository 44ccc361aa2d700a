import { Branching, Cutting } from "../../base/tuning/settings";
import { Cutter } from "../cuts/cutter";
import { Bounder, Verdict } from "./bounder";
import { Heuristics } from "./heuristics";
import { Purpose, solveParts } from "./parts";
import { Scope } from "./scope";
import { Tree } from "./tree";

/** A long first solve reports its bound after every so many pivots. */
const PIVOTS_PER_REPORT = 300;

/** The root of a presolved program: its relaxation, rounds of cuts, a first look for answers, and then the tree. */
@final
export class BranchAndCut {
  private readonly bounder: Bounder;
  private readonly heuristics: Heuristics;
  private bound: f64 = -Infinity;

  constructor(private readonly scope: Scope) {
    const bounder = new Bounder(scope);
    this.bounder = bounder;
    this.heuristics = new Heuristics(bounder);
  }

  run(): void {
    const scope = this.scope;
    const bounder = this.bounder;
    if (!bounder.domain.propagate()) return scope.best.close();
    const isSolved = this.solveRoot();
    scope.isBounded = true;
    if (isSolved && !this.hasShrunk(Cutting.FREE_TO_START)) {
      this.cut();
      if (scope.lasts()) this.heuristics.atRoot();
      if (scope.lasts()) this.solveRoot();
    }
    if (!scope.lasts()) return;
    if (!this.hasShrunk(Branching.RESTART_SHARE)) {
      const tree = new Tree(bounder, this.heuristics, this.bound, bounder.safe.reduced.clone());
      if (!tree.run()) return;
    }
    solveParts(scope, Purpose.Whole, bounder.domain.fates, bounder.pool.tightRows(), scope.deadline);
  }

  private hasShrunk(share: f64): bool {
    return this.scope.mayDescend && this.bounder.domain.freeCount < share * this.scope.program.size;
  }

  /** Returns whether the relaxation is solved and the search should go on. */
  private solveRoot(): bool {
    const bounder = this.bounder;
    const best = this.scope.best;
    let verdict = Verdict.Unsolved;
    const pivots = PIVOTS_PER_REPORT + bounder.lp.rows.count / 4;
    for (let left = bounder.ampleIterations; verdict == Verdict.Unsolved && left > 0; left -= pivots) {
      verdict = bounder.solveFully(pivots);
      this.bound = verdict == Verdict.Pruned ? Infinity : bounder.bound;
      best.raiseBound(this.bound);
      if (bounder.simplex.iterations < pivots || !this.scope.lasts()) break;
    }
    if (verdict == Verdict.Solved) bounder.listFractional();
    if (!best.closed && !bounder.fixByReducedCosts(this.bound, bounder.safe.reduced)) best.close();
    return verdict == Verdict.Solved && this.scope.lasts();
  }

  private cut(): void {
    const scope = this.scope;
    const lp = this.bounder.lp;
    const cutter = new Cutter(this.bounder.pool);
    const first = this.bound;
    const mostIdle = scope.isOutermost ? Cutting.MOST_IDLE_ROUNDS : 1;
    // After a long search, small gains are worth a little more time.
    const leisureEnds = scope.isOutermost ? scope.engine.ticks + scope.engine.age / 8 : 0;
    for (let round = 0, idle = 0; round < Cutting.MOST_ROUNDS && !this.hasShrunk(Cutting.FREE_TO_GO_ON); round++) {
      if (idle >= (scope.engine.ticks < leisureEnds ? 8 * mostIdle : mostIdle)) break;
      const before = this.bound;
      if (cutter.addRound(scope.best) == 0) break;
      if (!this.solveRoot()) return;
      // The best answer may be far off, so what cuts have gained so far stands in for a gap that is much larger.
      const hoped = min(scope.best.threshold - this.bound, Cutting.HOPED_GAIN * (this.bound - first));
      idle = this.bound - before > Cutting.LEAST_GAIN * hoped + 1e-7 * lp.unit ? 0 : idle + 1;
    }
    if (this.bounder.pool.dropSlack(1)) this.bounder.simplex.restart();
  }
}
