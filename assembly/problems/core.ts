import { granularity } from "../base/answers/granularity";
import { Incumbent } from "../base/answers/incumbent";
import { restrict } from "../base/answers/reduction";
import { Bytes, Reals } from "../base/structures/flat";

/** The incumbent of what settling left free, which `outer` then follows. With nothing left, it is already closed. */
export function coreIncumbent(outer: Incumbent, fates: Bytes, weights: Reals): Incumbent {
  const core = new Incumbent(weights, outer.sense, granularity(weights));
  restrict(outer, fates, core, true);
  if (weights.length == 0) {
    core.offer(core.chosen);
    core.close();
  }
  return core;
}
