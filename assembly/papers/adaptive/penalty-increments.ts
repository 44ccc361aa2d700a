// The penalties γ of Grossi's network. They are whole numbers of a quantum, so sums never drift.

import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";

/** A literal has a slot: those that say "on" come first, by unit, and those that say "off" a stride later. */
export abstract class Penalties {
  readonly stride: i32;
  /** For each slot, whether its literal holds. */
  readonly held: Bytes;
  /** For each slot, the penalties of the clauses that its literal would break. */
  protected readonly pressures: Ints;

  constructor(
    size: i32,
    /** No penalty rises above this, so that no pressure overflows. */
    protected readonly ceiling: i32,
    /** The pressures are 16-bit lanes, in the first half of their room. */
    private readonly isNarrow: bool,
  ) {
    const stride = (size + 31) & -32;
    this.stride = stride;
    this.held = newBytes(2 * stride);
    this.pressures = newInts(2 * stride);
  }

  /** The unit's literal with this value has begun (1) or ceased (−1) to hold. */
  abstract press(unit: i32, value: i32, direction: i32): void;

  /** Raises both literals' copies of the penalty of each broken clause. Returns how many units are in one. */
  abstract raise(increment: i32): i32;

  @inline
  slotOf(unit: i32, value: i32): i32 {
    return unit + (this.stride & (value - 1));
  }

  /** The pressures of four slots. */
  @inline
  fourFrom(slot: i32): v128 {
    return this.isNarrow ? v128.load16x4_u(this.pressures.addressOf(0) + 2 * slot) : this.pressures.vector(slot);
  }

  /** A bit for each of the 16 literals from this slot on that holds. */
  @inline
  heldFrom(slot: i32): i32 {
    return i8x16.bitmask(i8x16.neg(this.held.vector(slot)));
  }
}

/** A bit for each of the 16 lanes that is negative. */
@inline
export function signsOf(a: v128, b: v128, c: v128, d: v128): i32 {
  return i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)));
}

@inline
export function sumOfLanes(lanes: v128): i32 {
  const two = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(two, 0) + i32x4.extract_lane(two, 1);
}
