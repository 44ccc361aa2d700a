import { Incumbent, MINIMISE } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, gather } from "../../base/structures/flat";
import { Plans, Refilling } from "../../base/tuning/settings";
import { SetSystem } from "../../encodings/sets/system";
import { Prices } from "../../proof/bounds/prices";
import { Schedule } from "../annealing/schedule";
import { CoverCrossover } from "../sets/cover-crossover";
import { Holes } from "../sets/holes";
import { Rounds } from "./rounds";

/** Anneals the best partition by rounds on holes in it. Few sets fit in a hole, so its rounds are quick. */
@final
export class HoleRounds extends Rounds {
  private readonly holes: Holes;
  private readonly crossover: CoverCrossover;
  private size: f64 = Refilling.SMALL_SIZE;
  private readonly cycle: Schedule = new Schedule(Refilling.FIRST_CYCLE, 2, Refilling.LONGEST_CYCLE);
  private heat: f64 = Refilling.HEAT;
  private version: i32 = -1;
  private typicalLoss: f64 = 0;

  constructor(system: SetSystem, prices: Prices, incumbent: Incumbent) {
    super(system, prices, incumbent);
    this.holes = new Holes(system, prices.reduced, incumbent);
    this.crossover = new CoverCrossover(system, incumbent);
  }

  step(): void {
    const holes = this.holes;
    const incumbent = this.incumbent;
    const elementCount = f64(this.system.elementCount);
    const mark = arenaMark();
    const size = min(this.size, 0.8 * elementCount) * (0.3 + 0.7 * randomUnit());
    const hole = holes.cut(i32(size) + 1, randomUnit() < Refilling.COMPACT_SHARE, this.drawMostReduced());
    const entries = f64(hole.members.entries);
    const filling = this.round(
      hole,
      holes.sets,
      holes.current,
      max(Refilling.FEWEST_SWEEPS, min(Refilling.MOST_SWEEPS, Refilling.SWEPT_ENTRIES / entries)),
    );
    if (filling) holes.fill(incumbent.found ? this.accepted(hole, filling) : filling);
    arenaRelease(mark);
    this.size = max(
      Refilling.SMALL_SIZE,
      min(Refilling.LARGEST_SIZE, this.size * (entries > Refilling.MOST_ENTRIES ? 0.95 : 1.05)),
    );
    this.cycle.done += size / elementCount;
    if (this.cycle.isOver && incumbent.found) this.endCycle();
  }

  /** A cycle that gains nothing is followed by a hotter one, from where it ended. */
  private endCycle(): void {
    const incumbent = this.incumbent;
    const mark = arenaMark();
    const state = this.holes.current.clone();
    this.crossover.improve(state, incumbent.chosen);
    incumbent.offer(state);
    arenaRelease(mark);
    const hasGained = incumbent.version != this.version;
    this.version = incumbent.version;
    this.heat = hasGained || this.heat > Refilling.MOST_HEAT ? Refilling.HEAT : 2 * this.heat;
    this.cycle.nextRound(hasGained);
  }

  /** What the hole held, with those regions of the filling that the temperature lets in. */
  private accepted(hole: SetSystem, filling: Bytes): Bytes {
    const state = gather<u8>(this.holes.current, this.holes.sets);
    const crossover = new CoverCrossover(hole, new Incumbent(hole.weights, MINIMISE, 0));
    // A large system still gains from plain descent long after a small one is stuck.
    if (this.system.elementCount <= Plans.FEW_ELEMENTS) crossover.heat = this.cycle.temperature(this.heat, 0);
    crossover.typicalLoss = this.typicalLoss;
    crossover.improve(state, filling);
    this.typicalLoss = crossover.typicalLoss;
    return state;
  }
}
