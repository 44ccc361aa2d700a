import { Incumbent, MINIMISE } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, gather } from "../../base/structures/flat";
import { SetSystem } from "../../encodings/sets/system";
import { Prices } from "../../proof/bounds/prices";
import { FEW_ELEMENTS } from "../../proof/depth-first/sets-exact";
import { Schedule } from "../annealing/schedule";
import { CoverCrossover } from "../sets/cover-crossover";
import { Holes } from "../sets/holes";
import { Rounds } from "./rounds";

/** A hole has up to so many elements, and no more than this many entries unless it is small. */
const SMALL_SIZE: f64 = 80;
const LARGEST_SIZE: f64 = 300;
const MOST_ENTRIES: f64 = 25_000;
const COMPACT_SHARE: f64 = 0.7;
/** A round's sweeps pass over about this many entries, within these limits. */
const SWEPT_ENTRIES: f64 = 500_000;
const FEWEST_SWEEPS: f64 = 25;
const MOST_SWEEPS: f64 = 70;
/** A cycle cools from this heat to 0, while it opens each element so many times. One that gains doubles the next. */
const HEAT: f64 = 0.6;
const MOST_HEAT: f64 = 8;
const FIRST_CYCLE: f64 = 10;
const LONGEST_CYCLE: f64 = 300;

/** Anneals the best partition by rounds on holes in it. Few sets fit in a hole, so its rounds are quick. */
@final
export class HoleRounds extends Rounds {
  private readonly holes: Holes;
  private readonly crossover: CoverCrossover;
  private size: f64 = SMALL_SIZE;
  private readonly cycle: Schedule = new Schedule(FIRST_CYCLE, 2, LONGEST_CYCLE);
  private heat: f64 = HEAT;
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
    const hole = holes.cut(i32(size) + 1, randomUnit() < COMPACT_SHARE, this.drawMostReduced());
    const entries = f64(hole.members.entries);
    const filling = this.round(
      hole,
      holes.sets,
      holes.current,
      max(FEWEST_SWEEPS, min(MOST_SWEEPS, SWEPT_ENTRIES / entries)),
    );
    if (filling) holes.fill(incumbent.found ? this.accepted(hole, filling) : filling);
    arenaRelease(mark);
    this.size = max(SMALL_SIZE, min(LARGEST_SIZE, this.size * (entries > MOST_ENTRIES ? 0.95 : 1.05)));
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
    this.heat = hasGained || this.heat > MOST_HEAT ? HEAT : 2 * this.heat;
    this.cycle.nextRound(hasGained);
  }

  /** What the hole held, with those regions of the filling that the temperature lets in. */
  private accepted(hole: SetSystem, filling: Bytes): Bytes {
    const state = gather<u8>(this.holes.current, this.holes.sets);
    const crossover = new CoverCrossover(hole, new Incumbent(hole.weights, MINIMISE, 0));
    // A large system still gains from plain descent long after a small one is stuck.
    if (this.system.elementCount <= FEW_ELEMENTS) crossover.heat = this.cycle.temperature(this.heat, 0);
    crossover.typicalLoss = this.typicalLoss;
    crossover.improve(state, filling);
    this.typicalLoss = crossover.typicalLoss;
    return state;
  }
}
