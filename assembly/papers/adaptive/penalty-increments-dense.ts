import { variableOf } from "../../base/answers/literals";
import { pace } from "../../base/runtime/clock";
import { Flat, Ints, newInts } from "../../base/structures/flat";
import { LaneMatrix, Shorts } from "../../base/structures/lane-matrix";
import { Clauses } from "../../encodings/clauses/clauses";
import { Penalties, sumOfLanes } from "./penalty-increments";

/** A vector of a row costs about as much as one look at a single penalty. */
const LANES = 8;

/** For a dense graph, in which only literals that say "on" have clauses. Pressures must fit 16 bits. */
@final
export class DensePenalties extends Penalties {
  readonly matrix: LaneMatrix;
  /** The units that are in a broken clause. */
  private readonly offenders: Ints;

  constructor(clauses: Clauses, first: i32, ceiling: i32) {
    super(clauses.size, ceiling, true);
    const matrix = new LaneMatrix(clauses.size, clauses.size);
    this.matrix = matrix;
    this.offenders = newInts(clauses.size + 3);
    for (let i = 0; i < clauses.pairs.length; i++) {
      matrix.lanes[matrix.indexOf(variableOf(clauses.pairs[i]), variableOf(clauses.pairs[i ^ 1]))] = i16(first);
      pace(2);
    }
  }

  @inline
  private get narrowPressures(): Flat<u16> {
    return changetype<Flat<u16>>(this.pressures);
  }

  press(unit: i32, value: i32, direction: i32): void {
    if (value == 1) this.matrix.addRow(unit, direction, changetype<Shorts>(this.pressures));
  }

  raise(increment: i32): i32 {
    const count = this.listOffenders();
    const vectors = this.stride / LANES;
    for (let k = 0; k < count; k++) {
      const unit = this.offenders[k];
      const total = count < vectors ? this.raiseToOffenders(unit, count, increment) : this.raiseRow(unit, increment);
      this.narrowPressures[unit] += u16(total);
      pace(4 + min(count, vectors));
    }
    return count;
  }

  private listOffenders(): i32 {
    const pressures = this.narrowPressures;
    const offenders = this.offenders;
    let count = 0;
    for (let first = 0, stride = this.stride; first < stride; first += 32) {
      for (let on = this.heldFrom(first) | (this.heldFrom(first + 16) << 16); on != 0; on &= on - 1) {
        offenders[count] = first + ctz(on);
        count += i32(pressures[first + ctz(on)] != 0);
      }
    }
    return count;
  }

  /** This and the next return the total rise. The list is padded with the unit itself, with which it has no clause. */
  private raiseToOffenders(unit: i32, count: i32, increment: i32): i32 {
    const row = this.matrix.lanes.addressOf(this.matrix.indexOf(unit, 0));
    const offenders = this.offenders;
    const increments = i16x8.splat(i16(increment));
    const ceiling = i16x8.splat(i16(this.ceiling));
    const ones = i16x8.splat(1);
    let total = i16x8.splat(0);
    for (let k = count; k < count + 3; k++) offenders[k] = unit;
    for (let k = 0; k < count; k += 4) {
      const a = row + 2 * offenders[k];
      const b = row + 2 * offenders[k + 1];
      const c = row + 2 * offenders[k + 2];
      const d = row + 2 * offenders[k + 3];
      const before = v128.load16_lane(
        d,
        v128.load16_lane(c, v128.load16_lane(b, v128.load16_lane(a, i16x8.splat(0), 0), 1), 2),
        3,
      );
      const rise = i16x8.min_u(i16x8.mul(i16x8.min_u(before, ones), increments), i16x8.sub(ceiling, before));
      const after = i16x8.add(before, rise);
      v128.store16_lane(a, after, 0);
      v128.store16_lane(b, after, 1);
      v128.store16_lane(c, after, 2);
      v128.store16_lane(d, after, 3);
      total = i16x8.add(total, rise);
    }
    return sumOfLanes(i32x4.extend_low_i16x8_u(total));
  }

  private raiseRow(unit: i32, increment: i32): i32 {
    const row = this.matrix.indexOf(unit, 0);
    const lanes = this.matrix.lanes;
    const held = this.held;
    const increments = i16x8.splat(i16(increment));
    const ceiling = i16x8.splat(i16(this.ceiling));
    const ones = i16x8.splat(1);
    let total = i32x4.splat(0);
    for (let other = 0, stride = this.stride; other < stride; other += LANES) {
      const before = lanes.vector(row + other);
      const isBroken = i16x8.min_u(before, v128.load8x8_u(held.addressOf(other)));
      const rise = i16x8.min_u(i16x8.mul(isBroken, increments), i16x8.sub(ceiling, before));
      lanes.setVector(row + other, i16x8.add(before, rise));
      total = i32x4.add(total, i32x4.dot_i16x8_s(rise, ones));
    }
    return sumOfLanes(total);
  }
}
