// How the threads of one solve share answers. Reductions draw no random numbers, so every thread passes through the
// same reduced problems, its stages, and an answer goes from one to another as it is.

import { Incumbent } from "../answer/incumbent";
import { Bytes, newBytes } from "../structures/flat";

let shared: Incumbent | null = null;
let stage: i32 = 0;
let mailbox: Bytes | null = null;
let mailCost: f64 = Infinity;

export function resetExchange(): void {
  shared = null;
  stage = 0;
}

/** Called between the turns of the outermost search, where it is safe to change its incumbent. */
export function exchange(incumbent: Incumbent): void {
  if (incumbent != shared) {
    shared = incumbent;
    stage++;
    mailbox = newBytes(incumbent.chosen.length);
  } else if (incumbent.wants(mailCost)) {
    incumbent.chosen.copyFrom(mailbox!);
    incumbent.accept(mailCost, 0);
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
