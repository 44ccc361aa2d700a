import { spend } from "../../base/runtime/clock";
import { Reals, roomForReals } from "../../base/structures/flat";

/** A cut whose left side can pass this is given up. */
const HIGHEST = 400;

/**
 * Adds items of a knapsack to a valid cut one after another, each with the best coefficient that keeps it valid (Gu,
 * Nemhauser and Savelsbergh, 1998). Every figure is a whole number.
 */
@final
export class Lifting {
  bound: i32 = 0;
  /** What the knapsack holds beside the items that are still held in. */
  private capacity: f64 = 0;
  /** For each value up to `top`, the least size of items whose coefficients total at least that. */
  private readonly least: Reals = roomForReals(HIGHEST + 1);
  private top: i32 = 0;
  /** No item is held in any more, so values above the bound no longer matter. */
  isWhole: bool = false;

  begin(capacity: f64): void {
    this.capacity = capacity;
    this.bound = 0;
    this.top = 0;
    this.least[0] = 0;
    this.isWhole = false;
  }

  /** Returns false if the cut has grown too large. */
  add(size: f64, coefficient: i32): bool {
    const least = this.least;
    const before = this.top;
    const top = this.isWhole ? max(before, min(before + coefficient, this.bound)) : before + coefficient;
    if (top > HIGHEST) return false;
    for (let value = top; value > 0 && coefficient > 0; value--) {
      const taken = least[max(0, value - coefficient)] + size;
      if (value > before || taken < least[value]) least[value] = taken;
    }
    this.top = top;
    spend(4 + (coefficient > 0 ? 2 * top : 0));
    return true;
  }

  /** The coefficient of an item that was held out. */
  raise(size: f64): i32 {
    return size > this.capacity ? this.bound : this.bound - this.mostWithin(this.capacity - size);
  }

  /** The coefficient of an item that was held in. The bound rises by as much. */
  release(size: f64): i32 {
    this.capacity += size;
    const coefficient = max(0, this.mostWithin(this.capacity) - this.bound);
    this.bound += coefficient;
    return coefficient;
  }

  private mostWithin(room: f64): i32 {
    let value = this.top;
    while (value > 0 && this.least[value] > room) value--;
    spend(2 + this.top - value);
    return value;
  }
}
