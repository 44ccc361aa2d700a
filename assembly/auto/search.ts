import { Incumbent } from "../answer/incumbent";
import { countMove, now, pace } from "../runtime/clock";
import { Patience } from "./patience";

/** Long enough to hide the cost of the checks between bursts, short enough to stop on time. */
const BURST_TICKS: i64 = 10_000;
/** The test build recomputes a search's state after one burst in this many. */
const BURSTS_PER_AUDIT = 8;

/** A local search that can be put down after any step and taken up again. */
export abstract class Search {
  constructor(readonly incumbent: Incumbent) {}

  /** One move. It counts its ticks with `spend`. */
  abstract step(): void;

  /** Asserts that the incrementally kept state equals a recomputation. Only the test build calls it. */
  abstract audit(): void;

  run(patience: Patience): void {
    for (let bursts = 0; patience.lasts(this.incumbent); bursts++) {
      const end = now() + BURST_TICKS;
      do {
        this.step();
        countMove();
      } while (now() < end);
      if (!ASC_NO_ASSERT && bursts % BURSTS_PER_AUDIT == 0) this.audit();
      pace(0);
    }
  }
}
