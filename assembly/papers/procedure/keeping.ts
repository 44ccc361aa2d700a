// The parameter `keep`: whether a run answers with the best state that it passed through, or with its final one.

import { Settings } from "../../encodings/method";
import { Readout } from "../network/readout";

/** Follows the units for another readout, and offers nothing. */
@final
class SilentReadout extends Readout {
  constructor(private readonly inner: Readout) {
    super();
  }

  toggle(unit: i32, gain: f64): void {
    this.inner.toggle(unit, gain);
  }
}

/** A method that has `keep` has it second, after `runs`. */
const KEEP = 1;

export function keepsFinal(settings: Settings): bool {
  return settings.get(KEEP, 0) != 0;
}

/** What the network reports to during a run. At its end, the run publishes through `readout` itself. */
export function whileRunning(settings: Settings, readout: Readout): Readout {
  return keepsFinal(settings) ? new SilentReadout(readout) : readout;
}
