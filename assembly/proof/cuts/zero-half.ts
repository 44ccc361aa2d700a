import { now, pace, spend } from "../../base/runtime/clock";
import { randomBelow, randomUnit } from "../../base/runtime/random";
import { Flat, Ints, Reals, roomForInts, roomForReals } from "../../base/structures/flat";
import { Marks } from "../../base/structures/marks";
import { sortByKey } from "../../base/structures/sort";
import { isFractional, Pool } from "./pool";
import { Separator } from "./separator";

/** A window has at most so many rows, and so many fractional variables. */
const SIDE = 512;
const WORDS = SIDE / 64;
/** A sum of rows is a bit for each variable whose coefficient is odd, and then a bit for each row that is in it. */
const STRIDE = 2 * WORDS;
/** A sum's slacks and odd variables must weigh less than 1 for its cut to be violated. */
const HEAVIEST: f64 = 0.9;

/**
 * Cuts from half a sum of rows in which most coefficients are even and the bound is odd, odd cycles among them. They
 * are found by elimination modulo 2 (Koster, Zymolka and Kutschka, 2009), in one window of nearby rows after another.
 */
@final
export class ZeroHalfCuts extends Separator {
  private readonly sums: Flat<u64>;
  private readonly isOdd: Ints;
  private readonly isUsed: Ints;
  private readonly rows: Ints;
  private readonly slacks: Reals;
  private readonly variables: Ints;
  private readonly distances: Reals;
  private readonly order: Ints;
  private readonly keys: Reals;
  private rowCount: i32 = 0;
  private variableCount: i32 = 0;
  /** Each variable's place in the window, if it is marked. */
  private readonly places: Ints;
  private readonly inWindow: Marks;
  private readonly seenRows: Marks;
  private readonly visited: Marks;

  constructor(pool: Pool) {
    super("zero-half cuts", pool);
    const lp = pool.lp;
    const rows = min(SIDE, lp.capacity);
    const variables = min(SIDE, lp.size);
    this.sums = Flat.create<u64>(rows * STRIDE, false);
    this.isOdd = roomForInts(rows);
    this.isUsed = roomForInts(rows);
    this.rows = roomForInts(rows);
    this.slacks = roomForReals(rows);
    this.variables = roomForInts(variables);
    this.distances = roomForReals(variables);
    this.order = roomForInts(variables);
    this.keys = roomForReals(variables);
    this.places = roomForInts(lp.size);
    this.inWindow = new Marks(lp.size);
    this.seenRows = new Marks(lp.capacity);
    this.visited = new Marks(lp.size);
  }

  protected separate(deadline: i64): void {
    const lp = this.lp;
    const first = randomBelow(lp.size);
    this.visited.clear();
    for (let k = 0; k < lp.size && now() < deadline; k++) {
      const seed = (first + k) % lp.size;
      pace(2);
      if (!isFractional(lp.values[seed]) || this.visited.has(seed)) continue;
      this.gather(seed);
      this.eliminate(deadline);
    }
  }

  /** Spreads from the seed over the rows that are nearly tight. */
  private gather(seed: i32): void {
    const columns = this.lp.columns;
    this.inWindow.clear();
    this.seenRows.clear();
    this.rowCount = this.variableCount = 0;
    this.admit(seed);
    for (let next = 0; next < this.variableCount && this.rowCount < SIDE; next++) {
      const variable = this.variables[next];
      this.visited.add(variable);
      for (let i = columns.start(variable); i < columns.end(variable) && this.rowCount < SIDE; i++) {
        if (!this.seenRows.has(columns.items[i])) this.addRow(columns.items[i]);
        this.seenRows.add(columns.items[i]);
      }
      spend(3 * columns.size(variable));
    }
  }

  private admit(variable: i32): void {
    const value = this.lp.values[variable];
    this.inWindow.add(variable);
    this.places[variable] = this.variableCount;
    this.distances[this.variableCount] = min(value, 1 - value);
    this.variables[this.variableCount++] = variable;
  }

  private addRow(row: i32): void {
    const lp = this.lp;
    const rows = lp.rows;
    const scale = lp.scales[row];
    const bound = this.rounding.boundOf(row, this.rounding.sideOf(row));
    const slack = abs(bound + lp.values[lp.size + row] * scale);
    if (slack > 0.5) return;
    const place = this.rowCount;
    const start = place * STRIDE;
    let parity = i64(bound);
    this.sums.clearRange(start, STRIDE);
    spend(20 + 5 * rows.size(row));
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
      const variable = rows.items[i];
      if ((i64(rows.values[i] * scale) & 1) == 0) continue;
      if (lp.values[variable] > 0.5) parity ^= 1;
      if (!isFractional(lp.values[variable])) continue;
      if (!this.inWindow.has(variable)) {
        if (this.variableCount == SIDE) return;
        this.admit(variable);
      }
      this.sums[start + (this.places[variable] >> 6)] |= u64(1) << this.places[variable];
    }
    this.sums[start + WORDS + (place >> 6)] = u64(1) << place;
    this.isOdd[place] = i32(parity & 1);
    this.isUsed[place] = 0;
    this.slacks[place] = slack;
    this.rows[this.rowCount++] = row;
  }

  /** Clears the variables that weigh most first, each with the tightest and shortest sum that has it. */
  private eliminate(deadline: i64): void {
    const sums = this.sums;
    for (let k = 0; k < this.variableCount; k++) {
      this.order[k] = k;
      this.keys[k] = -this.distances[k] * (1 + 0.3 * randomUnit());
    }
    sortByKey(this.order, this.variableCount, this.keys);
    for (let sum = 0; sum < this.rowCount; sum++) this.tryCut(sum);
    for (let k = 0; k < this.variableCount && now() < deadline; k++) {
      const word = this.order[k] >> 6;
      const bit = u64(1) << this.order[k];
      let pivot = -1;
      let lightest = Infinity;
      for (let sum = 0; sum < this.rowCount; sum++) {
        if ((sums[sum * STRIDE + word] & bit) == 0 || this.isUsed[sum]) continue;
        let weight = 1000 * this.weightOf(sum * STRIDE + WORDS, this.slacks, 1);
        for (let w = 0; w < STRIDE; w++) weight += f64(popcnt(sums[sum * STRIDE + w]));
        if (weight >= lightest) continue;
        lightest = weight;
        pivot = sum;
      }
      pace(3 * this.rowCount);
      if (pivot < 0 || lightest > 1000 * this.distances[this.order[k]] + 2 * SIDE) continue;
      this.isUsed[pivot] = 1;
      for (let sum = 0; sum < this.rowCount; sum++) {
        if ((sums[sum * STRIDE + word] & bit) == 0 || this.isUsed[sum]) continue;
        for (let w = 0; w < STRIDE; w += 2)
          sums.setVector(sum * STRIDE + w, v128.xor(sums.vector(sum * STRIDE + w), sums.vector(pivot * STRIDE + w)));
        this.isOdd[sum] ^= this.isOdd[pivot];
        this.tryCut(sum);
        spend(40);
      }
    }
  }

  /** The total weight of the bits from this word on, or one that is at least `enough`. */
  private weightOf(start: i32, weights: Reals, enough: f64): f64 {
    let weight: f64 = 0;
    for (let w = 0; w < WORDS && weight < enough; w++) {
      for (let bits = this.sums[start + w]; bits != 0; bits &= bits - 1) {
        weight += weights[64 * w + i32(ctz(bits))];
        spend(2);
      }
    }
    return weight;
  }

  private tryCut(sum: i32): void {
    const start = sum * STRIDE;
    if (!this.isOdd[sum]) return;
    const odd = this.weightOf(start, this.distances, HEAVIEST);
    if (odd >= HEAVIEST) return;
    const weight = odd + this.weightOf(start + WORDS, this.slacks, HEAVIEST);
    if (weight >= HEAVIEST) return;
    const multipliers = this.rounding.multipliers;
    multipliers.clear();
    for (let w = 0; w < WORDS; w++) {
      for (let bits = this.sums[start + WORDS + w]; bits != 0; bits &= bits - 1) {
        const row = this.rows[64 * w + i32(ctz(bits))];
        multipliers.put(row, this.rounding.sideOf(row));
      }
    }
    // Adding more to a sum that has given a good cut would only give longer ones.
    if (this.rounding.offer(2, this.pool.longest) && weight < 0.4) this.isUsed[sum] = 1;
  }
}
