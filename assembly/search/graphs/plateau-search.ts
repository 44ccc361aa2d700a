import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { randomBelow, randomBits } from "../../base/runtime/random";
import { BitMatrix, Bits, clearBit, hasBit, newBits, setBit, wordsFor } from "../../base/structures/bit-matrix";
import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { RivalCounts } from "./rival-counts";

/**
 * Search for a dense graph with equal weights, after DLS-MC (Pullan and Hoos, 2006): add while a vertex fits, swap
 * while one that has not been used fits but for one member, then start afresh. With `penalised`, vertices that keep
 * turning up in dead ends are passed over, which finds the sets that hide behind low degrees.
 */
@final
export class PlateauSearch extends Search {
  private readonly counts: RivalCounts;
  private readonly members: IndexSet;
  private readonly memberBits: Bits;
  /** The vertices that are not members, and of those, the ones that have not been since the last dead end. */
  private readonly outside: Bits;
  private readonly unused: Bits;
  private readonly state: Bytes;
  /** A vertex's penalty is what this exceeds `floor` by, so that all fall when `floor` rises. */
  private readonly levels: Ints;
  private floor: i32 = 0;
  private deadEndsLeft: i32 = 2;
  private wait: i32 = 2;
  private swapsLeft: i32 = 0;
  private anyFits: bool = true;
  /** The words that hold candidates, and their bits. */
  private readonly busyWords: Ints;
  private readonly busyBits: Bits;
  private lastAdded: i32 = 0;

  constructor(
    private readonly adjacent: BitMatrix,
    incumbent: Incumbent,
    private readonly penalised: bool,
  ) {
    super(incumbent);
    const size = incumbent.chosen.length;
    this.counts = new RivalCounts(adjacent, size);
    this.members = new IndexSet(size);
    this.memberBits = newBits(size);
    this.outside = newBits(size);
    this.unused = newBits(size);
    this.state = newBytes(size);
    this.levels = newInts(size);
    this.busyWords = newInts(wordsFor(size) + 1);
    this.busyBits = newBits(size + 128);
    for (let v = 0; v < size; v++) setBit(this.outside, v);
    this.unused.copyFrom(this.outside);
  }

  step(): void {
    const counts = this.counts;
    if (this.anyFits) {
      this.join(this.pick(this.outside, -1), counts.nobody);
      this.swapsLeft = 2 * this.members.size;
      if (this.incumbent.wants(-f64(this.members.size) * this.incumbent.weights[0])) this.publish();
      return;
    }
    const swapping = this.swapsLeft-- > 0 ? this.pick(this.unused, 0) : -1;
    if (swapping >= 0) this.join(swapping, this.rivalOf(swapping));
    else if (this.penalised) this.restart();
    else this.perturb();
  }

  /** Of the `allowed` vertices with no rival (`flip` is -1) or with one (0), a random one of least penalty; or -1. */
  @inline
  private pick(allowed: Bits, flip: i64): i32 {
    const odd = this.counts.odd;
    const crowded = this.counts.crowded;
    const busyWords = this.busyWords;
    const busyBits = this.busyBits;
    let busy = 0;
    // Without a branch, as which words are busy cannot be foreseen.
    for (let word = 0, words = odd.length; word < words; word++) {
      const bits = (odd[word] ^ flip) & ~crowded[word] & allowed[word];
      busyWords[busy] = word;
      busyBits[busy] = bits;
      busy += i32(bits != 0);
    }
    spend(15 + odd.length);
    if (busy == 0) return -1;
    if (this.penalised) return this.leastPenalised(busy);
    const drawn = randomBelow(busy);
    const turn = u64(randomBits() >> 26);
    return (busyWords[drawn] << 6) + i32((ctz(rotr(busyBits[drawn], turn)) + turn) & 63);
  }

  private leastPenalised(busy: i32): i32 {
    const levels = this.levels;
    const busyBits = this.busyBits;
    let best = u64.MAX_VALUE;
    let noise = randomBits();
    let seen = 0;
    for (let k = 0; k < busy; seen++) {
      const bits = busyBits[k];
      const vertex = (this.busyWords[k] << 6) + i32(ctz(bits));
      noise = noise * 1664525 + 1013904223;
      best = min(best, (u64(max(levels[vertex], this.floor)) << 32) | u64((noise & 0xffff0000) | u32(vertex)));
      busyBits[k] = bits & (bits - 1);
      k += i32(busyBits[k] == 0);
    }
    spend(4 * seen);
    return i32(best & 0xffff);
  }

  /** A member that conflicts with the vertex, or -1. */
  private rivalOf(vertex: i32): i32 {
    const row = this.adjacent.rowStart(vertex);
    const rows = this.adjacent.words;
    const memberBits = this.memberBits;
    let found = 0;
    for (let word = 0, words = memberBits.length; word < words; word++)
      found = select(word, found, (rows[row + word] & memberBits[word]) != 0);
    const rivals = rows[row + found] & memberBits[found];
    spend(memberBits.length / 2);
    return rivals != 0 ? (found << 6) + i32(ctz(rivals)) : -1;
  }

  private join(vertex: i32, leaving: i32): void {
    if (leaving != this.counts.nobody) this.drop(leaving);
    this.members.add(vertex);
    setBit(this.memberBits, vertex);
    clearBit(this.outside, vertex);
    clearBit(this.unused, vertex);
    this.lastAdded = vertex;
    this.counts.allow(this.members.size);
    this.anyFits = this.counts.exchange(vertex, leaving, this.outside);
  }

  @inline
  private drop(vertex: i32): void {
    this.members.remove(vertex);
    clearBit(this.memberBits, vertex);
    setBit(this.outside, vertex);
  }

  /** Forces a random vertex in. */
  private perturb(): void {
    const vertex = randomBelow(this.state.length);
    const nobody = this.counts.nobody;
    this.unused.copyFrom(this.outside);
    this.swapsLeft = 2 * this.members.size;
    if (this.members.has(vertex)) return;
    for (let rival = this.rivalOf(vertex); rival >= 0; rival = this.rivalOf(vertex)) {
      this.drop(rival);
      this.counts.exchange(nobody, rival, this.outside);
    }
    this.join(vertex, nobody);
  }

  /** Penalises the members, and keeps only the last one. */
  private restart(): void {
    const levels = this.levels;
    while (this.members.size > 0) {
      const member = this.members.last();
      levels[member] = max(levels[member], this.floor) + 1;
      this.drop(member);
      spend(3);
    }
    if (--this.deadEndsLeft == 0) {
      let penalisedCount = 0;
      this.floor++;
      for (let v = 0; v < levels.length; v++) penalisedCount += i32(levels[v] > this.floor);
      this.wait =
        f64(penalisedCount) < Moves.PENALISED_SHARE * f64(levels.length) ? this.wait + 1 : max(1, this.wait - 1);
      this.deadEndsLeft = this.wait;
      spend(levels.length / 2);
    }
    this.counts.clear();
    this.unused.copyFrom(this.outside);
    this.join(this.lastAdded, this.counts.nobody);
  }

  private publish(): void {
    this.state.clear();
    for (let i = 0; i < this.members.size; i++) this.state[this.members.items[i]] = 1;
    this.incumbent.offer(this.state);
  }

  audit(): void {
    for (let v = 0; v < this.state.length; v++) {
      let count = 0;
      for (let word = 0; word < this.memberBits.length; word++) {
        count += i32(popcnt(this.adjacent.words[this.adjacent.rowStart(v) + word] & this.memberBits[word]));
      }
      assert(
        hasBit(this.counts.odd, v) == bool(count & 1) && hasBit(this.counts.crowded, v) == count > 1,
        "a count has drifted",
      );
      assert(count == 0 || !this.members.has(v), "two members conflict");
    }
  }
}
