// What src/kernel/listing.ts calls.

import { arenaMark, arenaRelease } from "../base/runtime/arena";
import { Bytes, Ints } from "../base/structures/flat";
import { listAnswers } from "../proof/listing/lister";
import { listObjections } from "../proof/listing/objections";
import { Outbox } from "../proof/listing/outbox";
import { NeedsJob } from "./demands-job";

export function newOutbox(job: NeedsJob, fates: Bytes): Outbox {
  job.fates = fates;
  return new Outbox(fates.length);
}

/** In place of `run`. */
export function list(job: NeedsJob, isPolished: bool, outbox: Outbox): void {
  const needs = job.prepare();
  if (needs) listAnswers(needs, isPolished, outbox);
}

export function isPrepared(job: NeedsJob): bool {
  return job.needs != null;
}

/** The job must be prepared. */
export function object(job: NeedsJob, outbox: Outbox): void {
  const mark = arenaMark();
  listObjections(job.needs!, outbox.state, outbox);
  arenaRelease(mark);
}

export function outboxState(outbox: Outbox): Bytes {
  return outbox.state;
}

export function outboxItems(outbox: Outbox): Ints {
  return outbox.items;
}

/** Empties the outbox, and returns how many items it had. */
export function collect(outbox: Outbox, mostCost: f64): i32 {
  const filled = outbox.filled;
  outbox.filled = 0;
  outbox.mostCost = mostCost;
  return filled;
}
