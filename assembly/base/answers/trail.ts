import { Bytes, newBytes, Reals, roomForReals, withRoom } from "../structures/flat";
import { literalOf, opposite, valueOf, variableOf } from "./literals";
import { FREE, IN, OUT } from "./reduction";

/** The reason for a change that nothing forced. */
export const DECISION = -1;

/** For each literal, the bound that it moves: the lower for the value 1, and the upper for 0. All are 0 to 1 here. */
export function unitBounds(variables: i32): Reals {
  const bounds = roomForReals(2 * variables);
  for (let literal = 0; literal < bounds.length; literal++) bounds[literal] = valueOf(opposite(literal));
  return bounds;
}

/** A bound has moved. For a variable of 0 or 1, that makes the literal hold. */
@unmanaged
@final
export class BoundChange {
  literal: i32 = 0;
  /** The row or clause that forced it, or `DECISION`. */
  reason: i32 = 0;
  previousBound: f64 = 0;
}

const CHANGE_REALS = 2;

/**
 * The bounds of whole-number variables, and the changes that led to them, which are undone in reverse. It draws no
 * consequences and counts no ticks: each kind of constraint has a propagator of its own, which writes here.
 */
@final
export class Trail {
  /** `FREE` while a variable's bounds differ. After that it is `OUT` at 0, and `IN` at any other value. */
  readonly fates: Bytes;
  freeCount: i32;
  /** The number of changes. */
  depth: i32 = 0;
  private changes: Reals;

  /** It keeps the bounds, which are by literal. They must be finite, and differ for each variable. */
  constructor(readonly bounds: Reals) {
    this.freeCount = bounds.length / 2;
    this.fates = newBytes(bounds.length / 2).fill(FREE);
    this.changes = roomForReals((CHANGE_REALS * bounds.length) / 2);
  }

  @inline
  lowerOf(variable: i32): f64 {
    return this.bounds[literalOf(variable, 1)];
  }

  @inline
  upperOf(variable: i32): f64 {
    return this.bounds[literalOf(variable, 0)];
  }

  @inline
  isFree(variable: i32): bool {
    return this.fates[variable] == FREE;
  }

  @inline
  changeAt(place: i32): BoundChange {
    return changetype<BoundChange>(this.changes.addressOf(CHANGE_REALS * place));
  }

  @inline
  variableAt(place: i32): i32 {
    return variableOf(this.changeAt(place).literal);
  }

  /** Moves the literal's bound inwards, at most as far as the other. */
  push(literal: i32, bound: f64, reason: i32): void {
    const other = this.bounds[opposite(literal)];
    assert((bound - this.bounds[literal]) * (other - bound) >= 0 && bound != this.bounds[literal], "no tighter bound");
    if (CHANGE_REALS * this.depth == this.changes.length)
      this.changes = withRoom<f64>(this.changes, this.changes.length + 1);
    const change = this.changeAt(this.depth++);
    change.literal = literal;
    change.reason = reason;
    change.previousBound = this.bounds[literal];
    this.bounds[literal] = bound;
    if (bound != other) return;
    this.fates[variableOf(literal)] = bound == 0 ? OUT : IN;
    this.freeCount--;
  }

  /** For a free variable of 0 or 1. */
  @inline
  assign(literal: i32, reason: i32): void {
    this.push(literal, valueOf(literal), reason);
  }

  /** Takes back the last change, and returns its literal. */
  pop(): i32 {
    const change = this.changeAt(--this.depth);
    const variable = variableOf(change.literal);
    this.bounds[change.literal] = change.previousBound;
    this.freeCount += i32(!this.isFree(variable));
    this.fates[variable] = FREE;
    return change.literal;
  }
}
