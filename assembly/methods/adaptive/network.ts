import { Clauses, holds, literalOf, opposite, variableOf } from "../../clauses/clauses";
import { sigmoidAccepts } from "../../network/acceptance";
import { pace, spend } from "../../runtime/clock";
import { randomBits } from "../../runtime/random";
import { Bytes, newBytes, newReals, Reals } from "../../structures/flat";
import { typicalMagnitude } from "../../structures/statistics";

/** Units between two looks at the clock. */
const STRETCH = 256;

/** Grossi's stochastic network: a unit for each variable, and a penalty γ for each clause. */
@final
export class AdaptiveNetwork {
  readonly values: Bytes;
  /** γ. */
  readonly penalties: Reals;
  /** α for each unit, in proportion to its weight. */
  readonly rewards: Reals;
  /** For each literal, the penalties of the clauses that it would break. */
  private readonly pressures: Reals;

  /** Starts at `start`, or at random, with every penalty 1. */
  constructor(
    private readonly clauses: Clauses,
    alpha: f64,
    start: Bytes | null,
  ) {
    this.values = newBytes(clauses.size);
    this.penalties = newReals(clauses.pairs.length / 2).fill(1);
    this.rewards = newReals(clauses.size);
    this.pressures = newReals(2 * clauses.size);
    const typical = typicalMagnitude(clauses.weights);
    for (let unit = 0; unit < clauses.size; unit++) {
      this.rewards[unit] = alpha * (clauses.weights[unit] / typical);
      this.values[unit] = start ? start[unit] : u8(randomBits() >> 31);
      this.press(literalOf(unit, this.values[unit]), 1);
      pace(4);
    }
  }

  /** Updates every unit in order: on with probability φ_β(h), for h = ∂E/∂x (4). */
  sweep(beta: f64): void {
    const size = this.clauses.size;
    for (let first = 0; first < size; first += STRETCH) {
      const count = min(STRETCH, size - first);
      this.update(first, first + count, 1 / beta);
      pace(3 * count);
    }
  }

  /** Adds `increment` to the penalty of each broken clause, and returns how many there are. */
  penalise(increment: f64): i32 {
    const size = this.clauses.size;
    let broken = 0;
    for (let first = 0; first < size; first += STRETCH) {
      const count = min(STRETCH, size - first);
      broken += this.penaliseAt(first, first + count, increment);
      pace(count);
    }
    return broken;
  }

  private update(first: i32, end: i32, temperature: f64): void {
    const values = this.values;
    const pressures = this.pressures;
    for (let unit = first; unit < end; unit++) {
      const field = this.rewards[unit] - pressures[literalOf(unit, 1)] + pressures[literalOf(unit, 0)];
      const value = u8(sigmoidAccepts(field, temperature));
      if (value == values[unit]) continue;
      values[unit] = value;
      this.press(literalOf(unit, value), 1);
      this.press(opposite(literalOf(unit, value)), -1);
    }
  }

  private penaliseAt(first: i32, last: i32, increment: f64): i32 {
    const clauses = this.clauses;
    const places = clauses.places;
    const values = this.values;
    let broken = 0;
    for (let unit = first; unit < last; unit++) {
      const literal = literalOf(unit, values[unit]);
      // Every penalty is at least 1, so less than half of that is rounding.
      if (this.pressures[literal] < 0.5) continue;
      for (let i = places.start(literal), end = places.end(literal); i < end; i++) {
        const rival = clauses.rivalAt(i);
        if (!holds(rival, values) || variableOf(rival) < unit) continue;
        this.penalties[clauses.clauseAt(i)] += increment;
        this.pressures[literal] += increment;
        this.pressures[rival] += increment;
        broken++;
      }
      spend(places.size(literal));
    }
    return broken;
  }

  /** The literal has begun (1) or ceased (−1) to hold. */
  private press(literal: i32, direction: f64): void {
    const clauses = this.clauses;
    const places = clauses.places;
    const pressures = this.pressures;
    const penalties = this.penalties;
    for (let i = places.start(literal), end = places.end(literal); i < end; i++) {
      pressures[clauses.rivalAt(i)] += direction * penalties[clauses.clauseAt(i)];
    }
    spend(4 + 2 * places.size(literal));
  }
}
