import { Incumbent } from "../../answer/incumbent";
import { Network } from "../../network/network";
import { NETWORK_EXACT_LIMIT, NetworkExact } from "../../exact/network-exact";
import { NetworkSearch } from "./network-search";
import { Patience } from "../patience";

const OPENING_TICKS_PER_UNIT: i64 = 2000;
const EXACT_TICKS: i64 = 100_000_000;

/** Searches a QUBO, and tries to prove a small one. */
export function searchNetwork(network: Network, incumbent: Incumbent, patience: Patience): void {
  const search = new NetworkSearch(network, incumbent);
  if (network.size <= NETWORK_EXACT_LIMIT) {
    search.runFor(OPENING_TICKS_PER_UNIT * network.size);
    new NetworkExact(network, incumbent).run(EXACT_TICKS);
  }
  search.run(patience);
}
