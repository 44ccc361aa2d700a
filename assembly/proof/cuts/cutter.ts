import { Incumbent } from "../../base/answers/incumbent";
import { Stack } from "../../base/structures/stack";
import { Cutting } from "../../base/tuning/settings";
import { auditCuts } from "./audit";
import { CliqueCuts } from "./cliques";
import { GomoryCuts } from "./gomory";
import { KnapsackCuts } from "./knapsack-covers";
import { Pool } from "./pool";
import { Separator } from "./separator";
import { ZeroHalfCuts } from "./zero-half";

/** Rounds of cuts on a solved relaxation. */
@final
export class Cutter {
  private readonly separators: Stack<Separator> = new Stack<Separator>();

  constructor(private readonly pool: Pool) {
    this.separators.push(new KnapsackCuts(pool));
    this.separators.push(new CliqueCuts(pool));
    this.separators.push(new ZeroHalfCuts(pool));
    this.separators.push(new GomoryCuts(pool));
  }

  /** Returns the number of cuts that it added. The relaxation is then to be solved again. */
  addRound(best: Incumbent): i32 {
    const pool = this.pool;
    const program = pool.lp.program;
    for (let k = 0; k < this.separators.size; k++)
      this.separators.at(k).takeTurn(Cutting.BASE_TICKS + Cutting.TICKS_PER_ENTRY * program.rows.entries);
    if (!ASC_NO_ASSERT) auditCuts(pool.rows, program, best);
    if (pool.rows.count == 0) return 0;
    pool.dropSlack(Cutting.OLDEST);
    const added = pool.addBest(1000 + program.rows.entries / 2);
    pool.simplex.restart();
    return added;
  }
}
