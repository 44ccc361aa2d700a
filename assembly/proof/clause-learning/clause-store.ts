import { Ints, newInts, withRoom } from "../../base/structures/flat";

/** A clause is the place of its first literal. Before that stand its size, its glue, and a link for each of its two watches. */
const SIZE = -4;
const GLUE = -3;
const LINKS = -2;
const HEADER = 4;
/** The first places hold the start of each literal's chain of watchers, so no clause is at 0. */
export const NO_CLAUSE = 0;

/** Clauses end to end. The first two literals of each watch it, in chains that need no memory of their own. */
@final
export class ClauseStore {
  cells: Ints;
  /** The first clause, and where the next is being written. */
  readonly first: i32;
  end: i32;
  private written: i32 = 0;

  constructor(literals: i32) {
    this.cells = newInts(2 * literals + 4 * HEADER);
    this.first = this.end = literals + HEADER;
  }

  @inline
  sizeOf(clause: i32): i32 {
    return this.cells[clause + SIZE];
  }

  /** How many decision levels a learnt clause spanned. It is 0 for a given one. */
  @inline
  glueOf(clause: i32): i32 {
    return this.cells[clause + GLUE];
  }

  @inline
  after(clause: i32): i32 {
    return clause + this.sizeOf(clause) + HEADER;
  }

  /** The cell that holds the next clause in the chain of the literal at `place`, which is 0 or 1. */
  @inline
  linkOf(clause: i32, place: i32): i32 {
    return clause + LINKS + place;
  }

  push(literal: i32): void {
    this.cells = withRoom<i32>(this.cells, this.end + this.written + 1);
    this.cells[this.end + this.written++] = literal;
  }

  /** Ends the clause that was pushed, and returns it. */
  finish(glue: i32): i32 {
    const clause = this.end;
    this.cells[clause + SIZE] = this.written;
    this.cells[clause + GLUE] = glue;
    for (let place = 0; place < 2 && this.written > 1; place++) this.watch(clause, place);
    this.end = this.after(clause);
    this.written = 0;
    return clause;
  }

  @inline
  watch(clause: i32, place: i32): void {
    const cells = this.cells;
    cells[this.linkOf(clause, place)] = cells[cells[clause + place]];
    cells[cells[clause + place]] = clause;
  }

  /** Forgets all clauses. Until they are overwritten they can still be read, and pushed again in their order. */
  rewind(): void {
    this.cells.clearRange(0, this.first - HEADER);
    this.end = this.first;
  }
}
