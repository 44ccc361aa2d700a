import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { Bytes, newBytes } from "../../base/structures/flat";
import { isOn } from "../../base/tuning/ledger";
import { Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { SetSystem } from "../../encodings/sets/system";
import { CoverCrossover } from "./cover-crossover";
import { CoverSearch } from "./cover-search";

/**
 * Row weighting on a large cover gains in one place while it loses in another, and seldom has everything covered at once.
 * So from time to time the regions in which it is no worse are taken into the best answer.
 */
@final
export class Harvester extends Search {
  private readonly crossover: CoverCrossover;
  private readonly own: Bytes;
  private readonly harvest: Bytes;
  private ticksLeft: i64 = 0;

  constructor(
    private readonly system: SetSystem,
    private readonly search: CoverSearch,
  ) {
    super(search.incumbent);
    this.crossover = new CoverCrossover(system, search.incumbent);
    this.own = newBytes(system.setCount);
    this.harvest = newBytes(system.setCount);
  }

  runFor(ticks: i64): void {
    this.search.runFor(ticks);
    if ((this.ticksLeft -= ticks) < 0) this.step();
  }

  step(): void {
    const best = this.incumbent.chosen;
    const harvest = this.harvest;
    this.ticksLeft = Moves.HARVEST_TICKS_PER_ENTRY * this.system.members.entries;
    this.search.complete(this.own);
    harvest.copyFrom(best);
    this.crossover.improve(harvest, this.own);
    let changed = 0;
    let kept = 0;
    for (let set = 0; set < best.length; set++) {
      changed += best[set] ^ this.own[set];
      kept += best[set] ^ harvest[set];
    }
    spend(2 * best.length);
    const cost = this.incumbent.cost;
    this.incumbent.offer(harvest);
    if (this.incumbent.cost < cost || kept > Moves.LEAST_HARVESTED * changed) this.search.moveTo(harvest);
  }
}

/** Row weighting, harvested if the cover is large. */
export function rowWeighting(system: SetSystem, incumbent: Incumbent): Search {
  const search = new CoverSearch(system, incumbent);
  if (!search.isLarge || !isOn("harvesting")) return search;
  return new Harvester(system, search);
}
