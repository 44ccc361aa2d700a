import { holds, opposite, variableOf } from "../../base/answers/literals";
import { Trail, unitBounds } from "../../base/answers/trail";
import { spend } from "../../base/runtime/clock";
import { Ints, newInts } from "../../base/structures/flat";
import { ClauseStore, NO_CLAUSE } from "./clause-store";

/** A trail of decision levels, and what follows from it by watched clauses. The reason for a change is its clause. */
@final
export class Watches {
  readonly trail: Trail;
  level: i32 = 0;
  /** For each variable that is not free: its level, and the place of its change. */
  private readonly levels: Ints;
  private readonly places: Ints;
  private propagated: i32 = 0;

  constructor(
    private readonly store: ClauseStore,
    variables: i32,
  ) {
    this.trail = new Trail(unitBounds(variables));
    this.levels = newInts(variables);
    this.places = newInts(variables);
  }

  assign(literal: i32, reason: i32): void {
    this.levels[variableOf(literal)] = this.level;
    this.places[variableOf(literal)] = this.trail.depth;
    this.trail.assign(literal, reason);
  }

  @inline
  levelOf(literal: i32): i32 {
    return this.levels[variableOf(literal)];
  }

  @inline
  reasonFor(literal: i32): i32 {
    return this.trail.changeAt(this.places[variableOf(literal)]).reason;
  }

  /** Takes back the last literal, and returns it. */
  @inline
  pop(): i32 {
    this.propagated = this.trail.depth - 1;
    return this.trail.pop();
  }

  /** Assigns all that the clauses force. Returns one that has become false, if any has. */
  propagate(): i32 {
    const store = this.store;
    const cells = store.cells;
    const trail = this.trail;
    const fates = trail.fates;
    while (this.propagated < trail.depth) {
      const fallen = opposite(trail.changeAt(this.propagated++).literal);
      let ticks = 10;
      for (let link = fallen, clause = cells[link]; clause != NO_CLAUSE; clause = cells[link]) {
        const place = i32(cells[clause] != fallen);
        const partner = cells[clause + (place ^ 1)];
        ticks += 5;
        if (!holds(partner, fates)) {
          const end = clause + store.sizeOf(clause);
          let at = clause + 2;
          while (at < end && holds(opposite(cells[at]), fates)) at++;
          ticks += 3 + at - clause;
          if (at < end) {
            cells[clause + place] = cells[at];
            cells[at] = fallen;
            cells[link] = cells[store.linkOf(clause, place)];
            store.watch(clause, place);
            continue;
          }
          if (!trail.isFree(variableOf(partner))) return clause;
          this.assign(partner, clause);
        }
        link = store.linkOf(clause, place);
      }
      spend(ticks);
    }
    return NO_CLAUSE;
  }
}
