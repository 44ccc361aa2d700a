import { now, pace, spend } from "../../base/runtime/clock";
import { Ints, keepLoaded, newInts, Reals, roomForInts, zeroedInPages } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";

/** A link as its right node sees it. A search reads both fields, so they share a cache line. */
@unmanaged
@final
class Arrival {
  flow: f64 = 0;
  tail: i32 = 0;
}
const ARRIVAL_INTS = 4;

/** A search reaches so many nodes at a time, and asks for their lists together. */
const BATCH = 16;

/**
 * A maximum flow from supplies on the left to demands on the right, along links with no limit (Dinitz, 1970). Each
 * side's nodes are numbered from 0.
 */
@final
export class BipartiteFlow {
  /** From the last search: each node's distance from a supply that is left, or -1. */
  readonly leftLevels: Ints;
  readonly rightLevels: Ints;
  /** The arrivals, in the order of their right nodes; where each node's begin; and each link's place among them. */
  private readonly arrivals: Ints;
  private readonly firstArrivals: Ints;
  private readonly places: Ints;
  private readonly leftCursors: Ints;
  private readonly rightCursors: Ints;
  /** The search's queue of left nodes, and then a path: links and arrivals in turn. */
  private readonly stack: Ints;
  private readonly rights: Ints;

  /** The supplies and demands are used up. */
  constructor(
    private readonly links: Lists,
    private readonly supplies: Reals,
    private readonly demands: Reals,
  ) {
    this.leftLevels = roomForInts(links.count);
    this.rightLevels = roomForInts(demands.length);
    this.arrivals = zeroedInPages<i32>(ARRIVAL_INTS * (links.entries + 1));
    this.firstArrivals = newInts(demands.length + 2);
    this.places = roomForInts(links.entries);
    this.leftCursors = roomForInts(links.count);
    this.rightCursors = roomForInts(demands.length);
    this.stack = roomForInts(links.count + demands.length + 1);
    this.rights = roomForInts(demands.length + 1);
    this.listArrivals();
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

  @inline
  private arrival(place: i32): Arrival {
    return changetype<Arrival>(this.arrivals.addressOf(ARRIVAL_INTS * place));
  }

  private listArrivals(): void {
    const links = this.links;
    const firsts = this.firstArrivals;
    for (let left = 0; left < links.count; left++) {
      for (let i = links.start(left); i < links.end(left); i++) firsts[links.items[i] + 2] += 1;
      pace(2 * links.size(left));
    }
    for (let right = 2; right < firsts.length; right++) firsts[right] += firsts[right - 1];
    for (let left = 0; left < links.count; left++) {
      for (let i = links.start(left); i < links.end(left); i++) {
        const place = firsts[links.items[i] + 1];
        firsts[links.items[i] + 1] = place + 1;
        this.places[i] = place;
        this.arrival(place).tail = left;
      }
      pace(4 * links.size(left));
    }
  }

  /** Sets the levels. Returns whether a demand can still be reached. */
  private layOut(): bool {
    const queue = this.stack;
    let count = 0;
    this.rightLevels.fill(-1);
    this.rightCursors.clear();
    this.leftCursors.clear();
    for (let left = 0; left < this.supplies.length; left++) {
      this.leftLevels[left] = this.supplies[left] > 0 ? 0 : -1;
      if (this.supplies[left] > 0) queue[count++] = left;
    }
    for (let next = 0; next < count; pace(0)) {
      const end = min(count, next + BATCH);
      count = this.reachLefts(this.reachRights(next, end), count);
      next = end;
    }
    spend(3 * (this.supplies.length + this.demands.length));
    for (let right = 0; right < this.demands.length; right++)
      if (this.rightLevels[right] >= 0 && this.demands[right] > 0) return true;
    return false;
  }

  /** Lists in `rights` the nodes that this stretch of the queue is the first to reach, and returns their number. */
  private reachRights(first: i32, end: i32): i32 {
    const links = this.links;
    const levels = this.rightLevels;
    const rights = this.rights;
    let count = 0;
    for (let k = first; k < end; k++) links.prefetch(this.stack[k]);
    for (let k = first; k < end; k++) {
      const left = this.stack[k];
      const level = this.leftLevels[left];
      // With no branch on the levels, so that their loads overlap.
      for (let i = links.start(left), last = links.end(left); i < last; i++) {
        const right = links.items[i];
        const before = levels[right];
        rights[count] = right;
        count += i32(before < 0);
        levels[right] = select(level, before, before < 0);
      }
      spend(6 + 4 * links.size(left));
    }
    return count;
  }

  /** Queues the left nodes whose flow goes to these right ones, and returns the queue's new length. */
  private reachLefts(rightCount: i32, count: i32): i32 {
    const firsts = this.firstArrivals;
    const levels = this.leftLevels;
    const queue = this.stack;
    for (let k = 0; k < rightCount; k++) keepLoaded(this.arrival(firsts[this.rights[k]]).tail);
    for (let k = 0; k < rightCount; k++) {
      const right = this.rights[k];
      const level = this.rightLevels[right] + 1;
      for (let j = firsts[right], last = firsts[right + 1]; j < last; j++) {
        const arrival = this.arrival(j);
        const before = levels[arrival.tail];
        const isNew = i32(arrival.flow > 0) & i32(before < 0);
        queue[count] = arrival.tail;
        count += isNew;
        levels[arrival.tail] = select(level, before, isNew);
      }
      spend(6 * (firsts[right + 1] - firsts[right]));
    }
    return count;
  }

  /** Sends what one path along rising levels can carry. Returns false if there is none. */
  private augment(source: i32): bool {
    const links = this.links;
    const firsts = this.firstArrivals;
    const path = this.stack;
    for (let length = 0; length >= 0; spend(8)) {
      if (length % 2 == 0) {
        const left = length == 0 ? source : this.arrival(path[length - 1]).tail;
        let link = links.start(left) + this.leftCursors[left];
        while (link < links.end(left) && this.rightLevels[links.items[link]] != this.leftLevels[left]) link++;
        this.leftCursors[left] = link - links.start(left);
        if (link < links.end(left)) path[length++] = link;
        else if (length-- > 0) this.leftLevels[left] = -1;
      } else {
        const right = links.items[path[length - 1]];
        if (this.demands[right] > 0) return this.send(source, right, length);
        let at = firsts[right] + this.rightCursors[right];
        while (at < firsts[right + 1] && !this.leadsOn(this.arrival(at), this.rightLevels[right] + 1)) at++;
        this.rightCursors[right] = at - firsts[right];
        if (at < firsts[right + 1]) {
          path[length++] = at;
        } else {
          this.rightLevels[right] = -1;
          length--;
        }
      }
    }
    return false;
  }

  @inline
  private leadsOn(arrival: Arrival, level: i32): bool {
    return arrival.flow > 0 && this.leftLevels[arrival.tail] == level;
  }

  private send(source: i32, sink: i32, length: i32): bool {
    const path = this.stack;
    let amount = min(this.supplies[source], this.demands[sink]);
    for (let k = 1; k < length; k += 2) amount = min(amount, this.arrival(path[k]).flow);
    for (let k = 0; k < length; k += 2) this.arrival(this.places[path[k]]).flow += amount;
    for (let k = 1; k < length; k += 2) this.arrival(path[k]).flow -= amount;
    this.supplies[source] -= amount;
    this.demands[sink] -= amount;
    spend(4 * length);
    return true;
  }
}
