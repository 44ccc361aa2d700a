import { addsUpWell, granularity } from "../base/answers/granularity";
import { Incumbent, MINIMISE } from "../base/answers/incumbent";
import { FREE, restrict } from "../base/answers/reduction";
import { Bytes, gather, Ints, newReals, Reals } from "../base/structures/flat";
import { Rows } from "../base/structures/matrix";
import { Program, systemOf, timesSense } from "../encodings/linear/program";
import { Components } from "../proof/presolve/components";
import { Presolve } from "../proof/presolve/presolve";
import { Job } from "./job";

/** A 0/1 linear program. One that presolving shows to be a cover, a packing or a partition is solved as that. */
@final
class LinearJob extends Job {
  private program: Program | null = null;

  constructor(
    weights: Reals,
    sense: f64,
    private readonly rows: Rows,
  ) {
    super(weights, sense);
  }

  run(): void {
    const outer = this.incumbent;
    const program = new Program(this.rows, timesSense(outer.weights, outer.sense));
    this.program = program;
    const initial = this.initial;
    if (initial && this.hasFates(initial) && program.rows.brokenBy(initial) == 0) outer.offer(initial);
    const presolve = new Presolve(program);
    if (!presolve.run(this.fates, true)) return outer.close();
    const fates = presolve.residue.domain.fates;
    const components = new Components(presolve.residue, true);
    if (initial) presolve.conform(initial);
    if (components.count == 0) {
      outer.offer(fates);
      return outer.close();
    }
    const core = components.programOf(0);
    const start = initial ? gather<u8>(initial, components.variables.copyOf(0)) : null;
    const step = granularity(core.costs);
    // The reductions of sets and graphs do not report their rounding, which matters here, where costs can cancel.
    const system = addsUpWell(core.costs, step) ? systemOf(core) : null;
    const best = system ? new Incumbent(system.weights, system.sense, step) : new Incumbent(core.costs, MINIMISE, step);
    restrict(outer, fates, best, true);
    if (system) this.method.solveSets(system, start, best);
    else this.method.solveProgram(core, start, best);
  }

  private hasFates(state: Bytes): bool {
    for (let i = 0; i < state.length; i++) if (this.fates[i] != FREE && this.fates[i] != state[i]) return false;
    return true;
  }

  /** Flips each variable that can be flipped alone for a gain; or, at no cost, on in a maximum and off in a minimum. */
  polish(state: Bytes): void {
    const program = this.program!;
    const rows = program.rows;
    const columns = program.columns;
    const sums = newReals(rows.count);
    for (let row = 0; row < rows.count; row++) sums[row] = rows.sumOver(row, state);
    for (let variable = 0; variable < state.length; variable++) {
      const sign = state[variable] ? -1.0 : 1.0;
      const change = sign * program.costs[variable];
      let fits = this.fates[variable] == FREE && (change < 0 || (change == 0 && sign != this.incumbent.sense));
      for (let i = columns.start(variable); fits && i < columns.end(variable); i++)
        fits = rows.allows(columns.items[i], sums[columns.items[i]] + sign * columns.values[i]);
      if (!fits) continue;
      state[variable] ^= 1;
      for (let i = columns.start(variable); i < columns.end(variable); i++)
        sums[columns.items[i]] += sign * columns.values[i];
    }
  }
}

export function newRows(offsets: Ints, columns: Ints, coefficients: Reals, lower: Reals, upper: Reals): Rows {
  return Rows.of(offsets, columns, coefficients, lower, upper);
}

export function linearJob(weights: Reals, sense: f64, rows: Rows): Job {
  return new LinearJob(weights, sense, rows);
}
