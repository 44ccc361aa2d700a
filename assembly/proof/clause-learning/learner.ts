import { holds, literalOf, opposite, valueOf, variableOf } from "../../base/answers/literals";
import { FREE, OUT } from "../../base/answers/reduction";
import { DECISION, Trail } from "../../base/answers/trail";
import { spend } from "../../base/runtime/clock";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, Ints, newBytes, newInts, newReals, Reals } from "../../base/structures/flat";
import { Heap } from "../../base/structures/heap";
import { Marks } from "../../base/structures/marks";
import { Learning } from "../../base/tuning/settings";
import { ClauseStore, NO_CLAUSE } from "./clause-store";
import { Watches } from "./watches";

/** All assumptions share this level, so that a restart need not make them again. Level 0 has what is proved. */
const ASSUMED = 1;
const HIGHEST_ACTIVITY: f64 = 1e100;
const MOST_CELLS = 1 << 25;

export const enum Progress {
  Searching,
  /** The trail has a value for every variable. */
  Satisfied,
  /** `core` has assumptions that cannot all hold. */
  Refuted,
}

/** Conflict-driven clause learning under assumptions (Marques-Silva and Sakallah, 1999; Eén and Sörensson, 2003). */
@final
export class Learner {
  variableCount: i32 = 0;
  /** For each variable, whether it is assumed to be false. */
  readonly isAssumed: Bytes;
  /** For each variable, the value that it is given next. */
  readonly phases: Bytes;
  /** The variables of a refutation, or the literals of a clause that is being learnt. */
  readonly core: Ints;
  coreSize: i32 = 0;
  private readonly store: ClauseStore;
  private readonly watches: Watches;
  private readonly trail: Trail;
  private readonly order: Heap;
  private readonly activities: Reals;
  private readonly seen: Marks;
  private bump: f64 = 1;
  private nextAssumed: i32 = 0;
  private recentGlue: f64 = 0;
  private usualGlue: f64 = 0;
  private conflictsAveraged: f64 = 0;
  /** Since the last purge. */
  private conflicts: i32 = 0;
  private restartedAt: i32 = 0;
  private conflictsPerPurge: i32 = Learning.CONFLICTS_PER_PURGE;

  constructor(readonly mostVariables: i32) {
    const store = new ClauseStore(2 * mostVariables);
    this.store = store;
    const watches = new Watches(store, mostVariables);
    this.watches = watches;
    this.trail = watches.trail;
    this.isAssumed = newBytes(mostVariables);
    this.phases = newBytes(mostVariables);
    this.core = newInts(mostVariables);
    this.order = new Heap(mostVariables);
    this.activities = newReals(mostVariables);
    this.seen = new Marks(mostVariables + 2);
  }

  /** Its clauses take so much memory that it should stop. */
  get isFull(): bool {
    return this.store.end > MOST_CELLS;
  }

  newVariable(): i32 {
    this.order.push(this.variableCount, -(this.activities[this.variableCount] = 1e-3 * randomUnit()));
    return this.variableCount++;
  }

  /** Adds a literal to the clause that is being written. Nothing may be decided or assumed at the time. */
  push(literal: i32): void {
    if (!holds(opposite(literal), this.trail.fates)) this.store.push(literal);
  }

  /** It must have a literal that is not false yet. */
  endClause(): void {
    this.keep(0);
  }

  /** One decision or one conflict. After anything but `Searching`, call `undoTo`. */
  step(): Progress {
    const conflict = this.watches.propagate();
    if (conflict != NO_CLAUSE) {
      if (this.watches.level <= ASSUMED) return this.refute(conflict);
      this.learn(conflict);
      return Progress.Searching;
    }
    if (this.conflicts > this.conflictsPerPurge) this.purge();
    else if (this.nextAssumed < this.variableCount) return this.assume();
    else return this.decide();
    return Progress.Searching;
  }

  /** Takes back the higher levels, and leaves their values in `phases`. */
  undoTo(level: i32): void {
    const trail = this.trail;
    while (trail.depth > 0 && this.watches.levelOf(trail.changeAt(trail.depth - 1).literal) > level) {
      const literal = this.watches.pop();
      const variable = variableOf(literal);
      this.phases[variable] = valueOf(literal);
      this.order.push(variable, -this.activities[variable]);
    }
    this.watches.level = min(this.watches.level, level);
    if (level < ASSUMED) this.nextAssumed = 0;
  }

  private assume(): Progress {
    const trail = this.trail;
    const variable = this.nextAssumed++;
    const fate = trail.fates[variable];
    this.watches.level = ASSUMED;
    spend(3);
    if (!this.isAssumed[variable] || fate == OUT) return Progress.Searching;
    if (fate == FREE) {
      this.watches.assign(literalOf(variable, 0), DECISION);
      return Progress.Searching;
    }
    this.refute(
      this.watches.levelOf(literalOf(variable, 1)) > 0 ? this.watches.reasonFor(literalOf(variable, 1)) : DECISION,
    );
    this.core[this.coreSize++] = variable;
    return Progress.Refuted;
  }

  private decide(): Progress {
    if (this.conflicts - this.restartedAt > Learning.CONFLICTS_PER_RESTART) {
      if (this.recentGlue > Learning.RESTART_RATIO * this.usualGlue) this.undoTo(ASSUMED);
      this.restartedAt = this.conflicts;
    }
    while (this.order.size > 0) {
      const variable = this.order.pop();
      if (!this.trail.isFree(variable)) continue;
      this.watches.level++;
      this.watches.assign(literalOf(variable, this.phases[variable]), DECISION);
      return Progress.Searching;
    }
    return Progress.Satisfied;
  }

  /** Follows a clause's reasons back to the assumptions. */
  private refute(conflict: i32): Progress {
    const trail = this.trail;
    const store = this.store;
    this.seen.clear();
    this.coreSize = 0;
    for (let clause = conflict, next = trail.depth; ;) {
      for (let at = clause; clause != DECISION && at < clause + store.sizeOf(clause); at++)
        this.seen.add(variableOf(store.cells[at]));
      do next--;
      while (next >= 0 && !this.seen.has(trail.variableAt(next)));
      if (next < 0 || this.watches.levelOf(trail.changeAt(next).literal) == 0) break;
      const variable = trail.variableAt(next);
      clause = trail.changeAt(next).reason;
      if (clause == DECISION) this.core[this.coreSize++] = variable;
    }
    spend(2 * trail.depth);
    return Progress.Refuted;
  }

  /** Resolves back to the first literal through which the last decision led to the conflict, and jumps back. */
  private learn(conflict: i32): void {
    const trail = this.trail;
    const store = this.store;
    const seen = this.seen;
    const learnt = this.core;
    let size = 0;
    let next = trail.depth;
    seen.clear();
    for (let clause = conflict, open = 0; ; clause = trail.changeAt(next).reason) {
      for (let at = clause, end = clause + store.sizeOf(clause); at < end; at++) {
        const literal = store.cells[at];
        if (seen.has(variableOf(literal)) || this.watches.levelOf(literal) == 0) continue;
        seen.add(variableOf(literal));
        if (this.watches.levelOf(literal) > ASSUMED) this.activities[variableOf(literal)] += this.bump;
        if (this.watches.levelOf(literal) == this.watches.level) open++;
        else learnt[size++] = literal;
      }
      spend(10 + 3 * store.sizeOf(clause));
      do next--;
      while (!seen.has(trail.variableAt(next)));
      if (--open == 0) break;
    }
    this.record(opposite(trail.changeAt(next).literal), size);
  }

  /** Whether the literal is forced by others of the clause that is being learnt. */
  private isImplied(literal: i32): bool {
    const store = this.store;
    const reason = this.watches.reasonFor(literal);
    if (reason == DECISION) return false;
    for (let at = reason, end = reason + store.sizeOf(reason); at < end; at++) {
      spend(2);
      if (!this.seen.has(variableOf(store.cells[at])) && this.watches.levelOf(store.cells[at]) > 0) return false;
    }
    return true;
  }

  private record(forced: i32, size: i32): void {
    const learnt = this.core;
    let kept = 0;
    for (let k = 0; k < size; k++) {
      const literal = learnt[k];
      if (this.isImplied(literal)) continue;
      // The latest literal comes first, as it must watch the clause.
      const isLatest = this.watches.levelOf(literal) > this.watches.levelOf(learnt[0]);
      learnt[kept] = learnt[0];
      learnt[isLatest || kept == 0 ? 0 : kept] = literal;
      kept++;
    }
    let glue = 1;
    this.seen.clear();
    this.store.push(forced);
    for (let k = 0; k < kept; k++) {
      glue += i32(!this.seen.has(this.watches.levelOf(learnt[k])));
      this.seen.add(this.watches.levelOf(learnt[k]));
      this.store.push(learnt[k]);
    }
    spend(100 + 12 * size);
    this.undoTo(kept > 0 ? this.watches.levelOf(learnt[0]) : 0);
    const clause = this.keep(glue);
    if (kept > 0) this.watches.assign(forced, clause);
    this.recentGlue += (f64(glue) - this.recentGlue) / 32;
    this.usualGlue += (f64(glue) - this.usualGlue) / (this.conflictsAveraged = min(this.conflictsAveraged + 1, 4096));
    this.conflicts++;
    if ((this.bump *= Learning.ACTIVITY_GROWTH) > HIGHEST_ACTIVITY) this.rescale();
  }

  private keep(glue: i32): i32 {
    const clause = this.store.finish(glue);
    const literal = this.store.cells[clause];
    if (this.store.sizeOf(clause) == 1 && this.trail.isFree(variableOf(literal)))
      this.watches.assign(literal, DECISION);
    return clause;
  }

  private rescale(): void {
    this.order.clear();
    this.bump /= HIGHEST_ACTIVITY;
    for (let variable = 0; variable < this.variableCount; variable++)
      this.order.push(variable, -(this.activities[variable] /= HIGHEST_ACTIVITY));
  }

  /** Drops the learnt clauses that are least likely to be of use, and moves the rest together. */
  private purge(): void {
    const store = this.store;
    const end = store.end;
    let age = 0;
    this.undoTo(0);
    for (let clause = store.first; clause < end; clause = store.after(clause)) age += i32(store.glueOf(clause) > 0);
    store.rewind();
    for (let next = store.first; next < end;) {
      const clause = next;
      const glue = store.glueOf(clause);
      const size = store.sizeOf(clause);
      next = store.after(clause);
      age -= i32(glue > 0);
      const looseness = f64(glue) / this.usualGlue;
      if (glue > Learning.LASTING_GLUE && age * looseness * looseness > Learning.LIFESPAN * this.conflictsPerPurge)
        continue;
      for (let at = clause; at < clause + size; at++) this.push(store.cells[at]);
      this.keep(glue);
    }
    spend(4 * i64(end));
    this.conflicts = this.restartedAt = 0;
    this.conflictsPerPurge += Learning.PURGE_GROWTH;
  }
}
