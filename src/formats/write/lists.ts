// A model as the numbered formats see it: lists of numbers from 1.

import { IntList } from "../../support/int-list.ts";
import type { GraphModel, SetsModel } from "../../problems/model.ts";
import { columnsOf, type Lists, transpose } from "../contents/numbered.ts";

export function listAt({ offsets, members }: Lists, index: number): Int32Array {
  return members.subarray(offsets[index], offsets[index + 1]);
}

export function countOf({ offsets }: Lists): number {
  return offsets.length - 1;
}

/** Each list in rising order, with no repeats. */
function tidy(lists: Lists): Lists {
  const offsets = new Int32Array(lists.offsets.length);
  const members = new IntList(lists.members.length);
  for (let list = 0; list < countOf(lists); list++) {
    listAt(lists, list)
      .sort()
      .forEach((member, i, all) => member !== all[i - 1] && members.push(member));
    offsets[list + 1] = members.length;
  }
  return { offsets, members: members.finish(), universe: lists.universe };
}

/** A vertex with a self-loop is its own neighbour. In a directed graph, these are the tails of the arcs that reach it. */
export function neighboursOf({ ends, base, isDirected, variables: { count } }: GraphModel): Lists {
  const pairs = ends.map((end) => end - base + 1);
  return tidy(columnsOf({ shape: "matrix", rows: count, columns: count, isSymmetric: !isDirected, pairs }).lists);
}

/** Each edge once, its lower end first. */
export function* edgesOf(neighbours: Lists): Generator<[number, number]> {
  for (let u = 1; u <= countOf(neighbours); u++) for (const v of listAt(neighbours, u - 1)) if (v >= u) yield [u, v];
}

export function edgeCountOf(neighbours: Lists): number {
  let count = 0;
  for (const edges = edgesOf(neighbours); !edges.next().done;) count++;
  return count;
}

export function membersOf({ offsets, members, base, elements }: SetsModel): Lists {
  return tidy({ offsets, members: members.map((member) => member - base + 1), universe: elements.count });
}

/** For each thing that can be picked, the constraints that it is in. */
export function pickedColumns(model: SetsModel): Lists {
  return model.picksElements ? transpose(membersOf(model)) : membersOf(model);
}
