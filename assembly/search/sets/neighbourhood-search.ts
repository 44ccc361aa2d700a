import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { Reals } from "../../base/structures/flat";
import { Search } from "../../base/turns/search";
import { SetSystem } from "../../encodings/sets/system";
import { SetsExact } from "../../proof/depth-first/sets-exact";
import { Holes } from "./holes";

const FIRST_SIZE: f64 = 40;
const LARGEST_SIZE: f64 = 400;
/** The ticks for one hole start low, and grow while nothing improves. */
const FIRST_TICKS: f64 = 4e6;
const MOST_TICKS: f64 = 6e7;
const TICKS_GROWTH: f64 = 1.02;
const GROWTH: f64 = 1.05;

/** Cuts holes in a cover or a partition, and fills them exactly. */
@final
export class NeighbourhoodSearch extends Search {
  /** The number of elements to open. It grows while holes are solved within their ticks, and shrinks when not. */
  private size: f64 = FIRST_SIZE;
  private ticks: f64 = FIRST_TICKS;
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
    if (hole.setCount > 0 && hole.elementCount <= 2 * i32(LARGEST_SIZE))
      new SetsExact(hole, best).runFor(i64(this.ticks));
    this.size = best.closed ? min(LARGEST_SIZE, this.size * GROWTH) : max(FIRST_SIZE / 4, this.size / GROWTH / GROWTH);
    if (best.found || hole.elementCount == 0) this.holes.fill(best.chosen);
    if (version == incumbent.version) this.ticks = min(MOST_TICKS, this.ticks * TICKS_GROWTH);
    arenaRelease(mark);
  }
}
