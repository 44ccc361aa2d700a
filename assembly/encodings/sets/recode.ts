// From one encoding to the other. Variables keep their indices.

import { pace } from "../../base/runtime/clock";
import { Ints, newInts, roomForInts } from "../../base/structures/flat";
import { Lists, roomForLists } from "../../base/structures/lists";
import { Graph } from "../graph/graph";
import { Rule, SetSystem } from "./system";

/** A list for each two ends in turn. */
export function pairsOf(ends: Ints): Lists {
  const offsets = roomForInts(ends.length / 2 + 1);
  for (let edge = 0; edge < offsets.length; edge++) {
    offsets[edge] = 2 * edge;
    pace(1);
  }
  return new Lists(offsets, ends);
}

/** Vertex cover as set cover: each vertex is the set of its edges. The graph must be explicit. */
export function edgeCoverSystem(graph: Graph): SetSystem {
  const holders = pairsOf(graph.edgeEnds());
  return new SetSystem(Rule.Cover, holders.transpose(graph.size), holders, graph.weights);
}

/** Pairs of sets that share an element, both ways round, counted once for each element they share. */
export function overlapCount(system: SetSystem): f64 {
  let count: f64 = 0;
  for (let element = 0; element < system.elementCount; element++) {
    const holders = f64(system.holders.size(element));
    count += holders * (holders - 1);
  }
  return count;
}

/** No intersection graph of this system has more list entries. */
export function intersectionEntriesAtMost(system: SetSystem): f64 {
  return min(overlapCount(system), f64(system.setCount) * f64(system.setCount - 1));
}

function listRivals(system: SetSystem, set: i32, listedBy: Ints, rivals: Lists): void {
  const members = system.members;
  const holders = system.holders;
  listedBy[set] = set;
  for (let i = members.start(set), end = members.end(set); i < end; i++) {
    const element = members.items[i];
    for (let j = holders.start(element), last = holders.end(element); j < last; j++) {
      const rival = holders.items[j];
      if (listedBy[rival] == set) continue;
      listedBy[rival] = set;
      rivals.append(rival);
    }
    pace(2 + 2 * holders.size(element));
  }
  rivals.endList();
}

/** Sets conflict when they share an element. Quadratic: check `intersectionEntriesAtMost` first. */
export function intersectionGraph(system: SetSystem): Graph {
  const rivals = roomForLists(system.setCount, i32(intersectionEntriesAtMost(system)));
  const listedBy = newInts(system.setCount).fill(-1);
  for (let set = 0; set < system.setCount; set++) listRivals(system, set, listedBy, rivals);
  return new Graph(rivals, system.weights);
}
