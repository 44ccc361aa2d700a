import { spend } from "../../base/runtime/clock";
import { pause } from "../../base/runtime/host";
import { Bytes, Ints, newBytes, roomForInts } from "../../base/structures/flat";

const ROOM = 1 << 14;

/** Lists of sets for the host to read and clear while the kernel is paused. Each list ends in -1. */
@final
export class Outbox {
  readonly items: Ints;
  /** Where the host writes an answer to ask about. */
  readonly state: Bytes;
  filled: i32 = 0;
  /** The host wants no answer that costs more. */
  mostCost: f64 = Infinity;

  /** There is always room for one more list. */
  constructor(setCount: i32) {
    this.state = newBytes(setCount);
    this.items = roomForInts(ROOM + setCount + 1);
  }

  @inline
  get isFull(): bool {
    return this.filled >= ROOM;
  }

  /** Adds the names of the sets that are flagged. */
  add(flags: Bytes, names: Ints): void {
    const items = this.items;
    let filled = this.filled;
    for (let set = 0; set < flags.length; set++) {
      items[filled] = names[set];
      filled += flags[set];
    }
    items[filled] = -1;
    this.filled = filled + 1;
  }

  send(flags: Bytes, names: Ints): void {
    this.add(flags, names);
    spend(100 + flags.length);
    if (this.isFull) pause();
  }
}
