import { Incumbent, MINIMISE, Reduction } from "../../answer/incumbent";
import { Leading } from "../../answer/reduction";
import { NETWORK_EXACT_LIMIT, NetworkExact } from "../../exact/network-exact";
import { Rows } from "../../linear/matrix";
import { Program } from "../../linear/program";
import { Network } from "../../network/network";
import { pace } from "../../runtime/clock";
import { Bytes, newReals } from "../../structures/flat";
import { LaneMatrix } from "../../structures/lane-matrix";
import { ENDLESS, Patience } from "../patience";
import { Delegate, Portfolio } from "../portfolio";
import { prove, Role } from "../prover";
import { NetworkAnnealer } from "./network-annealer";
import { NetworkSearch } from "./network-search";

const OPENING_TICKS_PER_UNIT: i64 = 2000;
const OPENING_TICKS_PER_LINK: i64 = 2000;
const EXACT_TICKS: i64 = 100_000_000;
/** With more links, the linear form's bound would take too long to be of use. */
const MOST_LINKS_PROVED = 12_000;
/** With so few, a proof is likely, and the searches soon have nothing left to find. */
const FEW_LINKS = 1000;

/** The way from a network's units to the variables of its linear form: those, and then a product for each link. */
@final
class Products extends Reduction {
  constructor(
    inner: Incumbent,
    private readonly network: Network,
  ) {
    super(inner, 0, false);
  }

  lift(on: Bytes, state: Bytes): void {
    const links = this.network.links;
    state.copyFrom(on);
    for (let unit = 0, next = on.length; unit < on.length; unit++)
      for (let i = links.start(unit); i < links.end(unit); i++)
        if (links.items[i] < unit) state[next++] = on[unit] & on[links.items[i]];
  }
}

/** Each product is held to its two factors from both sides, so that cuts find the odd cycles. */
function linearForm(network: Network): Program {
  const links = network.links;
  const costs = newReals(network.size + links.entries / 2);
  const rows = new Rows(2 * links.entries, 4 * links.entries);
  for (let unit = 0, product = network.size; unit < network.size; unit++) {
    costs[unit] = -network.biases[unit];
    for (let i = links.start(unit); i < links.end(unit); i++) {
      if (links.items[i] > unit) continue;
      // The product is at most each factor, and at least their sum less 1.
      for (let factors = 1; factors <= 3; factors++) {
        if (factors & 1) rows.push(unit, 1);
        if (factors & 2) rows.push(links.items[i], 1);
        rows.push(product, -1);
        rows.endRow(factors < 3 ? 0 : -Infinity, factors < 3 ? Infinity : 1);
      }
      costs[product++] = -network.strengths[i];
    }
    pace(4 + 20 * links.size(unit));
  }
  return new Program(rows, costs);
}

/**
 * No state has a lower energy. Each unit gets half of each link that could help it; or, with the units as spins of ±1,
 * every term has its better sign, which for a cut is all of its edges.
 */
function plainBound(network: Network): f64 {
  const links = network.links;
  let byUnits: f64 = 0;
  let bySpins: f64 = 0;
  let magnitude: f64 = 0;
  for (let unit = 0; unit < network.size; unit++) {
    const bias = network.biases[unit];
    let help: f64 = 0;
    let harm: f64 = 0;
    for (let i = links.start(unit); i < links.end(unit); i++) {
      help += max(0, network.strengths[i]) / 2;
      harm += min(0, network.strengths[i]) / 2;
    }
    byUnits -= max(0, bias + help);
    bySpins -= (bias + help + abs(bias + help + harm)) / 2;
    magnitude += abs(bias) + help - harm;
    pace(4 + links.size(unit));
  }
  return max(byUnits, bySpins) - 5e-16 * f64(network.size + 4) * magnitude;
}

function searchesOf(network: Network, incumbent: Incumbent): Portfolio {
  const portfolio = new Portfolio(incumbent);
  portfolio.add(
    new NetworkSearch(network, incumbent),
    LaneMatrix.suits(network.size, network.links.entries) ? 1 : 0.05,
  );
  portfolio.add(new NetworkAnnealer(network, incumbent), 1);
  return portfolio;
}

/** Searches a QUBO, and tries to prove it: a small one directly, and a larger one in its linear form. */
export function searchNetwork(network: Network, outer: Incumbent, patience: Patience): void {
  const entries = network.links.entries;
  outer.raiseBound(plainBound(network));
  if (network.size <= NETWORK_EXACT_LIMIT) {
    new NetworkSearch(network, outer).runFor(OPENING_TICKS_PER_UNIT * network.size);
    new NetworkExact(network, outer).run(EXACT_TICKS);
  }
  if (outer.closed) return;
  const opening = entries > 2 * MOST_LINKS_PROVED ? ENDLESS : OPENING_TICKS_PER_LINK * entries;
  if (!searchesOf(network, outer).run(patience, opening)) return;

  const program = linearForm(network);
  const linear = new Incumbent(program.costs, MINIMISE, outer.step);
  const inner = new Incumbent(outer.weights, MINIMISE, outer.step);
  inner.chosen.copyFrom(outer.chosen);
  inner.accept(network.energy(outer.chosen), 0);
  const others = new Delegate(linear, new Products(inner, network), searchesOf(network, inner));
  others.step();
  outer.follow(new Leading(linear, 0, true));
  prove(program, null, others, patience, entries <= 2 * FEW_LINKS ? Role.Partner : Role.Share);
}
