import { Incumbent } from "../../answer/incumbent";
import { pace, spend } from "../../runtime/clock";
import { randomBelow, randomUnit } from "../../runtime/random";
import { SetSystem } from "../../sets/system";
import { Bytes, Ints, newBytes, newInts, newReals, Reals, upTo } from "../../structures/flat";
import { totalMagnitude } from "../../structures/statistics";
import { Search } from "../search";
import { CoverCrossover } from "./cover-annealer";

/** A round's force starts at this share of the one that last brought agreement, and reaches that in so many sweeps. */
const FIRST_SHARE: f64 = 0.3;
const SWEEPS: f64 = 100;
const MOST_FORCE: f64 = 0.5;
/** Each round draws these: the share of a push that is kept, the least push, and a discount for the best answer's sets. */
const LEAST_MEMORY: f64 = 0.3;
const MEMORY_SPREAD: f64 = 0.5;
const LEAST_NUDGE: f64 = 0.02;
const NUDGE_SPREAD: f64 = 0.08;
const MOST_DISCOUNT: f64 = 0.2;

/**
 * Wedelin's in-the-middle method for partitions (1995). Each element in turn takes the price that lies midway between
 * its two best holders, and then pushes the best apart from the rest. The force grows until all elements agree.
 */
@final
export class MiddleSearch extends Search {
  /** Each set's cost less what its elements give it, and what each element gives each holder beyond its price. */
  private readonly reduced: Reals;
  private readonly pushes: Reals;
  private readonly order: Ints;
  /** Each element's best holder, and for each set the number of elements that have chosen it. */
  private readonly choices: Ints;
  private readonly votes: Ints;
  private readonly state: Bytes;
  private readonly crossover: CoverCrossover;
  /** The mean cost of an element. */
  private readonly unit: f64;
  private isUnderWay: bool = false;
  private force: f64 = 0;
  private agreeingForce: f64 = 0.3;
  private memory: f64 = 0;
  private nudge: f64 = 0;

  /** `start` has each set's reduced cost under good prices. It may change between two rounds. */
  constructor(
    private readonly system: SetSystem,
    private readonly start: Reals,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const total = totalMagnitude(system.weights);
    this.reduced = newReals(system.setCount);
    this.pushes = newReals(system.holders.entries);
    this.order = upTo(system.elementCount);
    this.choices = newInts(system.elementCount);
    this.votes = newInts(system.setCount);
    this.state = newBytes(system.setCount);
    this.crossover = new CoverCrossover(system, incumbent);
    this.unit = total > 0 ? total / f64(system.members.entries) : 1;
  }

  /** One sweep, in a random order. */
  step(): void {
    if (!this.isUnderWay) this.restart();
    const order = this.order;
    for (let k = 0; k < order.length; k++) {
      const other = k + randomBelow(order.length - k);
      const element = order[other];
      order[other] = order[k];
      order[k] = element;
      pace(this.settle(element));
    }
    let disputed = 0;
    for (let element = 0; element < order.length; element++)
      disputed += i32(this.votes[this.choices[element]] < this.system.members.size(this.choices[element]));
    spend(4 * order.length);
    this.force += ((1 - FIRST_SHARE) * this.agreeingForce) / SWEEPS;
    this.isUnderWay = disputed > 0 && this.force < MOST_FORCE;
    if (disputed > 0) return;
    this.agreeingForce = max(this.force, 0.01);
    for (let set = 0; set < this.state.length; set++) this.state[set] = u8(this.votes[set] > 0);
    if (this.incumbent.found) this.crossover.improve(this.state, this.incumbent.chosen);
    this.incumbent.offer(this.state);
  }

  private restart(): void {
    const incumbent = this.incumbent;
    const discount = incumbent.found ? MOST_DISCOUNT * this.unit * randomUnit() * randomUnit() : 0;
    for (let set = 0; set < this.reduced.length; set++)
      this.reduced[set] = this.start[set] - (incumbent.chosen[set] ? discount * this.system.members.size(set) : 0);
    this.pushes.clear();
    this.votes.clear();
    this.choices.fill(-1);
    this.force = FIRST_SHARE * this.agreeingForce;
    this.memory = LEAST_MEMORY + MEMORY_SPREAD * randomUnit();
    this.nudge = this.unit * (LEAST_NUDGE + NUDGE_SPREAD * randomUnit() * randomUnit());
    pace(this.pushes.length);
  }

  /** Returns the ticks. */
  private settle(element: i32): i32 {
    const holders = this.system.holders;
    const items = holders.items;
    const reduced = this.reduced;
    const pushes = this.pushes;
    const fading = 1 - this.memory;
    const start = holders.start(element);
    const end = holders.end(element);
    let best = start;
    let least = Infinity;
    let second = Infinity;
    for (let i = start; i < end; i++) {
      const value = reduced[items[i]] + fading * pushes[i];
      if (value >= second) continue;
      second = value;
      if (value >= least) continue;
      second = least;
      least = value;
      best = i;
    }
    if (second == Infinity) second = least + this.unit;
    const middle = (least + second) / 2;
    const push = (this.force / (1 - this.force)) * (second - least) + this.nudge * (0.5 + randomUnit());
    for (let i = start; i < end; i++) {
      const change = -fading * pushes[i] - push;
      pushes[i] += change;
      reduced[items[i]] -= change + middle;
    }
    pushes[best] += 2 * push;
    reduced[items[best]] -= 2 * push;
    if (this.choices[element] >= 0) this.votes[this.choices[element]] -= 1;
    this.votes[(this.choices[element] = items[best])] += 1;
    return 30 + 2 * (end - start);
  }
}
