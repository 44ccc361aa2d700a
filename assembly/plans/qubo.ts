import { Incumbent, MINIMISE } from "../base/answers/incumbent";
import { Leading } from "../base/answers/reduction";
import { LaneMatrix } from "../base/structures/lane-matrix";
import { enter, leave } from "../base/tuning/ledger";
import { Plans, Shares } from "../base/tuning/settings";
import { Delegate } from "../base/turns/delegate";
import { ENDLESS, Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { linearForm, Products } from "../encodings/network/linear-form";
import { Network } from "../encodings/network/network";
import { plainBound } from "../proof/bounds/plain-bound";
import { NetworkExact } from "../proof/depth-first/network-exact";
import { NetworkAnnealer } from "../search/qubo/network-annealer";
import { NetworkSearch } from "../search/qubo/network-search";
import { Role } from "./proof-share";
import { prove } from "./prover";

function searchesOf(network: Network, incumbent: Incumbent): Portfolio {
  const portfolio = new Portfolio(incumbent);
  portfolio.add(
    "tabu search on a QUBO",
    new NetworkSearch(network, incumbent),
    LaneMatrix.suits(network.size, network.links.entries) ? Shares.FULL : Shares.TOKEN,
  );
  portfolio.add("annealing on a QUBO", new NetworkAnnealer(network, incumbent), Shares.FULL);
  return portfolio;
}

/** Searches a QUBO, and tries to prove it: a small one directly, and a larger one in its linear form. */
export function searchNetwork(network: Network, outer: Incumbent, patience: Patience): void {
  const entries = network.links.entries;
  outer.raiseBound(plainBound(network));
  if (network.size <= Plans.TINY_QUBO && enter("tiny QUBO")) {
    new NetworkSearch(network, outer).runFor(Plans.QUBO_OPENING * network.size);
    new NetworkExact(network, outer).runFor(Plans.SPECIAL_PROOF_TICKS);
    leave();
  }
  if (outer.closed) return;
  const opening = entries > 2 * Plans.MOST_LINKS_PROVED ? ENDLESS : Plans.QUBO_OPENING * entries;
  if (!searchesOf(network, outer).run(patience, opening)) return;

  const program = linearForm(network);
  const linear = new Incumbent(program.costs, MINIMISE, outer.step);
  const inner = new Incumbent(outer.weights, MINIMISE, outer.step);
  inner.adopt(outer.chosen, network.energy(outer.chosen));
  const searches = new Delegate(linear, new Products(inner, network), searchesOf(network, inner));
  const others = new Portfolio(linear);
  others.add("linear form of a QUBO", searches, Shares.FULL);
  searches.step();
  outer.follow(new Leading(linear, 0, true));
  prove(program, null, others, patience, entries <= 2 * Plans.FEW_LINKS ? Role.Partner : Role.Share);
}
