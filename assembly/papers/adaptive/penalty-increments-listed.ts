import { literalOf, valueOf, variableOf } from "../../base/answers/literals";
import { pace, spend } from "../../base/runtime/clock";
import { Ints, newInts } from "../../base/structures/flat";
import { Clauses } from "../../encodings/clauses/clauses";
import { Penalties, signsOf, sumOfLanes } from "./penalty-increments";

/** Slots between two looks at the clock. */
const STRETCH = 1024;

@final
export class ListedPenalties extends Penalties {
  private readonly offsets: Ints;
  /** For each item of `clauses.places`, the slot of the clause's other literal, and its penalty. A vector may overhang. */
  private readonly rivals: Ints;
  readonly penalties: Ints;
  /** Those past this have no clause. */
  private slotCount: i32 = 0;

  constructor(clauses: Clauses, first: i32, ceiling: i32) {
    super(clauses.size, ceiling, false);
    this.offsets = clauses.places.offsets;
    this.rivals = newInts(clauses.pairs.length + 3);
    this.penalties = newInts(clauses.pairs.length + 3);
    this.slotCount = clauses.isGraph ? this.stride : 2 * this.stride;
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

  raise(increment: i32): i32 {
    let count = 0;
    for (let first = 0; first < this.slotCount; first += STRETCH) {
      const end = min(first + STRETCH, this.slotCount);
      count += this.raiseAmong(first, end, increment);
      pace(10 + (end - first) / 4);
    }
    return count;
  }

  private raiseAmong(start: i32, end: i32, increment: i32): i32 {
    let count = 0;
    for (let first = start; first < end; first += 16) {
      const pressed = signsOf(
        this.negated(first),
        this.negated(first + 4),
        this.negated(first + 8),
        this.negated(first + 12),
      );
      for (let offenders = pressed & this.heldFrom(first); offenders != 0; offenders &= offenders - 1, count++)
        this.raiseAt(first + ctz(offenders), increment);
    }
    return count;
  }

  @inline
  private negated(slot: i32): v128 {
    return i32x4.neg(this.pressures.vector(slot));
  }

  /** Four clauses at a time, as the end of a short list is a branch that cannot be predicted. */
  @inline
  private raiseAt(slot: i32, increment: i32): void {
    const penalties = this.penalties;
    const literal = slot < this.stride ? literalOf(slot, 1) : literalOf(slot - this.stride, 0);
    const start = this.offsets[literal];
    const end = this.offsets[literal + 1];
    let total = i32x4.splat(0);
    for (let i = start; i < end; i += 4) {
      const before = penalties.vector(i);
      const rise = i32x4.min_s(i32x4.splat(increment), i32x4.sub(i32x4.splat(this.ceiling), before));
      const isOwn = i32x4.gt_s(i32x4.splat(end - i), i32x4(0, 1, 2, 3));
      const raised = v128.and(v128.and(rise, isOwn), i32x4.neg(this.rivalsHeld(i)));
      penalties.setVector(i, i32x4.add(before, raised));
      total = i32x4.add(total, raised);
    }
    this.pressures[slot] += sumOfLanes(total);
    spend(4 + end - start);
  }

  @inline
  private rivalsHeld(index: i32): v128 {
    const held = this.held;
    const rivals = this.rivals;
    return i32x4(held[rivals[index]], held[rivals[index + 1]], held[rivals[index + 2]], held[rivals[index + 3]]);
  }
}
