import { Incumbent } from "../answers/incumbent";
import { now, pace, spend } from "../runtime/clock";
import { enter, leave } from "../tuning/ledger";

/** Long enough to hide the cost of the checks between bursts, short enough to stop on time. */
const BURST_TICKS: i64 = 10_000;
/** The test build recomputes a search's state after one burst in this many. */
const BURSTS_PER_AUDIT = 8;

/** A search that can be put down after any step and taken up again. */
export abstract class Search {
  /** It has nothing more to give. */
  finished: bool = false;

  constructor(readonly incumbent: Incumbent) {}

  /** One move. It counts its own ticks. */
  abstract step(): void;

  /** Asserts that the incrementally kept state equals a recomputation. Only the test build calls it. */
  audit(): void {}

  /** For an exact search, the ticks that it expects to need still. */
  ticksToProof(): f64 {
    return Infinity;
  }

  runFor(ticks: i64): void {
    const end = now() + ticks;
    for (let bursts = 0; now() < end && this.isUseful; bursts++) {
      const burstEnd = min(end, now() + BURST_TICKS);
      do {
        this.step();
        spend(1); // Even a step with nothing to do brings the end nearer.
      } while (now() < burstEnd && !this.finished);
      if (!ASC_NO_ASSERT && bursts % BURSTS_PER_AUDIT == 0) this.audit();
      pace(0);
    }
  }

  /** Runs under this name in the ledger. If the name is switched off, the search is finished at once. */
  runAs(name: string, ticks: i64): void {
    if ((this.finished = this.finished || !enter(name))) return;
    this.runFor(ticks);
    leave();
  }

  protected get isUseful(): bool {
    return !this.finished && !this.incumbent.closed;
  }
}
