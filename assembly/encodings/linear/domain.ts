import { literalOf, opposite, valueOf, variableOf } from "../../base/answers/literals";
import { FREE, IN } from "../../base/answers/reduction";
import { DECISION, Trail } from "../../base/answers/trail";
import { pace, spend } from "../../base/runtime/clock";
import { Bytes, newReals, Reals } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Program } from "./program";

/** A trail, and what follows from it by a program's rows. The reason for a change is the row that forced it. */
@final
export class Domain {
  readonly trail: Trail;
  readonly fates: Bytes;
  /** The least and the most that each row's sum can still be. */
  readonly least: Reals;
  readonly most: Reals;
  /** The most that one variable can move each row's sum. A row with more room than that forces nothing. */
  readonly widest: Reals;
  /** After `propagate` has failed: the row that could not hold. */
  conflict: i32 = 0;
  private readonly pending: IndexSet;

  /** `propagate` must follow. */
  constructor(readonly program: Program) {
    const rows = program.rows;
    const trail = new Trail(program.bounds.clone());
    this.trail = trail;
    this.fates = trail.fates;
    this.least = newReals(rows.count);
    this.most = newReals(rows.count);
    this.widest = newReals(rows.count);
    this.pending = new IndexSet(rows.count);
    for (let row = 0; row < rows.count; row++) {
      let least: f64 = 0;
      let most: f64 = 0;
      let widest: f64 = 0;
      for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
        const lowest = literalOf(rows.items[i], i32(rows.values[i] > 0));
        const low = rows.values[i] * trail.bounds[lowest];
        const high = rows.values[i] * trail.bounds[opposite(lowest)];
        least += low;
        most += high;
        if (high - low > widest) widest = high - low;
      }
      this.least[row] = least;
      this.most[row] = most;
      this.widest[row] = widest;
      if (min(rows.upper[row] - least, most - rows.lower[row]) < widest || rows.lower[row] > rows.upper[row])
        this.pending.add(row);
      pace(6 + 2 * rows.size(row));
    }
  }

  @inline
  isFree(variable: i32): bool {
    return this.fates[variable] == FREE;
  }

  @inline
  get depth(): i32 {
    return this.trail.depth;
  }

  get freeCount(): i32 {
    return this.trail.freeCount;
  }

  /** How far the row's sum may still be pushed up from its least, or down from its most. */
  @inline
  roomIn(row: i32, isUpwards: bool): f64 {
    const rows = this.program.rows;
    return isUpwards ? rows.upper[row] - this.least[row] : this.most[row] - rows.lower[row];
  }

  /** Moves the literal's bound inwards. `propagate` draws the consequences. */
  tighten(literal: i32, bound: f64, reason: i32): void {
    const columns = this.program.columns;
    const variable = variableOf(literal);
    const move = bound - this.trail.bounds[literal];
    this.trail.push(literal, bound, reason);
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
      const row = columns.items[i];
      const shift = move * columns.values[i];
      if (shift > 0) this.least[row] += shift;
      else this.most[row] += shift;
      if (this.roomIn(row, shift > 0) < this.widest[row]) this.pending.include(row);
    }
    spend(6 + 4 * columns.size(variable));
  }

  /** Decides a free variable of 0 or 1. */
  fix(variable: i32, value: i32): void {
    this.tighten(literalOf(variable, value), value, DECISION);
  }

  /** Before any other decision. There may be fewer fates than variables. */
  fixAll(fates: Bytes): void {
    for (let variable = 0; variable < fates.length; variable++)
      if (fates[variable] != FREE) this.fix(variable, i32(fates[variable] == IN));
  }

  /** Returns false if a row can no longer hold. */
  propagate(): bool {
    let holds = true;
    while (this.pending.size > 0) {
      const row = this.pending.pop();
      if (holds && !(holds = this.enforce(row))) this.conflict = row;
    }
    return holds;
  }

  /** Decides any variable of 0 or 1, with all that follows. Returns false if that is impossible. */
  assume(variable: i32, value: i32): bool {
    if (!this.isFree(variable)) return this.fates[variable] == value;
    this.fix(variable, value);
    return this.propagate();
  }

  undoTo(depth: i32): void {
    const columns = this.program.columns;
    const trail = this.trail;
    while (trail.depth > depth) {
      const change = trail.changeAt(trail.depth - 1);
      const move = trail.bounds[change.literal] - change.previousBound;
      const variable = variableOf(trail.pop());
      for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
        const shift = move * columns.values[i];
        if (shift > 0) this.least[columns.items[i]] -= shift;
        else this.most[columns.items[i]] -= shift;
      }
      spend(4 + 2 * columns.size(variable));
    }
  }

  private enforce(row: i32): bool {
    const rows = this.program.rows;
    const above = this.roomIn(row, true);
    const below = this.roomIn(row, false);
    if (above < 0 || below < 0 || rows.lower[row] > rows.upper[row]) return false;
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
      const variable = rows.items[i];
      if (!this.isFree(variable)) continue;
      const entry = rows.values[i];
      const span = abs(entry) * (this.trail.upperOf(variable) - this.trail.lowerOf(variable));
      if (span > above) this.narrow(literalOf(variable, i32(entry < 0)), floor(above / abs(entry)), row);
      else if (span > below) this.narrow(literalOf(variable, i32(entry > 0)), floor(below / abs(entry)), row);
    }
    spend(4 + 2 * rows.size(row));
    return true;
  }

  /** Moves the literal's bound to within `width` of the other. */
  private narrow(literal: i32, width: f64, reason: i32): void {
    this.tighten(literal, this.trail.bounds[opposite(literal)] + (valueOf(literal) ? -width : width), reason);
  }
}
