import { Incumbent } from "../../base/answers/incumbent";
import { holds, literalOf, variableOf } from "../../base/answers/literals";
import { Selection } from "../../base/answers/selection";
import { spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { typicalMagnitude } from "../../base/structures/statistics";
import { Heat } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Clauses } from "../../encodings/clauses/clauses";
import { metropolisAccepts } from "../annealing/acceptance";
import { Schedule } from "../annealing/schedule";

/** Annealing over states that meet every clause. A move flips a variable, and every other that must follow it. */
@final
export class ClosureSearch extends Search {
  private readonly selection: Selection;
  /** The state with the move under trial applied. */
  private readonly values: Bytes;
  private readonly flipped: Ints;
  private flippedCount: i32 = 0;
  private readonly hottest: f64;
  private readonly schedule: Schedule;

  /** Starts from the incumbent, which must be feasible. */
  constructor(
    private readonly clauses: Clauses,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    this.selection = new Selection(incumbent);
    this.values = incumbent.chosen.clone();
    this.flipped = newInts(clauses.size);
    this.hottest = Heat.CLAUSES * typicalMagnitude(clauses.weights);
    this.schedule = new Schedule(Heat.FIRST_SWEEPS * clauses.size, 2, Heat.MOST_SWEEPS * clauses.size);
    for (let variable = 0; variable < clauses.size; variable++) if (this.values[variable]) this.selection.add(variable);
  }

  step(): void {
    this.schedule.done++;
    if (this.schedule.isOver) this.schedule.nextRound();
    const gain = this.tryMove(randomBelow(this.clauses.size));
    const isTaken = metropolisAccepts(gain, this.schedule.temperature(this.hottest, 0));
    for (let i = 0; i < this.flippedCount; i++) {
      if (isTaken) this.selection.toggle(this.flipped[i]);
      else this.values[this.flipped[i]] ^= 1;
    }
    this.selection.publish();
    spend(15);
  }

  /** Applies the move to `values`, and returns its gain: −∞ if it contradicts itself. */
  private tryMove(first: i32): f64 {
    const clauses = this.clauses;
    const places = clauses.places;
    const values = this.values;
    let gain: f64 = 0;
    values[first] ^= 1;
    this.flipped[0] = first;
    this.flippedCount = 1;
    for (let next = 0; next < this.flippedCount; next++) {
      const variable = this.flipped[next];
      const literal = literalOf(variable, values[variable]);
      gain += values[variable] ? clauses.weights[variable] : -clauses.weights[variable];
      spend(6 + 2 * places.size(literal));
      for (let i = places.start(literal), end = places.end(literal); i < end; i++) {
        if (!holds(clauses.rivalAt(i), values)) continue;
        const rival = variableOf(clauses.rivalAt(i));
        if (values[rival] != this.selection.chosen[rival]) return -Infinity;
        values[rival] ^= 1;
        this.flipped[this.flippedCount++] = rival;
      }
    }
    return gain;
  }

  audit(): void {
    const pairs = this.clauses.pairs;
    const chosen = this.selection.chosen;
    for (let i = 0; i < pairs.length; i += 2)
      assert(!holds(pairs[i], chosen) || !holds(pairs[i + 1], chosen), "a clause is broken");
  }
}
