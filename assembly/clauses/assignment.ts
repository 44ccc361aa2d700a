import { FREE } from "../answer/reduction";
import { pace } from "../runtime/clock";
import { Bytes, Ints, newBytes, newInts } from "../structures/flat";
import { Heap } from "../structures/heap";
import { Clauses, holds, literalOf, opposite, valueOf, variableOf } from "./clauses";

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
    const places = this.clauses.places;
    const before = this.depth;
    let consistent = this.set(literal);
    for (let next = before; consistent && next < this.depth; next++) {
      const cause = this.trail[next];
      for (let i = places.start(cause), end = places.end(cause); consistent && i < end; i++) {
        consistent = this.set(opposite(this.clauses.rivalAt(i)));
      }
      pace(6 + 4 * places.size(cause));
    }
    if (!consistent) this.backtrack(before);
    return consistent;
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
    while (queue.size > 0) {
      const variable = queue.pop();
      const wish = literalOf(variable, wishes ? wishes[variable] : 1);
      if (!this.assume(wish) && !this.assume(opposite(wish))) return false;
      pace(2);
    }
    return true;
  }

  @inline
  private set(literal: i32): bool {
    if (this.values[variableOf(literal)] != FREE) return holds(literal, this.values);
    this.values[variableOf(literal)] = valueOf(literal);
    this.trail[this.depth++] = literal;
    return true;
  }
}
