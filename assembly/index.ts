// The kernel's exports, in the order in which src/kernel/kernel.ts calls them. One instance runs one solve at a time.

import { arenaMark, arenaRelease, resetArena } from "./base/runtime/arena";
import { allowTicks, now, resetClock } from "./base/runtime/clock";
import { resetPausedStack } from "./base/runtime/stack";
import { Bytes, Ints, Reals } from "./base/structures/flat";
import { Lists } from "./base/structures/lists";
import { Rows } from "./base/structures/matrix";
import { resetExchange } from "./base/turns/exchange";
import { closeLedger, watch } from "./base/turns/ledger";
import { Elements, Polish } from "./encodings/demands/needs";
import { Settings } from "./encodings/method";
import { Rule } from "./encodings/sets/system";
import { createMethod } from "./plans/methods";
import { ClausesJob } from "./problems/clauses-job";
import { GraphJob, GraphKind } from "./problems/graph-job";
import { Job } from "./problems/job";
import { LinearJob } from "./problems/linear-job";
import { LimitedGraphJob, LimitedSetsJob } from "./problems/needs-job";
import { NetworkJob } from "./problems/network-job";
import { DominatingJob, HittingJob, SetsJob, SystemJob } from "./problems/sets-job";

export { accounts, openLedger } from "./base/turns/ledger";
export { joinTeam, receive, sharedCost, sharedSize, sharedStage, sharedState } from "./base/turns/exchange";
export * from "./problems/listing-exports";
export * from "./papers/exports";
export { swaps } from "./base/runtime/clock";
export { seedRandom } from "./base/runtime/random";
export { newBytes, newReals, roomForInts } from "./base/structures/flat";

/** Forgets the last solve. Returns the address of Asyncify's record. */
export function reset(): usize {
  resetArena();
  resetClock();
  resetExchange();
  closeLedger();
  return resetPausedStack();
}

/**
 * Turns labels into indices in place, from a multiple of four on. They were checked, but the caller may have changed
 * them since: none can escape.
 */
export function rebase(labels: Ints, start: i32, end: i32, base: i32, count: i32): void {
  const bases = i32x4.splat(base);
  const last = i32x4.splat(count - 1);
  for (let i = start; i < end; i += 4) labels.setVector(i, i32x4.min_u(i32x4.sub(labels.vector(i), bases), last));
}

export function graphJob(kind: GraphKind, weights: Reals, ends: Ints): Job {
  return new GraphJob(kind, weights, ends);
}

export function dominatingJob(weights: Reals, ends: Ints, isDirected: bool): Job {
  return new DominatingJob(weights, ends, isDirected);
}

export function setsJob(rule: Rule, weights: Reals, offsets: Ints, members: Ints, elementCount: i32): Job {
  return new SetsJob(rule, weights, new Lists(offsets, members), elementCount);
}

export function hittingJob(weights: Reals, offsets: Ints, members: Ints): Job {
  return new HittingJob(weights, new Lists(offsets, members));
}

export function networkJob(biases: Reals, ends: Ints, strengths: Reals): Job {
  return new NetworkJob(biases, ends, strengths);
}

export function clausesJob(weights: Reals, sense: f64, pairs: Ints): Job {
  return new ClausesJob(weights, sense, pairs);
}

export function newRows(offsets: Ints, columns: Ints, coefficients: Reals, lower: Reals, upper: Reals): Rows {
  return Rows.of(offsets, columns, coefficients, lower, upper);
}

export function linearJob(weights: Reals, sense: f64, rows: Rows): Job {
  return new LinearJob(weights, sense, rows);
}

export function limitedGraphJob(kind: GraphKind, costs: Reals, ends: Ints, limits: Rows): Job {
  return new LimitedGraphJob(kind, costs, ends, limits);
}

export function newElements(demands: Ints, capacities: Ints, penalties: Reals, values: Reals, spare: f64): Elements {
  return new Elements(demands, capacities, penalties, values, spare);
}

/** The plain job's weights must be costs. */
export function limitedSetsJob(plain: SystemJob, limits: Rows, elements: Elements, polish: Polish): Job {
  return new LimitedSetsJob(plain, limits, elements, polish);
}

export function start(
  job: Job,
  fates: Bytes,
  initial: Bytes | null,
  method: i32,
  parameters: Reals,
  persistent: bool,
  polish: bool,
): void {
  watch(job.incumbent);
  job.fates = fates;
  job.initial = initial;
  job.method = createMethod(method, new Settings(parameters, persistent, polish));
}

/** Sets how long the next call of `run` goes on before it pauses. */
export function allow(ticks: f64): void {
  allowTicks(i64(ticks));
}

export function run(job: Job): void {
  job.run();
}

export function work(): f64 {
  return f64(now());
}

export function bestCost(job: Job): f64 {
  return job.incumbent.bestCost;
}

export function bound(job: Job): f64 {
  return job.incumbent.bound;
}

export function isClosed(job: Job): bool {
  return job.incumbent.closed;
}

export function doubt(job: Job): f64 {
  return job.incumbent.closed ? job.incumbent.doubt : 0;
}

/** The best answer or near miss, valid until the next call into the kernel; null if there is neither. */
export function best(job: Job, polish: bool): Bytes | null {
  const missing = job.incumbent.fewestMissing;
  if (missing == i32.MAX_VALUE) return null;
  const found = job.incumbent.bestState();
  // This needs no memory, of which there may be none left.
  if (missing > 0 || !polish) return found;
  const mark = arenaMark();
  const state = found.clone();
  job.polish(state);
  arenaRelease(mark);
  return state;
}
