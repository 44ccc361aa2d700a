import { opposite, variableOf } from "../../base/answers/literals";
import { spend } from "../../base/runtime/clock";
import { Flat, Ints, newInts } from "../../base/structures/flat";
import { ClauseStore, NO_CLAUSE } from "./clause-store";

/** The literals that are true, in the order in which they were decided or forced, each with its reason. */
@final
export class Trail {
  /** For each literal: 1 if true, -1 if false, and 0 if open. */
  readonly values: Flat<i8>;
  readonly literals: Ints;
  size: i32 = 0;
  level: i32 = 0;
  /** For each variable: its level, and the clause that forced it. */
  readonly levels: Ints;
  readonly reasons: Ints;
  private propagated: i32 = 0;

  constructor(
    private readonly store: ClauseStore,
    variables: i32,
  ) {
    this.values = Flat.create<i8>(2 * variables);
    this.literals = newInts(variables);
    this.levels = newInts(variables);
    this.reasons = newInts(variables);
  }

  assign(literal: i32, reason: i32): void {
    this.values[literal] = 1;
    this.values[opposite(literal)] = -1;
    this.levels[variableOf(literal)] = this.level;
    this.reasons[variableOf(literal)] = reason;
    this.literals[this.size++] = literal;
  }

  @inline
  levelOf(literal: i32): i32 {
    return this.levels[variableOf(literal)];
  }

  /** Takes back the last literal, and returns it. */
  @inline
  pop(): i32 {
    const literal = this.literals[(this.propagated = --this.size)];
    this.values[literal] = this.values[opposite(literal)] = 0;
    return literal;
  }

  /** Assigns all that the clauses force. Returns one that has become false, if any has. */
  propagate(): i32 {
    const store = this.store;
    const cells = store.cells;
    const values = this.values;
    while (this.propagated < this.size) {
      const fallen = opposite(this.literals[this.propagated++]);
      let ticks = 10;
      for (let link = fallen, clause = cells[link]; clause != NO_CLAUSE; clause = cells[link]) {
        const place = i32(cells[clause] != fallen);
        const partner = cells[clause + (place ^ 1)];
        ticks += 5;
        if (values[partner] <= 0) {
          const end = clause + store.sizeOf(clause);
          let at = clause + 2;
          while (at < end && values[cells[at]] < 0) at++;
          ticks += 3 + at - clause;
          if (at < end) {
            cells[clause + place] = cells[at];
            cells[at] = fallen;
            cells[link] = cells[store.linkOf(clause, place)];
            store.watch(clause, place);
            continue;
          }
          if (values[partner] < 0) return clause;
          this.assign(partner, clause);
        }
        link = store.linkOf(clause, place);
      }
      spend(ticks);
    }
    return NO_CLAUSE;
  }
}
