// The explicit graphs and networks that the papers' methods need, within a limit of size.

import { pace } from "../../base/runtime/clock";
import { networkTooLarge } from "../../base/runtime/host";
import { Reals, zeroedInPages } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";
import { Graph } from "../../encodings/graph/graph";
import { Network } from "../../encodings/network/network";
import { intersectionEntriesAtMost, intersectionGraph } from "../../encodings/sets/recode";
import { SetSystem } from "../../encodings/sets/system";

/** Each takes 24 bytes or more. */
const MOST_CONNECTIONS: f64 = 2e7;

export function checkNetworkSize(units: f64, connections: f64): void {
  if (connections > MOST_CONNECTIONS) networkTooLarge(units, connections, MOST_CONNECTIONS);
}

export function listedConflicts(graph: Graph): Graph {
  checkNetworkSize(graph.size, graph.conflictCount);
  return graph.explicit();
}

export function listedOverlaps(system: SetSystem): Graph {
  checkNetworkSize(system.setCount, intersectionEntriesAtMost(system) / 2);
  return intersectionGraph(system);
}

/** Sets w_ij = −(factor · max(c_i, c_j) + margin) on every link. */
export function inhibit(network: Network, worths: Reals, factor: f64, margin: f64): void {
  const links = network.links;
  for (let unit = 0; unit < links.count; unit++) {
    const worth = max(worths[unit], 0);
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      network.strengths[i] = -(factor * max(worth, worths[links.items[i]]) + margin);
    }
    pace(2 + 2 * links.size(unit));
  }
}

export function unweightedNetwork(links: Lists, biases: Reals): Network {
  return new Network(links, zeroedInPages<f64>(links.entries), biases);
}
