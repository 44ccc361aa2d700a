import { FREE, IN, OUT } from "../../base/answers/reduction";
import { pace } from "../../base/runtime/clock";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { Graph } from "./graph";

/**
 * Decides the vertices that need no search, so that the free ones all have a positive weight and no conflict with a
 * chosen one. Returns false if two that are forced in conflict.
 */
export function settleGraph(graph: Graph, fates: Bytes): bool {
  const neighbours = graph.neighbours;
  const forcedNeighbours = newInts(graph.size);
  let forcedCount = 0;
  for (let v = 0; v < graph.size; v++) {
    if (fates[v] != IN) continue;
    forcedCount++;
    for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++) forcedNeighbours[neighbours.items[i]] += 1;
    pace(2 * neighbours.size(v));
  }
  const degreeWithoutConflict = graph.complemented ? graph.size - 1 : 0;
  for (let v = 0; v < graph.size; v++) {
    const fate = fates[v];
    const blocked = forcedNeighbours[v] != (graph.complemented ? forcedCount - i32(fate == IN) : 0);
    if (fate == IN && blocked) return false;
    if (fate != FREE) continue;
    if (blocked || graph.weights[v] <= 0) fates[v] = OUT;
    else if (neighbours.size(v) == degreeWithoutConflict) fates[v] = IN;
    pace(4);
  }
  return true;
}

/** Gives this fate, `IN` or `OUT`, to each vertex with a self-loop. Returns false if one is forced the other way. */
export function settleLoops(ends: Ints, fates: Bytes, fate: u8): bool {
  for (let i = 0; i < ends.length; i += 2) {
    pace(1);
    if (ends[i] != ends[i + 1]) continue;
    if (fates[ends[i]] == (fate ^ 1)) return false;
    fates[ends[i]] = fate;
  }
  return true;
}
