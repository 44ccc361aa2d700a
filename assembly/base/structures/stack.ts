import { Flat, withRoom } from "./flat";

/** A list that grows at its end. */
@final
export class Stack<T> {
  size: i32 = 0;
  private items: Flat<T> = Flat.create<T>(4, false);

  @inline
  at(index: i32): T {
    return this.items[index];
  }

  push(item: T): void {
    this.items = withRoom<T>(this.items, this.size + 1);
    this.items[this.size++] = item;
  }
}
