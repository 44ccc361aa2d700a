import { pace } from "../../runtime/clock";
import { tanh2 } from "../../runtime/math";
import { randomUnit } from "../../runtime/random";
import { Bytes, newReals, Reals } from "../../structures/flat";

/** Cells between two looks at the clock. */
export const STRETCH = 2048;

/** Cells that bodies attract: a position x for each, and its squashed value tanh(slope · x). */
export abstract class Dynamics {
  readonly positions: Reals;
  readonly squashed: Reals;

  /** Starts each cell at random within ±`spread`. */
  constructor(count: i32, spread: f64) {
    this.positions = newReals(count);
    this.squashed = newReals(count);
    for (let cell = 0; cell < count; cell++) {
      this.positions[cell] = spread * (2 * randomUnit() - 1);
      pace(3);
    }
  }

  /** One Euler step. Returns whether the paper's stop rule is met within `epsilon`. */
  abstract step(epsilon: f64): bool;

  /** Marks the winners as things stand, which are always feasible. */
  abstract markWinners(winners: Bytes): void;

  /** The largest change of a squashed value, and the smallest magnitude of one, at the last `squash`. */
  protected largestChange: f64 = 0;
  protected smallestMagnitude: f64 = 0;

  protected squash(slope: f64): void {
    const count = this.positions.length;
    this.largestChange = 0;
    this.smallestMagnitude = 1;
    for (let first = 0; first < count; first += STRETCH) {
      this.squashStretch(first, min(first + STRETCH, count), slope);
      pace(2 * min(STRETCH, count - first));
    }
  }

  private squashStretch(first: i32, end: i32, slope: f64): void {
    const positions = this.positions;
    const squashed = this.squashed;
    // An odd count leaves one lane of padding, which is made to repeat its neighbour.
    if (end & 1) store<f64>(positions.addressOf(end), positions[end - 1]);
    let change = f64x2.splat(this.largestChange);
    let magnitude = f64x2.splat(this.smallestMagnitude);
    for (let cell = first; cell < end; cell += 2) {
      const value = tanh2(f64x2.mul(positions.vector(cell), f64x2.splat(slope)));
      change = f64x2.pmax(change, f64x2.abs(f64x2.sub(value, squashed.vector(cell))));
      magnitude = f64x2.pmin(magnitude, f64x2.abs(value));
      squashed.setVector(cell, value);
    }
    this.largestChange = max(f64x2.extract_lane(change, 0), f64x2.extract_lane(change, 1));
    this.smallestMagnitude = min(f64x2.extract_lane(magnitude, 0), f64x2.extract_lane(magnitude, 1));
  }
}
