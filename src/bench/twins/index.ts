// The twins behind the calls that every engine has. assembly/bench/index.ts has the same for the kernel.

import { DENSE_SHARE, HEAT, INHIBITION, OPENING_ROUNDS, ROUND_SWEEPS, SPREAD, Task, UNITS_PER_GROUP } from "../tasks";
import { AdaptiveNetwork } from "./adaptive";
import { EdgeDynamics } from "./attraction";
import { Coarsening } from "./coarsen";
import { DenseSearch } from "./dense-search";
import { adaptive, annealing, attraction, boltzmann } from "./graph-methods";
import { adjacency, isDense, Lists, Selection } from "./lists";
import { multiscale } from "./multiscale";
import { Network, NetworkState, Readout, uniformNetwork } from "./network";
import { Bytes, Ints, newInts, newReals, Reals, whole } from "./portable";
import { Random } from "./random";
import { SwapSearch } from "./swap-search";

export { newBytes, newInts, reset } from "./portable";

abstract class Loop {
  abstract run(count: i32): void;
  abstract output(): Reals;
}

function toReals(bytes: Bytes, size: i32): Reals {
  const reals = newReals(size);
  for (let i = 0; i < size; i++) reals[i] = bytes[i];
  return reals;
}

class DeltaC extends Loop {
  private readonly state: NetworkState;
  private total: f64 = 0;

  constructor(
    neighbours: Lists,
    private readonly random: Random,
  ) {
    super();
    this.state = new NetworkState(uniformNetwork(neighbours, INHIBITION), new Readout());
  }

  run(count: i32): void {
    const state = this.state;
    let total = this.total;
    for (let i = 0, size = state.on.length; i < count; i++) {
      const unit = this.random.below(size);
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
    private readonly neighbours: Lists,
    random: Random,
    start: Bytes,
    private readonly sweeps: boolean,
  ) {
    super();
    const network = new AdaptiveNetwork(neighbours, random, start);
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
    const output = newReals(this.neighbours.count);
    for (let unit = 0; unit < output.length; unit++)
      output[unit] = 2 * this.network.pressureAt(unit) + this.network.held[unit];
    return output;
  }
}

class Coarse extends Loop {
  private readonly coarsening: Coarsening;
  private network: Network;

  constructor(neighbours: Lists, random: Random) {
    super();
    const state = new NetworkState(uniformNetwork(neighbours, INHIBITION), new Readout());
    const count = whole(neighbours.count / UNITS_PER_GROUP);
    const groupOf = newInts(neighbours.count);
    for (let unit = 0; unit < groupOf.length; unit++) groupOf[unit] = unit % count;
    state.randomise(random);
    this.coarsening = new Coarsening(state, groupOf, count);
    this.network = state.network;
  }

  run(count: i32): void {
    for (let i = 0; i < count; i++) this.network = this.coarsening.run();
  }

  output(): Reals {
    const network = this.network;
    const size = network.biases.length;
    const output = newReals(size + network.links.entries);
    for (let i = 0; i < output.length; i++) output[i] = i < size ? network.biases[i] : network.strengths[i - size];
    return output;
  }
}

class Euler extends Loop {
  private readonly dynamics: EdgeDynamics;

  constructor(neighbours: Lists, random: Random) {
    super();
    this.dynamics = new EdgeDynamics(neighbours, SPREAD, random);
  }

  run(count: i32): void {
    for (let i = 0; i < count; i++) this.dynamics.step();
  }

  output(): Reals {
    const output = newReals(this.dynamics.pulls.length);
    for (let v = 0; v < output.length; v++) output[v] = this.dynamics.pulls[v];
    return output;
  }
}

class Swaps extends Loop {
  private readonly selection: Selection;
  private dense: DenseSearch | null = null;
  private sparse: SwapSearch | null = null;

  constructor(neighbours: Lists, random: Random) {
    super();
    const selection = new Selection(neighbours.count);
    const trials = (ROUND_SWEEPS as f64) * (neighbours.count as f64);
    this.selection = selection;
    if (isDense(neighbours, DENSE_SHARE)) this.dense = new DenseSearch(neighbours, selection, random);
    else this.sparse = new SwapSearch(neighbours, selection, random, HEAT, trials);
  }

  run(count: i32): void {
    const dense = this.dense;
    const sparse = this.sparse;
    if (dense !== null) for (let i = 0; i < count; i++) dense.step();
    if (sparse !== null) for (let i = 0; i < count; i++) sparse.step();
  }

  output(): Reals {
    const output = toReals(this.selection.chosen, this.selection.chosen.length);
    for (let v = 0; v < output.length; v++) output[v] += 2 * (this.selection.best[v] as f64);
    return output;
  }
}

export function prepare(task: Task, size: i32, ends: Ints, seed: Ints, start: Bytes): Loop {
  const neighbours = adjacency(size, ends);
  const random = new Random(seed);
  if (task === Task.DeltaC) return new DeltaC(neighbours, random);
  if (task === Task.Coarsening) return new Coarse(neighbours, random);
  if (task === Task.Euler) return new Euler(neighbours, random);
  if (task === Task.Swaps) return new Swaps(neighbours, random);
  return new Adaptation(neighbours, random, start, task === Task.Sigmoid);
}

export function run(loop: Loop, count: i32): void {
  loop.run(count);
}

export function output(loop: Loop): Reals {
  return loop.output();
}

/** One whole run of a method. Returns 1 for each variable that it picks. `steps` is for `attraction`. */
export function solve(task: Task, size: i32, ends: Ints, seed: Ints, steps: i32): Reals {
  const random = new Random(seed);
  if (task === Task.Multiscale) return toReals(multiscale(size, ends, random), size);
  const neighbours = adjacency(size, ends);
  if (task === Task.Boltzmann) return toReals(boltzmann(neighbours, random), size);
  if (task === Task.Adaptive) return toReals(adaptive(neighbours, random), size);
  if (task === Task.Annealing) return toReals(annealing(neighbours, random), size);
  return toReals(attraction(neighbours, random, SPREAD, steps), size);
}
