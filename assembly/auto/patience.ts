import { Incumbent } from "../answer/incumbent";
import { now } from "../runtime/clock";

const TICKS_PER_PAIR: f64 = 200;
const TICKS_PER_ENTRY: f64 = 2000;
const LONGEST_WAIT: f64 = 1e9;
/** Even a search that keeps gaining ends after this many waits. */
const MOST_WAITS: i64 = 10;

/** Decides when a search gives up. */
@final
export class Patience {
  private readonly startedAt: i64 = now();

  private constructor(
    private readonly wait: i64,
    private readonly lifetime: i64,
  ) {}

  /** Endless if `persistent`; otherwise until progress dries up, which takes longer on a larger problem. */
  static forSize(variables: i32, entries: i32, persistent: bool): Patience {
    if (persistent) return Patience.forTicks(i64.MAX_VALUE >> 2);
    const pairs = f64(variables) * f64(variables);
    const wait = i64(min(LONGEST_WAIT, TICKS_PER_PAIR * pairs + TICKS_PER_ENTRY * f64(entries)));
    return new Patience(wait, MOST_WAITS * i64(LONGEST_WAIT));
  }

  static forTicks(ticks: i64): Patience {
    return new Patience(ticks, ticks);
  }

  /** An improvement that took long to find buys as long again. */
  lasts(incumbent: Incumbent): bool {
    const spent = now() - this.startedAt;
    const spentOnBest = max<i64>(0, incumbent.improvedAt - this.startedAt);
    return !incumbent.closed && spent < min(this.lifetime, 2 * spentOnBest + this.wait);
  }
}
