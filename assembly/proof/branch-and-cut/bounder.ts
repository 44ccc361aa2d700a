import { FREE } from "../../base/answers/reduction";
import { pace, spend } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, Reals, roomForInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Domain } from "../../encodings/linear/domain";
import { isFractional, Pool } from "../cuts/pool";
import { DualSimplex, Outcome } from "../simplex/dual-simplex";
import { Relaxation } from "../simplex/relaxation";
import { SafeBound } from "../simplex/safe-bound";
import { Core } from "./core";
import { Scope } from "./scope";

export const enum Verdict {
  /** It is proved that the domain has no wanted answer. */
  Pruned,
  Solved,
  Unsolved,
}

/** A domain, and the relaxation that follows it. */
@final
export class Bounder {
  readonly domain: Domain;
  readonly lp: Relaxation;
  readonly simplex: DualSimplex;
  readonly safe: SafeBound;
  readonly pool: Pool;
  bound: f64 = -Infinity;
  private outcome: Outcome = Outcome.Unfinished;
  /** From `listFractional`. */
  readonly fractional: Ints;
  fractionalCount: i32 = 0;
  /** The relaxation has the domain's first so many decisions, and perhaps others on the `released` variables. */
  private followed: i32 = 0;
  private readonly released: IndexSet;
  private readonly core: Core;
  private readonly state: Bytes;

  constructor(readonly scope: Scope) {
    const program = scope.program;
    const cuts = scope.cuts;
    const rowCount = program.rows.count;
    const lp = new Relaxation(
      program,
      rowCount + (cuts ? cuts.count : 0) + min(program.size, 500 + rowCount) + 20,
      scope.best.step,
    );
    for (let cut = 0; cuts && cut < cuts.count; cut++) lp.addRow(cuts, cut);
    const domain = new Domain(program);
    const simplex = new DualSimplex(lp);
    this.domain = domain;
    this.lp = lp;
    this.simplex = simplex;
    this.safe = new SafeBound(lp, domain.fates);
    this.pool = new Pool(simplex);
    this.core = new Core(simplex, domain);
    this.fractional = roomForInts(program.size);
    this.released = new IndexSet(program.size);
    this.state = newBytes(program.size);
    this.simplex.restart();
  }

  undoTo(depth: i32): void {
    while (this.followed > depth) this.released.include(this.domain.trail.variableAt(--this.followed));
    this.domain.undoTo(depth);
  }

  /** Gives the relaxation the domain's bounds. */
  follow(): void {
    while (this.followed < this.domain.depth) this.setBounds(this.domain.trail.variableAt(this.followed++));
    while (this.released.size > 0) this.setBounds(this.released.pop());
  }

  private setBounds(variable: i32): void {
    const trail = this.domain.trail;
    const lower = trail.lowerOf(variable);
    this.simplex.setBounds(variable, lower, this.core.isParked[variable] ? lower : trail.upperOf(variable));
    spend(10);
  }

  /** Enough to solve any relaxation that is not cycling. */
  get ampleIterations(): i32 {
    return 1000 + 10 * min(this.lp.rows.count + this.lp.size, 10_000_000);
  }

  /** Solves the relaxation over all free variables, and leaves `bound` and `safe.reduced` for it unless it is pruned. */
  solveFully(iterations: i32): Verdict {
    this.follow();
    if (this.outcome != Outcome.Unfinished) this.core.shrink();
    let verdict = this.solve(iterations);
    for (; verdict != Verdict.Pruned; verdict = this.solve(iterations)) {
      if (this.outcome == Outcome.Infeasible && this.core.isPartial && this.core.recall(this.safe.reduced)) continue;
      this.bound = this.safe.compute();
      pace(0);
      if (!this.scope.best.wants(this.bound)) return Verdict.Pruned;
      if (!this.core.isPartial || !this.scope.lasts() || !this.core.recall(this.safe.reduced)) break;
      if (verdict == Verdict.Unsolved && this.outcome != Outcome.Beyond) break;
    }
    return verdict;
  }

  /** Solves it over the core. What that makes of the other variables decides only whether it is pruned. */
  solve(iterations: i32): Verdict {
    const simplex = this.simplex;
    const best = this.scope.best;
    let isLimited = true;
    simplex.iterations = 0;
    this.follow();
    do {
      // The margin covers the perturbed costs and the rounding of the bound.
      const limit = best.threshold + 0.03 * best.step + 1e-9 * abs(best.threshold);
      const outcome = simplex.run(isLimited ? limit : Infinity, this.scope.engine.nextTurn, iterations);
      this.outcome = outcome;
      if (this.scope.isOutermost) this.scope.engine.spread = simplex.spread;
      if (outcome == Outcome.Optimal) return Verdict.Solved;
      if (outcome == Outcome.Infeasible) return this.safe.refutes(simplex) ? Verdict.Pruned : Verdict.Unsolved;
      if (outcome == Outcome.Failed) this.scope.engine.isStopped = true;
      if (outcome != Outcome.Beyond) continue;
      if (!best.wants(this.safe.compute())) return Verdict.Pruned;
      if (this.core.isPartial) break;
      isLimited = false;
    } while (simplex.iterations < iterations && this.scope.lasts());
    return Verdict.Unsolved;
  }

  /** Decides each variable whose other value would lift the bound too high. Returns false if that leaves no answer. */
  fixByReducedCosts(bound: f64, reduced: Reals): bool {
    const domain = this.domain;
    const best = this.scope.best;
    const room = best.threshold - bound + 1e-15 * (abs(bound) + abs(best.threshold));
    for (let variable = 0; variable < reduced.length; variable++)
      if (domain.fates[variable] == FREE && abs(reduced[variable]) > room)
        domain.fix(variable, i32(reduced[variable] < 0));
    spend(2 * reduced.length);
    return domain.propagate();
  }

  /** The free variables whose values are not whole. If there are none, it offers the values as an answer. */
  listFractional(): void {
    const lp = this.lp;
    let count = 0;
    for (let position = 0; position < lp.rows.count; position++) {
      const variable = lp.basics[position];
      if (variable < lp.size && isFractional(lp.values[variable]) && this.domain.isFree(variable))
        this.fractional[count++] = variable;
    }
    this.fractionalCount = count;
    spend(3 * lp.rows.count);
    if (count == 0) this.offerRounded();
  }

  offerRounded(): void {
    const fates = this.domain.fates;
    for (let variable = 0; variable < fates.length; variable++)
      this.state[variable] = fates[variable] == FREE ? u8(this.lp.values[variable] > 0.5) : fates[variable];
    spend(3 * fates.length);
    this.scope.offer(this.state);
  }
}
