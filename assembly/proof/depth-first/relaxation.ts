import { Ints, Reals } from "../../base/structures/flat";
import { Coverage } from "../../encodings/sets/coverage";

/**
 * The linear relaxation at a node of the search tree. It only finds prices and suggests branches: its rounding can slow
 * a proof, but never spoil one. Variable j is set j, and after the sets comes the slack of each row.
 */
export abstract class SetsRelaxation {
  /** Once `iterate` has returned false: each row's price, its basic variable, and that one's value. */
  prices!: Reals;
  variables!: Ints;
  basics!: Reals;

  /** Follows a change of the domain. */
  abstract refresh(): void;

  /** Pivots. Returns false when the solution is optimal, or when the prices have been raised past `limit`. */
  abstract iterate(limit: f64): bool;

  /** Adds the free sets whose value is over a half. */
  abstract addRounded(coverage: Coverage): void;

  /** What `restore` needs to come back here. */
  abstract get state(): Ints;

  abstract restore(saved: Ints): void;
}
