import { Incumbent, MAXIMISE, Reduction } from "../base/answers/incumbent";
import { literalOf, opposite, variableOf } from "../base/answers/literals";
import { FREE, freeIndices, OUT } from "../base/answers/reduction";
import { now } from "../base/runtime/clock";
import { Bytes, gather, Ints, newBytes, newReals, Reals } from "../base/structures/flat";
import { smallestMagnitude } from "../base/structures/statistics";
import { Reducing } from "../base/tuning/settings";
import { Assignment } from "../encodings/clauses/assignment";
import { Clauses } from "../encodings/clauses/clauses";
import { coreIncumbent } from "./core";
import { Job } from "./job";

/** The inner problem has some variables negated. */
@final
class Negation extends Reduction {
  constructor(
    inner: Incumbent,
    offset: f64,
    private readonly negated: Bytes,
  ) {
    super(inner, offset, true);
  }

  lift(innerState: Bytes, outerState: Bytes): void {
    outerState.copyFrom(innerState);
    negate(outerState, this.negated);
  }
}

function negate(values: Bytes, negated: Bytes): void {
  for (let i = 0; i < values.length; i++) if (values[i] != FREE) values[i] ^= negated[i];
}

/** A weight this many times the smallest could hide the small ones in rounded sums. */
const HUGE_RATIO: f64 = 1e3;

/** Turns on each huge variable that outweighs all that it turns off: any answer can be changed so without loss. */
function takeHugeVariables(clauses: Clauses, assignment: Assignment): void {
  const trail = assignment.trail;
  const huge = HUGE_RATIO * smallestMagnitude(clauses.weights);
  const end = now() + Reducing.PASS_TICKS_PER_ENTRY * (i64(clauses.size) + clauses.pairs.length);
  for (let variable = 0; variable < clauses.size && now() < end; variable++) {
    const depth = trail.depth;
    if (clauses.weights[variable] < huge || !assignment.assume(literalOf(variable, 1))) continue;
    let lost: f64 = 0;
    for (let k = depth; k < trail.depth; k++)
      if (trail.fates[trail.variableAt(k)] == OUT) lost += clauses.weights[trail.variableAt(k)];
    if (lost > clauses.weights[variable]) assignment.backtrack(depth);
  }
}

/** A pseudo-Boolean problem. Variables that cost are negated, so that every one is worth having on. */
@final
class ClausesJob extends Job {
  private clauses: Clauses | null = null;
  private readonly negated: Bytes;

  constructor(
    weights: Reals,
    sense: f64,
    private readonly pairs: Ints,
  ) {
    super(weights, sense);
    this.negated = newBytes(weights.length);
  }

  run(): void {
    const clauses = this.encode();
    const incumbent = new Incumbent(clauses.weights, MAXIMISE, 0);
    this.incumbent.follow(new Negation(incumbent, this.incumbent.costOf(this.negated), this.negated));
    const fates = this.settle(clauses);
    if (!fates) {
      incumbent.close();
      return;
    }
    const free = freeIndices(fates);
    const core = clauses.induced(free);
    const best = coreIncumbent(incumbent, fates, core.weights);
    if (best.closed) return;
    const initial = this.initial;
    this.method.solveClauses(core, initial ? gather<u8>(initial, free) : null, best);
  }

  polish(state: Bytes): void {
    negate(state, this.negated);
    this.clauses!.complete(state, this.fates);
    negate(state, this.negated);
  }

  private encode(): Clauses {
    const outer = this.incumbent;
    const negated = this.negated;
    const weights = newReals(negated.length);
    for (let i = 0; i < negated.length; i++) {
      negated[i] = u8(outer.sense * outer.weights[i] > 0 || (outer.weights[i] == 0 && outer.sense > 0));
      weights[i] = abs(outer.weights[i]);
    }
    for (let i = 0; i < this.pairs.length; i++) this.pairs[i] ^= negated[variableOf(this.pairs[i])];
    negate(this.fates, negated);
    if (this.initial) negate(this.initial!, negated);
    const clauses = new Clauses(this.pairs, weights);
    this.clauses = clauses;
    return clauses;
  }

  /** The values that are forced, or null if the problem is infeasible. */
  private settle(clauses: Clauses): Bytes | null {
    const assignment = new Assignment(clauses);
    const pairs = clauses.pairs;
    for (let i = 0; i < pairs.length; i += 2) {
      if (pairs[i] == pairs[i + 1] && !assignment.assume(opposite(pairs[i]))) return null;
    }
    for (let variable = 0; variable < clauses.size; variable++) {
      if (this.fates[variable] != FREE && !assignment.assume(literalOf(variable, this.fates[variable]))) return null;
    }
    takeHugeVariables(clauses, assignment);
    const forced = assignment.trail.fates.clone();
    return assignment.completeGreedily(null) ? forced : null;
  }
}

export function clausesJob(weights: Reals, sense: f64, pairs: Ints): Job {
  return new ClausesJob(weights, sense, pairs);
}
