import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace } from "../../base/runtime/clock";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, indicesOf, newBytes, newReals, Reals, upTo } from "../../base/structures/flat";
import { Refilling } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { SetSystem } from "../../encodings/sets/system";
import { SetsExact } from "../../proof/depth-first/sets-exact";

/** Searches exactly among the sets of the best partitions that have been seen, and those of lowest reduced cost. */
@final
export class Merger extends Search {
  /** For each set, the cost of the best partition that it has been in. */
  private readonly records: Reals;
  /** A set is taken if its record is within about this share of the gap. It grows while the pool is solved within its ticks. */
  private reach: f64 = 0.3;
  private ticks: i64 = 0;

  constructor(
    private readonly system: SetSystem,
    private readonly reduced: Reals,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.records = newReals(system.setCount).fill(Infinity);
  }

  note(partition: Bytes): void {
    const cost = this.incumbent.costOf(partition);
    for (let set = 0; set < partition.length; set++)
      if (partition[set]) this.records[set] = min(this.records[set], cost);
  }

  step(): void {
    const incumbent = this.incumbent;
    const system = this.system;
    pace(4 * system.setCount);
    if (!incumbent.found) return;
    const mark = arenaMark();
    const state = newBytes(system.setCount);
    const reach = this.reach * (incumbent.cost - incumbent.bound);
    this.note(incumbent.chosen);
    for (let set = 0; set < state.length; set++)
      state[set] = u8(
        min(this.records[set] - incumbent.cost, Refilling.REDUCED_COST_FACTOR * this.reduced[set]) <=
          reach * (0.5 + randomUnit()),
      );
    const sets = indicesOf<u8>(state, 1);
    const pool = system.induced(sets, upTo(system.elementCount));
    const best = new Incumbent(pool.weights, incumbent.sense, incumbent.step);
    best.demandBelow(incumbent.cost);
    new SetsExact(pool, best).runFor((this.ticks += Refilling.MERGE_TICKS_STEP));
    this.reach = best.closed ? min(100, this.reach * 1.3) : this.reach / 1.5;
    state.clear();
    for (let k = 0; k < sets.length; k++) state[sets[k]] = best.chosen[k];
    if (best.found) incumbent.offer(state);
    arenaRelease(mark);
  }
}
