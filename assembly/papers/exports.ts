// What coverpack/network calls. None of it is sliced.

import { Bytes, Ints, Reals } from "../base/structures/flat";
import { Lists } from "../base/structures/lists";
import { Network } from "../encodings/network/network";
import { coarsen } from "./multiscale/coarse-net-weights";
import { Groups } from "./multiscale/groups";
import { SequentialChain } from "./network/chain";
import { NetworkState } from "./network/delta-c";
import { Readout } from "./network/readout";

export { networkOf } from "../encodings/network/network";

export function linkedNetwork(offsets: Ints, units: Ints, strengths: Reals, biases: Reals): Network {
  return new Network(new Lists(offsets, units), strengths, biases);
}

function stateOf(network: Network, on: Bytes): NetworkState {
  const state = new NetworkState(network, new Readout());
  state.on.copyFrom(on);
  state.refresh();
  return state;
}

export function coarseNetwork(network: Network, on: Bytes, groupOf: Ints, groupCount: i32): Network {
  return coarsen(stateOf(network, on), new Groups(groupOf, groupCount));
}

export function runTrials(network: Network, on: Bytes, temperature: f64, trials: f64, isSigmoid: bool): Bytes {
  const state = stateOf(network, on);
  new SequentialChain(state, isSigmoid).run(temperature, trials);
  return state.on;
}

export function descendFrom(network: Network, on: Bytes): Bytes {
  const state = stateOf(network, on);
  state.descend();
  return state.on;
}

export function linkOffsets(network: Network): Ints {
  return network.links.offsets;
}

export function linkUnits(network: Network): Ints {
  return network.links.items;
}

export function linkStrengths(network: Network): Reals {
  return network.strengths;
}

export function networkBiases(network: Network): Reals {
  return network.biases;
}
