import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { randomBelow, randomUnit } from "../../base/runtime/random";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { Heat } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { metropolisAccepts } from "../annealing/acceptance";
import { Schedule } from "../annealing/schedule";
import { GainState } from "./gain-state";
import { GraphCrossover } from "./graph-crossover";

/** The most vertices that one trial may add or remove, and the most that wait for a look. */
const LOG_ROOM = 1024;

/**
 * Iterated swaps. A trial forces a vertex in, then takes every gain that this opens up around it; the whole is kept
 * or undone. That crosses barriers on which single moves founder, such as a vertex whose many neighbours can all step
 * aside.
 */
@final
export class SwapSearch extends Search {
  private readonly crossover: GraphCrossover;
  private readonly elite: Bytes;
  private readonly log: Ints;
  private logged: i32 = 0;
  private readonly waiting: Ints;
  private waitingCount: i32 = 0;
  private hottest: f64;
  readonly schedule: Schedule;

  constructor(
    private readonly state: GainState,
    incumbent: Incumbent,
    /** The highest temperature at which a round starts, as a share of the mean weight. */
    private readonly heat: f64,
  ) {
    super(incumbent);
    this.crossover = new GraphCrossover(state.neighbours, incumbent);
    this.elite = incumbent.chosen.clone();
    this.log = newInts(2 * LOG_ROOM + state.neighbours.longest());
    this.waiting = newInts(LOG_ROOM + 1);
    this.schedule = new Schedule(
      Heat.FIRST_SWAP_SWEEPS * state.weights.length,
      1.5,
      Heat.MOST_SWAP_SWEEPS * state.weights.length,
    );
    this.hottest = state.meanWeight * heat;
  }

  step(): void {
    const state = this.state;
    const schedule = this.schedule;
    schedule.done++;
    if (schedule.isOver) this.endRound();
    spend(15);
    const forced = randomBelow(state.weights.length);
    if (state.isMember(forced)) return;
    this.logged = 0;
    let gain = this.push(forced);
    while (this.waitingCount > 0) {
      const at = randomBelow(this.waitingCount);
      const vertex = this.waiting[at];
      this.waiting[at] = this.waiting[--this.waitingCount];
      if (state.gains[vertex] > 0 && this.logged < LOG_ROOM && !state.neighbours.has(vertex, forced))
        gain += this.push(vertex);
    }
    if (metropolisAccepts(gain, schedule.temperature(this.hottest, 0))) {
      for (let k = 0; k < this.logged; k++) state.selection.toggle(this.log[k]);
      state.selection.publish();
    } else {
      while (this.logged > 0) state.shift(this.log[--this.logged]);
    }
  }

  /** Its lists are filled with no branch, so that the cache misses of a large graph overlap. */
  private push(vertex: i32): f64 {
    const state = this.state;
    const neighbours = state.neighbours;
    const items = neighbours.items;
    const gains = state.gains;
    const log = this.log;
    const waiting = this.waiting;
    const gain = f64(gains[vertex]);
    const first = this.logged;
    let logged = first;
    log[logged++] = vertex;
    for (let i = neighbours.start(vertex), end = neighbours.end(vertex); i < end; i++) {
      log[logged] = items[i];
      logged += i32(state.isMember(items[i]));
    }
    for (let k = first; k < logged; k++) state.shift(log[k]);
    let waitingCount = this.waitingCount;
    for (let k = first + 1; k < logged; k++) {
      for (let i = neighbours.start(log[k]), end = neighbours.end(log[k]); i < end; i++) {
        waiting[waitingCount] = items[i];
        waitingCount += i32(gains[items[i]] > 0) & i32(waitingCount < LOG_ROOM);
      }
      spend(4 + neighbours.size(log[k]));
    }
    this.logged = logged;
    this.waitingCount = waitingCount;
    return gain;
  }

  private endRound(): void {
    this.crossover.improve(this.elite, this.state.selection.chosen);
    this.crossover.improve(this.elite, this.incumbent.chosen);
    this.incumbent.offer(this.elite);
    this.schedule.nextRound();
    // Meshes want cool rounds and knotty graphs hot ones, so each round draws its heat.
    this.hottest = this.state.meanWeight * (Heat.COLDEST + (this.heat - Heat.COLDEST) * randomUnit());
    this.state.moveTo(this.elite);
  }

  audit(): void {
    this.state.audit();
  }
}
