import { Incumbent } from "../base/answers/incumbent";
import { FREE } from "../base/answers/reduction";
import { Bytes, Reals } from "../base/structures/flat";
import { Method } from "../encodings/method";

/** One solve, from the caller's arrays to an answer in the caller's variables. */
export abstract class Job {
  /** Each variable's fate as the caller fixed it: `IN`, `OUT` or `FREE`. */
  fates!: Bytes;
  initial: Bytes | null = null;
  method!: Method;
  readonly incumbent: Incumbent;

  constructor(weights: Reals, sense: f64) {
    this.incumbent = new Incumbent(weights, sense, 0);
  }

  /** Encodes, settles and solves, pausing as it goes. */
  abstract run(): void;

  /** Completes a feasible packing or prunes a feasible cover, in place, without pausing. */
  abstract polish(state: Bytes): void;

  /** Whether polishing may add the variable to a packing, or drop it from a cover. */
  @inline
  protected mayChange(variable: i32): bool {
    return this.fates[variable] == FREE && this.incumbent.weights[variable] >= 0;
  }
}
