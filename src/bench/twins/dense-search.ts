// Twin of assembly/search/graphs/dense-search.ts.

import { bitMatrix, Lists, padded, Selection } from "./lists";
import { FIELD_LIMIT, HIDDEN, PenaltyField } from "./penalty-field";
import { clz32, greater, Ints, lesser, newInts, whole } from "./portable";
import { Random } from "./random";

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
    this.memberBits = newInts(padded(size, 32) >> 5);
    this.mayLeave = newInts(padded(size, 32) >> 5);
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
