// The kernel's own loops, behind the same calls as src/bench/twins/index.ts.

import {
  DENSE_SHARE,
  HEAT,
  INHIBITION,
  OPENING_ROUNDS,
  ROUND_SWEEPS,
  SPREAD,
  Task,
  UNITS_PER_GROUP,
} from "../../src/bench/tasks";
import { Incumbent, MAXIMISE } from "../base/answers/incumbent";
import { Selection } from "../base/answers/selection";
import { arenaMark, arenaRelease, resetArena } from "../base/runtime/arena";
import { allowTicks, resetClock } from "../base/runtime/clock";
import { randomBelow, seedRandom } from "../base/runtime/random";
import { BitMatrix } from "../base/structures/bit-matrix";
import { Bytes, Ints, newBytes, newInts, newReals, Reals, upTo } from "../base/structures/flat";
import { Search } from "../base/turns/search";
import { Clauses } from "../encodings/clauses/clauses";
import { adjacency, Graph } from "../encodings/graph/graph";
import { Network } from "../encodings/network/network";
import { AdaptiveNetwork } from "../papers/adaptive/network";
import { cellsOf, EdgeDynamics } from "../papers/attraction/euler-steps-edges";
import { coarsen } from "../papers/multiscale/coarse-net-weights";
import { Groups } from "../papers/multiscale/groups";
import { NetworkState } from "../papers/network/delta-c";
import { Readout } from "../papers/network/readout";
import { DenseSearch } from "../search/graphs/dense-search";
import { GainState } from "../search/graphs/gain-state";
import { SwapSearch } from "../search/graphs/swap-search";

export { newBytes, newInts };

abstract class Loop {
  abstract run(count: i32): void;
  abstract output(): Reals;
}

function machineOf(graph: Graph): NetworkState {
  const strengths = newReals(graph.neighbours.entries).fill(INHIBITION);
  return new NetworkState(new Network(graph.neighbours, strengths, graph.weights), new Readout());
}

class DeltaC extends Loop {
  private total: f64 = 0;

  constructor(private readonly state: NetworkState) {
    super();
  }

  run(count: i32): void {
    const state = this.state;
    let total = this.total;
    for (let i = 0, size = state.on.length; i < count; i++) {
      const unit = randomBelow(size);
      total += state.gain(unit);
      state.flip(unit);
    }
    this.total = total;
  }

  output(): Reals {
    const gains = newReals(this.state.on.length + 1).fill(this.total);
    for (let unit = 0; unit < this.state.on.length; unit++) gains[unit] = this.state.gain(unit);
    return gains;
  }
}

class Adaptation extends Loop {
  private readonly network: AdaptiveNetwork;

  constructor(
    private readonly graph: Graph,
    start: Bytes,
    private readonly sweeps: bool,
  ) {
    super();
    const network = new AdaptiveNetwork(Clauses.of(graph), 10, 1, 1, start);
    for (let round = 0; sweeps && round < OPENING_ROUNDS; round++) {
      network.penalise();
      network.sweep();
    }
    this.network = network;
  }

  run(count: i32): void {
    for (let i = 0; i < count; i++) {
      if (this.sweeps) this.network.sweep();
      else this.network.penalise();
    }
  }

  output(): Reals {
    const penalties = this.network.penalties;
    const output = newReals(this.graph.size);
    for (let unit = 0; unit < output.length; unit++)
      output[unit] = 2 * i32x4.extract_lane(penalties.fourFrom(unit), 0) + penalties.held[unit];
    return output;
  }
}

class Coarse extends Loop {
  private readonly groups: Groups;
  private network: Network;
  private readonly mark: usize;

  constructor(private readonly state: NetworkState) {
    super();
    const count = state.on.length / UNITS_PER_GROUP;
    const groupOf = newInts(state.on.length);
    for (let unit = 0; unit < groupOf.length; unit++) groupOf[unit] = unit % count;
    state.moveTo(null);
    this.groups = new Groups(groupOf, count);
    this.network = state.network;
    this.mark = arenaMark();
  }

  run(count: i32): void {
    for (let i = 0; i < count; i++) {
      arenaRelease(this.mark);
      this.network = coarsen(this.state, this.groups);
    }
  }

  output(): Reals {
    const network = this.network;
    const output = newReals(network.size + network.links.entries);
    output.copyFrom(network.biases);
    for (let i = 0; i < network.links.entries; i++) output[network.size + i] = network.strengths[i];
    return output;
  }
}

class Euler extends Loop {
  constructor(private readonly dynamics: EdgeDynamics) {
    super();
  }

  run(count: i32): void {
    for (let i = 0; i < count; i++) this.dynamics.step(1e-8);
  }

  output(): Reals {
    const output = newReals(this.dynamics.cells.count);
    for (let v = 0; v < output.length; v++) output[v] = this.dynamics.body(v).pull;
    return output;
  }
}

class Swaps extends Loop {
  constructor(
    private readonly search: Search,
    private readonly selection: Selection,
  ) {
    super();
  }

  run(count: i32): void {
    for (let i = 0; i < count; i++) this.search.step();
  }

  output(): Reals {
    const output = newReals(this.selection.chosen.length);
    for (let v = 0; v < output.length; v++) output[v] = this.selection.chosen[v] + 2 * this.search.incumbent.chosen[v];
    return output;
  }
}

function swapsOn(graph: Graph): Loop {
  const incumbent = new Incumbent(graph.weights, MAXIMISE, 1);
  incumbent.offer(incumbent.chosen);
  if (f64(graph.neighbours.entries) > DENSE_SHARE * f64(graph.size) * f64(graph.size)) {
    const dense = new DenseSearch(graph, BitMatrix.of(graph.neighbours, upTo(graph.size)), incumbent);
    return new Swaps(dense, dense.selection);
  }
  const state = new GainState(graph, incumbent);
  const sparse = new SwapSearch(state, incumbent, HEAT);
  sparse.schedule.length = f64(ROUND_SWEEPS) * graph.size;
  return new Swaps(sparse, state.selection);
}

export function reset(): void {
  resetArena();
  resetClock();
  allowTicks(i64.MAX_VALUE);
}

export function prepare(task: Task, size: i32, ends: Ints, seed: Ints, start: Bytes): Loop {
  const graph = new Graph(adjacency(size, ends, false), newReals(size).fill(1));
  seedRandom(seed[0], seed[1], seed[2], seed[3]);
  if (task == Task.DeltaC) return new DeltaC(machineOf(graph));
  if (task == Task.Coarsening) return new Coarse(machineOf(graph));
  if (task == Task.Euler) return new Euler(new EdgeDynamics(graph, cellsOf(graph.neighbours), 250, 1e-3, SPREAD, null));
  if (task == Task.Swaps) return swapsOn(graph);
  return new Adaptation(graph, start, task == Task.Sigmoid);
}

export function run(loop: Loop, count: i32): void {
  loop.run(count);
}

export function output(loop: Loop): Reals {
  return loop.output();
}
