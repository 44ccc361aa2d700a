// Takes the place of solving/turns.ts. A request's timers end with it, so no solve may depend on the turns of another,
// nor wait for a kernel that a dropped request will never give back.

import { Turn } from "../solving/pace.ts";
import type { Solve } from "../solving/scheduler.ts";
import type { Solved } from "../solving/types.ts";
import { explainAllocationFailure } from "../support/errors.ts";

export async function runInTurns(solve: Solve): Promise<Solved> {
  const slices = solve.slices();
  try {
    for (const turn = new Turn(); ;) {
      const step = slices.next();
      if (step.done) return step.value;
      if (turn.isOver) await turn.next();
    }
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
