import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { countSwap, pace, spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { BitMatrix, Bits, clearBit, hasBit, newBits, setBit } from "../../base/structures/bit-matrix";
import { Ints, newInts, roomForInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Search } from "../../base/turns/search";
import { Graph } from "../../encodings/graph/graph";
import { PenaltyField } from "./penalty-field";

/** A conflict is its two ends in one number. */
@inline
function conflictOf(u: i32, v: i32): i32 {
  return (u << 16) | v;
}

@inline
function firstEnd(conflict: i32): i32 {
  return conflict >> 16;
}

@inline
function secondEnd(conflict: i32): i32 {
  return conflict & 0xffff;
}

/**
 * Edge-penalty search for a dense graph with equal weights, after NuMVC (Cai, Su, Luo and Sattar, 2013). It holds
 * one vertex more than the best set, and swaps vertices until no two conflict. The conflicts that last grow dearer.
 */
@final
export class DenseSearch extends Search {
  readonly field: PenaltyField;
  readonly members: IndexSet;
  readonly selection: Selection;
  private steps: i32 = 0;
  private readonly memberBits: Bits;
  /** Members with a neighbour that has moved since they joined. Only they may leave (configuration checking). */
  private readonly mayLeave: Bits;
  private readonly movedAt: Ints;
  private readonly conflicts: Ints;
  private conflictCount: i32 = 0;
  /** The vertex that left last. It stays hidden for one step, so that it cannot come straight back. */
  private resting: i32 = -1;
  private readonly maxDegree: i32;
  private raisesSinceForgetting: i64 = 0;

  constructor(
    private readonly graph: Graph,
    private readonly adjacent: BitMatrix,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.field = new PenaltyField(graph.neighbours);
    this.selection = new Selection(incumbent);
    this.members = new IndexSet(graph.size);
    this.memberBits = newBits(graph.size);
    this.mayLeave = newBits(graph.size);
    this.movedAt = newInts(graph.size);
    this.conflicts = roomForInts(graph.neighbours.entries / 2);
    this.maxDegree = graph.neighbours.longest();
    this.field.exchange(this.field.nobody, this.field.nobody);
    for (let v = 0; v < graph.size; v++) {
      if (incumbent.chosen[v]) this.grow(v);
      pace(1);
    }
  }

  step(): void {
    const field = this.field;
    this.steps++;
    spend(60);
    if (this.conflictCount == 0) this.selection.publish();
    let entering = field.oldestLowest(this.movedAt, this.steps);
    const resting = this.resting;
    if (resting >= 0) field.reveal(resting);
    this.resting = -1;
    if (entering < 0) entering = resting;
    if (entering < 0) {
      // Every vertex is a member, and no smaller set is worth having.
      this.incumbent.close();
    } else if (!this.incumbent.wants(this.selection.cost)) {
      this.grow(entering);
    } else {
      this.swapIn(entering);
    }
  }

  private grow(vertex: i32): void {
    // During a swap there is one member more than after this.
    const terms = max(1, min(this.members.size + 2, this.maxDegree));
    if (!this.field.allowTerms(terms)) this.forget();
    this.join(vertex);
    this.field.exchange(vertex, this.field.nobody);
  }

  @inline
  private swapIn(entering: i32): void {
    const field = this.field;
    countSwap();
    this.join(entering);
    const leaving = this.chooseLeaving(entering);
    this.leave(leaving);
    this.resting = leaving;
    field.exchange(entering, leaving);

    const conflicts = this.conflicts;
    const count = this.conflictCount;
    for (let i = 0; i < count; i++) field.raise(firstEnd(conflicts[i]), secondEnd(conflicts[i]));
    spend(6 * count);
    this.raisesSinceForgetting += count;
    const meanRise = min(this.graph.size, field.ceiling) / 3;
    if (this.raisesSinceForgetting > i64(meanRise) * conflicts.length) this.forget();
  }

  /** An end of a random conflict: the one with the higher field, which does not yet include `entering`. */
  @inline
  private chooseLeaving(entering: i32): i32 {
    const conflict = this.conflicts[randomBelow(this.conflictCount)];
    const u = firstEnd(conflict);
    const v = secondEnd(conflict);
    if (!hasBit(this.mayLeave, u)) return v;
    if (!hasBit(this.mayLeave, v)) return u;
    const field = this.field;
    const lead = field.at(u) + field.penalty(entering, u) - field.at(v) - field.penalty(entering, v);
    return lead > 0 || (lead == 0 && this.movedAt[u] - this.movedAt[v] < 0) ? u : v;
  }

  private join(vertex: i32): void {
    const words = this.adjacent.words;
    const row = this.adjacent.rowStart(vertex);
    const memberBits = this.memberBits;
    const mayLeave = this.mayLeave;
    for (let word = 0, count = memberBits.length; word < count; word++) {
      const neighbours = words[row + word];
      mayLeave[word] |= neighbours;
      for (let rivals = neighbours & memberBits[word]; rivals != 0; rivals &= rivals - 1) {
        this.conflicts[this.conflictCount++] = conflictOf(vertex, (word << 6) + i32(ctz(rivals)));
      }
    }
    clearBit(mayLeave, vertex);
    setBit(memberBits, vertex);
    this.members.add(vertex);
    this.selection.add(vertex);
    this.field.hide(vertex);
    this.movedAt[vertex] = this.steps;
  }

  @inline
  private leave(vertex: i32): void {
    const conflicts = this.conflicts;
    let kept = 0;
    for (let i = 0, count = this.conflictCount; i < count; i++) {
      const conflict = conflicts[i];
      const u = firstEnd(conflict);
      const v = secondEnd(conflict);
      conflicts[kept] = conflict;
      if (u != vertex && v != vertex) kept++;
      else setBit(this.mayLeave, u ^ v ^ vertex);
    }
    this.conflictCount = kept;
    clearBit(this.memberBits, vertex);
    this.members.remove(vertex);
    this.selection.remove(vertex);
    this.movedAt[vertex] = this.steps;
  }

  private forget(): void {
    this.field.forget(this.members.items, this.members.size);
    this.raisesSinceForgetting = 0;
  }

  audit(): void {
    const neighbours = this.graph.neighbours;
    let conflictEnds = 0;
    for (let v = 0; v < this.graph.size; v++) {
      let field = 0;
      for (let i = neighbours.start(v); i < neighbours.end(v); i++) {
        const u = neighbours.items[i];
        const penalty = this.field.penalty(u, v);
        assert(penalty >= 1 && penalty <= this.field.ceiling, "a penalty is out of range");
        assert(penalty == this.field.penalty(v, u), "penalties are not symmetric");
        if (!this.members.has(u)) continue;
        field += penalty;
        conflictEnds += i32(this.members.has(v));
      }
      assert(field == this.field.at(v), "the field has drifted");
    }
    assert(conflictEnds == 2 * this.conflictCount, "the conflict list has drifted");
  }
}
