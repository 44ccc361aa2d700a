// How the threads of one solve share answers. Reductions draw no random numbers, so every thread passes through the
// same reduced problems, its stages, and an answer goes from one to another as it is.

import { Incumbent } from "../answers/incumbent";
import { Bytes, newBytes } from "../structures/flat";

let shared: Incumbent | null = null;
let stage: i32 = 0;
let mailbox: Bytes | null = null;
let mailCost: f64 = Infinity;
let lane: i32 = 0;
let laneCount: i32 = 1;

export function resetExchange(): void {
  shared = null;
  stage = 0;
  joinTeam(0, 1);
}

/** This thread is that one of so many. */
export function joinTeam(place: i32, count: i32): void {
  lane = place;
  laneCount = count;
}

/** The first thread has the proof. */
export function isProvingLane(): bool {
  return lane == 0;
}

/** With all the work laid along a line from 0 to 1, the share of this stretch that falls to this thread. */
export function ownShareOf(start: f64, end: f64): f64 {
  return max(0, min(end * laneCount, lane + 1) - max(start * laneCount, lane)) / ((end - start) * laneCount);
}

/** Called between the turns of the outermost search, where it is safe to change its incumbent. */
export function exchange(incumbent: Incumbent): void {
  if (incumbent != shared) {
    shared = incumbent;
    stage++;
    mailbox = newBytes(incumbent.chosen.length);
  } else if (incumbent.wants(mailCost)) {
    incumbent.adopt(mailbox!, mailCost);
  }
  mailCost = Infinity;
}

/** 0 before the first. The functions below need one. */
export function sharedStage(): i32 {
  return stage;
}

export function sharedCost(): f64 {
  return shared!.cost;
}

export function sharedState(): Bytes {
  return shared!.chosen;
}

export function sharedSize(): i32 {
  return shared!.chosen.length;
}

/** Where the host is to write another thread's answer of this cost. */
export function receive(cost: f64): Bytes {
  mailCost = cost;
  return mailbox!;
}
