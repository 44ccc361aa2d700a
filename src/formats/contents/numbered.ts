// What the formats with numbers for labels hold, and the problem that it comes to. Everything is numbered from 1.

import type { GraphType, Problem, SetsType } from "../../problems/forms.ts";
import { IntList } from "../../support/int-list.ts";
import { MOST_CELLS } from "../../support/limits.ts";
import type { Source } from "../source.ts";
import type { Scanner } from "../text/scanner.ts";

/** Lists of numbers from 1 to `universe`, end to end. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly members: Int32Array;
  readonly universe: number;
}

/** A graph's adjacency matrix, or a matrix whose columns are picked. */
export interface MatrixContents {
  readonly shape: "matrix";
  readonly rows: number;
  readonly columns: number;
  /** Only one of two mirrored entries is listed. */
  readonly isSymmetric: boolean;
  /** Each entry's row and column in turn. */
  readonly pairs: Int32Array;
}

export function columnsOf({ rows, columns, isSymmetric, pairs }: MatrixContents): { lists: Lists } {
  const entries = isSymmetric ? [0, 1] : [0];
  const offsets = new Int32Array(columns + 2);
  for (const side of entries) for (let i = side; i < pairs.length; i += 2) offsets[pairs[i ^ 1] + 1]++;
  for (let column = 1; column <= columns; column++) offsets[column + 1] += offsets[column];
  const members = new Int32Array(offsets[columns + 1]);
  for (const side of entries) for (let i = side; i < pairs.length; i += 2) members[offsets[pairs[i ^ 1]]++] = pairs[i];
  return { lists: { offsets: offsets.subarray(0, columns + 1), members, universe: rows } };
}

export class ListsBuilder {
  private readonly offsets = new IntList();
  readonly members: IntList;

  constructor(
    scanner: Scanner,
    readonly universe: number,
  ) {
    // Room that is never written costs nothing, and growing costs a copy.
    this.members = scanner.listFor(Math.ceil(scanner.bytes.length / String(universe).length));
    this.endList();
  }

  endList(): void {
    this.offsets.push(this.members.length);
  }

  finish(): Lists {
    return { offsets: this.offsets.finish(), members: this.members.finish(), universe: this.universe };
  }
}

/** For each member, the lists that hold it. */
export function transpose({ offsets, members, universe }: Lists): Lists {
  const listCount = offsets.length - 1;
  const starts = new Int32Array(universe + 1);
  for (let i = 0; i < members.length; i++) starts[members[i]]++;
  for (let member = 1; member <= universe; member++) starts[member] += starts[member - 1];
  const cursors = starts.slice();
  const holders = new Int32Array(members.length);
  for (let list = 0; list < listCount; list++) {
    for (let i = offsets[list]; i < offsets[list + 1]; i++) holders[cursors[members[i] - 1]++] = list + 1;
  }
  return { offsets: starts, members: holders, universe: listCount };
}

/** How many labels a header may have made one by one, so that a wrong count in a short file cannot fill the heap. */
export function mostDeclaredBy({ length }: Uint8Array): number {
  return Math.min(MOST_CELLS, Math.max(1_000_000, length));
}

export function numberedGraph(source: Source, vertices: number, edges: Int32Array, weights?: Float64Array): Problem {
  return { type: source.type as GraphType, vertices, edges, ...(weights && { weights }), firstIndex: 1 };
}

/** `rows` and `columns` are a matrix whose columns are picked. `sets` are sets, whatever is picked. */
type ListKind = "rows" | "columns" | "sets";

/** The weights are those of what is picked. */
export function numberedSets({ type }: Source, kind: ListKind, lists: Lists, weights?: Float64Array): Problem {
  // A matrix's columns are what is picked: the sets of a cover, but the elements of a hitting set.
  const isTurned = kind === (type === "hitting-set" ? "columns" : "rows");
  const { offsets, members, universe } = isTurned ? transpose(lists) : lists;
  const sets = { offsets, members };
  return { type: type as SetsType, sets, elements: universe, ...(weights && { weights }), firstIndex: 1 };
}
