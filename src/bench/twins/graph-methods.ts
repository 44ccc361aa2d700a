// One run of four of the papers' methods on an unweighted graph, with default parameters and no polish.

import { AdaptiveNetwork } from "./adaptive";
import { EdgeDynamics } from "./attraction";
import { Chain } from "./chain";
import { bitMatrix, isDense, Lists, padded, Selection } from "./lists";
import { NetworkState, Readout, uniformNetwork } from "./network";
import { Bytes, imul, Ints, newBytes, newInts, newReals } from "./portable";
import { Random } from "./random";

function bitCount(word: i32): i32 {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

class GraphReadout extends Readout {
  readonly selection: Selection;
  private readonly matrix: Ints | null;
  private readonly chosenBits: Ints;
  private conflicts: i32 = 0;

  constructor(private readonly neighbours: Lists) {
    super();
    this.selection = new Selection(neighbours.count);
    this.matrix = isDense(neighbours, 0.05) ? bitMatrix(neighbours) : null;
    this.chosenBits = newInts(padded(neighbours.count, 32) >> 5);
  }

  override toggle(vertex: i32): void {
    const selection = this.selection;
    const matrix = this.matrix;
    const bits = this.chosenBits;
    let rivals = 0;
    if (matrix !== null) {
      for (let word = 0; word < bits.length; word++)
        rivals += bitCount(matrix[vertex * bits.length + word] & bits[word]);
    } else {
      for (let i = this.neighbours.offsets[vertex], end = this.neighbours.offsets[vertex + 1]; i < end; i++)
        rivals += selection.chosen[this.neighbours.items[i]];
    }
    this.conflicts += selection.chosen[vertex] !== 0 ? 0 - rivals : rivals;
    selection.toggle(vertex);
    bits[vertex >> 5] ^= 1 << vertex;
    if (this.conflicts === 0 && selection.size > selection.bestSize) selection.publish();
  }
}

export function boltzmann(neighbours: Lists, random: Random): Bytes {
  const readout = new GraphReadout(neighbours);
  const state = new NetworkState(uniformNetwork(neighbours, -1.1), readout);
  const chain = new Chain(state, true, random);
  state.randomise(random);
  chain.anneal(neighbours.count, 2, 1, Math.log(1 + 1e-6), 0);
  state.descend();
  return readout.selection.best;
}

export function annealing(neighbours: Lists, random: Random): Bytes {
  const readout = new GraphReadout(neighbours);
  const state = new NetworkState(uniformNetwork(neighbours, -2), readout);
  const chain = new Chain(state, false, random);
  const tilts = newReals(neighbours.count);
  for (let v = 0; v < tilts.length; v++) tilts[v] = (neighbours.size(v) as f64) / ((neighbours.entries >> 1) as f64);
  chain.tilts = tilts;
  state.randomise(random);
  chain.anneal(100 * neighbours.count, 1, 0.95, 0, 0.01);
  state.descend();
  return readout.selection.best;
}

export function adaptive(neighbours: Lists, random: Random): Bytes {
  const network = new AdaptiveNetwork(neighbours, random, null);
  do network.sweep();
  while (network.penalise() > 0);
  return network.held;
}

export function attraction(neighbours: Lists, random: Random, spread: f64, mostSteps: i32): Bytes {
  const dynamics = new EdgeDynamics(neighbours, spread, random);
  let best = newBytes(neighbours.count);
  for (let step = 1, bestSize = 0, ends = false; !ends; step++) {
    ends = dynamics.step() || step >= mostSteps;
    if (!ends && (step & 63) !== 0) continue;
    const winners = dynamics.winners();
    let size = 0;
    for (let v = 0; v < winners.length; v++) size += winners[v];
    if (size <= bestSize) continue;
    best = winners;
    bestSize = size;
  }
  return best;
}
