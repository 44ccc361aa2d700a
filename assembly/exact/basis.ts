import { spend } from "../runtime/clock";
import { SetSystem } from "../sets/system";
import { clearInPages, Ints, newInts, newReals, Reals, roomForReals } from "../structures/flat";

/** Smaller entries of a column are rounding, and are passed over. */
const NEGLIGIBLE: f64 = 1e-11;

/**
 * A basis of Ax + s = 1, with its inverse held as a dense matrix. Variable j is set j, and after the sets comes the
 * slack of each row. A pivot costs at most rows², which vectors make cheap up to about a thousand rows.
 */
@final
export class Basis {
  /** The variable that is basic in each row, and each variable's row or -1. */
  readonly variables: Ints;
  readonly rowOf: Ints;
  /** The squared length of each row of the inverse. */
  readonly norms: Reals;
  /** From `solveColumn`. */
  readonly column: Reals;
  readonly inverse: Reals;
  /** The length of a row of `inverse`: a multiple of four. */
  readonly stride: i32;

  constructor(private readonly system: SetSystem) {
    const rows = system.elementCount;
    this.variables = newInts(rows);
    this.rowOf = newInts(system.setCount + rows).fill(-1);
    this.norms = newReals(rows);
    this.column = newReals(rows);
    const stride = (rows + 3) & ~3;
    this.stride = stride;
    this.inverse = roomForReals(rows * stride);
    this.reset();
  }

  /** Makes every slack basic. */
  reset(): void {
    const rows = this.variables.length;
    clearInPages(this.inverse.addressOf(0), this.inverse.addressOf(this.inverse.length));
    for (let row = 0; row < rows; row++) this.rowOf[this.variables[row]] = -1;
    for (let row = 0; row < rows; row++) {
      this.variables[row] = this.system.setCount + row;
      this.rowOf[this.system.setCount + row] = row;
      this.inverse[row * this.stride + row] = 1;
      this.norms[row] = 1;
    }
    spend(this.inverse.length / 8);
  }

  /** The inner product of the variable's column with the vector that starts at `values[start]`. */
  @inline
  dotColumn(variable: i32, values: Reals, start: i32): f64 {
    const members = this.system.members;
    if (variable >= members.count) return values[start + variable - members.count];
    const items = members.items;
    let sum: f64 = 0;
    for (let i = members.start(variable), end = members.end(variable); i < end; i++) sum += values[start + items[i]];
    return sum;
  }

  /** Adds a multiple of the variable's column to `values`. */
  addColumn(variable: i32, factor: f64, values: Reals): void {
    const members = this.system.members;
    if (variable >= members.count) values[variable - members.count] += factor;
    else for (let i = members.start(variable); i < members.end(variable); i++) values[members.items[i]] += factor;
  }

  /** Sets `column` to the inverse times the variable's column. */
  solveColumn(variable: i32): void {
    const column = this.column;
    for (let row = 0; row < column.length; row++)
      column[row] = this.dotColumn(variable, this.inverse, row * this.stride);
    spend(column.length * (variable < this.system.setCount ? 2 + this.system.members.size(variable) : 2));
  }

  /** The inner product of a row of the inverse with `values`, which has `stride` entries. */
  dotRow(row: i32, values: Reals): f64 {
    const inverse = this.inverse;
    let low = f64x2.splat(0);
    let high = low;
    for (let i = 0, at = row * this.stride; i < this.stride; i += 4, at += 4) {
      low = f64x2.add(low, f64x2.mul(inverse.vector(at), values.vector(i)));
      high = f64x2.add(high, f64x2.mul(inverse.vector(at + 2), values.vector(i + 2)));
    }
    spend(4 + this.stride / 6);
    return sumOfLanes(f64x2.add(low, high));
  }

  /** Adds a multiple of a row of the inverse to the vector at `values[start]`, and returns its new squared length. */
  addRow(row: i32, factor: f64, values: Reals, start: i32): f64 {
    const factors = f64x2.splat(factor);
    let source = this.inverse.addressOf(row * this.stride);
    let target = values.addressOf(start);
    let low = f64x2.splat(0);
    let high = low;
    for (const end = values.addressOf(start + this.stride); target < end; source += 32, target += 32) {
      const a = f64x2.add(v128.load(target), f64x2.mul(factors, v128.load(source)));
      const b = f64x2.add(v128.load(target, 16), f64x2.mul(factors, v128.load(source, 16)));
      v128.store(target, a);
      v128.store(target, b, 16);
      low = f64x2.add(low, f64x2.mul(a, a));
      high = f64x2.add(high, f64x2.mul(b, b));
    }
    spend(4 + this.stride / 5);
    return sumOfLanes(f64x2.add(low, high));
  }

  /** The variable, whose column has just been solved, becomes basic in this row. */
  pivot(row: i32, variable: i32): void {
    const column = this.column;
    const inverse = this.inverse;
    const start = row * this.stride;
    const factor = 1 / column[row];
    // Clearing the dust keeps the inverse sparse, and free of slow subnormal numbers.
    for (let i = start; i < start + column.length; i++)
      inverse[i] = select(0.0, inverse[i] * factor, abs(inverse[i]) < NEGLIGIBLE);
    this.norms[row] *= factor * factor;
    for (let other = 0; other < column.length; other++) {
      if (other == row || abs(column[other]) < NEGLIGIBLE) continue;
      this.norms[other] = this.addRow(row, -column[other], inverse, other * this.stride);
    }
    this.rowOf[this.variables[row]] = -1;
    this.variables[row] = variable;
    this.rowOf[variable] = row;
    spend(3 * column.length);
  }
}

@inline
function sumOfLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}
