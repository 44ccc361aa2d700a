import { pace, spend } from "../../base/runtime/clock";
import { tanh4 } from "../../base/runtime/math";
import { Bytes, Floats, newReals, Reals, zeroedInPages } from "../../base/structures/flat";
import { typicalMagnitude } from "../../base/structures/statistics";
import { SetSystem } from "../../encodings/sets/system";
import { Dynamics, scattered, withinReach } from "./euler-steps";

/** Section 4. Cell i is item i of `system.holders`: an element and a set that competes for it. */
@final
export class CoverDynamics extends Dynamics {
  /** The tanh of each position. */
  private readonly squashed: Floats;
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
    super(system.holders.entries);
    this.squashed = zeroedInPages<f32>(system.holders.entries);
    this.potentials = newReals(system.setCount);
    this.typicalWeight = typicalMagnitude(system.weights);
    for (let cell = 0; cell < system.holders.entries; cell++) {
      this.positions[cell] = withinReach(
        scattered(spread) + (favoured ? f64(favoured[system.holders.items[cell]]) : 0),
      );
      pace(3);
    }
    this.squash();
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
    return this.squash() <= epsilon; // STEPS 4 and 5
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

  /** Returns the largest change. */
  private squash(): f64 {
    const positions = this.positions;
    const squashed = this.squashed;
    let change = f32x4.splat(0);
    for (let cell = 0; cell < positions.length; cell += 4) {
      const value = tanh4(positions.vector(cell));
      change = f32x4.pmax(change, f32x4.abs(f32x4.sub(value, squashed.vector(cell))));
      squashed.setVector(cell, value);
    }
    spend(positions.length / 2);
    change = f32x4.pmax(change, f32x4.shuffle(change, change, 2, 3, 0, 1));
    return max(f32x4.extract_lane(change, 0), f32x4.extract_lane(change, 1));
  }

  private gather(element: i32): i32 {
    const holders = this.system.holders;
    for (let cell = holders.start(element), end = holders.end(element); cell < end; cell++) {
      this.potentials[holders.items[cell]] += f64(this.squashed[cell]);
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
      positions[cell] -= withinReach(this.gamma * (highest - potentials[holders.items[cell]]));
    positions[strongest] += withinReach(this.b * (highest - lowest));
    return 4 + 2 * (end - start);
  }
}
