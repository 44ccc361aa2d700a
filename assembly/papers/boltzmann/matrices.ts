// The units and biases of the connection matrices in section III. `inhibit` adds the connections.

import { pace } from "../../base/runtime/clock";
import { newInts, newReals } from "../../base/structures/flat";
import { largestMagnitude } from "../../base/structures/statistics";
import { adjacency } from "../../encodings/graph/graph";
import { Network } from "../../encodings/network/network";
import { SetSystem } from "../../encodings/sets/system";
import { listedOverlaps, unweightedNetwork } from "../procedure/building";

/** Theorem 3: a partition is a packing under the weights Θ|S_i| − c_i. */
export function partitionNetwork(system: SetSystem, theta: f64): Network {
  const biases = newReals(system.setCount);
  for (let set = 0; set < system.setCount; set++) {
    biases[set] = theta * f64(system.members.size(set)) - system.weights[set];
  }
  return unweightedNetwork(listedOverlaps(system).neighbours, biases);
}

/**
 * Set cover as vertex cover, with the costs c_i / |S_i|; the sets whose units are off are chosen. Each element keeps
 * one edge, between its two cheapest sets. A set that alone holds an element gets a bias that keeps its unit off.
 */
export function coverNetwork(system: SetSystem): Network {
  const holders = system.holders;
  const prices = newReals(system.setCount);
  for (let set = 0; set < system.setCount; set++) prices[set] = system.weights[set] / f64(system.members.size(set));
  const biases = prices.clone();
  const dearest = largestMagnitude(prices);
  const ends = newInts(2 * system.elementCount);
  for (let element = 0; element < system.elementCount; element++) {
    let first = holders.items[holders.start(element)];
    let second = first;
    for (let i = holders.start(element) + 1, end = holders.end(element); i < end; i++) {
      const set = holders.items[i];
      if (prices[set] < prices[first]) {
        second = first;
        first = set;
      } else if (second == first || prices[set] < prices[second]) {
        second = set;
      }
    }
    if (second == first) biases[first] = -dearest;
    ends[2 * element] = first;
    ends[2 * element + 1] = second;
    pace(4 + 3 * holders.size(element));
  }
  return unweightedNetwork(adjacency(system.setCount, ends, false), biases);
}
