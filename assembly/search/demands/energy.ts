import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newInts, newReals, Reals } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Limited } from "../../base/tuning/settings";
import { Answers, Needs } from "../../encodings/demands/needs";

/** What toggling a set would change. The two are added to as one vector. */
@unmanaged
@final
export class Change {
  /** The cost, with the weights of the elements that are short or overfull. */
  energy: f64 = 0;
  shortValue: f64 = 0;
}

/** A choice of sets that may break anything, with what each toggle would change. No element has a variable. */
@final
export class Energy {
  readonly chosen: Bytes;
  readonly sums: Reals;
  /** The true cost and the value that is short, as they are now. */
  cost: f64 = 0;
  shortValue: f64 = 0;
  brokenRows: i32 = 0;
  /** The elements that are overfull, or hard and short. */
  readonly offended: IndexSet;
  /** What an element counts for each holder that it lacks, if it is hard, or has too many. */
  readonly weights: Reals;
  private readonly changes: Reals;
  private readonly counts: Ints;
  /** The exclusive or of each element's chosen holders: the holder itself, when there is just one. */
  private readonly soleHolders: Ints;
  /** The answer as it was last published, and the sets that have been toggled since. */
  private readonly published: Selection;
  private readonly toggled: IndexSet;

  /** Nothing is chosen. `recompute` must follow. */
  constructor(
    private readonly needs: Needs,
    private readonly answers: Answers,
  ) {
    const elements = needs.elements;
    const rows = needs.limits.rows;
    this.chosen = newBytes(needs.setCount);
    this.sums = newReals(rows.count);
    this.offended = new IndexSet(needs.elementCount);
    this.weights = newReals(needs.elementCount);
    this.changes = newReals(2 * needs.setCount);
    this.counts = newInts(needs.elementCount);
    this.soleHolders = newInts(needs.elementCount);
    this.published = new Selection(answers.best);
    this.toggled = new IndexSet(needs.setCount);
    for (let element = 0; element < needs.elementCount; element++) {
      if (elements.demands[element] == 0) continue;
      this.shortValue += elements.values[element];
      if (elements.isHard(element)) this.offended.add(element);
      else this.cost += elements.penalties[element];
      if (answers.flags[element] >= 0) this.published.add(answers.flags[element]);
    }
    for (let row = 0; row < rows.count; row++) this.brokenRows += i32(rows.violation(row, 0) > 0);
  }

  @inline
  changeOf(set: i32): Change {
    return changetype<Change>(this.changes.addressOf(2 * set));
  }

  @inline
  get isFeasible(): bool {
    return this.offended.size + this.brokenRows == 0 && this.shortValue <= this.needs.elements.spare;
  }

  toggle(set: i32): void {
    const members = this.needs.members;
    const elements = this.needs.elements;
    const columns = this.needs.limits.columns;
    const counts = this.counts;
    const isOn = i32(this.chosen[set]);
    const sign = f64(1 - 2 * isOn);
    const own = this.changes.vector(2 * set);
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const others = counts[element] - isOn;
      const sole = this.soleHolders[element];
      counts[element] = others + 1 - isOn;
      this.soleHolders[element] = sole ^ set;
      if (others <= elements.demands[element] || others + 1 >= elements.capacities[element])
        this.cross(element, others, isOn ? sole ^ set : sole, sign);
    }
    this.changes.setVector(2 * set, f64x2.neg(own));
    this.chosen[set] ^= 1;
    this.cost += sign * this.needs.limits.costs[set];
    for (let i = columns.start(set); i < columns.end(set); i++) {
      const row = columns.items[i];
      this.brokenRows -= i32(this.needs.limits.rows.violation(row, this.sums[row]) > 0);
      this.brokenRows += i32(this.needs.limits.rows.violation(row, (this.sums[row] += sign * columns.values[i])) > 0);
    }
    this.toggled.include(set);
    spend(20 + 3 * members.size(set) + 6 * columns.size(set));
  }

  /** Raises the weight of an offended element. */
  raise(element: i32, amount: f64): void {
    const count = this.counts[element];
    const joining = this.rise(element, count);
    const leaving = this.rise(element, count - 1);
    this.weights[element] += amount;
    this.shift(
      element,
      f64x2.sub(this.rise(element, count), joining),
      f64x2.sub(leaving, this.rise(element, count - 1)),
    );
  }

  /** Follows a change of the weights. */
  recompute(): void {
    for (let set = 0; set < this.chosen.length; set++) {
      this.changes.setVector(2 * set, this.freshChange(set));
      pace(4 + 5 * this.needs.members.size(set));
    }
  }

  /** Offers the choice, which must be feasible. */
  publish(): void {
    const members = this.needs.members;
    const published = this.published;
    while (this.toggled.size > 0) {
      const set = this.toggled.pop();
      if (published.chosen[set] == this.chosen[set]) continue;
      published.toggle(set);
      for (let i = members.start(set); i < members.end(set); i++) {
        const element = members.items[i];
        const flag = this.answers.flags[element];
        if (flag >= 0 && published.has(flag) != this.counts[element] < this.needs.elements.demands[element])
          published.toggle(flag);
      }
      spend(10 + 4 * members.size(set));
    }
    // The running cost drifts by rounding, and this one does not.
    this.cost = published.cost;
    published.publish();
  }

  audit(): void {
    for (let set = 0; set < this.chosen.length; set++)
      assert(f64x2.extract_lane(this.freshChange(set), 1) == this.changeOf(set).shortValue, "a change has drifted");
  }

  /** What one more holder changes for an element that has this many. */
  private rise(element: i32, count: i32): v128 {
    const elements = this.needs.elements;
    const demand = elements.demands[element];
    const weight = this.weights[element];
    const overflow = count >= elements.capacities[element] ? weight : 0;
    if (count >= demand) return f64x2(overflow, 0);
    const isLast = count + 1 == demand;
    const share = demand == 1 ? 1 : Limited.GUIDANCE / demand + (isLast ? 1 - Limited.GUIDANCE : 0);
    const relief = elements.isHard(element) ? weight : share * elements.penalties[element];
    return f64x2(overflow - relief, isLast ? -elements.values[element] : 0);
  }

  private freshChange(set: i32): v128 {
    const members = this.needs.members;
    const isOn = i32(this.chosen[set]);
    let change = f64x2(this.needs.limits.costs[set], 0);
    for (let i = members.start(set); i < members.end(set); i++)
      change = f64x2.add(change, this.rise(members.items[i], this.counts[members.items[i]] - isOn));
    return isOn ? f64x2.neg(change) : change;
  }

  /** The element's count has gone up (`sign` is 1) from `others`, or down to it, near its demand or its capacity. */
  private cross(element: i32, others: i32, sole: i32, sign: f64): void {
    const elements = this.needs.elements;
    const demand = elements.demands[element];
    const capacity = elements.capacities[element];
    const signs = f64x2.splat(sign);
    const here = this.rise(element, others);
    const joining = f64x2.mul(signs, f64x2.sub(this.rise(element, others + 1), here));
    const leaving = others > 0 ? f64x2.mul(signs, f64x2.sub(this.rise(element, others - 1), here)) : f64x2.splat(0);
    if (differsFromZero(joining) || (others > 1 && differsFromZero(leaving))) this.shift(element, joining, leaving);
    else if (others == 1) this.changes.setVector(2 * sole, f64x2.add(this.changes.vector(2 * sole), leaving));
    spend(12);
    if (others + 1 != demand && others != capacity) return;
    if (others + 1 == demand) {
      this.shortValue -= sign * elements.values[element];
      if (!elements.isHard(element)) this.cost -= sign * elements.penalties[element];
    }
    const count = this.counts[element];
    const isOffended = count > capacity || (count < demand && elements.isHard(element));
    if (isOffended == this.offended.has(element)) return;
    if (isOffended) this.offended.add(element);
    else this.offended.remove(element);
  }

  /** Adds to the changes of the element's holders: one amount to those that are out, and another to the chosen. */
  private shift(element: i32, joining: v128, leaving: v128): void {
    const holders = this.needs.holders;
    const changes = this.changes;
    const chosen = this.chosen;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++) {
      const set = holders.items[i];
      changes.setVector(2 * set, f64x2.add(changes.vector(2 * set), chosen[set] ? leaving : joining));
    }
    spend(4 + 2 * holders.size(element));
  }
}

@inline
function differsFromZero(pair: v128): bool {
  return v128.any_true(f64x2.ne(pair, f64x2.splat(0)));
}
