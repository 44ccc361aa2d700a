import { holds, literalOf, opposite, valueOf, variableOf } from "../../base/answers/literals";
import { FREE } from "../../base/answers/reduction";
import { now, pace } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { Heap } from "../../base/structures/heap";
import { Clauses } from "./clauses";

const enum Attempt {
  Held,
  Failed,
  TooLong,
}

/** Wishes are followed to the end until so many ticks for each entry are spent; then both values race. */
const TICKS_PER_ENTRY: i64 = 200;
const FIRST_RACE_TICKS: i64 = 100;

/** Values for some of the variables, with all that they imply. The rest are `FREE`. */
@final
export class Assignment {
  readonly values: Bytes;
  /** The first `depth` are the literals that hold, in the order in which they were set. */
  readonly trail: Ints;
  depth: i32 = 0;

  constructor(private readonly clauses: Clauses) {
    this.values = newBytes(clauses.size).fill(FREE);
    this.trail = newInts(clauses.size);
  }

  /** Makes the literal hold, with its consequences. On a contradiction, changes nothing and returns false. */
  assume(literal: i32): bool {
    return this.attempt(literal, i64.MAX_VALUE) == Attempt.Held;
  }

  private attempt(literal: i32, ticks: i64): Attempt {
    const start = now();
    const places = this.clauses.places;
    const before = this.depth;
    let consistent = this.set(literal);
    for (let next = before; consistent && next < this.depth; next++) {
      if (now() - start > ticks) {
        this.backtrack(before);
        return Attempt.TooLong;
      }
      const cause = this.trail[next];
      for (let i = places.start(cause), end = places.end(cause); consistent && i < end; i++) {
        consistent = this.set(opposite(this.clauses.rivalAt(i)));
      }
      pace(6 + 4 * places.size(cause));
    }
    if (!consistent) this.backtrack(before);
    return consistent ? Attempt.Held : Attempt.Failed;
  }

  backtrack(depth: i32): void {
    while (this.depth > depth) this.values[variableOf(this.trail[--this.depth])] = FREE;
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
    const end = now() + TICKS_PER_ENTRY * (i64(clauses.size) + clauses.pairs.length);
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
  private set(literal: i32): bool {
    if (this.values[variableOf(literal)] != FREE) return holds(literal, this.values);
    this.values[variableOf(literal)] = valueOf(literal);
    this.trail[this.depth++] = literal;
    return true;
  }
}
