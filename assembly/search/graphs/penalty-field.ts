import { spend } from "../../base/runtime/clock";
import { Flat, Ints } from "../../base/structures/flat";
import { LaneMatrix, strideFor } from "../../base/structures/lane-matrix";
import { Lists } from "../../base/structures/lists";

/** The most vertices: the matrix then takes 32 MB, and a field's lane still has room for penalties of 7. */
export const DENSE_LIMIT = 4096;

const LANES = 8;
/** Four vectors are handled together, and share one entry of `blockMinima`. */
const BLOCK = 4 * LANES;
/** A lane's top bit hides its vertex from the minimum. The field itself must stay below it. */
const HIDDEN: u16 = 0x8000;
const FIELD_LIMIT = 0x7fff;
/** The share of each penalty that survives forgetting, in Q15: 0.3, as in NuMVC. */
const KEPT_SHARE: i16 = 9830;

/**
 * Edge penalties as a dense matrix of 16-bit lanes, and the local field h[v] = Σ penalty[u][v] over the units u
 * that are on. Switching a unit adds or subtracts one row, and the same pass finds the lowest field.
 */
@final
export class PenaltyField {
  /** No penalty rises above this, so that no field can overflow its lane. */
  ceiling: i32 = FIELD_LIMIT;
  /** A row of zeros, for a pass that switches only one unit, or none. */
  readonly nobody: i32;
  private highest: i32 = 1;
  private readonly stride: i32;
  private readonly penalties: Flat<u16>;
  private readonly field: Flat<u16>;
  private readonly blockMinima: Flat<u16>;
  private lowest: u16 = 0;

  /** Every edge starts with a penalty of 1, and every unit off. */
  constructor(neighbours: Lists) {
    const size = neighbours.count;
    const stride = strideFor(size);
    const penalties = changetype<Flat<u16>>(LaneMatrix.of(neighbours, 1).lanes);
    const field = Flat.create<u16>(stride);
    for (let v = size; v < stride; v++) field[v] = HIDDEN;
    this.nobody = size;
    this.stride = stride;
    this.penalties = penalties;
    this.field = field;
    this.blockMinima = Flat.create<u16>(stride / 4);
  }

  @inline
  at(vertex: i32): i32 {
    return i32(this.field[vertex] & ~HIDDEN);
  }

  @inline
  penalty(u: i32, v: i32): i32 {
    return i32(this.penalties[u * this.stride + v]);
  }

  @inline
  hide(vertex: i32): void {
    this.field[vertex] |= HIDDEN;
  }

  @inline
  reveal(vertex: i32): void {
    this.field[vertex] &= ~HIDDEN;
  }

  /** Adds 1 to the penalty between two units that are both on, unless it is at the ceiling. */
  @inline
  raise(u: i32, v: i32): void {
    const raised = this.penalty(u, v) + 1;
    if (raised > this.ceiling) return;
    this.highest = max(this.highest, raised);
    this.penalties[u * this.stride + v] = u16(raised);
    this.penalties[v * this.stride + u] = u16(raised);
    this.field[u] += 1;
    this.field[v] += 1;
  }

  /** Turns one unit on and another off, and notes where the lowest visible field is. */
  exchange(on: i32, off: i32): void {
    const stride = this.stride;
    let field = this.field.addressOf(0);
    let added = this.penalties.addressOf(on * stride);
    let removed = this.penalties.addressOf(off * stride);
    let minima = this.blockMinima.addressOf(0);
    let lowest = i16x8.splat(-1);
    for (const end = this.field.addressOf(stride); field < end; field += 64, added += 64, removed += 64, minima += 16) {
      const a = i16x8.sub(i16x8.add(v128.load(field, 0), v128.load(added, 0)), v128.load(removed, 0));
      const b = i16x8.sub(i16x8.add(v128.load(field, 16), v128.load(added, 16)), v128.load(removed, 16));
      const c = i16x8.sub(i16x8.add(v128.load(field, 32), v128.load(added, 32)), v128.load(removed, 32));
      const d = i16x8.sub(i16x8.add(v128.load(field, 48), v128.load(added, 48)), v128.load(removed, 48));
      v128.store(field, a, 0);
      v128.store(field, b, 16);
      v128.store(field, c, 32);
      v128.store(field, d, 48);
      const blockLowest = i16x8.min_u(i16x8.min_u(a, b), i16x8.min_u(c, d));
      v128.store(minima, blockLowest);
      lowest = i16x8.min_u(lowest, blockLowest);
    }
    this.lowest = lowestLane(lowest);
    spend(10 + stride / 8);
  }

  /** Of the visible vertices with the lowest field at the last `exchange`, the one that moved longest ago; or -1. */
  oldestLowest(movedAt: Ints, now: i32): i32 {
    if (this.lowest >= HIDDEN) return -1;
    const wanted = i16x8.splat(this.lowest);
    const blockMinima = this.blockMinima;
    let oldest = -1;
    let greatestAge: u32 = 0;
    for (let first = 0, stride = this.stride; first < stride; first += BLOCK) {
      if (!v128.any_true(i16x8.eq(blockMinima.vector(first >> 2), wanted))) continue;
      let hits = this.matches(first, wanted) | (this.matches(first + 2 * LANES, wanted) << (2 * LANES));
      do {
        const vertex = first + ctz(hits);
        const age = u32(now - movedAt[vertex]);
        oldest = select(vertex, oldest, age >= greatestAge);
        greatestAge = max(age, greatestAge);
        hits &= hits - 1;
        spend(3);
      } while (hits != 0);
    }
    return oldest;
  }

  /** Sets the ceiling for fields of up to `terms` penalties. Returns false if some are above it: `forget` them. */
  allowTerms(terms: i32): bool {
    this.ceiling = FIELD_LIMIT / terms;
    return this.highest <= this.ceiling;
  }

  /** Scales every penalty down, to no less than 1 and no more than the ceiling, and rebuilds the field. */
  forget(on: Ints, onCount: i32): void {
    const penalties = this.penalties;
    const share = i16x8.splat(KEPT_SHARE);
    const one = i16x8.splat(1);
    const ceiling = i16x8.splat(i16(this.ceiling));
    let highest = one;
    for (let i = 0, length = penalties.length; i < length; i += LANES) {
      const old = penalties.vector(i);
      const scaled = i16x8.min_u(i16x8.max_u(i16x8.q15mulr_sat_s(old, share), i16x8.min_u(old, one)), ceiling);
      penalties.setVector(i, scaled);
      highest = i16x8.max_u(highest, scaled);
    }
    spend(penalties.length / 4);
    this.highest = 0xffff - i32(lowestLane(v128.not(highest)));
    this.rebuild(on, onCount);
  }

  /** Computes the field afresh from the units that are on. */
  rebuild(on: Ints, onCount: i32): void {
    for (let v = 0; v < this.stride; v++) this.field[v] &= HIDDEN;
    for (let i = 0; i < onCount; i++) this.exchange(on[i], this.nobody);
  }

  /** A bit for each of the 16 fields from `first` on that equals `wanted`. */
  @inline
  private matches(first: i32, wanted: v128): i32 {
    const low = i16x8.eq(this.field.vector(first), wanted);
    const high = i16x8.eq(this.field.vector(first + LANES), wanted);
    return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
  }
}

@inline
function lowestLane(lanes: v128): u16 {
  const four = i16x8.min_u(lanes, i64x2.shuffle(lanes, lanes, 1, 0));
  const two = i16x8.min_u(four, i64x2.shr_u(four, 32));
  return i16x8.extract_lane_u(i16x8.min_u(two, i32x4.shr_u(two, 16)), 0);
}
