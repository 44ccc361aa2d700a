import { Ints } from "./flat";

/** Indices by rising key. An index is in the queue at most once. */
export abstract class Queue {
  size: i32 = 0;

  /** Inserts `item`, or lowers its key if this one is lower. */
  abstract push(item: i32, key: f64): void;

  abstract pop(): i32;

  /** Whether this key is no higher than the one popped last. */
  abstract isDue(key: f64): bool;

  /** A hint that the first `count` of these are about to be pushed. */
  prefetch(_items: Ints, _count: i32): void {}
}
