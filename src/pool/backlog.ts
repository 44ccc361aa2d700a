interface Link<T> {
  readonly item: T;
  before: Link<T> | undefined;
  after: Link<T> | undefined;
}

/** A queue that an item can join at either end, and leave from any place. */
export class Backlog<T> {
  private readonly links = new Map<T, Link<T>>();
  private head: Link<T> | undefined;
  private tail: Link<T> | undefined;

  get size(): number {
    return this.links.size;
  }

  get first(): T | undefined {
    return this.head?.item;
  }

  append(item: T): void {
    this.insert({ item, before: this.tail, after: undefined });
  }

  /** They keep their order. */
  prepend(items: readonly T[]): void {
    for (const item of items.toReversed()) this.insert({ item, before: undefined, after: this.head });
  }

  /** Returns whether it was there. */
  remove(item: T): boolean {
    const link = this.links.get(item);
    if (link) this.join(link.before, link.after);
    return this.links.delete(item);
  }

  private insert(link: Link<T>): void {
    this.links.set(link.item, link);
    this.join(link.before, link);
    this.join(link, link.after);
  }

  private join(before: Link<T> | undefined, after: Link<T> | undefined): void {
    if (before) before.after = after;
    else this.head = after;
    if (after) after.before = before;
    else this.tail = before;
  }
}
