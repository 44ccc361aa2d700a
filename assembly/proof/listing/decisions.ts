import { FREE, IN, OUT } from "../../base/answers/reduction";
import { pace, spend } from "../../base/runtime/clock";
import { Ints, newInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Needs, Polish } from "../../encodings/demands/needs";
import { Domain } from "../../encodings/linear/domain";

/** Which sets are decided, and what follows by the elements' needs, by the limits, and from answers being polished. */
@final
export class Decisions {
  readonly domain: Domain;
  /** Each element's holders that are in, and those that are not out. */
  readonly counts: Ints;
  readonly reaches: Ints;
  /** The elements that are short, and need not stay so. */
  readonly open: IndexSet;
  /** No answer with these decisions costs less. Whoever undoes them puts this back. */
  leastCost: f64 = 0;
  /** Of the elements that will stay short. */
  lostValue: f64 = 0;
  /** Of those that are short now. */
  private shortValue: f64 = 0;
  private hasPenalties: bool = false;
  /** For each set, how many of its elements may yet keep polishing from toggling it. */
  private readonly excuses: Ints;
  /** The counts follow the first so many decisions. */
  private followed: i32 = 0;
  private holds: bool = true;

  /** `propagate` must follow. */
  constructor(
    private readonly needs: Needs,
    private readonly polish: Polish,
  ) {
    const elements = needs.elements;
    const domain = new Domain(needs.limits);
    this.domain = domain;
    this.counts = newInts(needs.elementCount);
    this.reaches = newInts(needs.elementCount);
    this.open = new IndexSet(needs.elementCount);
    this.excuses = newInts(needs.setCount);
    for (let set = 0; set < needs.setCount; set++) {
      this.excuses[set] = needs.members.size(set);
      this.leastCost += min(0, needs.limits.costs[set]);
    }
    domain.fixAll(needs.fates);
    for (let element = 0; element < needs.elementCount; element++) {
      const size = (this.reaches[element] = needs.holders.size(element));
      if (size < elements.demands[element]) this.lose(element);
      else if (this.isAsked(element)) this.open.add(element);
      if (elements.demands[element] > 0) this.shortValue += elements.values[element];
      if (elements.isSoft(element) && elements.penalties[element] > 0) this.hasPenalties = polish == Polish.Drop;
      if (elements.capacities[element] == 0) this.fixHolders(element, OUT);
      if (polish == Polish.Add && size < elements.capacities[element]) this.shiftExcuses(element, -1);
      pace(10);
    }
    for (let set = 0; set < needs.setCount; set++) this.checkExcuses(set);
  }

  /** Returns false if no answer has the decisions. */
  propagate(): bool {
    const domain = this.domain;
    do {
      while (this.holds && this.followed < domain.depth) {
        const set = domain.trail.variableAt(this.followed++);
        if (domain.fates[set] == IN) this.take(set);
        else this.leave(set);
      }
    } while ((this.holds = domain.propagate() && this.holds) && this.followed < domain.depth);
    return this.holds && this.lostValue <= this.needs.elements.spare;
  }

  undoTo(depth: i32): void {
    const domain = this.domain;
    while (this.followed > depth) {
      const set = domain.trail.variableAt(--this.followed);
      if (domain.fates[set] == IN) this.untake(set);
      else this.unleave(set);
    }
    domain.undoTo(depth);
    this.holds = true;
  }

  /** Whether a minimal answer with these decisions may have the set: what it may yet be needed for outweighs its cost. */
  mayBeNeeded(set: i32): bool {
    const members = this.needs.members;
    const elements = this.needs.elements;
    // A set that is in may not have been counted yet, which errs on the safe side.
    const isIn = this.domain.fates[set] == IN;
    const valuesCount = isIn || this.shortValue > elements.spare;
    let saved: f64 = 0;
    spend(3 * members.size(set));
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      if (this.counts[element] - i32(isIn) >= elements.demands[element]) continue;
      if (valuesCount && elements.values[element] > 0) return true;
      saved += elements.penalties[element];
    }
    return saved > this.needs.limits.costs[set] || this.isFirm(set);
  }

  /** Whether its fate, its cost or a limit may keep polishing from toggling the set. */
  private isFirm(set: i32): bool {
    const limits = this.needs.limits;
    const direction = f64(this.polish);
    if (direction == 0 || this.needs.fates[set] < FREE || direction * limits.costs[set] > 0) return true;
    for (let i = limits.columns.start(set); i < limits.columns.end(set); i++) {
      const row = limits.columns.items[i];
      const change = direction * limits.columns.values[i];
      if (
        change > 0
          ? this.domain.most[row] + change > limits.rows.upper[row]
          : this.domain.least[row] + change < limits.rows.lower[row]
      )
        return true;
    }
    return false;
  }

  @inline
  private isAsked(element: i32): bool {
    const elements = this.needs.elements;
    return elements.demands[element] > 0 && elements.penalties[element] + elements.values[element] > 0;
  }

  private take(set: i32): void {
    const members = this.needs.members;
    const elements = this.needs.elements;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const count = ++this.counts[element];
      if (count == elements.demands[element] && this.open.has(element)) {
        this.open.remove(element);
        this.shortValue -= elements.values[element];
      }
      if (count == elements.capacities[element]) this.fixHolders(element, OUT);
      else if (count > elements.capacities[element]) this.holds = false;
      if (this.polish == Polish.Drop && count == elements.demands[element] + 1) this.shiftExcuses(element, -1);
    }
    this.leastCost += max(0, this.needs.limits.costs[set]);
    spend(6 * members.size(set));
  }

  private untake(set: i32): void {
    const members = this.needs.members;
    const elements = this.needs.elements;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const count = this.counts[element]--;
      if (count == elements.demands[element] && this.isAsked(element)) {
        this.open.add(element);
        this.shortValue += elements.values[element];
      }
      if (this.polish == Polish.Drop && count == elements.demands[element] + 1) this.shiftExcuses(element, 1);
    }
  }

  @inline
  private leave(set: i32): void {
    const members = this.needs.members;
    const elements = this.needs.elements;
    const reaches = this.reaches;
    const demands = elements.demands;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const before = reaches[element]--;
      if (before == demands[element] && this.isAsked(element)) {
        this.open.remove(element);
        this.lose(element);
      }
      if (this.polish == Polish.Add && before == elements.capacities[element]) this.shiftExcuses(element, -1);
    }
    const cost = this.needs.limits.costs[set];
    if (cost < 0) this.leastCost -= cost;
    spend(3 * members.size(set));
  }

  @inline
  private unleave(set: i32): void {
    const members = this.needs.members;
    const elements = this.needs.elements;
    const reaches = this.reaches;
    const demands = elements.demands;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      const after = ++reaches[element];
      if (after == demands[element] && this.isAsked(element)) {
        this.open.add(element);
        this.lostValue -= elements.values[element];
      }
      if (this.polish == Polish.Add && after == elements.capacities[element]) this.shiftExcuses(element, 1);
    }
  }

  /** The element can no longer meet its demand. */
  private lose(element: i32): void {
    const elements = this.needs.elements;
    this.lostValue += elements.values[element];
    if (elements.isHard(element)) this.holds = false;
    else this.leastCost += elements.penalties[element];
  }

  private fixHolders(element: i32, value: u8): void {
    const holders = this.needs.holders;
    const domain = this.domain;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++)
      if (domain.isFree(holders.items[i])) domain.fix(holders.items[i], value);
    spend(holders.size(element));
  }

  private shiftExcuses(element: i32, change: i32): void {
    const holders = this.needs.holders;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++) {
      const set = holders.items[i];
      if ((this.excuses[set] += change) == 0) this.checkExcuses(set);
      else if (this.hasPenalties && change < 0 && this.domain.fates[set] == IN && !this.mayBeNeeded(set))
        this.holds = false;
    }
    spend(2 * holders.size(element));
  }

  /** A set with no excuse left must be as polishing would leave it. */
  private checkExcuses(set: i32): void {
    if (this.excuses[set] > 0 || this.isFirm(set)) return;
    const value = i32(this.polish == Polish.Add);
    if (this.domain.isFree(set)) this.domain.fix(set, value);
    else if (this.domain.fates[set] != value) this.holds = false;
  }
}
