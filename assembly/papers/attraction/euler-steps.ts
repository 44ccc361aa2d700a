import { randomUnit } from "../../base/runtime/random";
import { Bytes, Floats, newFloats } from "../../base/structures/flat";

/** Far past saturation, and far from the end of a float's range. */
const FARTHEST: f64 = 1e25;

@inline
export function withinReach(value: f64): f32 {
  return f32(value > FARTHEST ? FARTHEST : value > -FARTHEST ? value : -FARTHEST);
}

/** A start at random within ±`spread`. */
@inline
export function scattered(spread: f64): f64 {
  return spread * (2 * randomUnit() - 1);
}

/** Cells that bodies attract. Each has a position, whose tanh is how far it belongs to a body. */
export abstract class Dynamics {
  readonly positions: Floats;

  constructor(count: i32) {
    this.positions = newFloats(count);
  }

  /** One Euler step. Returns whether the paper's stop rule is met within `epsilon`. */
  abstract step(epsilon: f64): bool;

  /** Marks the winners as things stand, which are always feasible. */
  abstract markWinners(winners: Bytes): void;
}
