// Twin of assembly/papers/adaptive, for an unweighted graph and the default parameters. Pressures are then whole numbers,
// so a table has the chance of being on under each.

import { isDense, Lists, padded } from "./lists";
import { Bytes, clz32, imul, Ints, Lanes, Longs, longsOf, newBytes, newInts, newLanes, whole } from "./portable";
import { nextDraw, Random } from "./random";
import { addRow, ROUND } from "./rows";

const REWARD: f64 = 10;
/** Under this pressure or more, a unit is never on. */
const CRUSHING = 31;

/** Out of 2^30. */
function chancesOfOn(): Ints {
  const chances = newInts(CRUSHING + 1);
  for (let pressure = 0; pressure < CRUSHING; pressure++)
    chances[pressure] = whole(1073741824.0 / (1 + Math.exp((pressure as f64) - REWARD)));
  return chances;
}

export class AdaptiveNetwork {
  readonly held: Bytes;
  /** The same, 32 units to a word, so that `penalise` looks at no unit that is off. */
  private readonly heldBits: Ints;
  private readonly pressures: Lanes;
  /** A matrix if the graph is dense, and otherwise one for each item of `neighbours`. */
  private readonly penalties: Lanes;
  private readonly pressureWords: Longs;
  private readonly penaltyWords: Longs;
  private readonly offenders: Ints;
  private readonly chances: Ints = chancesOfOn();
  /** Of the matrix; 0 if there is none. */
  private stride: i32 = 0;
  private ceiling: i32 = 0;
  private draw: i32 = 0;

  constructor(
    private readonly neighbours: Lists,
    random: Random,
    start: Bytes | null,
  ) {
    const size = neighbours.count;
    const stride = isDense(neighbours, 0.05) ? padded(size, 4 * ROUND) : 0;
    const pressures = newLanes(padded(size, 4 * ROUND));
    const penalties = stride > 0 ? newLanes(size * stride) : newLanes(padded(neighbours.entries, 4)).fill(1);
    for (let v = 0; stride > 0 && v < size; v++)
      for (let i = neighbours.offsets[v], end = neighbours.offsets[v + 1]; i < end; i++)
        penalties[v * stride + neighbours.items[i]] = 1;
    this.held = newBytes(size);
    this.heldBits = newInts(padded(size, 32) >> 5);
    this.pressures = pressures;
    this.penalties = penalties;
    this.pressureWords = longsOf(pressures);
    this.penaltyWords = longsOf(penalties);
    this.offenders = newInts(size);
    this.stride = stride;
    this.ceiling = whole(0xffff / neighbours.longest());
    this.draw = random.bits();
    for (let unit = 0; unit < size; unit++) if (start !== null ? start[unit] !== 0 : random.bits() < 0) this.flip(unit);
  }

  pressureAt(unit: i32): i32 {
    return this.pressures[unit];
  }

  sweep(): void {
    const held = this.held;
    const pressures = this.pressures;
    const chances = this.chances;
    let draw = this.draw;
    for (let unit = 0; unit < held.length; unit++) {
      draw = nextDraw(draw);
      // No branch but the last, which alone cannot be avoided.
      const excess = (pressures[unit] as i32) - CRUSHING;
      const isOn = ((draw >>> 2) - chances[CRUSHING + (excess & (excess >> 31))]) >>> 31;
      if (isOn !== (held[unit] as i32)) this.flip(unit);
    }
    this.draw = draw;
  }

  penalise(): i32 {
    const count = this.listOffenders();
    if (this.stride > 0) this.raiseInMatrix(count);
    else this.raiseInLists(count);
    return count;
  }

  private listOffenders(): i32 {
    const heldBits = this.heldBits;
    const pressures = this.pressures;
    const offenders = this.offenders;
    let count = 0;
    for (let word = 0; word < heldBits.length; word++) {
      for (let bits = heldBits[word]; bits !== 0; bits &= bits - 1) {
        const unit = (word << 5) | (31 - clz32(bits & -bits));
        offenders[count] = unit;
        count = (count - ((0 - (pressures[unit] as i32)) >> 31)) | 0;
      }
    }
    return count;
  }

  private raiseInMatrix(count: i32): void {
    const offenders = this.offenders;
    const penalties = this.penalties;
    const ceiling = this.ceiling;
    for (let k = 0; k < count; k++) {
      const row = imul(offenders[k], this.stride);
      let total = 0;
      for (let j = 0; j < count; j++) {
        const at = (row + offenders[j]) | 0;
        const before = penalties[at] as i32;
        const rise = ((0 - before) & (before - ceiling)) >>> 31;
        penalties[at] = (before + rise) as u16;
        total = (total + rise) | 0;
      }
      this.pressures[offenders[k]] += total as u16;
    }
  }

  private raiseInLists(count: i32): void {
    const offsets = this.neighbours.offsets;
    const rivals = this.neighbours.items;
    const penalties = this.penalties;
    const held = this.held;
    const ceiling = this.ceiling;
    for (let k = 0; k < count; k++) {
      const unit = this.offenders[k];
      let total = 0;
      for (let i = offsets[unit], end = offsets[unit + 1]; i < end; i++) {
        const before = penalties[i] as i32;
        const rise = (held[rivals[i]] as i32) & ((before - ceiling) >> 31);
        penalties[i] = (before + rise) as u16;
        total = (total + rise) | 0;
      }
      this.pressures[unit] += total as u16;
    }
  }

  private flip(unit: i32): void {
    const direction = 1 - ((this.held[unit] as i32) << 1);
    this.held[unit] ^= 1;
    this.heldBits[unit >> 5] ^= 1 << unit;
    if (this.stride > 0) {
      addRow(this.penaltyWords, unit, this.stride >> 2, direction, this.pressureWords);
      return;
    }
    const rivals = this.neighbours.items;
    const penalties = this.penalties;
    const pressures = this.pressures;
    for (let i = this.neighbours.offsets[unit], end = this.neighbours.offsets[unit + 1]; i < end; i++)
      pressures[rivals[i]] += imul(direction, penalties[i]) as u16;
  }
}
