import { spend } from "../runtime/clock";
import { Bits, clearBit, newBits, setBit } from "./bit-matrix";
import { Ints, keepLoaded, newInts } from "./flat";
import { Heap } from "./heap";
import { Queue } from "./queue";

/** A key's sign, exponent and first six bits: keys within 1.6% of each other may tie. */
const KEY_BITS = 18;
/** A larger heap misses the cache at every level. */
const LARGEST_HEAP = 1 << 16;

/** From 1 up, in the order of the keys. */
@inline
function bucketOf(key: f64): i32 {
  const bits = reinterpret<i64>(key);
  return 1 + i32(u64(bits ^ ((bits >> 63) | i64.MIN_VALUE)) >> (64 - KEY_BITS));
}

/** An item's place in its bucket's list, in one cache line. Neighbours are one more than an index, or 0 for none. */
@unmanaged
@final
class Node {
  bucket: i32 = 0;
  previous: i32 = 0;
  next: i32 = 0;
}

const NODE_INTS = 3;

/** A queue in constant time, by rounded keys. Of those that tie, the last in is the first out. */
@final
class Buckets extends Queue {
  private readonly nodes: Ints;
  private readonly heads: Ints = newInts((1 << KEY_BITS) + 1);
  private readonly occupied: Bits = newBits((1 << KEY_BITS) + 1);
  /** No earlier word of `occupied` has a bit set. */
  private firstWord: i32 = i32.MAX_VALUE;
  private popped: i32 = 0;

  constructor(universe: i32) {
    super();
    this.nodes = newInts(NODE_INTS * (universe + 1));
  }

  push(item: i32, key: f64): void {
    const bucket = bucketOf(key);
    const node = this.node(item + 1);
    spend(10);
    if (node.bucket == 0) this.size++;
    else if (bucket < node.bucket) this.unlink(node);
    else return;
    node.bucket = bucket;
    node.previous = 0;
    node.next = this.heads[bucket];
    this.node(node.next).previous = item + 1;
    this.heads[bucket] = item + 1;
    setBit(this.occupied, bucket);
    this.firstWord = min(this.firstWord, bucket >> 6);
  }

  prefetch(items: Ints, count: i32): void {
    for (let k = 0; k < count; k++) keepLoaded(this.node(items[k] + 1).next);
  }

  pop(): i32 {
    for (; this.occupied[this.firstWord] == 0; this.firstWord++) spend(1);
    this.popped = (this.firstWord << 6) + i32(ctz(this.occupied[this.firstWord]));
    const head = this.heads[this.popped];
    this.unlink(this.node(head));
    this.size--;
    spend(20);
    return head - 1;
  }

  isDue(key: f64): bool {
    return bucketOf(key) <= this.popped;
  }

  @inline
  private node(link: i32): Node {
    return changetype<Node>(this.nodes.addressOf(NODE_INTS * link));
  }

  @inline
  private unlink(node: Node): void {
    this.node(node.next).previous = node.previous;
    if (node.previous != 0) this.node(node.previous).next = node.next;
    else this.heads[node.bucket] = node.next;
    if ((node.previous | node.next) == 0) clearBit(this.occupied, node.bucket);
    node.bucket = 0;
  }
}

/** The queue for a greedy rule: exact while that is cheap, and linear beyond. */
export function greedyQueue(universe: i32): Queue {
  return universe <= LARGEST_HEAP ? <Queue>new Heap(universe) : new Buckets(universe);
}
