import { Incumbent } from "../answers/incumbent";
import { now, pace, spend } from "../runtime/clock";
import { enter, leave } from "./ledger";
import { ENDLESS, Patience } from "./patience";

/** Long enough to hide the cost of the checks between bursts, short enough to stop on time. */
const BURST_TICKS: i64 = 10_000;
/** The test build recomputes a search's state after one burst in this many. */
const BURSTS_PER_AUDIT = 8;

/** A search that can be put down after any step and taken up again. */
export abstract class Search {
  /** It has nothing more to give. */
  finished: bool = false;
  /** Its name in the ledger. A search that only runs others needs none. */
  name: string | null = null;

  constructor(readonly incumbent: Incumbent) {}

  /** One move. It counts its own ticks. */
  abstract step(): void;

  /** Asserts that the incrementally kept state equals a recomputation. Only the test build calls it. */
  audit(): void {}

  /** From now on, leaves to the other threads what is theirs. */
  divide(): void {}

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

  named(name: string): Search {
    this.name = name;
    return this;
  }

  /** Runs for `ticks` on its own account. One that is switched off is finished at once. */
  takeTurn(ticks: i64): void {
    const name = this.name;
    if (!name) return this.runFor(ticks);
    if ((this.finished = this.finished || !enter(name))) return;
    this.runFor(ticks);
    leave();
  }

  /** Runs for `ticks`, or until patience ends. Returns whether there is reason to go on. */
  run(patience: Patience, ticks: i64 = ENDLESS): bool {
    const end = now() + ticks;
    while (this.isUseful && patience.lasts(this.incumbent, this.ticksToProof())) {
      if (now() >= end) return true;
      this.takeTurn(min(end - now(), patience.stride));
    }
    return this.finished && !this.incumbent.closed;
  }

  private get isUseful(): bool {
    return !this.finished && !this.incumbent.closed;
  }
}
