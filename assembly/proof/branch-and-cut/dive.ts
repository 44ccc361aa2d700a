import { randomUnit } from "../../base/runtime/random";
import { Reals, roomForReals } from "../../base/structures/flat";
import { sortByKey } from "../../base/structures/sort";
import { Diving } from "../../base/tuning/settings";
import { Bounder, Verdict } from "./bounder";

/** Looks for an answer by rounding the surest variables and solving again, until none is fractional. */
@final
export class Dive {
  private readonly keys: Reals;
  private runs: i32 = 0;

  constructor(private readonly bounder: Bounder) {
    this.keys = roomForReals(bounder.lp.size);
  }

  /** From a solved relaxation, which it leaves as it was. */
  run(deadline: i64): void {
    const bounder = this.bounder;
    const domain = bounder.domain;
    const depth = domain.depth;
    // Turning a variable on settles far more than turning one off, in most programs but not in all.
    const roundsUp = this.runs % 3 != 2;
    const noise = this.runs++ == 0 ? 0 : 0.3;
    bounder.follow();
    bounder.simplex.save();
    bounder.listFractional();
    for (
      let failures = 0;
      bounder.fractionalCount > 0 && bounder.scope.engine.ticks < deadline;
      bounder.listFractional()
    ) {
      const candidates = bounder.fractional;
      for (let k = 0; k < bounder.fractionalCount; k++) {
        const value = bounder.lp.values[candidates[k]];
        this.keys[candidates[k]] = (roundsUp ? 1 - value : min(value, 1 - value)) + noise * randomUnit();
      }
      sortByKey(candidates, bounder.fractionalCount, this.keys);
      const before = domain.depth;
      const first = candidates[0];
      const firstValue = i32(roundsUp || bounder.lp.values[first] > 0.5);
      const batch = failures > 0 ? 1 : 1 + bounder.fractionalCount / Diving.BATCH_SHARE;
      let holds = true;
      for (let k = 0; k < batch && holds; k++)
        if (domain.isFree(candidates[k]))
          holds = domain.assume(candidates[k], i32(roundsUp || bounder.lp.values[candidates[k]] > 0.5));
      if (holds && bounder.solve(bounder.ampleIterations) == Verdict.Solved) continue;
      bounder.undoTo(before);
      if (++failures > Diving.MOST_FAILURES || !bounder.scope.lasts()) break;
      if (!domain.assume(first, 1 - firstValue) || bounder.solve(bounder.ampleIterations) != Verdict.Solved) break;
    }
    bounder.undoTo(depth);
    bounder.follow();
    bounder.simplex.restore();
  }
}
