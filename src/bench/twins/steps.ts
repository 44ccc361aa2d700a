// Twin of assembly/papers/network/steps.ts, for links that are all one step.

import { isDense, Lists, padded } from "./lists";
import { Bytes, Longs, longsOf, newBytes, newShorts, Shorts } from "./portable";
import { addRow, ROUND } from "./rows";

export const BYTE_ZERO = 128;
const MOST_RECENT_ROWS = 127;

export class Steps {
  isDense: boolean = false;
  /** Bytes in a row. */
  stride: i32 = 0;
  readonly matrix: Longs;

  constructor(readonly links: Lists) {
    const stride = isDense(links, 0.05) ? padded(links.count, 8 * ROUND) : 0;
    const matrix = newBytes(links.count * stride);
    for (let unit = 0; stride > 0 && unit < links.count; unit++)
      for (let i = links.offsets[unit], end = links.offsets[unit + 1]; i < end; i++)
        matrix[unit * stride + links.items[i]] = 1;
    this.isDense = stride > 0;
    this.stride = stride;
    this.matrix = longsOf(matrix);
  }
}

export class StepSums {
  readonly recent: Bytes;
  private readonly recentWords: Longs;
  private readonly totals: Shorts;
  private recentRows: i32 = 0;

  constructor(readonly steps: Steps) {
    const recent = newBytes(steps.stride).fill(BYTE_ZERO as u8);
    this.recent = recent;
    this.recentWords = longsOf(recent);
    this.totals = newShorts(steps.links.count);
  }

  at(unit: i32): i32 {
    const total = this.totals[unit] as i32;
    return this.recentRows > 0 ? (total + this.recent[unit] - BYTE_ZERO) | 0 : total;
  }

  /** Forgets the recent rows. */
  clear(): void {
    this.recent.fill(BYTE_ZERO as u8);
    this.recentRows = 0;
  }

  add(unit: i32, sign: i32): void {
    const steps = this.steps;
    const totals = this.totals;
    if (steps.isDense) {
      addRow(steps.matrix, unit, steps.stride >> 3, sign, this.recentWords);
      if (++this.recentRows === MOST_RECENT_ROWS) this.gather();
      return;
    }
    const items = steps.links.items;
    for (let i = steps.links.offsets[unit], end = steps.links.offsets[unit + 1]; i < end; i++)
      totals[items[i]] += sign as i16;
  }

  private gather(): void {
    const totals = this.totals;
    const recent = this.recent;
    for (let unit = 0; unit < totals.length; unit++) totals[unit] += ((recent[unit] as i32) - BYTE_ZERO) as i16;
    this.clear();
  }
}
