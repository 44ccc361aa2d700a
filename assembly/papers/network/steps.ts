// Networks whose strengths are small multiples of one step, as those of an unweighted graph are. Counted in steps, their
// fields fit narrow lanes and never drift.

import { pace, spend } from "../../base/runtime/clock";
import { Bytes, Flat, newBytes } from "../../base/structures/flat";
import { LaneMatrix, Shorts, strideFor } from "../../base/structures/lane-matrix";
import { largestMagnitude, smallestMagnitude } from "../../base/structures/statistics";
import { Network } from "../../encodings/network/network";

/** A strength that is this close (relatively) to a multiple of the step differs from it only by rounding. */
const ROUNDING: f64 = 1e-14;
/** What a byte holds for a sum of 0. It then takes 127 steps either way, and carries nothing into the next byte. */
const BYTE_ZERO = 128;
/** With more steps to a strength, bytes would have to be emptied too often. */
const MOST_NARROW_STEPS: f64 = 8;

/** The strengths in steps. A dense network has a matrix of them. In a sparse one, each link must be one step. */
@final
export class Steps {
  step: f64 = 0;
  readonly matrix: LaneMatrix | null;
  /** If this is not 0, a lane of the matrix has two columns, and bytes can sum this many rows. */
  narrowRows: i32 = 0;

  constructor(readonly network: Network) {
    const size = network.size;
    this.matrix = LaneMatrix.suits(size, network.links.entries) ? new LaneMatrix(size, size) : null;
  }

  /** Takes the network's strengths as they are now, and returns false if they do not fit. */
  load(): bool {
    const matrix = this.matrix;
    if (!matrix) return this.loadUniform();
    const smallest = smallestMagnitude(this.network.strengths);
    return smallest < Infinity && (this.loadIn(matrix, smallest) || this.loadIn(matrix, 1));
  }

  private loadUniform(): bool {
    const strengths = this.network.strengths;
    for (let i = 0; i < this.network.links.entries; i++) {
      if (strengths[i] != strengths[0]) return false;
      this.step = strengths[i];
      pace(1);
    }
    return this.network.links.longest() <= i16.MAX_VALUE;
  }

  private loadIn(matrix: LaneMatrix, step: f64): bool {
    const size = this.network.size;
    const most = nearest(largestMagnitude(this.network.strengths) / step);
    this.step = step;
    this.narrowRows = most <= MOST_NARROW_STEPS ? i32(127 / max(1, most)) : 0;
    matrix.stride = strideFor(this.narrowRows > 0 ? (size + 1) / 2 : size);
    for (let unit = 0; unit < size; unit++) {
      if (!this.loadRow(matrix, unit)) return false;
      pace(4 + 2 * this.network.links.size(unit));
    }
    return true;
  }

  private loadRow(matrix: LaneMatrix, unit: i32): bool {
    const links = this.network.links;
    const isNarrow = i32(this.narrowRows > 0);
    let total: f64 = 0;
    matrix.lanes.clearRange(matrix.indexOf(unit, 0), matrix.stride);
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      const strength = this.network.strengths[i];
      const steps = nearest(strength / this.step);
      const column = links.items[i];
      total += abs(steps);
      if (total > i16.MAX_VALUE || abs(steps * this.step - strength) > ROUNDING * abs(strength)) return false;
      matrix.lanes[matrix.indexOf(unit, column >> isNarrow)] += i16(i32(steps) << (8 * (column & isNarrow)));
    }
    return true;
  }
}

/** For each unit, a signed sum of the steps that link it to some others. */
@final
export class StepSums {
  /** These lack the narrow rows that came after the last `gather`, which are summed in `recent`. */
  readonly totals: Shorts;
  private readonly recent: Bytes;
  private recentRows: i32 = 0;

  constructor(readonly steps: Steps) {
    const length = strideFor(steps.network.size);
    this.totals = Flat.create<i16>(length);
    this.recent = newBytes(steps.matrix ? length + 32 : 0);
  }

  @inline
  at(unit: i32): i32 {
    const total = i32(this.totals[unit]);
    return this.recentRows > 0 ? total + i32(this.recent[unit]) - BYTE_ZERO : total;
  }

  clear(): void {
    this.totals.clear();
    memory.fill(this.recent.addressOf(0), <u8>BYTE_ZERO, this.recent.length);
    this.recentRows = 0;
  }

  /** Adds the unit's links, times a sign of 1 or −1. */
  @inline
  add(unit: i32, sign: i32): void {
    const matrix = this.steps.matrix;
    const narrowRows = this.steps.narrowRows;
    if (!matrix) {
      const links = this.steps.network.links;
      const items = links.items;
      const totals = this.totals;
      for (let i = links.start(unit), end = links.end(unit); i < end; i++) totals[items[i]] += i16(sign);
      spend(links.size(unit));
    } else {
      matrix.addRow(unit, sign, narrowRows > 0 ? changetype<Shorts>(this.recent) : this.totals);
      if (narrowRows > 0 && ++this.recentRows == narrowRows) this.gather();
    }
  }

  /** Moves the recent sums into the totals. */
  gather(): void {
    const totals = this.totals;
    const recent = this.recent;
    const zeros = i8x16.splat(i8(BYTE_ZERO));
    for (let unit = 0, end = totals.length; unit < end; unit += 16) {
      const sums = v128.xor(recent.vector(unit), zeros);
      totals.setVector(unit, i16x8.add(totals.vector(unit), i16x8.extend_low_i8x16_s(sums)));
      totals.setVector(unit + 8, i16x8.add(totals.vector(unit + 8), i16x8.extend_high_i8x16_s(sums)));
      recent.setVector(unit, zeros);
    }
    this.recentRows = 0;
  }
}
