import { spend } from "../runtime/clock";
import { Bytes, Ints, newBytes, Reals, roomForInts } from "../structures/flat";
import { Sum } from "../structures/sum";
import { Incumbent } from "./incumbent";

/** Huge weights that come and go leave their rounding behind. The cost is counted afresh before that is this share of it. */
const MOST_DRIFT: f64 = 1e-14;

/** A search's current choice and its cost. Publishing copies only what has changed since the last time. */
@final
export class Selection {
  readonly chosen: Bytes;
  private readonly weights: Reals;
  private readonly weight: Sum = new Sum();
  private readonly isChanged: Bytes;
  private readonly changed: Ints;
  private changedCount: i32 = 0;
  private publishedVersion: i32 = -1;
  private isCharged: bool = false;

  constructor(private readonly incumbent: Incumbent) {
    const size = incumbent.weights.length;
    this.weights = incumbent.weights;
    this.chosen = newBytes(size);
    this.isChanged = newBytes(size);
    this.changed = roomForInts(size);
  }

  @inline
  get cost(): f64 {
    return this.incumbent.sense * this.weight.value;
  }

  @inline
  has(variable: i32): bool {
    return this.chosen[variable] != 0;
  }

  @inline
  add(variable: i32): void {
    this.chosen[variable] = 1;
    this.weight.add(this.weights[variable]);
    this.noteChange(variable);
  }

  @inline
  remove(variable: i32): void {
    this.chosen[variable] = 0;
    this.weight.add(-this.weights[variable]);
    if (this.weight.doubt > MOST_DRIFT * abs(this.weight.value) && !this.isCharged) this.recount();
    this.noteChange(variable);
  }

  toggle(variable: i32): void {
    if (this.has(variable)) this.remove(variable);
    else this.add(variable);
  }

  /** Adds a cost that no variable's weight accounts for. */
  charge(cost: f64): void {
    this.isCharged = true;
    this.weight.add(this.incumbent.sense * cost);
  }

  /** Makes this the incumbent if it is better. It must be feasible, or leave `missing` constraints unmet. */
  @inline
  publish(missing: i32 = 0): void {
    const incumbent = this.incumbent;
    if (missing == 0 ? incumbent.wants(this.cost) : missing < incumbent.missing) this.copyOut(missing);
  }

  private recount(): void {
    this.weight.clear();
    this.weight.add(this.incumbent.sense * this.incumbent.costOf(this.chosen));
    spend(this.chosen.length / 4);
  }

  private copyOut(missing: i32): void {
    const incumbent = this.incumbent;
    if (incumbent.version != this.publishedVersion) incumbent.chosen.copyFrom(this.chosen);
    for (let i = 0; i < this.changedCount; i++) {
      const variable = this.changed[i];
      incumbent.chosen[variable] = this.chosen[variable];
      this.isChanged[variable] = 0;
    }
    spend(2 * this.changedCount);
    this.changedCount = 0;
    incumbent.accept(this.cost, missing);
    this.publishedVersion = incumbent.version;
  }

  @inline
  private noteChange(variable: i32): void {
    if (this.isChanged[variable]) return;
    this.isChanged[variable] = 1;
    this.changed[this.changedCount++] = variable;
  }
}
