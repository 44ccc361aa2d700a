import { holds, literalOf, valueOf, variableOf } from "../../base/answers/literals";
import { FREE } from "../../base/answers/reduction";
import { pace } from "../../base/runtime/clock";
import { Bytes, gather, Ints, newInts, Reals } from "../../base/structures/flat";
import { Lists, occurrences, placesIn } from "../../base/structures/lists";
import { Graph } from "../graph/graph";

/** Two-variable constraints, each a pair of literals that must not both hold. Weights are 0 or more, and maximised. */
@final
export class Clauses {
  /** For each literal, its places in `pairs`. */
  readonly places: Lists;

  constructor(
    /** Both literals of each clause in turn. */
    readonly pairs: Ints,
    readonly weights: Reals,
    /** Every clause is a different edge of a conflict graph. */
    readonly isGraph: bool = false,
  ) {
    this.places = occurrences(pairs, 2 * weights.length);
  }

  /** The graph must be explicit. */
  static of(graph: Graph): Clauses {
    const pairs = graph.edgeEnds();
    for (let i = 0; i < pairs.length; i++) pairs[i] = literalOf(pairs[i], 1);
    return new Clauses(pairs, graph.weights, true);
  }

  @inline
  get size(): i32 {
    return this.weights.length;
  }

  /** The other literal in the clause of item `index` of `places`. */
  @inline
  rivalAt(index: i32): i32 {
    return this.pairs[this.places.items[index] ^ 1];
  }

  /** Turns on every variable that `fates` leaves free and that no clause holds off. Does not pause. */
  complete(values: Bytes, fates: Bytes | null): void {
    const places = this.places;
    for (let variable = 0; variable < this.size; variable++) {
      if (values[variable] || (fates != null && fates[variable] != FREE)) continue;
      const literal = literalOf(variable, 1);
      values[variable] = 1;
      for (let i = places.start(literal), end = places.end(literal); i < end && values[variable]; i++) {
        if (holds(this.rivalAt(i), values)) values[variable] = 0;
      }
    }
  }

  /** The clauses among the variables `kept`, less those that name one variable twice. */
  induced(kept: Ints): Clauses {
    const renamed = placesIn(kept, this.size);
    const source = this.pairs;
    const pairs = newInts(source.length);
    let filled = 0;
    for (let i = 0; i < source.length; i += 2) {
      const u = renamed[variableOf(source[i])];
      const v = renamed[variableOf(source[i + 1])];
      pace(6);
      if (u < 0 || v < 0 || u == v) continue;
      pairs[filled++] = literalOf(u, valueOf(source[i]));
      pairs[filled++] = literalOf(v, valueOf(source[i + 1]));
    }
    return new Clauses(pairs.truncate(filled), gather<f64>(this.weights, kept));
  }
}
