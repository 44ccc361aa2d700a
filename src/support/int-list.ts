const SMALL = 4096;

/** A growing list of 32-bit integers, with no object for each. */
export class IntList {
  length = 0;
  private items: Int32Array;

  constructor(
    capacity = 16,
    private readonly create = (length: number): Int32Array => new Int32Array(length),
  ) {
    this.items = create(Math.max(capacity, 1));
  }

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  /** The array, with room for `count` more. Whoever writes them sets `length`. */
  reserve(count: number): Int32Array {
    if (this.length + count > this.items.length) {
      const grown = this.create(Math.max(2 * this.length, this.length + count));
      grown.set(this.items);
      this.items = grown;
    }
    return this.items;
  }

  /** The items, without a copy unless most of a large room is unused. */
  finish(): Int32Array {
    const { items, length } = this;
    if (length === items.length) return items;
    return 2 * length > items.length || items.length < SMALL ? items.subarray(0, length) : items.slice(0, length);
  }
}
