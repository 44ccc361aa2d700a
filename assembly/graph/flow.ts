import { now, pace, spend } from "../runtime/clock";
import { Ints, newInts, newReals, Reals, roomForInts } from "../structures/flat";
import { Lists } from "../structures/lists";

/**
 * A maximum flow from supplies on the left to demands on the right, along links with no limit (Dinitz, 1970). Each
 * side's nodes are numbered from 0.
 */
@final
export class BipartiteFlow {
  /** From the last search: each node's distance from a supply that is left, or -1. */
  readonly leftLevels: Ints;
  readonly rightLevels: Ints;
  /** For each right node its links, and for each link its left node and its flow. */
  private readonly arrivals: Lists;
  private readonly tails: Ints;
  private readonly flows: Reals;
  private readonly leftCursors: Ints;
  private readonly rightCursors: Ints;
  /** The search's queue, and then a path's links, forwards and backwards in turn. */
  private readonly stack: Ints;

  /** The supplies and demands are used up. */
  constructor(
    private readonly links: Lists,
    arrivals: Lists,
    private readonly supplies: Reals,
    private readonly demands: Reals,
  ) {
    this.leftLevels = roomForInts(links.count);
    this.rightLevels = roomForInts(demands.length);
    this.arrivals = arrivals;
    this.tails = roomForInts(links.entries);
    this.flows = newReals(links.entries);
    this.leftCursors = newInts(links.count);
    this.rightCursors = newInts(demands.length);
    this.stack = roomForInts(links.count + demands.length + 1);
    for (let left = 0; left < links.count; left++)
      for (let i = links.start(left); i < links.end(left); i++) this.tails[i] = left;
  }

  /** Returns false if the deadline came first. */
  run(deadline: i64): bool {
    while (this.layOut()) {
      for (let left = 0; left < this.supplies.length; left++) {
        while (this.supplies[left] > 0 && this.augment(left)) pace(0);
        pace(2);
      }
      if (now() > deadline) return false;
    }
    return true;
  }

  /** Sets the levels. Returns whether a demand can still be reached. */
  private layOut(): bool {
    const queue = this.stack;
    let count = 0;
    this.rightLevels.fill(-1);
    for (let left = 0; left < this.supplies.length; left++) {
      this.leftLevels[left] = this.supplies[left] > 0 ? 0 : -1;
      if (this.supplies[left] > 0) queue[count++] = left;
    }
    for (let next = 0; next < count; next++) {
      count = this.reachFrom(queue[next], count);
      pace(0);
    }
    spend(3 * (this.supplies.length + this.demands.length));
    for (let right = 0; right < this.demands.length; right++)
      if (this.rightLevels[right] >= 0 && this.demands[right] > 0) return true;
    return false;
  }

  private reachFrom(left: i32, count: i32): i32 {
    const links = this.links;
    const arrivals = this.arrivals;
    const level = this.leftLevels[left];
    this.leftCursors[left] = links.start(left);
    for (let i = links.start(left), end = links.end(left); i < end; i++) {
      const right = links.items[i];
      if (this.rightLevels[right] >= 0) continue;
      this.rightLevels[right] = level;
      this.rightCursors[right] = arrivals.start(right);
      for (let j = arrivals.start(right), last = arrivals.end(right); j < last; j++) {
        const link = arrivals.items[j];
        if (this.flows[link] == 0 || this.leftLevels[this.tails[link]] >= 0) continue;
        this.leftLevels[this.tails[link]] = level + 1;
        this.stack[count++] = this.tails[link];
      }
      spend(6 * arrivals.size(right));
    }
    spend(6 + 4 * links.size(left));
    return count;
  }

  /** Sends what one path along rising levels can carry. Returns false if there is none. */
  private augment(source: i32): bool {
    const links = this.links;
    const arrivals = this.arrivals;
    const path = this.stack;
    for (let length = 0; length >= 0; spend(8)) {
      if (length % 2 == 0) {
        const left = length == 0 ? source : this.tails[path[length - 1]];
        let link = this.leftCursors[left];
        while (link < links.end(left) && this.rightLevels[links.items[link]] != this.leftLevels[left]) link++;
        this.leftCursors[left] = link;
        if (link < links.end(left)) path[length++] = link;
        else if (length-- > 0) this.leftLevels[left] = -1;
      } else {
        const right = links.items[path[length - 1]];
        if (this.demands[right] > 0) return this.send(source, right, length);
        let at = this.rightCursors[right];
        while (at < arrivals.end(right) && !this.leadsOn(arrivals.items[at], this.rightLevels[right] + 1)) at++;
        this.rightCursors[right] = at;
        if (at < arrivals.end(right)) {
          path[length++] = arrivals.items[at];
        } else {
          this.rightLevels[right] = -1;
          length--;
        }
      }
    }
    return false;
  }

  @inline
  private leadsOn(link: i32, level: i32): bool {
    return this.flows[link] > 0 && this.leftLevels[this.tails[link]] == level;
  }

  private send(source: i32, sink: i32, length: i32): bool {
    const path = this.stack;
    let amount = min(this.supplies[source], this.demands[sink]);
    for (let k = 1; k < length; k += 2) amount = min(amount, this.flows[path[k]]);
    for (let k = 0; k < length; k++) this.flows[path[k]] += k % 2 == 0 ? amount : -amount;
    this.supplies[source] -= amount;
    this.demands[sink] -= amount;
    spend(4 * length);
    return true;
  }
}
