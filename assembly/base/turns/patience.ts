import { Incumbent } from "../answers/incumbent";
import { now } from "../runtime/clock";
import { Waits } from "../tuning/settings";
import { exchange } from "./exchange";

export const ENDLESS: i64 = i64.MAX_VALUE >> 2;

/** Decides when a search gives up. */
@final
export class Patience {
  private readonly startedAt: i64 = now();

  private constructor(
    private readonly wait: i64,
    private readonly lifetime: i64,
    /** It is for the outermost search, whose answers other threads can use. */
    private readonly isShared: bool,
  ) {}

  /** Endless if `persistent`; otherwise until progress dries up, which takes longer on a larger problem. */
  static forSize(variables: i32, entries: i32, persistent: bool): Patience {
    if (persistent) return new Patience(ENDLESS, ENDLESS, true);
    const pairs = f64(variables) * f64(variables);
    const wait = min(
      Waits.LONGEST,
      Waits.SHORTEST + Waits.TICKS_PER_PAIR * pairs + Waits.TICKS_PER_ENTRY * f64(entries),
    );
    return new Patience(i64(wait), Waits.LIFETIME, true);
  }

  static endless(): Patience {
    return Patience.forTicks(ENDLESS);
  }

  static forTicks(ticks: i64): Patience {
    return new Patience(ticks, ticks, false);
  }

  /** Ticks between two questions. */
  get stride(): i64 {
    return min<i64>(this.wait, 1_000_000);
  }

  /** An improvement that took long to find buys as long again. */
  lasts(incumbent: Incumbent, ticksToProof: f64 = Infinity): bool {
    if (this.isShared) exchange(incumbent);
    const spent = now() - this.startedAt;
    const spentOnBest = max<i64>(0, incumbent.improvedAt - this.startedAt);
    if (incumbent.closed || spent >= this.lifetime) return false;
    if (!incumbent.found && spent < Waits.FOR_FIRST) return true;
    return spent < 2 * spentOnBest + this.wait || f64(spent) + ticksToProof < Waits.LONGEST;
  }
}
