/** A growing list of 32-bit integers, with no object for each. */
export class IntList {
  length = 0;
  private items: Int32Array;

  constructor(capacity = 16) {
    this.items = new Int32Array(Math.max(capacity, 1));
  }

  push(item: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = item;
  }

  /** The items, without a copy unless most of the room is unused. */
  finish(): Int32Array {
    const { items, length } = this;
    if (length === items.length) return items;
    return 2 * length > items.length ? items.subarray(0, length) : items.slice(0, length);
  }
}
