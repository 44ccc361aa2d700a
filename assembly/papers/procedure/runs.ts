import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { now, pace } from "../../base/runtime/clock";
import { Bytes } from "../../base/structures/flat";
import { Settings } from "../../encodings/method";

/** Unless the caller asked for a number of runs, none starts after this many ticks. */
const DEFAULT_BUDGET: i64 = 2_000_000_000;
/** Every paper's method has `runs` as its first parameter. */
const RUNS = 0;

/** A paper's procedure on one problem: it starts, settles and ends. */
export abstract class Procedure {
  protected isFirstRun: bool = true;
  /** By default, so many more runs are made while nothing feasible has been found. */
  protected spareRuns: f64 = 0;

  /** From `start`, or else from where the paper starts. What it allocates is released afterwards. */
  abstract run(start: Bytes | null): void;

  /** The best of `runs`; if that is not given, of as many as a limit allows, or of `defaultRuns` without one. */
  repeat(settings: Settings, defaultRuns: f64, initial: Bytes | null, incumbent: Incumbent): void {
    const isChosen = settings.has(RUNS) || settings.persistent;
    const runs = settings.get(RUNS, settings.persistent ? Infinity : defaultRuns);
    for (let run: f64 = 0; !incumbent.closed; run++) {
      if (run >= (isChosen || incumbent.found ? runs : runs + this.spareRuns)) return;
      if (run > 0 && !isChosen && now() > DEFAULT_BUDGET) return;
      const mark = arenaMark();
      this.isFirstRun = run == 0;
      this.run(run == 0 ? initial : null);
      arenaRelease(mark);
      pace(100);
    }
  }
}
