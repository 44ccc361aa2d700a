import { ln } from "../../base/runtime/math";
import { NetworkState } from "./delta-c";

/** Fields are refreshed each time the temperature has fallen this far, as finer differences then count. */
const REFRESH_FALL: f64 = 1e-4;

/** A falling temperature, and the rule that says when the network has frozen. */
@final
export class Cooling {
  temperature: f64;
  /** How many temperatures have passed. */
  count: f64 = 0;
  private quiet: f64 = 0;
  private refreshedAt: f64;

  private constructor(
    start: f64,
    private readonly factor: f64,
    private readonly logGrowth: f64,
    private readonly quietLimit: f64,
    private readonly floor: f64,
  ) {
    this.temperature = start;
    this.refreshedAt = start;
  }

  /** T_n = T_(n−1) / (1 + ln f(n)), with f(n) = (1 + rate)^n. */
  static logarithmic(start: f64, rate: f64, quietLimit: f64): Cooling {
    return new Cooling(start, 1, ln(1 + rate), quietLimit, 0);
  }

  /** T_n = factor · T_(n−1), down to `floor` at the lowest. */
  static geometric(start: f64, factor: f64, quietLimit: f64, floor: f64): Cooling {
    return new Cooling(start, factor, 0, quietLimit, floor);
  }

  get frozen(): bool {
    return this.quiet >= this.quietLimit || (this.count > 0 && this.temperature <= max(this.floor, 1e-300));
  }

  /** Goes on to the next temperature, given whether anything changed at this one. */
  next(changed: bool, state: NetworkState): void {
    this.quiet = changed ? 0 : this.quiet + 1;
    this.count += 1;
    this.temperature *= this.factor / (1 + this.count * this.logGrowth);
    if (this.temperature > this.refreshedAt * REFRESH_FALL) return;
    this.refreshedAt = this.temperature;
    state.refresh();
  }
}
