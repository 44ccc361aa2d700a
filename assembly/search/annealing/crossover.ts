import { Incumbent } from "../../base/answers/incumbent";
import { pace } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";
import { Heat } from "../../base/tuning/settings";
import { metropolisAccepts } from "./acceptance";

/**
 * The variables in which two feasible answers differ fall into regions that share no constraint, so each region can
 * be taken from whichever answer is better there. Separate components are thus solved apart, and so is much else.
 */
export abstract class Crossover {
  /** Above 0, a worse region may be taken too: this is the temperature, as a share of the typical loss. */
  heat: f64 = 0;
  typicalLoss: f64 = 0;
  /** 1 for the variables that differ and are in no region yet. */
  private readonly pending: Bytes;
  private readonly region: Ints;
  private regionSize: i32 = 0;

  constructor(private readonly incumbent: Incumbent) {
    this.pending = newBytes(incumbent.chosen.length);
    this.region = newInts(incumbent.chosen.length);
  }

  /** Calls `reach` for each variable that shares with this one a constraint that the common part leaves open. */
  protected abstract spread(variable: i32, target: Bytes, donor: Bytes): void;

  /** This variable's part in what its region would add to the weight of `target`. */
  protected changeAt(variable: i32, _target: Bytes, donor: Bytes): f64 {
    return donor[variable] ? this.incumbent.weights[variable] : -this.incumbent.weights[variable];
  }

  /** Copies into `target` each region in which `donor` is no worse. */
  improve(target: Bytes, donor: Bytes): void {
    const pending = this.pending;
    const region = this.region;
    for (let i = 0; i < target.length; i += 16) pending.setVector(i, v128.xor(target.vector(i), donor.vector(i)));
    pace(target.length);
    for (let seed = 0; seed < target.length; seed++) {
      if (!pending[seed]) continue;
      this.regionSize = 0;
      this.reach(seed);
      let change: f64 = 0;
      for (let next = 0; next < this.regionSize; next++) {
        const variable = region[next];
        change += this.changeAt(variable, target, donor);
        this.spread(variable, target, donor);
      }
      if (this.accepts(this.incumbent.sense * change)) for (let i = 0; i < this.regionSize; i++) target[region[i]] ^= 1;
    }
  }

  private accepts(loss: f64): bool {
    if (loss <= 0 || this.heat == 0) return loss <= 0;
    this.typicalLoss += (loss - this.typicalLoss) / Heat.LOSSES_AVERAGED;
    return metropolisAccepts(-loss, this.heat * this.typicalLoss);
  }

  @inline
  protected reach(variable: i32): void {
    if (!this.pending[variable]) return;
    this.pending[variable] = 0;
    this.region[this.regionSize++] = variable;
  }

  protected reachAll(lists: Lists, list: i32): void {
    for (let i = lists.start(list), end = lists.end(list); i < end; i++) this.reach(lists.items[i]);
    pace(6 + 2 * lists.size(list));
  }
}
