// Takes the place of solving/turns.ts. A request's timers end with it, so no solve may depend on the turns of another,
// nor wait for a kernel that a dropped request will never give back.

import { now } from "../support/clock.ts";
import { explainAllocationFailure } from "../support/errors.ts";
import type { Solve } from "../solving/scheduler.ts";
import { TURN_MS } from "../solving/turns.ts";
import type { Result } from "../solving/types.ts";
import { afterOtherEvents } from "./event-loop.ts";

export { TURN_MS, WATCH_MS } from "../solving/turns.ts";

export async function runInTurns(solve: Solve): Promise<Result> {
  const slices = solve.slices();
  try {
    for (let turnEndsAt = now() + TURN_MS; ;) {
      const step = slices.next();
      if (step.done) return step.value;
      if (now() < turnEndsAt) continue;
      await new Promise<void>(afterOtherEvents);
      turnEndsAt = now() + TURN_MS;
    }
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
