// Decides variables and drops rows, so that a best answer is kept. Nothing is substituted, so an answer of what is
// left needs only the decided variables added.

import { opposite, valueOf, variableOf } from "../../base/answers/literals";
import { now, pace, spend } from "../../base/runtime/clock";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { enter, leave } from "../../base/tuning/ledger";
import { Reducing } from "../../base/tuning/settings";
import { Domain } from "../../encodings/linear/domain";
import { Program } from "../../encodings/linear/program";
import { DominatedColumns } from "./dominated-columns";
import { DominatedRows } from "./dominated-rows";
import { Residue } from "./residue";

@final
export class Presolve {
  readonly residue: Residue;
  private readonly heirs: Ints;

  constructor(private readonly program: Program) {
    this.residue = new Residue(new Domain(program));
    this.heirs = newInts(program.size).fill(-1);
  }

  /** Starts from these fates. Returns false if no answer has them. */
  run(fates: Bytes, probes: bool): bool {
    const domain = this.residue.domain;
    domain.fixAll(fates);
    pace(fates.length);
    if (!domain.propagate()) return false;
    const entries = i64(this.program.rows.entries) + 1000;
    let depth = domain.depth;
    if (probes && enter("probing")) {
      const holds = this.probe(now() + Reducing.PROBING_TICKS_PER_ENTRY * entries);
      leave(domain.depth - depth);
      if (!holds) return false;
    }
    const deadline = now() + Reducing.PASS_TICKS_PER_ENTRY * entries;
    const columns = new DominatedColumns(this.residue, this.heirs);
    const rows = new DominatedRows(this.residue);
    for (let progress = Infinity; progress > Reducing.LEAST_PROGRESS * domain.freeCount && now() < deadline;) {
      depth = domain.depth;
      if (!this.fixUnopposed()) return false;
      let dropped = 0;
      if (enter("dominated rows")) leave((dropped = rows.run(deadline)));
      let fixed = 0;
      if (dropped >= 0 && enter("dominated columns")) leave((fixed = columns.run(deadline)));
      if (min(dropped, fixed) < 0) return false;
      progress = dropped + domain.depth - depth;
    }
    return this.fixUnopposed();
  }

  /** Changes an answer into one that has the decided values and, if it had the first fates, is feasible and no worse. */
  conform(state: Bytes): void {
    const domain = this.residue.domain;
    for (let k = 0; k < domain.depth; k++) {
      const variable = domain.trail.variableAt(k);
      if (state[variable] && this.heirs[variable] >= 0) state[this.heirs[variable]] = 1;
      state[variable] = domain.fates[variable];
    }
    spend(3 * domain.depth);
  }

  /** Gives a variable its cheaper value if no row can object. */
  private fixUnopposed(): bool {
    const domain = this.residue.domain;
    const costs = this.program.costs;
    for (let variable = 0; variable < costs.length; variable++) {
      pace(1);
      if (!domain.isFree(variable)) continue;
      if (costs[variable] >= 0 && this.isHarmless(variable, -1)) domain.fix(variable, 0);
      else if (costs[variable] <= 0 && this.isHarmless(variable, 1)) domain.fix(variable, 1);
    }
    return domain.propagate();
  }

  private isHarmless(variable: i32, direction: f64): bool {
    const columns = this.program.columns;
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
      spend(3);
      if (this.residue.isThreatened(columns.items[i], direction * columns.values[i])) return false;
    }
    return true;
  }

  /** Tries each value of each variable, and rules out those that propagation refutes. */
  private probe(deadline: i64): bool {
    const domain = this.residue.domain;
    for (let literal = 0; literal < 2 * this.program.size && now() < deadline; literal++) {
      pace(1);
      if (!domain.isFree(variableOf(literal))) continue;
      const depth = domain.depth;
      const holds = domain.assume(variableOf(literal), valueOf(literal));
      domain.undoTo(depth);
      if (!holds && !domain.assume(variableOf(literal), valueOf(opposite(literal)))) return false;
    }
    return true;
  }
}
