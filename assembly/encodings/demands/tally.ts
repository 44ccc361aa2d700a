import { FREE } from "../../base/answers/reduction";
import { Bytes, Ints, newBytes, newInts, newReals, Reals } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { GrowingSet } from "../graph/growing-set";
import { Answers, Needs, Polish } from "./needs";

/** A change in cost that is this small beside its terms is rounding: 0.1 + 0.2 pays for 0.3. */
const TIE: f64 = 1e-12;
/** Polishing cannot be interrupted, so these keep its time linear. */
const MOST_SWEEPS = 12;
const SHORT_LIST = 64;

/** Chosen sets, with how many hold each element and what they add to each limit. It counts no ticks, and never pauses. */
@final
export class Tally {
  /** Of the elements that are short. */
  shortValue: f64 = 0;
  /** For a clique: the chosen sets as one. It only grows. */
  private clique: GrowingSet | null = null;

  constructor(
    readonly needs: Needs,
    readonly chosen: Bytes,
    readonly counts: Ints,
    readonly sums: Reals,
  ) {}

  /** With the sets at which `state` is 1. */
  static of(needs: Needs, state: Bytes): Tally {
    const elements = needs.elements;
    const tally = new Tally(
      needs,
      newBytes(needs.setCount),
      newInts(needs.elementCount),
      newReals(needs.limits.rows.count),
    );
    if (needs.isClique) tally.clique = new GrowingSet(needs.graph!);
    for (let element = 0; element < needs.elementCount; element++)
      if (elements.demands[element] > 0) tally.shortValue += elements.values[element];
    for (let set = 0; set < needs.setCount; set++) if (state[set] == 1) tally.toggle(set);
    return tally;
  }

  /** What a call about this set is worth in ticks. */
  @inline
  effort(set: i32): i32 {
    return 8 + 4 * this.needs.members.size(set);
  }

  toggle(set: i32): void {
    const members = this.needs.members;
    const elements = this.needs.elements;
    const columns = this.needs.limits.columns;
    const isOn = i32(this.chosen[set]);
    const step = 1 - 2 * isOn;
    this.chosen[set] ^= 1;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      if (this.counts[element] + 1 - isOn == elements.demands[element])
        this.shortValue -= step * elements.values[element];
      this.counts[element] += step;
    }
    for (let i = columns.start(set); i < columns.end(set); i++) this.sums[columns.items[i]] += step * columns.values[i];
    if (this.clique) this.clique!.tryAdd(set);
  }

  /** Whether toggling the set moves no limit's sum past a bound, or further past it. */
  limitsAllow(set: i32): bool {
    const rows = this.needs.limits.rows;
    const columns = this.needs.limits.columns;
    for (let i = columns.start(set); i < columns.end(set); i++) {
      const row = columns.items[i];
      const change = this.chosen[set] ? -columns.values[i] : columns.values[i];
      if (change > 0 ? this.sums[row] + change > rows.upper[row] : this.sums[row] + change < rows.lower[row])
        return false;
    }
    return true;
  }

  /** The penalties that dropping the set would bring, or 0 for adding it. Infinite if toggling it breaks anything. */
  harmOf(set: i32): f64 {
    const members = this.needs.members;
    const elements = this.needs.elements;
    const isOn = this.chosen[set] != 0;
    if (this.needs.fates[set] < FREE || !this.limitsAllow(set)) return Infinity;
    if (this.clique && !this.clique!.fits(set)) return Infinity;
    let harm: f64 = 0;
    let value: f64 = 0;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const count = this.counts[element];
      if (!isOn && count >= elements.capacities[element]) return Infinity;
      if (!isOn || count > elements.demands[element]) continue;
      if (elements.isHard(element)) return Infinity;
      if (count < elements.demands[element]) continue;
      harm += elements.penalties[element];
      value += elements.values[element];
    }
    return value > 0 && this.shortValue + value > elements.spare ? Infinity : harm;
  }

  /** Whether polishing would toggle the set: that breaks nothing, and costs no more. */
  isLoose(set: i32): bool {
    const polish = this.needs.polish;
    if (polish != (this.chosen[set] ? Polish.Drop : Polish.Add)) return false;
    const saving = -f64(polish) * this.needs.limits.costs[set];
    return this.harmOf(set) <= (saving == floor(saving) && saving > 1e6 ? saving : saving * (1 + TIE));
  }

  /** One change can make room for another. Short limits pass that on at once, and the rest waits for the next sweep. */
  polish(): void {
    const waiting = new IndexSet(this.chosen.length);
    for (let sweep = 0, isChanged = true; isChanged && sweep < MOST_SWEEPS; sweep++) {
      isChanged = false;
      for (let next = 0; waiting.size > 0 || next < this.chosen.length;) {
        const set = waiting.size > 0 ? waiting.pop() : next++;
        if (!this.isLoose(set)) continue;
        this.toggle(set);
        this.addNeighbours(set, waiting);
        isChanged = true;
      }
    }
  }

  private addNeighbours(set: i32, waiting: IndexSet): void {
    const rows = this.needs.limits.rows;
    const columns = this.needs.limits.columns;
    for (let i = columns.start(set); i < columns.end(set); i++) {
      const row = columns.items[i];
      for (let k = rows.start(row); rows.size(row) <= SHORT_LIST && k < rows.end(row); k++) {
        const other = rows.items[k];
        const isLight = columns.size(other) + this.needs.members.size(other) <= SHORT_LIST;
        if (isLight && this.chosen[other] != this.chosen[set]) waiting.include(other);
      }
    }
  }

  isBroken(row: i32): bool {
    return !this.needs.limits.rows.allows(row, this.sums[row]);
  }

  /** Offers the sets as an answer or, if they break something, as a near miss. This does count ticks. */
  offerTo(answers: Answers): void {
    const elements = this.needs.elements;
    const state = newBytes(answers.best.chosen.length);
    let broken = i32(this.shortValue > elements.spare);
    state.copyFrom(this.chosen);
    for (let element = 0; element < this.counts.length; element++) {
      const isShort = this.counts[element] < elements.demands[element];
      broken += i32((isShort && elements.isHard(element)) || this.counts[element] > elements.capacities[element]);
      if (answers.flags[element] >= 0) state[answers.flags[element]] = u8(isShort);
    }
    for (let row = 0; row < this.sums.length; row++) broken += i32(this.isBroken(row));
    answers.best.offer(state, broken);
  }
}
