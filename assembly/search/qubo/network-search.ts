import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Ints, newInts } from "../../base/structures/flat";
import { Heat, Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Network } from "../../encodings/network/network";
import { NetworkState, noiseOf, strongestField } from "../../papers/network/delta-c";
import { EnergyReadout } from "../../papers/network/readout";
import { metropolisAccepts } from "../annealing/acceptance";
import { Schedule } from "../annealing/schedule";

const UNITS_PER_STEP = 64;

/** For a dense QUBO, mainly: rounds of annealing, each twice as long as the last, and each followed by one-flip tabu search. */
@final
export class NetworkSearch extends Search {
  private readonly state: NetworkState;
  private readonly hottest: f64;
  private readonly schedule: Schedule = new Schedule(Heat.FIRST_SWEEPS, 2, Heat.MOST_SWEEPS);
  private cursor: i32 = 0;
  private tabuStepsLeft: i32 = 0;
  private readonly restsUntil: Ints;
  private steps: i32 = 0;

  constructor(network: Network, incumbent: Incumbent) {
    super(incumbent);
    this.state = new NetworkState(network, new EnergyReadout(incumbent, noiseOf(network)));
    this.hottest = Heat.STRONGEST_FIELD * strongestField(network);
    this.restsUntil = newInts(network.size);
  }

  step(): void {
    if (this.tabuStepsLeft > 0) this.tabuStep();
    else this.annealStep();
  }

  private annealStep(): void {
    const state = this.state;
    const size = state.network.size;
    const end = min(size, this.cursor + UNITS_PER_STEP);
    const schedule = this.schedule;
    const temperature = schedule.temperature(this.hottest, 0);
    for (let unit = this.cursor; unit < end; unit++)
      if (metropolisAccepts(state.gain(unit), temperature)) state.flip(unit);
    spend(10 + 3 * (end - this.cursor));
    this.cursor = end % size;
    // The last sweeps are a descent.
    if (end < size || ++schedule.done < schedule.length + 3) return;
    if (size <= Moves.TABU_LIMIT) this.tabuStepsLeft = Moves.TABU_STEPS_PER_SWEEP * i32(schedule.length);
    schedule.nextRound();
  }

  private tabuStep(): void {
    const state = this.state;
    const size = state.network.size;
    const steps = ++this.steps;
    let best = randomBelow(size);
    let highestGain = -Infinity;
    for (let unit = 0; unit < size; unit++) {
      const gain = state.gain(unit);
      if (gain <= highestGain || this.restsUntil[unit] - steps > 0) continue;
      best = unit;
      highestGain = gain;
    }
    state.flip(best);
    this.restsUntil[best] = steps + 2 + size / 100 + randomBelow(min(10, size));
    this.tabuStepsLeft--;
    spend(10 + size);
  }

  audit(): void {
    const state = this.state;
    const tolerance = 1000 * noiseOf(state.network);
    for (let unit = 0; unit < state.network.size; unit++) {
      assert(abs(state.field(unit) - state.network.fieldAt(unit, state.on)) <= tolerance, "a field has drifted");
    }
  }
}
