import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Ints, newInts } from "../../base/structures/flat";
import { Search } from "../../base/turns/search";
import { Network } from "../../encodings/network/network";
import { NetworkState, noiseOf, strongestField } from "../../papers/network/delta-c";
import { EnergyReadout } from "../../papers/network/readout";
import { metropolisAccepts } from "../annealing/acceptance";

/** Tabu search looks at every unit in each step, so it is left out above this size. */
const TABU_LIMIT = 4000;
const TABU_STEPS_PER_SWEEP = 10;
const FIRST_SWEEPS = 16;
const MOST_SWEEPS = 1 << 14;
/** Annealing starts at this share of the strongest field, and cools by a factor of about e^`FALL`. */
const HOTTEST: f64 = 0.5;
const FALL: f64 = 5;
const UNITS_PER_STEP = 64;

/** For a dense QUBO, mainly: rounds of annealing, each twice as long as the last, and each followed by one-flip tabu search. */
@final
export class NetworkSearch extends Search {
  private readonly state: NetworkState;
  private readonly hottest: f64;
  private temperature: f64;
  private sweeps: i32 = FIRST_SWEEPS;
  private sweepsLeft: i32 = FIRST_SWEEPS;
  private cursor: i32 = 0;
  private tabuStepsLeft: i32 = 0;
  private readonly restsUntil: Ints;
  private steps: i32 = 0;

  constructor(network: Network, incumbent: Incumbent) {
    super(incumbent);
    const hottest = HOTTEST * strongestField(network);
    this.state = new NetworkState(network, new EnergyReadout(incumbent, noiseOf(network)));
    this.hottest = hottest;
    this.temperature = hottest;
    this.restsUntil = newInts(network.size);
  }

  step(): void {
    if (this.sweepsLeft > 0) {
      this.annealStep();
    } else if (this.tabuStepsLeft > 0) {
      this.tabuStep();
    } else {
      this.sweeps = min(2 * this.sweeps, MOST_SWEEPS);
      this.sweepsLeft = this.sweeps;
      this.temperature = this.hottest;
    }
  }

  private annealStep(): void {
    const state = this.state;
    const size = state.network.size;
    const end = min(size, this.cursor + UNITS_PER_STEP);
    // The last sweeps are a descent.
    const temperature = this.sweepsLeft > 3 ? this.temperature : 0;
    for (let unit = this.cursor; unit < end; unit++)
      if (metropolisAccepts(state.gain(unit), temperature)) state.flip(unit);
    spend(10 + 3 * (end - this.cursor));
    this.cursor = end % size;
    if (end < size) return;
    this.temperature *= 1 - FALL / f64(this.sweeps);
    if (--this.sweepsLeft == 0 && size <= TABU_LIMIT) this.tabuStepsLeft = TABU_STEPS_PER_SWEEP * this.sweeps;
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
