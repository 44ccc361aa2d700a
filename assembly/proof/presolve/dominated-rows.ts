import { now, pace, spend } from "../../base/runtime/clock";
import { Flat, Ints, roomForInts } from "../../base/structures/flat";
import { Marks } from "../../base/structures/marks";
import { Residue } from "./residue";

/** Compares the rows that only count their free variables, where one's are all in the other. */
@final
export class DominatedRows {
  /** The number of free variables in each such row that is live; otherwise 0. */
  private readonly sizes: Ints;
  private readonly signatures: Flat<u64>;
  private readonly marks: Marks;

  constructor(private readonly residue: Residue) {
    this.sizes = roomForInts(residue.program.rows.count);
    this.signatures = Flat.create<u64>(residue.program.rows.count, false);
    this.marks = new Marks(residue.program.size);
  }

  /** Returns the number of sides that it dropped, or -1 if the program turns out to be infeasible. */
  run(deadline: i64): i32 {
    let dropped = 0;
    for (let row = 0; row < this.sizes.length; row++) {
      this.sign(row);
      pace(3);
    }
    for (let row = 0; row < this.sizes.length && now() < deadline; row++) {
      if (this.sizes[row] > 0) dropped += this.compareWithLarger(row);
      if (this.residue.lower[row] > this.residue.upper[row] || !this.residue.domain.propagate()) return -1;
      pace(3);
    }
    return dropped;
  }

  private sign(row: i32): void {
    const rows = this.residue.program.rows;
    this.sizes[row] = 0;
    if (!this.residue.isLive(row)) return;
    let size = 0;
    let signature: u64 = 0;
    spend(2 * rows.size(row));
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
      if (!this.residue.domain.isFree(rows.items[i])) continue;
      if (rows.values[i] != 1) return;
      signature |= u64(1) << rows.items[i];
      size++;
    }
    this.sizes[row] = size;
    this.signatures[row] = signature;
  }

  private compareWithLarger(row: i32): i32 {
    const residue = this.residue;
    const rows = residue.program.rows;
    const columns = residue.program.columns;
    let rarest = -1;
    let size = 0;
    this.marks.clear();
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
      const variable = rows.items[i];
      if (!residue.domain.isFree(variable)) continue;
      this.marks.add(variable);
      size++;
      if (rarest < 0 || columns.size(variable) < columns.size(rarest)) rarest = variable;
    }
    if (rarest < 0) return 0;
    let dropped = 0;
    const signature = this.signatures[row];
    for (let i = columns.start(rarest), end = columns.end(rarest); i < end; i++) {
      const other = columns.items[i];
      if (this.sizes[other] < size || other == row || (signature & ~this.signatures[other]) != 0) continue;
      if (!residue.isLive(row)) break;
      if (residue.isLive(other) && this.markedIn(other) == size) dropped += this.compare(row, other, size);
    }
    spend(3 * rows.size(row) + 2 * columns.size(rarest));
    return dropped;
  }

  private markedIn(row: i32): i32 {
    const rows = this.residue.program.rows;
    let count = 0;
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) count += i32(this.marks.has(rows.items[i]));
    spend(rows.size(row));
    return count;
  }

  /** The `size` free variables of `inner`, which are marked, are all in `outer`. */
  private compare(inner: i32, outer: i32, size: i32): i32 {
    const residue = this.residue;
    const domain = residue.domain;
    const lower = residue.lower;
    const upper = residue.upper;
    // What the decided variables add to the outer row, beyond what they add to the inner one.
    const shift = domain.least[outer] - domain.least[inner];
    if (domain.most[outer] - domain.least[outer] == size) {
      lower[inner] = max(lower[inner], lower[outer] - shift);
      upper[inner] = min(upper[inner], upper[outer] - shift);
      lower[outer] = -Infinity;
      upper[outer] = Infinity;
    } else if (lower[inner] + shift >= upper[outer]) {
      const rows = residue.program.rows;
      for (let i = rows.start(outer); i < rows.end(outer); i++)
        if (domain.isFree(rows.items[i]) && !this.marks.has(rows.items[i])) domain.fix(rows.items[i], 0);
    } else if (lower[inner] + shift >= lower[outer] && !residue.mayOverflow(outer)) {
      lower[outer] = -Infinity;
    } else if (upper[outer] - shift <= upper[inner] && !residue.mayFallShort(inner)) {
      upper[inner] = Infinity;
    } else {
      return 0;
    }
    return 1;
  }
}
