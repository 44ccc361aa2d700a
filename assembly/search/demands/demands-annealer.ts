import { FREE } from "../../base/answers/reduction";
import { pace, spend } from "../../base/runtime/clock";
import { ln } from "../../base/runtime/math";
import { randomBelow, randomUnit } from "../../base/runtime/random";
import { newReals, Reals } from "../../base/structures/flat";
import { typicalMagnitude } from "../../base/structures/statistics";
import { Limited } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Answers, Needs } from "../../encodings/demands/needs";
import { Schedule } from "../annealing/schedule";
import { Energy } from "./energy";

/** Sets in one step of a sweep, and the size of the table from which they take their thresholds. */
const STRETCH = 256;
const TABLE = 1024;

/**
 * Annealing under demands and limits, in rounds that grow longer. A move toggles one set, and whatever it breaks has a
 * price that rises while it stays broken. At the right price of a budget, adding a good set and dropping a poor one are
 * each nearly free, so the two make a swap.
 */
@final
export class NeedsAnnealer extends Search {
  private energy: Energy | null = null;
  /** For a unit of excess of each limit, and last for a unit of value that is short beyond the spare. */
  private prices!: Reals;
  private firstWeights!: Reals;
  private draws!: Reals;
  private unit: f64 = 0;
  private temperature: f64 = 0;
  private cursor: i32 = 0;
  private readonly schedule: Schedule = new Schedule(Limited.FIRST_SWEEPS, Limited.ROUND_GROWTH, Limited.MOST_SWEEPS);

  constructor(
    private readonly needs: Needs,
    private readonly answers: Answers,
  ) {
    super(answers.best);
  }

  step(): void {
    if (!this.energy) this.begin();
    const end = min(this.needs.setCount, this.cursor + STRETCH);
    this.tryAll(this.cursor, end);
    this.cursor = end < this.needs.setCount ? end : 0;
    if (this.cursor == 0) this.endSweep();
  }

  audit(): void {
    this.energy!.audit();
  }

  private tryAll(first: i32, end: i32): void {
    const energy = changetype<Energy>(this.energy);
    const columns = this.needs.limits.columns;
    const fates = this.needs.fates;
    const prices = this.prices;
    const valuePrice = prices[prices.length - 1];
    const spare = this.needs.elements.spare;
    const shift = randomBelow(TABLE) - first;
    for (let set = first; set < end; set++) {
      const change = energy.changeOf(set);
      const lack = energy.shortValue - spare;
      let rise = change.energy + valuePrice * (positive(lack + change.shortValue) - positive(lack));
      const sign = f64(1 - 2 * i32(energy.chosen[set]));
      for (let i = columns.start(set), last = columns.end(set); i < last; i++) {
        const row = columns.items[i];
        const sum = energy.sums[row];
        rise +=
          prices[row] *
          (this.needs.limits.rows.violation(row, sum + sign * columns.values[i]) -
            this.needs.limits.rows.violation(row, sum));
      }
      if (rise >= this.temperature * this.draws[set + shift] || fates[set] != FREE) continue;
      energy.toggle(set);
      if (energy.isFeasible && this.incumbent.wants(energy.cost)) energy.publish();
    }
    spend(10 + 3 * (end - first) + 3 * (columns.start(end) - columns.start(first)));
  }

  private begin(): void {
    const needs = this.needs;
    const rows = needs.limits.rows;
    const energy = new Energy(needs, this.answers);
    const elements = needs.elements;
    this.energy = energy;
    this.prices = newReals(rows.count + 1);
    this.firstWeights = newReals(needs.elementCount);
    this.draws = newReals(TABLE + STRETCH);
    for (let i = 0; i < this.draws.length; i++) this.draws[i] = -ln(randomUnit());
    this.unit = typicalMagnitude(this.incumbent.weights);
    for (let element = 0; element < needs.elementCount; element++) {
      this.firstWeights[element] = this.firstWeight(element);
      pace(6 + 2 * needs.holders.size(element));
    }
    this.restart();

    // Prices start at about what the best answer pays for a unit at its margin.
    let loss: f64 = 0;
    let value: f64 = 0;
    let count: f64 = 0;
    for (let set = 0; set < needs.setCount; set++) {
      if (!energy.chosen[set]) continue;
      loss += abs(energy.changeOf(set).energy);
      value += energy.changeOf(set).shortValue;
      count++;
    }
    if (loss > 0) this.unit = loss / count;
    this.prices[rows.count] = value > 0 ? loss / value : this.unit / typicalMagnitude(elements.values);
    for (let row = 0; row < rows.count; row++) {
      let total: f64 = 1;
      for (let i = rows.start(row); i < rows.end(row); i++) total += abs(rows.values[i]);
      this.prices[row] = (0.5 * this.unit * f64(rows.size(row) + 1)) / total;
    }
    this.cool();
  }

  /** Just enough to pay for mending the element: its cheapest holder's cost, or in a packing its best one's worth. */
  private firstWeight(element: i32): f64 {
    const holders = this.needs.holders;
    let cheapest = Infinity;
    for (let i = holders.start(element); i < holders.end(element); i++)
      cheapest = min(cheapest, this.needs.limits.costs[holders.items[i]]);
    return cheapest != 0 && cheapest < Infinity ? abs(cheapest) : this.unit;
  }

  /** From the best answer, with the first weights. */
  private restart(): void {
    const energy = this.energy!;
    for (let set = 0; set < energy.chosen.length; set++) {
      if (energy.chosen[set] != this.incumbent.chosen[set]) energy.toggle(set);
      pace(1);
    }
    energy.weights.copyFrom(this.firstWeights);
    energy.recompute();
  }

  private endSweep(): void {
    const energy = this.energy!;
    const prices = this.prices;
    const schedule = this.schedule;
    schedule.done++;
    const progress = schedule.progress;
    // Prices fall more slowly where there are many as it cools, so that all limits then often hold at once.
    const rise = 1 + Limited.PRICE_STEP;
    const fall = 1 - Limited.PRICE_STEP / (1 + f64(max(0, prices.length - 2)) * progress);
    for (let row = 0; row < prices.length; row++) {
      const isBroken =
        row < energy.sums.length
          ? this.needs.limits.rows.violation(row, energy.sums[row]) > 0
          : energy.shortValue > this.needs.elements.spare;
      prices[row] = max(1e-150, min(1e150, prices[row] * (isBroken ? rise : fall)));
    }
    const growth =
      progress < 1 ? (Limited.WEIGHT_STEP * progress * Limited.FIRST_SWEEPS) / schedule.length : Limited.OVERTIME_STEP;
    for (let k = 0; k < energy.offended.size; k++)
      energy.raise(energy.offended.items[k], growth * this.firstWeights[energy.offended.items[k]]);
    spend(30 + 5 * prices.length + 20 * energy.offended.size);
    if (progress > 1.1 && (energy.isFeasible || progress > 1 + Limited.OVERTIME)) {
      schedule.nextRound();
      this.restart();
    }
    if (i32(schedule.done) % 4 == 0) this.cool();
  }

  private cool(): void {
    const chosen = this.energy!.chosen;
    const limits = this.needs.limits;
    let total: f64 = 0;
    let count: f64 = 0;
    for (let set = 0; set < chosen.length; set++) {
      if (!chosen[set]) continue;
      total += abs(limits.costs[set]);
      for (let i = limits.columns.start(set); i < limits.columns.end(set); i++)
        total += this.prices[limits.columns.items[i]] * abs(limits.columns.values[i]);
      count++;
    }
    spend(chosen.length);
    const turn = this.schedule.round % 3;
    const hottest = Limited.HOTTEST * (turn == 0 ? 1 : turn == 1 ? Limited.SPREAD : 1 / Limited.SPREAD);
    const share = max(1e-3, this.schedule.temperature(hottest, Limited.COOLING * hottest));
    this.temperature = share * min(total / (count + 1e-9), 2 * this.unit);
  }
}

@inline
function positive(value: f64): f64 {
  return select(value, 0.0, value > 0);
}
