import { FREE, IN, OUT } from "../../base/answers/reduction";
import { now, pace, spend } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newReals } from "../../base/structures/flat";
import { programOf } from "../../encodings/linear/program";
import { Coverage } from "../../encodings/sets/coverage";
import { SetSystem } from "../../encodings/sets/system";
import { DualSimplex, Outcome } from "../simplex/dual-simplex";
import { Relaxation } from "../simplex/relaxation";
import { FreeSets } from "./free-sets";
import { SetsRelaxation } from "./relaxation";

/** The sparse dual simplex method, for a system that is too large for the tableau. */
@final
export class SparseRelaxation extends SetsRelaxation {
  private readonly simplex: DualSimplex;
  /** The sets' fates as of the last `refresh`. */
  private readonly fates: Bytes;
  /** The basis to go back to, once the domain is settled. */
  private pending: Ints | null = null;

  constructor(
    system: SetSystem,
    private readonly domain: FreeSets,
    step: f64,
  ) {
    super();
    const simplex = new DualSimplex(new Relaxation(programOf(system), system.elementCount, step));
    this.simplex = simplex;
    this.fates = newBytes(system.setCount).fill(FREE);
    this.variables = simplex.lp.basics;
    this.prices = newReals(system.elementCount);
    this.basics = newReals(system.elementCount);
    simplex.restart();
  }

  refresh(): void {
    const fates = this.domain.fates;
    const known = this.fates;
    // Sixteen at a time, as few have changed. Arrays are padded to whole vectors.
    for (let first = 0; first < fates.length; first += 16) {
      if (!v128.any_true(v128.xor(fates.vector(first), known.vector(first)))) continue;
      for (let set = first; set < min(first + 16, fates.length); set++)
        if (fates[set] != known[set]) this.simplex.setBounds(set, f64(fates[set] == IN), f64(fates[set] != OUT));
      spend(40);
    }
    known.copyFrom(fates);
    pace(fates.length >> 3);
    const pending = this.pending;
    if (pending) this.simplex.takeBasis(pending);
    this.pending = null;
  }

  iterate(limit: f64): bool {
    const simplex = this.simplex;
    const lp = simplex.lp;
    const outcome = simplex.run(limit, now() + 10_000, i32.MAX_VALUE);
    simplex.iterations = 0;
    if (outcome == Outcome.Unfinished) return true;
    for (let row = 0; row < this.prices.length; row++) {
      this.prices[row] = lp.priceOf(row);
      this.basics[row] = lp.values[lp.basics[row]];
    }
    if (outcome != Outcome.Infeasible) return false;
    // Nothing can bring the row back, so its prices can rise without end: far enough, here, to show it.
    const length = 1e3 * (limit - simplex.objective + lp.unit) * simplex.direction;
    for (let row = 0; row < this.prices.length; row++) this.prices[row] += length * simplex.ray.values[row];
    return false;
  }

  addRounded(coverage: Coverage): void {
    const sets = this.domain.sets;
    for (let k = 0; k < this.domain.freeCount; k++) if (this.simplex.lp.values[sets[k]] > 0.5) coverage.add(sets[k]);
  }

  get state(): Ints {
    return this.variables;
  }

  restore(saved: Ints): void {
    this.pending = saved;
  }
}
