import { literalOf } from "../../base/answers/literals";
import { Ints, newInts } from "../../base/structures/flat";
import { Learner } from "./learner";

/** A counter tells at most this many faults of one core apart. Those beyond are free, which can only weaken the bound. */
const MOST_COUNTED = 4;
/** A counter has at most this many variables for each that it counts. */
const VARIABLES_PER_INPUT = 3;

/**
 * Faults are variables that should be false. All are assumed to be. Each core that refutes this proves one more true, and is
 * replaced by a counter that allows just that one (OLL: Morgado, Dodaro and Marques-Silva, 2014).
 */
@final
export class Faults {
  /** No assignment has fewer faults. */
  proved: i32 = 0;
  /** For a counter's variable that says "at least k", the one that says "at least k + 1"; or 0. */
  private readonly successors: Ints;

  constructor(private readonly learner: Learner) {
    this.successors = newInts(learner.mostVariables);
  }

  /** Takes in the learner's refutation. Returns false if there is no room to go on. */
  relax(): bool {
    const learner = this.learner;
    const size = learner.coreSize;
    this.proved++;
    if (learner.variableCount + VARIABLES_PER_INPUT * size > learner.mostVariables) return false;
    learner.undoTo(0);
    for (let k = 0; k < size; k++) this.allow(learner.core[k]);
    if (size > 1) learner.isAssumed[this.count(0, size) + 1] = 1;
    return true;
  }

  private allow(fault: i32): void {
    this.learner.isAssumed[fault] = 0;
    if (this.successors[fault] != 0) this.learner.isAssumed[this.successors[fault]] = 1;
  }

  /**
   * Counts a stretch of the core in unary, as a tree of sums (Bailleux and Boufkhad, 2003). Returns the variable that says
   * "at least 1". Those for higher counts follow it.
   */
  private count(start: i32, size: i32): i32 {
    const learner = this.learner;
    if (size == 1) return learner.core[start];
    const half = size >> 1;
    const left = this.count(start, half);
    const right = this.count(start + half, size - half);
    const sum = learner.newVariable();
    const most = min(size, MOST_COUNTED);
    for (let k = 1; k < most; k++) this.successors[sum + k - 1] = learner.newVariable();
    for (let a = 0; a <= min(half, most); a++) {
      for (let b = i32(a == 0); b <= min(size - half, most - a); b++) {
        learner.push(literalOf(sum + a + b - 1, 1));
        if (a > 0) learner.push(literalOf(left + a - 1, 0));
        if (b > 0) learner.push(literalOf(right + b - 1, 0));
        learner.endClause();
      }
    }
    return sum;
  }
}
