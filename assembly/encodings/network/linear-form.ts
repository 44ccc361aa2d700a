import { Incumbent, Reduction } from "../../base/answers/incumbent";
import { pace } from "../../base/runtime/clock";
import { Bytes, newReals } from "../../base/structures/flat";
import { Rows } from "../../base/structures/matrix";
import { Program } from "../linear/program";
import { Network } from "./network";

/** The way from a network's units to the variables of its linear form: those, and then a product for each link. */
@final
export class Products extends Reduction {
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
export function linearForm(network: Network): Program {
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
