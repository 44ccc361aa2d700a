import { spend } from "../../base/runtime/clock";
import { Ints, newInts, newReals, Reals, roomForReals } from "../../base/structures/flat";
import { sortByKey } from "../../base/structures/sort";
import { Branching } from "../../base/tuning/settings";
import { Bounder, Verdict } from "./bounder";

/** Chooses the variable to branch on: by the rise that it has brought before, or else by trying it (Achterberg, 2005). */
@final
export class Brancher {
  /** From `choose`: the value to take first, or that the other value is refuted. */
  value: i32 = 1;
  isForced: bool = false;
  /** By literal: the total rise of the bound for each unit of distance, and the number of times. */
  private readonly rises: Reals;
  private readonly counts: Ints;
  private readonly keys: Reals;
  private totalRise: f64 = 0;
  private totalCount: f64 = 0;
  private risenCount: f64 = 0;
  /** What trying has taken. */
  ticks: i64 = 0;

  constructor(private readonly bounder: Bounder) {
    this.rises = newReals(2 * bounder.lp.size);
    this.counts = newInts(2 * bounder.lp.size);
    this.keys = roomForReals(bounder.lp.size);
  }

  /** Takes note that moving the variable this far to the value raised the bound so much. */
  record(variable: i32, value: i32, distance: f64, rise: f64): void {
    const unitRise = max(0, rise) / max(distance, 1e-3);
    this.rises[2 * variable + value] += unitRise;
    this.counts[2 * variable + value] += 1;
    this.totalRise += unitRise;
    this.totalCount += 1;
    this.risenCount += f64(rise > 1e-4 * this.bounder.lp.unit);
  }

  /** The share of branches that have raised the bound at all. Where few do, trying them tells little. */
  get tellingShare(): f64 {
    return (this.risenCount + 1) / (this.totalCount + 1);
  }

  private expectedRise(variable: i32, value: i32): f64 {
    const literal = 2 * variable + value;
    const distance = abs(f64(value) - this.bounder.lp.values[variable]);
    const mean = (this.totalRise + 1e-6 * this.bounder.lp.unit) / (this.totalCount + 1);
    return distance * (this.counts[literal] > 0 ? this.rises[literal] / this.counts[literal] : mean);
  }

  private scoreOf(down: f64, up: f64): f64 {
    const least = 1e-6 * this.bounder.lp.unit;
    return max(down, least) * max(up, least);
  }

  /** There must be a fractional variable. With `iterations` at 0, none is tried. */
  choose(iterations: i32): i32 {
    const bounder = this.bounder;
    const candidates = bounder.fractional;
    const count = bounder.fractionalCount;
    const start = bounder.scope.engine.ticks;
    for (let k = 0; k < count; k++)
      this.keys[candidates[k]] = -this.scoreOf(
        this.expectedRise(candidates[k], 0),
        this.expectedRise(candidates[k], 1),
      );
    spend(20 * count);
    sortByKey(candidates, count, this.keys);
    let best = candidates[0];
    let highest: f64 = 0;
    let isSaved = false;
    this.isForced = false;
    for (
      let k = 0, idle = 0;
      k < min(count, Branching.MOST_TRIED) && idle < Branching.LOOKAHEAD && iterations > 0;
      k++, idle++
    ) {
      const variable = candidates[k];
      let score = -this.keys[variable];
      if (min(this.counts[2 * variable], this.counts[2 * variable + 1]) < Branching.RELIABLE) {
        if (!isSaved) {
          bounder.follow();
          bounder.simplex.save();
          isSaved = true;
        }
        const up = this.riseOf(variable, 1, iterations);
        const down = up < Infinity ? this.riseOf(variable, 0, iterations) : 0;
        score = this.scoreOf(down, up);
        this.isForced = score == Infinity;
        this.value = i32(up < Infinity);
      }
      if (score <= highest) continue;
      highest = score;
      best = variable;
      idle = 0;
      if (this.isForced) break;
    }
    if (!this.isForced) this.value = i32(bounder.lp.values[best] > 0.3);
    this.ticks += bounder.scope.engine.ticks - start;
    return best;
  }

  /** Infinite if the value is refuted. */
  private riseOf(variable: i32, value: i32, iterations: i32): f64 {
    const bounder = this.bounder;
    const simplex = bounder.simplex;
    const depth = bounder.domain.depth;
    const before = simplex.objective;
    const distance = abs(f64(value) - bounder.lp.values[variable]);
    const holds = bounder.domain.assume(variable, value);
    const isRefuted = !holds || bounder.solve(iterations) == Verdict.Pruned;
    const rise = simplex.objective - before;
    if (holds) this.record(variable, value, distance, rise);
    bounder.undoTo(depth);
    bounder.follow();
    simplex.restore();
    return isRefuted ? Infinity : rise;
  }
}
