import { Incumbent, MINIMISE } from "../base/answers/incumbent";
import { Leading } from "../base/answers/reduction";
import { LaneMatrix } from "../base/structures/lane-matrix";
import { enter, leave } from "../base/tuning/ledger";
import { Delegate } from "../base/turns/delegate";
import { ENDLESS, Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { linearForm, Products } from "../encodings/network/linear-form";
import { Network } from "../encodings/network/network";
import { plainBound } from "../proof/bounds/plain-bound";
import { NETWORK_EXACT_LIMIT, NetworkExact } from "../proof/depth-first/network-exact";
import { NetworkAnnealer } from "../search/qubo/network-annealer";
import { NetworkSearch } from "../search/qubo/network-search";
import { Role } from "./proof-share";
import { prove } from "./prover";

const OPENING_TICKS_PER_UNIT: i64 = 2000;
const OPENING_TICKS_PER_LINK: i64 = 2000;
const EXACT_TICKS: i64 = 100_000_000;
/** With more links, the linear form's bound would take too long to be of use. */
const MOST_LINKS_PROVED = 12_000;
/** With so few, a proof is likely, and the searches soon have nothing left to find. */
const FEW_LINKS = 1000;

function searchesOf(network: Network, incumbent: Incumbent): Portfolio {
  const portfolio = new Portfolio(incumbent);
  portfolio.add(
    "tabu search on a QUBO",
    new NetworkSearch(network, incumbent),
    LaneMatrix.suits(network.size, network.links.entries) ? 1 : 0.05,
  );
  portfolio.add("annealing on a QUBO", new NetworkAnnealer(network, incumbent), 1);
  return portfolio;
}

/** Searches a QUBO, and tries to prove it: a small one directly, and a larger one in its linear form. */
export function searchNetwork(network: Network, outer: Incumbent, patience: Patience): void {
  const entries = network.links.entries;
  outer.raiseBound(plainBound(network));
  if (network.size <= NETWORK_EXACT_LIMIT && enter("tiny QUBO")) {
    new NetworkSearch(network, outer).runFor(OPENING_TICKS_PER_UNIT * network.size);
    new NetworkExact(network, outer).runFor(EXACT_TICKS);
    leave();
  }
  if (outer.closed) return;
  const opening = entries > 2 * MOST_LINKS_PROVED ? ENDLESS : OPENING_TICKS_PER_LINK * entries;
  if (!searchesOf(network, outer).run(patience, opening)) return;

  const program = linearForm(network);
  const linear = new Incumbent(program.costs, MINIMISE, outer.step);
  const inner = new Incumbent(outer.weights, MINIMISE, outer.step);
  inner.adopt(outer.chosen, network.energy(outer.chosen));
  const searches = new Delegate(linear, new Products(inner, network), searchesOf(network, inner));
  const others = new Portfolio(linear);
  others.add("linear form of a QUBO", searches, 1);
  searches.step();
  outer.follow(new Leading(linear, 0, true));
  prove(program, null, others, patience, entries <= 2 * FEW_LINKS ? Role.Partner : Role.Share);
}
