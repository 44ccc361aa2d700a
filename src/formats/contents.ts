// What a file holds, before it is given a problem type. Everything is numbered from 1, as in the files.

import { IntList } from "../int-list.ts";
import type { Scanner } from "./scanner.ts";

export interface GraphContents {
  readonly shape: "graph";
  readonly vertexCount: number;
  readonly ends: Int32Array;
  readonly weights?: Float64Array | undefined;
}

/** Lists of numbers from 1 to `universe`, end to end. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly members: Int32Array;
  readonly universe: number;
}

export interface ListsContents {
  /** `rows` and `columns` are a matrix whose columns are picked. `sets` are sets, whatever is picked. */
  readonly shape: "rows" | "columns" | "sets";
  readonly lists: Lists;
  /** The columns' weights. */
  readonly weights?: Float64Array | undefined;
  /** The line breaks bear this reading out too. */
  readonly fitsLines?: boolean;
}

export type Contents = GraphContents | ListsContents;

/** A list with room for what the header promises, but for no more numbers than the file could hold. */
export function listFor(scanner: Scanner, promised: number): IntList {
  return new IntList(Math.min(promised, scanner.bytes.length >> 1));
}

export class ListsBuilder {
  private readonly offsets = new IntList();
  readonly members: IntList;

  constructor(
    scanner: Scanner,
    private readonly universe: number,
  ) {
    // Room that is never written costs nothing, and growing costs a copy.
    this.members = listFor(scanner, Math.ceil(scanner.bytes.length / String(universe).length));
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

export function cutShort(scanner: Scanner, found: number, promised: number, things: string): Error {
  return scanner.fault(`the file ends after ${found} of the ${promised} ${things} that its header promises`);
}

export function expectEnd(scanner: Scanner, promised: number, things: string): void {
  if (scanner.seekWord())
    throw scanner.fault(`the file goes on after the ${promised} ${things} that its header promises`);
}
