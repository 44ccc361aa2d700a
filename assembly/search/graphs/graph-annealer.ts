import { Incumbent } from "../../base/answers/incumbent";
import { Heat } from "../../base/tuning/settings";
import { Annealer } from "../annealing/annealer";
import { GainState } from "./gain-state";
import { GraphCrossover } from "./graph-crossover";

/** Annealing over independent sets. A move pushes a vertex in and its neighbours out. */
@final
export class GraphAnnealer extends Annealer {
  constructor(
    private readonly state: GainState,
    incumbent: Incumbent,
    unweighted: bool,
  ) {
    super(incumbent, new GraphCrossover(state.neighbours, incumbent), state.gains, state.selection);
    this.hottest = state.meanWeight * Heat.HOTTEST;
    this.coldest = state.meanWeight * (unweighted ? Heat.COLDEST_GRAPH : Heat.COLDEST_WEIGHTED);
  }

  protected move(vertex: i32): void {
    const state = this.state;
    const neighbours = state.neighbours;
    const items = neighbours.items;
    const chosen = state.selection.chosen;
    const freeGain = state.weights[vertex];
    for (let i = neighbours.start(vertex); state.gains[vertex] < freeGain; i++) {
      while (!chosen[items[i]]) i++;
      state.toggle(items[i]);
    }
    state.toggle(vertex);
  }

  audit(): void {
    this.state.audit();
  }
}
