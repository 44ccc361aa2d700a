// The kernel's exports, which src/kernel/exports.ts declares. One instance runs one solve at a time.

import { arenaMark, arenaRelease, resetArena } from "./base/runtime/arena";
import { allowTicks, now, resetClock } from "./base/runtime/clock";
import { resetPausedStack } from "./base/runtime/stack";
import { Bytes, Ints, Reals } from "./base/structures/flat";
import { closeLedger, watch } from "./base/tuning/ledger";
import { resetExchange } from "./base/turns/exchange";
import { Request } from "./encodings/method";
import { createMethod } from "./plans/methods";
import { Job } from "./problems/job";

export { accounts, openLedger } from "./base/tuning/ledger";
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

// Each type of problem has a function that makes its `Job`.
export { clausesJob } from "./problems/clauses-job";
export { limitedGraphJob, limitedSetsJob, newElements } from "./problems/demands-job";
export { graphJob } from "./problems/graph-job";
export { linearJob, newRows } from "./problems/linear-job";
export { networkJob } from "./problems/network-job";
export { dominatingJob, hittingJob, setsJob } from "./problems/sets-job";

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
  job.method = createMethod(method, new Request(parameters, persistent, polish));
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
