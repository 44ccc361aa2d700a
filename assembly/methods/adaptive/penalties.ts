// The penalties γ of Grossi's network, in lists or in a matrix. They are whole numbers of a quantum, so sums never drift.

import { Clauses, literalOf, valueOf, variableOf } from "../../clauses/clauses";
import { pace, spend } from "../../runtime/clock";
import { Bytes, Ints, newBytes, newInts } from "../../structures/flat";
import { LaneMatrix } from "../../structures/lane-matrix";

/** A literal has a slot: those that say "on" come first, by unit, and those that say "off" a stride later. */
export abstract class Penalties {
  readonly stride: i32;
  /** For each slot, whether its literal holds. */
  readonly held: Bytes;
  /** For each slot, the penalties of the clauses that its literal would break. */
  readonly pressures: Ints;

  constructor(size: i32) {
    const stride = (size + 31) & -32;
    this.stride = stride;
    this.held = newBytes(2 * stride);
    this.pressures = newInts(2 * stride);
  }

  /** The unit's literal with this value has begun (1) or ceased (−1) to hold. */
  abstract press(unit: i32, value: i32, direction: i32): void;

  /** Raises this literal's copy of the penalty of each clause that it breaks. The other literal has its own copy. */
  abstract raise(unit: i32, value: i32, increment: i32): void;

  @inline
  slotOf(unit: i32, value: i32): i32 {
    return unit + (this.stride & (value - 1));
  }
}

@final
export class ListedPenalties extends Penalties {
  private readonly offsets: Ints;
  /** For each item of `clauses.places`, the slot of the clause's other literal, and its penalty. */
  private readonly rivals: Ints;
  readonly penalties: Ints;

  constructor(
    clauses: Clauses,
    first: i32,
    /** No penalty rises above this, so that no pressure overflows. */
    private readonly ceiling: i32,
  ) {
    super(clauses.size);
    this.offsets = clauses.places.offsets;
    this.rivals = newInts(clauses.pairs.length);
    this.penalties = newInts(clauses.pairs.length);
    for (let i = 0; i < clauses.pairs.length; i++) {
      const rival = clauses.rivalAt(i);
      this.rivals[i] = this.slotOf(variableOf(rival), valueOf(rival));
      this.penalties[i] = first;
      pace(4);
    }
  }

  press(unit: i32, value: i32, direction: i32): void {
    const rivals = this.rivals;
    const penalties = this.penalties;
    const pressures = this.pressures;
    const start = this.offsets[literalOf(unit, value)];
    const end = this.offsets[literalOf(unit, value) + 1];
    for (let i = start; i < end; i++) pressures[rivals[i]] += direction * penalties[i];
    spend(4 + end - start);
  }

  raise(unit: i32, value: i32, increment: i32): void {
    const rivals = this.rivals;
    const penalties = this.penalties;
    const held = this.held;
    const ceiling = this.ceiling;
    const start = this.offsets[literalOf(unit, value)];
    const end = this.offsets[literalOf(unit, value) + 1];
    let total = 0;
    for (let i = start; i < end; i++) {
      const rise = min(increment, ceiling - penalties[i]) & -i32(held[rivals[i]]);
      penalties[i] += rise;
      total += rise;
    }
    this.pressures[this.slotOf(unit, value)] += total;
    spend(4 + end - start);
  }
}

/** For a dense graph, in which only literals that say "on" have clauses. */
@final
export class DensePenalties extends Penalties {
  readonly matrix: LaneMatrix;

  constructor(clauses: Clauses, first: i32) {
    super(clauses.size);
    const matrix = new LaneMatrix(clauses.size);
    this.matrix = matrix;
    for (let i = 0; i < clauses.pairs.length; i++) {
      matrix.lanes[matrix.indexOf(variableOf(clauses.pairs[i]), variableOf(clauses.pairs[i ^ 1]))] = i16(first);
      pace(2);
    }
  }

  press(unit: i32, value: i32, direction: i32): void {
    if (value == 0) return;
    const signs = i16x8.splat(i16(direction));
    let term = this.matrix.lanes.addressOf(this.matrix.indexOf(unit, 0));
    for (let sum = this.pressures.addressOf(0), end = this.pressures.addressOf(this.stride); sum < end; sum += 32) {
      const terms = i16x8.mul(v128.load(term), signs);
      v128.store(sum, i32x4.add(v128.load(sum, 0), i32x4.extend_low_i16x8_s(terms)), 0);
      v128.store(sum, i32x4.add(v128.load(sum, 16), i32x4.extend_high_i16x8_s(terms)), 16);
      term += 16;
    }
    spend(4 + (this.stride >> 3));
  }

  raise(unit: i32, _value: i32, increment: i32): void {
    const lanes = this.matrix.lanes;
    const held = this.held;
    const row = this.matrix.indexOf(unit, 0);
    const increments = i16x8.splat(i16(increment));
    const ones = i16x8.splat(1);
    let total = i32x4.splat(0);
    for (let other = 0, stride = this.stride; other < stride; other += 8) {
      const before = lanes.vector(row + other);
      const isBroken = i16x8.min_u(before, v128.load8x8_u(held.addressOf(other)));
      const after = i16x8.add_sat_s(before, i16x8.mul(isBroken, increments));
      lanes.setVector(row + other, after);
      total = i32x4.add(total, i32x4.dot_i16x8_s(i16x8.sub(after, before), ones));
    }
    total = i32x4.add(total, i32x4.shuffle(total, total, 2, 3, 0, 1));
    this.pressures[unit] += i32x4.extract_lane(total, 0) + i32x4.extract_lane(total, 1);
    spend(4 + (this.stride >> 3));
  }
}
