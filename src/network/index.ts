// coverpack/network: binary Hopfield networks, with the group updates and coarsening of Likas and Stafylopatis (1996).

import type { Address } from "../kernel/exports.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { choiceRule, COUNT, encodeParameter, NOT_NEGATIVE } from "../methods/parameters.ts";
import { readQubo } from "../problems/definitions/qubo.ts";
import { invalidProblem } from "../support/errors.ts";
import { checkKeys, checkOptions, isIndexed, isRecord } from "../support/guards.ts";
import { readSeed, type Seed, seedWordsOf } from "../support/random.ts";
import { finishNow } from "../support/steps.ts";
import { type Grouping, type NetworkState, readGrouping, readState, readUnit, readUnits } from "./arguments.ts";
import { copyIn, copyOut, type Links, withKernel } from "./links.ts";

export type { Grouping, NetworkState };

export interface NetworkDefinition {
  /** θ_i for each unit. */
  readonly thresholds: ArrayLike<number>;
  /** Triples `[i, j, w]`, each pair once: w_ij = w_ji = w. Repeats add up, and `[i, i, w]` adds to a threshold. */
  readonly connections?: readonly (readonly number[])[] | undefined;
}

export interface TrialOptions {
  readonly temperature: number;
  /** Default: the number of units. */
  readonly trials?: number | undefined;
  /** An update is taken with probability min(1, e^(−δE/T)) (the default), or 1 / (1 + e^(δE/T)). */
  readonly acceptance?: "metropolis" | "sigmoid" | undefined;
  /** Default 1. The same seed makes the same draws, so give each call its own. */
  readonly seed?: Seed | undefined;
}

/** Binary units y with the energy E = −½ ΣΣ w_ij y_i y_j − Σ θ_i y_i. No method changes the network or its arguments. */
export interface Network {
  readonly size: number;
  /** θ_i. */
  threshold(unit: number): number;
  /** w_ij; 0 if they are not connected. */
  weight(i: number, j: number): number;
  energy(state: NetworkState): number;
  /** δE if one unit changed state, or ΔE if all of a group did. */
  energyChange(state: NetworkState, units: number | readonly number[]): number;
  /** The state after one unit, or all of a group, has changed. */
  update(state: NetworkState, units: number | readonly number[]): Uint8Array;
  /** The state after single trials on random units, at one temperature. */
  sample(state: NetworkState, options: TrialOptions): Uint8Array;
  /** The stable state that updates reach when each must lower the energy. */
  descend(state: NetworkState): Uint8Array;
  /** The network with a unit for each group, whose energy is the change from `state` when the groups that are on flip. */
  coarsen(state: NetworkState, groups: Grouping): Network;
  /** The way back: `state` with every group flipped whose unit is on in `coarseState`. */
  expand(state: NetworkState, groups: Grouping, coarseState: NetworkState): Uint8Array;
}

class LinkedNetwork implements Network {
  readonly size: number;
  readonly #links: Links;

  constructor(links: Links) {
    this.size = links.thresholds.length;
    this.#links = links;
  }

  threshold(unit: number): number {
    return this.#links.thresholds[readUnit(unit, this.size)];
  }

  weight(i: number, j: number): number {
    readUnit(j, this.size);
    return this.#linked(readUnit(i, this.size), (other) => Number(other === j));
  }

  energy(state: NetworkState): number {
    const on = readState(state, this.size);
    const share = (unit: number): number => this.threshold(unit) + this.#linked(unit, (other) => on[other]) / 2;
    return on.reduce((energy, value, unit) => (value ? energy - share(unit) : energy), 0);
  }

  energyChange(state: NetworkState, units: number | readonly number[]): number {
    const on = readState(state, this.size);
    const group = readUnits(units, this.size);
    let change = 0;
    // Equation (17), in which a neighbour that changes too counts as half on.
    for (const unit of group) {
      change +=
        (2 * on[unit] - 1) *
        (this.threshold(unit) + this.#linked(unit, (other) => (group.has(other) ? 0.5 : on[other])));
    }
    return change;
  }

  update(state: NetworkState, units: number | readonly number[]): Uint8Array {
    const on = readState(state, this.size);
    for (const unit of readUnits(units, this.size)) on[unit] ^= 1;
    return on;
  }

  sample(state: NetworkState, options: TrialOptions): Uint8Array {
    checkOptions(options, ["temperature", "trials", "acceptance", "seed"]);
    const temperature = encodeParameter("temperature", NOT_NEGATIVE, options.temperature);
    const trials = encodeParameter("trials", COUNT, options.trials ?? Math.max(1, this.size));
    const isSigmoid =
      encodeParameter("acceptance", choiceRule("metropolis", "sigmoid"), options.acceptance ?? "metropolis") === 1;
    const seed = readSeed(options.seed);
    return this.#evolve(state, (kernel, network, on) => {
      kernel.exports.seedRandom(...seedWordsOf(seed));
      return kernel.exports.runTrials(network, on, temperature, this.size > 0 ? trials : 0, isSigmoid);
    });
  }

  descend(state: NetworkState): Uint8Array {
    return this.#evolve(state, (kernel, network, on) => kernel.exports.descendFrom(network, on));
  }

  coarsen(state: NetworkState, groups: Grouping): Network {
    const on = readState(state, this.size);
    const { groupOf, count } = readGrouping(groups, this.size);
    return withKernel((kernel) => {
      const coarse = kernel.exports.coarseNetwork(
        copyIn(kernel, this.#links),
        kernel.copyBytes(on),
        kernel.copyInts(groupOf),
        count,
      );
      return new LinkedNetwork(copyOut(kernel, coarse, count));
    });
  }

  expand(state: NetworkState, groups: Grouping, coarseState: NetworkState): Uint8Array {
    const { groupOf, count } = readGrouping(groups, this.size);
    const flipped = readState(coarseState, count);
    return readState(state, this.size).map((value, unit) => value ^ flipped[groupOf[unit]]);
  }

  /** Σ_j w_ij factor(j). */
  #linked(unit: number, factor: (other: number) => number): number {
    const { offsets, units, weights } = this.#links;
    let sum = 0;
    for (let k = offsets[unit]; k < offsets[unit + 1]; k++) sum += weights[k] * factor(units[k]);
    return sum;
  }

  #evolve(state: NetworkState, work: (kernel: Kernel, network: Address, on: Address) => Address): Uint8Array {
    const on = readState(state, this.size);
    return withKernel((kernel) =>
      kernel.bytesAt(work(kernel, copyIn(kernel, this.#links), kernel.copyBytes(on)), this.size).slice(),
    );
  }
}

export function createNetwork(definition: NetworkDefinition): Network {
  if (!isRecord(definition) || !isIndexed(definition.thresholds)) {
    throw invalidProblem("a network is { thresholds, connections }, with an array of thresholds");
  }
  checkKeys(definition, ["thresholds", "connections"], "network field", "invalid-problem");
  const { weights, ends, products } = finishNow(
    readQubo({ linear: definition.thresholds, quadratic: definition.connections }, 0),
  );
  return withKernel((kernel) => {
    const network = kernel.exports.networkOf(
      kernel.copyReals(weights),
      kernel.copyInts(ends),
      kernel.copyReals(products),
    );
    return new LinkedNetwork(copyOut(kernel, network, weights.length));
  });
}
