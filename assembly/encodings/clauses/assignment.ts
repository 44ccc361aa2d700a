import { holds, literalOf, opposite, variableOf } from "../../base/answers/literals";
import { DECISION, Trail, unitBounds } from "../../base/answers/trail";
import { now, pace } from "../../base/runtime/clock";
import { Bytes } from "../../base/structures/flat";
import { Heap } from "../../base/structures/heap";
import { Reducing } from "../../base/tuning/settings";
import { Clauses } from "./clauses";

const enum Attempt {
  Held,
  Failed,
  TooLong,
}

/** Wishes are followed to the end until a budget of ticks is spent. Then both values race, from so many ticks up. */
const FIRST_RACE_TICKS: i64 = 100;

/** A trail, and what follows from it by clauses of two literals. The reason for a change is a place in `clauses.pairs`. */
@final
export class Assignment {
  readonly trail: Trail;

  constructor(private readonly clauses: Clauses) {
    this.trail = new Trail(unitBounds(clauses.size));
  }

  /** Makes the literal hold, with its consequences. On a contradiction, changes nothing and returns false. */
  assume(literal: i32): bool {
    return this.attempt(literal, i64.MAX_VALUE) == Attempt.Held;
  }

  private attempt(literal: i32, ticks: i64): Attempt {
    const start = now();
    const places = this.clauses.places;
    const before = this.trail.depth;
    let consistent = this.set(literal, DECISION);
    for (let next = before; consistent && next < this.trail.depth; next++) {
      if (now() - start > ticks) {
        this.backtrack(before);
        return Attempt.TooLong;
      }
      const cause = this.trail.changeAt(next).literal;
      for (let i = places.start(cause), end = places.end(cause); consistent && i < end; i++) {
        consistent = this.set(opposite(this.clauses.rivalAt(i)), places.items[i]);
      }
      pace(6 + 4 * places.size(cause));
    }
    if (!consistent) this.backtrack(before);
    return consistent ? Attempt.Held : Attempt.Failed;
  }

  backtrack(depth: i32): void {
    while (this.trail.depth > depth) this.trail.pop();
  }

  /**
   * Gives every variable a value, the heaviest for its clauses first: that of `wishes`, or else 1, if it can be had.
   * With two literals to a clause, a choice that propagates never needs undoing (Even, Itai and Shamir), so false
   * proves that the clauses cannot be met.
   */
  completeGreedily(wishes: Bytes | null): bool {
    const clauses = this.clauses;
    const queue = new Heap(clauses.size);
    for (let variable = 0; variable < clauses.size; variable++) {
      queue.push(variable, -clauses.weights[variable] / f64(1 + clauses.places.size(literalOf(variable, 1))));
      pace(2);
    }
    const end = now() + Reducing.PASS_TICKS_PER_ENTRY * (i64(clauses.size) + clauses.pairs.length);
    while (queue.size > 0) {
      const variable = queue.pop();
      const wish = literalOf(variable, wishes ? wishes[variable] : 1);
      if (!this.assumeEither(wish, max(FIRST_RACE_TICKS, end - now()))) return false;
      pace(2);
    }
    return true;
  }

  /** The literal or its opposite, whichever holds first as their ticks double, so that a long failure costs little. */
  private assumeEither(literal: i32, firstTicks: i64): bool {
    for (let ticks = firstTicks; ticks > 0; ticks *= 2) {
      const first = this.attempt(literal, ticks);
      if (first != Attempt.TooLong) return first == Attempt.Held || this.assume(opposite(literal));
      const second = this.attempt(opposite(literal), ticks);
      if (second != Attempt.TooLong) return second == Attempt.Held || this.assume(literal);
    }
    return unreachable();
  }

  @inline
  private set(literal: i32, reason: i32): bool {
    if (this.trail.isFree(variableOf(literal))) this.trail.assign(literal, reason);
    return holds(literal, this.trail.fates);
  }
}
