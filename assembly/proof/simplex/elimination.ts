import { spend } from "../../base/runtime/clock";
import { Ints, newInts, newReals, Reals, roomForInts } from "../../base/structures/flat";
import { GrowingLists } from "../../base/structures/growing-lists";
import { Matrix } from "../../base/structures/matrix";

/** A pivot is at least this share of its column's largest entry. */
const STABLE_SHARE: f64 = 0.1;
const SMALLEST_PIVOT: f64 = 1e-9;
/** The search for a pivot ends after this many rows and columns that have one. */
const CANDIDATES = 4;

/** Rows or columns by their number of entries. */
@final
class CountBuckets {
  readonly firsts: Ints;
  readonly nexts: Ints;
  /** The item before, or the count with every bit inverted for the first. */
  private readonly previous: Ints;

  constructor(capacity: i32) {
    this.firsts = roomForInts(capacity + 1);
    this.nexts = roomForInts(capacity);
    this.previous = roomForInts(capacity);
  }

  add(item: i32, count: i32): void {
    const next = this.firsts[count];
    this.nexts[item] = next;
    this.previous[item] = ~count;
    if (next >= 0) this.previous[next] = item;
    this.firsts[count] = item;
  }

  remove(item: i32): void {
    const next = this.nexts[item];
    const before = this.previous[item];
    if (before < 0) this.firsts[~before] = next;
    else this.nexts[before] = next;
    if (next >= 0) this.previous[next] = before;
  }
}

/** Gaussian elimination that picks its pivots to keep the matrix sparse (Markowitz, 1957; Suhl and Suhl, 1990). */
@final
export class Elimination {
  /** What is still to be eliminated. Only the columns have values. */
  readonly columns: GrowingLists;
  readonly rows: GrowingLists;
  /** From `choose`. */
  pivotRow: i32 = 0;
  pivotColumn: i32 = 0;
  private fill: f64 = 0;
  private size: i32 = 0;
  private readonly columnBuckets: CountBuckets;
  private readonly rowBuckets: CountBuckets;
  /** The pivot column's multipliers by row; and for each row, the last update of a column that had it. */
  private readonly multipliers: Reals;
  private readonly visits: Ints;
  private visit: i32 = 0;

  constructor(capacity: i32) {
    this.columns = new GrowingLists(capacity, 4 * capacity);
    this.rows = new GrowingLists(capacity, 4 * capacity);
    this.columnBuckets = new CountBuckets(capacity);
    this.rowBuckets = new CountBuckets(capacity);
    this.multipliers = newReals(capacity);
    this.visits = newInts(capacity);
  }

  /** Begins on a matrix of this size. `columns` and `rows` are then filled, and each is `enlist`ed. */
  reset(size: i32): void {
    this.size = size;
    this.columns.used = this.rows.used = 0;
    for (let count = 0; count <= size; count++) this.columnBuckets.firsts[count] = this.rowBuckets.firsts[count] = -1;
  }

  enlistColumn(column: i32): void {
    this.columnBuckets.add(column, this.columns.size(column));
  }

  enlistRow(row: i32): void {
    this.rowBuckets.add(row, this.rows.size(row));
  }

  /** Returns false if no pivot is left. */
  choose(): bool {
    const rows = this.rows;
    this.fill = Infinity;
    for (let count = 1, seen = 0; count <= this.size; count++) {
      const least = f64(count - 1) * f64(count - 1);
      for (let column = this.columnBuckets.firsts[count]; column >= 0; column = this.columnBuckets.nexts[column]) {
        this.consider(column, -1);
        if (this.fill <= least || (this.fill < Infinity && ++seen >= CANDIDATES)) return true;
      }
      for (let row = this.rowBuckets.firsts[count]; row >= 0; row = this.rowBuckets.nexts[row]) {
        for (let i = rows.starts[row]; i < rows.ends[row]; i++)
          if (f64(count - 1) * f64(this.columns.size(rows.items[i]) - 1) < this.fill) this.consider(rows.items[i], row);
        if (this.fill <= least + f64(count - 1) || (this.fill < Infinity && ++seen >= CANDIDATES)) return true;
      }
      spend(2);
    }
    return this.fill < Infinity;
  }

  /** Weighs the column's stable entries: all of them, or the one in `onlyRow`. */
  private consider(column: i32, onlyRow: i32): void {
    const columns = this.columns;
    const end = columns.ends[column];
    let largest: f64 = 0;
    for (let i = columns.starts[column]; i < end; i++)
      if (abs(columns.values[i]) > largest) largest = abs(columns.values[i]);
    const least = max(SMALLEST_PIVOT, STABLE_SHARE * largest);
    for (let i = columns.starts[column]; i < end; i++) {
      const row = columns.items[i];
      if ((onlyRow >= 0 && row != onlyRow) || abs(columns.values[i]) < least) continue;
      const fill = f64(columns.size(column) - 1) * f64(this.rows.size(row) - 1);
      if (fill >= this.fill) continue;
      this.fill = fill;
      this.pivotRow = row;
      this.pivotColumn = column;
    }
    spend(8 + 4 * columns.size(column));
  }

  /** Adds the chosen pivot's multipliers to `lower` and the rest of its row to `upper`, and returns it. */
  pivot(lower: Matrix, upper: Matrix): f64 {
    const columns = this.columns;
    const rows = this.rows;
    const row = this.pivotRow;
    const column = this.pivotColumn;
    const pivot = columns.remove(column, row);
    rows.remove(row, column);
    this.columnBuckets.remove(column);
    this.rowBuckets.remove(row);
    const first = lower.entries;
    lower.reserve(columns.size(column));
    for (let i = columns.starts[column]; i < columns.ends[column]; i++) {
      const other = columns.items[i];
      rows.remove(other, column);
      spend(16 + rows.size(other) / 2);
      lower.push(other, (this.multipliers[other] = columns.values[i] / pivot));
    }
    upper.reserve(rows.size(row));
    for (let k = 0; k < rows.size(row); k++) {
      const other = rows.items[rows.starts[row] + k];
      const value = columns.remove(other, row);
      spend(16 + columns.size(other) / 2);
      if (value != 0) upper.push(other, value);
      if (value != 0 && lower.entries > first) this.update(other, value, lower, first);
      this.columnBuckets.remove(other);
      this.enlistColumn(other);
    }
    for (let i = first; i < lower.entries; i++) {
      this.multipliers[lower.items[i]] = 0;
      this.rowBuckets.remove(lower.items[i]);
      this.enlistRow(lower.items[i]);
    }
    lower.endList();
    upper.endList();
    spend(40);
    return pivot;
  }

  /** Takes `value` times the multipliers from the column. */
  private update(column: i32, value: f64, lower: Matrix, first: i32): void {
    const columns = this.columns;
    const visit = ++this.visit;
    for (let i = columns.starts[column], end = columns.ends[column]; i < end; i++) {
      const after = columns.values[i] - value * this.multipliers[columns.items[i]];
      columns.values[i] = select(0.0, after, abs(after) < 1e-14);
      this.visits[columns.items[i]] = visit;
    }
    for (let i = first; i < lower.entries; i++) {
      const row = lower.items[i];
      if (this.visits[row] == visit || lower.values[i] == 0) continue;
      columns.append(column, row, -value * lower.values[i]);
      this.rows.append(row, column, 0);
    }
    spend(2 * columns.size(column) + 2 * (lower.entries - first));
  }
}
