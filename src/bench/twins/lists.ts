// Twins of assembly/base/structures/lists.ts and assembly/base/answers/selection.ts.

import { Bytes, greater, Ints, newBytes, newInts } from "./portable";

export class Lists {
  constructor(
    readonly offsets: Ints,
    readonly items: Ints,
  ) {}

  get count(): i32 {
    return this.offsets.length - 1;
  }

  get entries(): i32 {
    return this.offsets[this.count];
  }

  size(list: i32): i32 {
    return this.offsets[list + 1] - this.offsets[list];
  }

  longest(): i32 {
    let longest = 0;
    for (let list = 0; list < this.count; list++) longest = greater(longest, this.size(list));
    return longest;
  }
}

/** For each of `universe` values, the indices at which it stands in `values`. */
export function occurrences(values: Ints, universe: i32): Lists {
  const offsets = newInts(universe + 1);
  const cursors = newInts(universe);
  const items = newInts(values.length);
  for (let i = 0; i < values.length; i++) offsets[values[i] + 1] += 1;
  for (let list = 0; list < universe; list++) {
    cursors[list] = offsets[list];
    offsets[list + 1] += offsets[list];
  }
  for (let i = 0; i < values.length; i++) {
    items[cursors[values[i]]] = i;
    cursors[values[i]] += 1;
  }
  return new Lists(offsets, items);
}

/** From edges that are all different. */
export function adjacency(size: i32, ends: Ints): Lists {
  const lists = occurrences(ends, size);
  const items = lists.items;
  for (let i = 0; i < items.length; i++) items[i] = ends[items[i] ^ 1];
  return lists;
}

export function isDense(lists: Lists, share: f64): boolean {
  return lists.count <= 4096 && (lists.entries as f64) > share * (lists.count as f64) * (lists.count as f64);
}

/** `size`, rounded up to a multiple of a power of two. */
export function padded(size: i32, block: i32): i32 {
  return (size + block - 1) & -block;
}

/** A row of 32-bit words for each list. */
export function bitMatrix(lists: Lists): Ints {
  const words = padded(lists.count, 32) >> 5;
  const matrix = newInts(lists.count * words);
  for (let row = 0; row < lists.count; row++) {
    for (let i = lists.offsets[row], end = lists.offsets[row + 1]; i < end; i++)
      matrix[row * words + (lists.items[i] >> 5)] |= 1 << lists.items[i];
  }
  return matrix;
}

/** A choice among variables of equal weight, and the best that has been published. Only changes are copied. */
export class Selection {
  readonly chosen: Bytes;
  readonly best: Bytes;
  size: i32 = 0;
  bestSize: i32 = 0;
  private readonly isChanged: Bytes;
  private readonly changed: Ints;
  private changedCount: i32 = 0;

  constructor(count: i32) {
    this.chosen = newBytes(count);
    this.best = newBytes(count);
    this.isChanged = newBytes(count);
    this.changed = newInts(count);
  }

  toggle(variable: i32): void {
    this.chosen[variable] ^= 1;
    this.size += 2 * (this.chosen[variable] as i32) - 1;
    if (this.isChanged[variable] !== 0) return;
    this.isChanged[variable] = 1;
    this.changed[this.changedCount++] = variable;
  }

  publish(): void {
    for (let i = 0; i < this.changedCount; i++) {
      this.best[this.changed[i]] = this.chosen[this.changed[i]];
      this.isChanged[this.changed[i]] = 0;
    }
    this.changedCount = 0;
    this.bestSize = this.size;
  }
}
