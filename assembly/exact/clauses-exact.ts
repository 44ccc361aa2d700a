import { Incumbent } from "../answer/incumbent";
import { FREE, IN } from "../answer/reduction";
import { Assignment } from "../clauses/assignment";
import { Clauses, literalOf, valueOf, variableOf } from "../clauses/clauses";
import { now, pace } from "../runtime/clock";
import { newReals, Reals } from "../structures/flat";

export const CLAUSES_EXACT_LIMIT = 200;

/** Branch and bound for a few variables under two-variable constraints. */
@final
export class ClausesExact {
  private readonly assignment: Assignment;
  private readonly remainders: Reals;
  /** Set by `mostWeight`: the free variable that decides the most others by being on, or -1 if none is free. */
  private busiest: i32 = -1;
  private until: i64 = 0;

  constructor(
    private readonly clauses: Clauses,
    private readonly incumbent: Incumbent,
  ) {
    this.assignment = new Assignment(clauses);
    this.remainders = newReals(clauses.size);
  }

  /** Closes the incumbent if the whole tree fits in `ticks`. */
  run(ticks: i64): void {
    this.until = now() + ticks;
    if (this.branch()) this.incumbent.close();
  }

  private branch(): bool {
    const assignment = this.assignment;
    if (!this.incumbent.wants(-this.mostWeight())) return true;
    if (now() > this.until) return false;
    const variable = this.busiest;
    if (variable < 0) {
      this.incumbent.offer(assignment.values);
      return true;
    }
    const depth = assignment.depth;
    for (let value = 1; value >= 0; value--) {
      if (assignment.assume(literalOf(variable, value)) && !this.branch()) return false;
      assignment.backtrack(depth);
    }
    return true;
  }

  /** All the weight still to be had, less what disjoint shares of "not both" clauses must lose. */
  private mostWeight(): f64 {
    const clauses = this.clauses;
    const places = clauses.places;
    const values = this.assignment.values;
    const remainders = this.remainders;
    remainders.copyFrom(clauses.weights);
    let total: f64 = 0;
    let mostRivals = -1;
    this.busiest = -1;
    for (let variable = 0; variable < clauses.size; variable++) {
      if (values[variable] == IN) total += clauses.weights[variable];
      if (values[variable] != FREE) continue;
      // What is left of this weight counts once, and pays for as much of its later rivals' as it can.
      let share = remainders[variable];
      let rivals = 0;
      total += share;
      const literal = literalOf(variable, 1);
      for (let i = places.start(literal), end = places.end(literal); i < end; i++) {
        const rival = variableOf(clauses.rivalAt(i));
        if (values[rival] != FREE) continue;
        rivals++;
        if (rival < variable || valueOf(clauses.rivalAt(i)) == 0) continue;
        const paid = min(share, remainders[rival]);
        share -= paid;
        remainders[rival] -= paid;
      }
      if (rivals <= mostRivals) continue;
      mostRivals = rivals;
      this.busiest = variable;
    }
    pace(20 + 3 * clauses.size + clauses.pairs.length);
    return total;
  }
}
