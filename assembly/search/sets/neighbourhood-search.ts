import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { Reals } from "../../base/structures/flat";
import { Moves, Refilling } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { SetSystem } from "../../encodings/sets/system";
import { SetsExact } from "../../proof/depth-first/sets-exact";
import { Holes } from "./holes";

/** Cuts holes in a cover or a partition, and fills them exactly. */
@final
export class NeighbourhoodSearch extends Search {
  /** The number of elements to open. It grows while holes are solved within their ticks, and shrinks when not. */
  private size: f64 = Refilling.FIRST_EXACT_SIZE;
  private ticks: f64 = Refilling.FIRST_EXACT_TICKS;
  private readonly holes: Holes;

  constructor(system: SetSystem, reduced: Reals, incumbent: Incumbent) {
    super(incumbent);
    this.holes = new Holes(system, reduced, incumbent);
  }

  step(): void {
    const incumbent = this.incumbent;
    const version = incumbent.version;
    const mark = arenaMark();
    const hole = this.holes.cut(i32(this.size), false, Infinity);
    const best = new Incumbent(hole.weights, incumbent.sense, incumbent.step);
    // A filling of equal cost is welcome too: it moves the search along a plateau.
    if (incumbent.found) best.demandBelow(this.holes.releasedCost + incumbent.step);
    if (hole.setCount > 0 && hole.elementCount <= 2 * i32(Refilling.LARGEST_SIZE))
      new SetsExact(hole, best).runFor(i64(this.ticks));
    this.size = best.closed
      ? min(Refilling.LARGEST_SIZE, this.size * Moves.GROWTH)
      : max(Refilling.FIRST_EXACT_SIZE / 4, this.size / Moves.GROWTH / Moves.GROWTH);
    if (best.found || hole.elementCount == 0) this.holes.fill(best.chosen);
    if (version == incumbent.version)
      this.ticks = min(Refilling.MOST_EXACT_TICKS, this.ticks * Refilling.EXACT_TICKS_GROWTH);
    arenaRelease(mark);
  }
}
