import { Incumbent } from "../answers/incumbent";
import { now } from "../runtime/clock";
import { exchange } from "./exchange";

const TICKS_PER_PAIR: f64 = 200;
const TICKS_PER_ENTRY: f64 = 2000;
const SHORTEST_WAIT: f64 = 2e7;
const LONGEST_WAIT: f64 = 1e9;
/** With no answer at all, any one would be worth far more than a better one is otherwise. */
const WAIT_FOR_FIRST: i64 = 3_000_000_000;
/** Even a search that keeps gaining ends after this long. */
const LIFETIME: i64 = 6_000_000_000;
/** A proof that is expected within this long of the start is waited for. */
const PROOF_WAIT: f64 = 1e9;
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
    const wait = min(LONGEST_WAIT, SHORTEST_WAIT + TICKS_PER_PAIR * pairs + TICKS_PER_ENTRY * f64(entries));
    return new Patience(i64(wait), LIFETIME, true);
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
    if (!incumbent.found && spent < WAIT_FOR_FIRST) return true;
    return spent < 2 * spentOnBest + this.wait || f64(spent) + ticksToProof < PROOF_WAIT;
  }
}
