// Twin of assembly/auto/graph/dense-search.ts and penalty-field.ts.

import { bitMatrix, Lists, Selection, strideFor } from "./lists";
import { clz32, greater, Ints, Lanes, lesser, newInts, newLanes, whole } from "./portable";
import { Random } from "./random";

const BLOCK = 32;
const HIDDEN = 0x8000;
const FIELD_LIMIT = 0x7fff;

class PenaltyField {
  ceiling: i32 = FIELD_LIMIT;
  highest: i32 = 1;
  stride: i32 = 0;
  readonly penalties: Lanes;
  readonly field: Lanes;
  private readonly blockMinima: Ints;
  private lowest: i32 = 0;

  constructor(neighbours: Lists) {
    const stride = strideFor(neighbours.count);
    this.stride = stride;
    this.penalties = newLanes((neighbours.count + 1) * stride);
    this.field = newLanes(stride);
    this.blockMinima = newInts(stride >> 5);
    for (let v = neighbours.count; v < stride; v++) this.field[v] = HIDDEN as u16;
    for (let v = 0; v < neighbours.count; v++) {
      for (let i = neighbours.offsets[v]; i < neighbours.offsets[v + 1]; i++)
        this.penalties[v * stride + neighbours.items[i]] = 1;
    }
  }

  /** The field at `vertex` once `entering` is on. */
  after(entering: i32, vertex: i32): i32 {
    return ((this.field[vertex] as i32) & FIELD_LIMIT) + this.penalties[entering * this.stride + vertex];
  }

  raise(u: i32, v: i32): void {
    const raised = (this.penalties[u * this.stride + v] as i32) + 1;
    if (raised > this.ceiling) return;
    this.highest = greater(this.highest, raised);
    this.penalties[u * this.stride + v] = raised as u16;
    this.penalties[v * this.stride + u] = raised as u16;
    this.field[u] += 1;
    this.field[v] += 1;
  }

  exchange(on: i32, off: i32): void {
    const stride = this.stride;
    const field = this.field;
    const penalties = this.penalties;
    const added = on * stride;
    const removed = off * stride;
    let lowest = 0xffff;
    for (let first = 0; first < stride; first += BLOCK) {
      let blockLowest = 0xffff;
      for (let v = first, end = first + BLOCK; v < end; v++) {
        const value = ((field[v] as i32) + penalties[(added + v) | 0] - penalties[(removed + v) | 0]) & 0xffff;
        field[v] = value as u16;
        // A minimum with no branch.
        const excess = (value - blockLowest) | 0;
        blockLowest = (blockLowest + (excess & (excess >> 31))) | 0;
      }
      this.blockMinima[first >> 5] = blockLowest;
      lowest = lesser(lowest, blockLowest);
    }
    this.lowest = lowest;
  }

  oldestLowest(movedAt: Ints): i32 {
    const field = this.field;
    const lowest = this.lowest;
    let oldest = -1;
    for (let first = 0; lowest < HIDDEN && first < this.stride; first += BLOCK) {
      if (this.blockMinima[first >> 5] !== lowest) continue;
      for (let v = first, end = first + BLOCK; v < end; v++)
        if ((field[v] as i32) === lowest && (oldest < 0 || movedAt[v] <= movedAt[oldest])) oldest = v;
    }
    return oldest;
  }

  scaleDown(): void {
    const penalties = this.penalties;
    this.highest = 1;
    for (let i = 0; i < penalties.length; i++) {
      const old = penalties[i] as i32;
      const scaled = lesser(greater((old * 9830 + 0x4000) >> 15, lesser(old, 1)), this.ceiling);
      penalties[i] = scaled as u16;
      this.highest = greater(this.highest, scaled);
    }
    for (let v = 0; v < this.stride; v++) this.field[v] &= HIDDEN as u16;
  }
}

export class DenseSearch {
  private readonly field: PenaltyField;
  private readonly adjacent: Ints;
  private readonly memberBits: Ints;
  private readonly mayLeave: Ints;
  private readonly movedAt: Ints;
  private readonly conflicts: Ints;
  private conflictCount: i32 = 0;
  private steps: i32 = 0;
  private resting: i32 = -1;
  private size: i32 = 0;
  private maxDegree: i32 = 0;
  private raisesSinceForgetting: f64 = 0;

  constructor(
    neighbours: Lists,
    private readonly selection: Selection,
    private readonly random: Random,
  ) {
    const size = neighbours.count;
    this.field = new PenaltyField(neighbours);
    this.adjacent = bitMatrix(neighbours);
    this.memberBits = newInts(strideFor(size) >> 5);
    this.mayLeave = newInts(strideFor(size) >> 5);
    this.movedAt = newInts(size);
    this.conflicts = newInts(neighbours.entries >> 1);
    this.size = size;
    this.maxDegree = neighbours.longest();
    this.field.exchange(size, size);
  }

  step(): void {
    const field = this.field;
    const selection = this.selection;
    this.steps++;
    if (this.conflictCount === 0 && selection.size > selection.bestSize) selection.publish();
    const lowest = field.oldestLowest(this.movedAt);
    const entering = lowest < 0 ? this.resting : lowest;
    if (this.resting >= 0) field.field[this.resting] &= FIELD_LIMIT as u16;
    this.resting = -1;
    if (selection.size <= selection.bestSize) this.grow(entering);
    else this.swapIn(entering);
  }

  private grow(vertex: i32): void {
    const field = this.field;
    field.ceiling = whole(FIELD_LIMIT / greater(1, lesser(this.selection.size + 2, this.maxDegree)));
    if (field.highest > field.ceiling) this.forget();
    this.join(vertex);
    field.exchange(vertex, this.size);
  }

  private swapIn(entering: i32): void {
    const field = this.field;
    const conflicts = this.conflicts;
    this.join(entering);
    const leaving = this.chooseLeaving(entering);
    this.leave(leaving);
    this.resting = leaving;
    field.exchange(entering, leaving);
    for (let i = 0; i < this.conflictCount; i++) field.raise(conflicts[i] >> 16, conflicts[i] & 0xffff);
    this.raisesSinceForgetting += this.conflictCount;
    const meanRise = whole(lesser(this.size, field.ceiling) / 3) as f64;
    if (this.raisesSinceForgetting > meanRise * conflicts.length) this.forget();
  }

  private chooseLeaving(entering: i32): i32 {
    const conflict = this.conflicts[this.random.below(this.conflictCount)];
    const u = conflict >> 16;
    const v = conflict & 0xffff;
    if ((this.mayLeave[u >> 5] & (1 << u)) === 0) return v;
    if ((this.mayLeave[v >> 5] & (1 << v)) === 0) return u;
    const lead = this.field.after(entering, u) - this.field.after(entering, v);
    return lead > 0 || (lead === 0 && this.movedAt[u] < this.movedAt[v]) ? u : v;
  }

  private join(vertex: i32): void {
    const memberBits = this.memberBits;
    const mayLeave = this.mayLeave;
    for (let word = 0, count = memberBits.length, row = vertex * count; word < count; word++) {
      const neighbours = this.adjacent[row + word];
      mayLeave[word] |= neighbours;
      for (let rivals = neighbours & memberBits[word]; rivals !== 0; rivals &= rivals - 1)
        this.conflicts[this.conflictCount++] = (vertex << 16) | ((word << 5) + 31 - clz32(rivals & -rivals));
    }
    mayLeave[vertex >> 5] &= ~(1 << vertex);
    this.field.field[vertex] |= HIDDEN as u16;
    this.move(vertex);
  }

  private leave(vertex: i32): void {
    const conflicts = this.conflicts;
    let kept = 0;
    for (let i = 0, count = this.conflictCount; i < count; i++) {
      const u = conflicts[i] >> 16;
      const v = conflicts[i] & 0xffff;
      conflicts[kept] = conflicts[i];
      if (u !== vertex && v !== vertex) kept++;
      else this.mayLeave[(u ^ v ^ vertex) >> 5] |= 1 << (u ^ v ^ vertex);
    }
    this.conflictCount = kept;
    this.move(vertex);
  }

  private move(vertex: i32): void {
    this.memberBits[vertex >> 5] ^= 1 << vertex;
    this.selection.toggle(vertex);
    this.movedAt[vertex] = this.steps;
  }

  private forget(): void {
    this.field.scaleDown();
    for (let v = 0; v < this.size; v++) if (this.selection.chosen[v] !== 0) this.field.exchange(v, this.size);
    this.raisesSinceForgetting = 0;
  }
}
