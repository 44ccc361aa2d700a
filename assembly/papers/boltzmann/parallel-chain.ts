import { pace } from "../../base/runtime/clock";
import { Ints, newInts } from "../../base/structures/flat";
import { Lists, occurrences } from "../../base/structures/lists";
import { Chain } from "../network/chain";
import { NetworkState } from "../network/delta-c";

/** Classes of units of which no two are linked: a greedy colouring. */
export function independentClasses(links: Lists): Lists {
  const colours = newInts(links.count);
  const takenFor = newInts(links.count + 1).fill(-1);
  let count = 0;
  for (let unit = 0; unit < links.count; unit++) {
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      if (links.items[i] < unit) takenFor[colours[links.items[i]]] = unit;
    }
    while (takenFor[colours[unit]] == unit) colours[unit] += 1;
    count = max(count, colours[unit] + 1);
    pace(4 + 3 * links.size(unit));
  }
  return occurrences(colours, count);
}

/** Limited parallelism (section III): non-adjacent units all decide on the same state, then change together. */
@final
export class ParallelChain extends Chain {
  private readonly classes: Lists;
  private readonly accepted: Ints;
  private turn: i32 = 0;
  /** The next item of `classes` to decide. */
  private cursor: i32 = 0;

  constructor(state: NetworkState) {
    super(state, state.network.size, true);
    this.classes = independentClasses(state.network.links);
    this.accepted = newInts(state.network.size);
  }

  protected burst(first: i32, last: i32, _until: i64): i32 {
    const state = this.state;
    const classes = this.classes;
    const start = this.cursor;
    const end = min(classes.end(this.turn), start + last - first);
    let acceptedCount = 0;
    for (let i = start; i < end; i++) {
      const unit = classes.items[i];
      if (state.gain(unit) > this.scale * f64(this.trials.thresholds[first + i - start]))
        this.accepted[acceptedCount++] = unit;
    }
    for (let i = 0; i < acceptedCount; i++) this.update(this.accepted[i], state.gain(this.accepted[i]));
    if (end == classes.end(this.turn)) this.turn = (this.turn + 1) % classes.count;
    this.cursor = end % classes.entries;
    return first + end - start;
  }
}
