import { pace } from "../../runtime/clock";
import { SetSystem } from "../../sets/system";
import { Bytes, newReals, Reals } from "../../structures/flat";
import { typicalMagnitude } from "../../structures/statistics";
import { Dynamics } from "./dynamics";

/** Section 4. Cell i is item i of `system.holders`: an element and a set that competes for it. */
@final
export class CoverDynamics extends Dynamics {
  private readonly potentials: Reals;
  private readonly typicalWeight: f64;

  /** The cells of `favoured` sets start ahead. */
  constructor(
    private readonly system: SetSystem,
    private readonly gamma: f64,
    private readonly b: f64,
    spread: f64,
    favoured: Bytes | null,
  ) {
    super(system.holders.entries, spread);
    this.potentials = newReals(system.setCount);
    this.typicalWeight = typicalMagnitude(system.weights);
    for (let cell = 0; favoured && cell < system.holders.entries; cell++) {
      this.positions[cell] += f64(favoured[system.holders.items[cell]]);
    }
    this.squash(1);
  }

  step(epsilon: f64): bool {
    const system = this.system;
    const holders = system.holders;
    const potentials = this.potentials;
    for (let set = 0; set < system.setCount; set++) potentials[set] = -system.weights[set] / this.typicalWeight;
    for (let element = 0; element < holders.count; element++) pace(this.gather(element));
    for (let set = 0; set < system.setCount; set++) potentials[set] /= f64(system.members.size(set)); // STEP 1
    pace(10 + 4 * system.setCount);
    for (let element = 0; element < holders.count; element++) pace(this.compete(element));
    this.squash(1); // STEP 4
    return this.largestChange <= epsilon; // STEP 5
  }

  /** Each element takes the set with its largest r. */
  markWinners(winners: Bytes): void {
    const holders = this.system.holders;
    winners.clear();
    for (let element = 0; element < holders.count; element++) {
      let best = holders.start(element);
      for (let cell = best + 1, end = holders.end(element); cell < end; cell++) {
        if (this.positions[cell] > this.positions[best]) best = cell;
      }
      winners[holders.items[best]] = 1;
      pace(2 + holders.size(element));
    }
  }

  private gather(element: i32): i32 {
    const holders = this.system.holders;
    for (let cell = holders.start(element), end = holders.end(element); cell < end; cell++) {
      this.potentials[holders.items[cell]] += this.squashed[cell];
    }
    return 2 + holders.size(element);
  }

  /** STEPS 2 and 3: the strongest set gains, and the others lose. */
  private compete(element: i32): i32 {
    const holders = this.system.holders;
    const potentials = this.potentials;
    const positions = this.positions;
    const start = holders.start(element);
    const end = holders.end(element);
    let strongest = start;
    let highest = -Infinity;
    let lowest = Infinity;
    for (let cell = start; cell < end; cell++) {
      const potential = potentials[holders.items[cell]];
      if (potential < lowest) lowest = potential;
      if (potential <= highest) continue;
      highest = potential;
      strongest = cell;
    }
    for (let cell = start; cell < end; cell++)
      positions[cell] -= this.gamma * (highest - potentials[holders.items[cell]]);
    positions[strongest] += this.b * (highest - lowest);
    return 4 + 2 * (end - start);
  }
}
