import { Incumbent } from "../../base/answers/incumbent";
import { FREE } from "../../base/answers/reduction";
import { spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Bytes, Flat, newBytes, newReals, Reals } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { typicalMagnitude } from "../../base/structures/statistics";
import { Sum } from "../../base/structures/sum";
import { Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Program } from "../../encodings/linear/program";

/**
 * Flips variables to lower the rows' penalised violation plus the cost. Where no flip helps, the penalties of the broken
 * rows rise, as the adaptive network's do; while all rows hold, the cost's does.
 */
@final
export class WeightingSearch extends Search {
  private readonly state: Bytes;
  private readonly sums: Reals;
  /** Each row's penalty for a unit of violation, and what it rises by: one over its mean coefficient. */
  private readonly penalties: Reals;
  private readonly increments: Reals;
  private readonly broken: IndexSet;
  /** The variables whose flip would lower the cost. */
  private readonly savings: IndexSet;
  private readonly freeAt: Flat<i64>;
  private readonly cost: Sum = new Sum();
  private readonly costIncrement: f64;
  private costPenalty: f64 = 0;
  private steps: i64 = 0;
  private version: i32 = -1;
  private leader: i32 = -1;
  private leaderGain: f64 = 0;

  constructor(
    private readonly program: Program,
    fates: Bytes | null,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const rows = program.rows;
    this.state = newBytes(program.size);
    this.sums = newReals(rows.count);
    this.increments = newReals(rows.count);
    this.penalties = newReals(rows.count);
    this.broken = new IndexSet(rows.count);
    this.savings = new IndexSet(program.size);
    this.freeAt = Flat.create<i64>(program.size);
    this.costIncrement = 1 / typicalMagnitude(program.costs);
    for (let row = 0; row < rows.count; row++) {
      let total: f64 = 0;
      for (let i = rows.start(row); i < rows.end(row); i++) total += abs(rows.values[i]);
      this.increments[row] = f64(rows.size(row)) / total;
      if (rows.violation(row, 0) > 0) this.broken.add(row);
    }
    this.penalties.copyFrom(this.increments);
    for (let variable = 0; variable < program.size; variable++)
      if (program.costs[variable] < 0) this.savings.add(variable);
    // The incumbent has the fates, and a variable that is never free keeps its value.
    for (let variable = 0; fates && variable < fates.length; variable++)
      if (fates[variable] != FREE) this.freeAt[variable] = i64.MAX_VALUE;
    spend(2 * rows.entries);
  }

  step(): void {
    const incumbent = this.incumbent;
    const broken = this.broken;
    if (this.version != incumbent.version) this.moveTo(incumbent.chosen);
    if (
      broken.size == 0 ? incumbent.wants(this.cost.value) : broken.size < incumbent.missing - (incumbent.missing >> 4)
    )
      incumbent.offer(this.state, broken.size);
    this.version = incumbent.version;
    this.steps++;
    this.leader = -1;
    for (let draw = 0; draw < min(Moves.ROWS_DRAWN, broken.size); draw++) this.considerRow(broken.random());
    const isTooDear = !incumbent.wants(this.cost.value);
    for (let draw = 0; isTooDear && draw < min(Moves.VARIABLES_DRAWN, this.savings.size); draw++)
      this.consider(this.savings.random());
    if (this.leader < 0 || this.leaderGain <= 0) {
      for (let k = 0; k < broken.size; k++) this.penalties[broken.items[k]] += this.increments[broken.items[k]];
      if (broken.size == 0) this.costPenalty += this.costIncrement;
      spend(2 * broken.size);
      this.leader = -1;
      if (broken.size > 0) this.considerRow(broken.random());
      else if (this.savings.size > 0) this.consider(this.savings.random());
    }
    if (this.leader >= 0) this.flip(this.leader);
    spend(30);
  }

  audit(): void {
    assert(this.program.rows.brokenBy(this.state) == this.broken.size, "the broken rows are miscounted");
  }

  private moveTo(target: Bytes): void {
    for (let variable = 0; variable < target.length; variable++)
      if (this.state[variable] != target[variable]) this.flip(variable);
    spend(target.length);
  }

  /** Considers some of the variables whose flip would bring the row nearer to holding. */
  private considerRow(row: i32): void {
    const rows = this.program.rows;
    const size = rows.size(row);
    const mustRise = this.sums[row] < rows.lower[row];
    let k = 0;
    for (
      let at = randomBelow(size), drawn = 0;
      k < size && drawn < Moves.VARIABLES_DRAWN;
      k++, at = at + 1 == size ? 0 : at + 1
    ) {
      const i = rows.start(row) + at;
      if ((rows.values[i] > 0 == (this.state[rows.items[i]] == 0)) != mustRise) continue;
      this.consider(rows.items[i]);
      drawn++;
    }
    spend(2 * k);
  }

  private consider(variable: i32): void {
    if (this.freeAt[variable] > this.steps) return;
    const columns = this.program.columns;
    const sign = this.state[variable] ? -1.0 : 1.0;
    let gain = -sign * this.program.costs[variable] * (this.costPenalty + 1e-3 * this.costIncrement);
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
      const row = columns.items[i];
      const sum = this.sums[row];
      gain +=
        this.penalties[row] *
        (this.program.rows.violation(row, sum) - this.program.rows.violation(row, sum + sign * columns.values[i]));
    }
    spend(10 + 4 * columns.size(variable));
    const isOlder = this.leader < 0 || (gain == this.leaderGain && this.freeAt[variable] < this.freeAt[this.leader]);
    if (!isOlder && gain <= this.leaderGain) return;
    this.leader = variable;
    this.leaderGain = gain;
  }

  private flip(variable: i32): void {
    const columns = this.program.columns;
    const sign = this.state[variable] ? -1.0 : 1.0;
    const change = sign * this.program.costs[variable];
    this.state[variable] ^= 1;
    this.cost.add(change);
    if (change < 0) this.savings.remove(variable);
    if (change > 0) this.savings.add(variable);
    if (this.freeAt[variable] != i64.MAX_VALUE)
      this.freeAt[variable] = this.steps + Moves.LEAST_TENURE + randomBelow(Moves.TENURE_SPREAD);
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
      const row = columns.items[i];
      const isBroken = this.program.rows.violation(row, (this.sums[row] += sign * columns.values[i])) > 0;
      if (isBroken == this.broken.has(row)) continue;
      if (isBroken) this.broken.add(row);
      else this.broken.remove(row);
    }
    spend(10 + 6 * columns.size(variable));
  }
}
