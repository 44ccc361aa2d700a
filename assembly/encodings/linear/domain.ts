import { FREE } from "../../base/answers/reduction";
import { pace, spend } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newReals, Reals, roomForInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Program } from "./program";

/** Which variables are decided, and what follows from that by the rows' bounds. Decisions are undone in reverse. */
@final
export class Domain {
  readonly fates: Bytes;
  /** The first `depth` are the decided variables, in order. */
  readonly trail: Ints;
  depth: i32 = 0;
  /** The least and the most that each row's sum can still be. */
  readonly least: Reals;
  readonly most: Reals;
  /** Each row's largest magnitude. A row with more room than that forces nothing. */
  readonly widest: Reals;
  private readonly pending: IndexSet;

  /** `propagate` must follow. */
  constructor(readonly program: Program) {
    const rows = program.rows;
    this.fates = newBytes(program.size).fill(FREE);
    this.trail = roomForInts(program.size);
    this.least = newReals(rows.count);
    this.most = newReals(rows.count);
    this.widest = newReals(rows.count);
    this.pending = new IndexSet(rows.count);
    for (let row = 0; row < rows.count; row++) {
      let least: f64 = 0;
      let most: f64 = 0;
      let widest: f64 = 0;
      for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
        const value = rows.values[i];
        if (value < 0) least += value;
        else most += value;
        if (abs(value) > widest) widest = abs(value);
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

  get freeCount(): i32 {
    return this.fates.length - this.depth;
  }

  /** Decides a free variable. `propagate` draws the consequences. */
  fix(variable: i32, value: i32): void {
    const columns = this.program.columns;
    const rows = this.program.rows;
    this.fates[variable] = u8(value);
    this.trail[this.depth++] = variable;
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
      const row = columns.items[i];
      const entry = columns.values[i];
      const raises = entry > 0 == (value != 0);
      if (raises) this.least[row] += abs(entry);
      else this.most[row] -= abs(entry);
      const room = raises ? rows.upper[row] - this.least[row] : this.most[row] - rows.lower[row];
      if (room < this.widest[row] && !this.pending.has(row)) this.pending.add(row);
    }
    spend(6 + 4 * columns.size(variable));
  }

  /** Returns false if a row can no longer hold. */
  propagate(): bool {
    const pending = this.pending;
    let holds = true;
    while (pending.size > 0) {
      const row = pending.last();
      pending.remove(row);
      holds = holds && this.enforce(row);
    }
    return holds;
  }

  /** Decides any variable, with all that follows. Returns false if that is impossible. */
  assume(variable: i32, value: i32): bool {
    if (!this.isFree(variable)) return this.fates[variable] == value;
    this.fix(variable, value);
    return this.propagate();
  }

  undoTo(depth: i32): void {
    const columns = this.program.columns;
    while (this.depth > depth) {
      const variable = this.trail[--this.depth];
      const isOn = this.fates[variable] != 0;
      for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
        const entry = columns.values[i];
        if (entry > 0 == isOn) this.least[columns.items[i]] -= abs(entry);
        else this.most[columns.items[i]] += abs(entry);
      }
      this.fates[variable] = FREE;
      spend(4 + 2 * columns.size(variable));
    }
  }

  private enforce(row: i32): bool {
    const rows = this.program.rows;
    const above = rows.upper[row] - this.least[row];
    const below = this.most[row] - rows.lower[row];
    if (above < 0 || below < 0 || rows.lower[row] > rows.upper[row]) return false;
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
      const entry = rows.values[i];
      if (!this.isFree(rows.items[i])) continue;
      if (abs(entry) > above) this.fix(rows.items[i], i32(entry < 0));
      else if (abs(entry) > below) this.fix(rows.items[i], i32(entry > 0));
    }
    spend(4 + 2 * rows.size(row));
    return true;
  }
}
