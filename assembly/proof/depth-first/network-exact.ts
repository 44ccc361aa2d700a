import { Incumbent } from "../../base/answers/incumbent";
import { now, pace } from "../../base/runtime/clock";
import { MOST_LEVELS } from "../../base/runtime/stack";
import { Bytes, newBytes, newReals, Reals } from "../../base/structures/flat";
import { Network } from "../../encodings/network/network";

/** It descends a level for each unit. */
export const NETWORK_EXACT_LIMIT = MOST_LEVELS - 2;

/** Branch and bound for a small QUBO, over its units in order. */
@final
export class NetworkExact {
  private readonly on: Bytes;
  /** Row d has the fields once the first d units are decided. Rows are copied, so nothing is lost to cancellation. */
  private readonly fields: Reals;
  /** The most that each unit's links to later units can add to its field. */
  private readonly hopes: Reals;
  private until: i64 = 0;

  constructor(
    private readonly network: Network,
    private readonly incumbent: Incumbent,
  ) {
    const links = network.links;
    this.on = newBytes(network.size);
    this.fields = newReals((network.size + 1) * network.size);
    this.hopes = newReals(network.size);
    this.fields.copyFrom(network.biases);
    for (let unit = 0; unit < network.size; unit++) {
      for (let i = links.start(unit); i < links.end(unit); i++) {
        if (links.items[i] > unit) this.hopes[unit] += max(0, network.strengths[i]);
      }
    }
  }

  /** Closes the incumbent if the whole tree fits in `ticks`. */
  run(ticks: i64): void {
    // A search's figure may have drifted, and a proof must not rest on it.
    this.incumbent.restate(this.network.energy(this.incumbent.chosen));
    this.until = now() + ticks;
    if (this.branch(0, 0)) this.incumbent.close();
  }

  private branch(unit: i32, energy: f64): bool {
    const size = this.network.size;
    const links = this.network.links;
    const fields = this.fields;
    const row = unit * size;
    let bound = energy;
    for (let later = unit; later < size; later++) bound -= max(0, fields[row + later] + this.hopes[later]);
    pace(20 + 3 * (size - unit));
    if (!this.incumbent.wants(bound)) return true;
    if (now() > this.until) return false;
    if (unit == size) {
      this.incumbent.adopt(this.on, energy);
      return true;
    }
    for (let value: u8 = 0; value <= 1; value++) {
      this.on[unit] = value;
      for (let later = unit + 1; later < size; later++) fields[row + size + later] = fields[row + later];
      for (let i = links.start(unit); value && i < links.end(unit); i++) {
        fields[row + size + links.items[i]] += this.network.strengths[i];
      }
      if (!this.branch(unit + 1, value ? energy - fields[row + unit] : energy)) return false;
    }
    return true;
  }
}
