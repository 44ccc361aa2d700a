import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { powerOfTwoBelow } from "../../base/runtime/math";
import { randomUnit } from "../../base/runtime/random";
import { Bytes, Ints, roomForInts } from "../../base/structures/flat";
import { Heat } from "../../base/tuning/settings";
import { Network } from "../../encodings/network/network";
import { Annealer, BARRED, paddedGains } from "../annealing/annealer";
import { Crossover } from "../annealing/crossover";

@final
class NetworkCrossover extends Crossover {
  constructor(
    private readonly network: Network,
    incumbent: Incumbent,
  ) {
    super(incumbent);
  }

  protected spread(unit: i32, _target: Bytes, _donor: Bytes): void {
    this.reachAll(this.network.links, unit);
  }

  /** The mean of the two fields counts each link inside the region once. Outside it, the two states agree. */
  protected changeAt(unit: i32, target: Bytes, donor: Bytes): f64 {
    const field = (this.network.fieldAt(unit, target) + this.network.fieldAt(unit, donor)) / 2;
    return donor[unit] ? -field : field;
  }
}

/** Annealing for a sparse QUBO, on strengths that are rounded to whole numbers. Answers are costed with the true ones. */
@final
export class NetworkAnnealer extends Annealer {
  private readonly strengths: Ints;
  private readonly spread: f64;

  constructor(
    private readonly network: Network,
    incumbent: Incumbent,
  ) {
    super(
      incumbent,
      new NetworkCrossover(network, incumbent),
      paddedGains(network.size),
      new Selection(incumbent),
      max(8, Heat.MOST_VISITS / network.size),
    );
    const links = network.links;
    let widest: f64 = 1e-300;
    let spread: f64 = 0;
    for (let unit = 0; unit < network.size; unit++) {
      let total = abs(network.biases[unit]);
      let squares: f64 = 0;
      for (let i = links.start(unit); i < links.end(unit); i++) {
        total += abs(network.strengths[i]);
        squares += network.strengths[i] * network.strengths[i];
      }
      widest = max(widest, total);
      spread += sqrt(squares) / f64(2 * network.size);
      pace(8 + 2 * links.size(unit));
    }
    const scale = powerOfTwoBelow(f64(BARRED / 4) / widest);
    this.strengths = roomForInts(links.entries);
    for (let unit = 0; unit < network.size; unit++) {
      this.gains[unit] = i32(scale * network.biases[unit]);
      for (let i = links.start(unit); i < links.end(unit); i++) this.strengths[i] = i32(scale * network.strengths[i]);
      pace(4 + links.size(unit));
    }
    this.spread = spread * scale;
    this.coldest = Heat.COLDEST * spread * scale;
  }

  protected startRound(): void {
    this.hottest = this.spread * (Heat.LEAST_QUBO + (Heat.MOST_QUBO - Heat.LEAST_QUBO) * randomUnit());
  }

  protected move(unit: i32): void {
    const links = this.network.links;
    const items = links.items;
    const gains = this.gains;
    const strengths = this.strengths;
    const on = this.selection.chosen;
    const wasOn = i32(on[unit]);
    on[unit] ^= 1;
    gains[unit] = -gains[unit];
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      const differs = wasOn ^ on[items[i]];
      gains[items[i]] += (strengths[i] ^ -differs) + differs;
    }
    spend(10 + links.size(unit));
  }

  protected offer(state: Bytes): void {
    const energy = this.network.energy(state);
    if (this.incumbent.wants(energy)) this.incumbent.adopt(state, energy);
  }
}
