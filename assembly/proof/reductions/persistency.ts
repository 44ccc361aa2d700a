// The relaxation of independent set, by maximum flow. Its whole values belong to a best answer (Nemhauser and Trotter,
// 1975), and in a bipartite component all are whole.

import { FREE, IN, OUT } from "../../base/answers/reduction";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { now, pace } from "../../base/runtime/clock";
import { Bytes, gather, indicesOf, Ints, newBytes, roomForInts, upTo } from "../../base/structures/flat";
import { Reducing } from "../../base/tuning/settings";
import { Graph } from "../../encodings/graph/graph";
import { BipartiteFlow } from "./flow";

/** Which copies of a vertex the network has. */
const LEFT: u8 = 1;
const RIGHT: u8 = 2;
const BOTH: u8 = LEFT | RIGHT;

/** One side for each vertex of a bipartite component, and both for the others. */
export function sidesOf(graph: Graph): Bytes {
  const neighbours = graph.neighbours;
  const sides = newBytes(graph.size);
  const queue = roomForInts(graph.size);
  for (let root = 0; root < graph.size; root++) {
    if (sides[root]) continue;
    let count = 0;
    let isBipartite = true;
    sides[(queue[count++] = root)] = LEFT;
    for (let next = 0; next < count; next++) {
      const v = queue[next];
      for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++) {
        const u = neighbours.items[i];
        if (sides[u] == sides[v]) isBipartite = false;
        if (!sides[u]) sides[(queue[count++] = u)] = sides[v] ^ BOTH;
      }
      pace(6 + 3 * neighbours.size(v));
    }
    for (let k = 0; !isBipartite && k < count; k++) sides[queue[k]] = BOTH;
  }
  return sides;
}

export function isBipartite(sides: Bytes): bool {
  return indicesOf<u8>(sides, BOTH).length == 0;
}

function withSide(sides: Bytes, side: u8): Ints {
  const has = sides.clone();
  for (let v = 0; v < has.length; v++) has[v] &= side;
  return indicesOf<u8>(has, side);
}

/** Each vertex's fate. All are free if the flow takes too long, which in a bipartite graph it may not. */
export function persistentFates(graph: Graph, sides: Bytes, step: f64): Bytes {
  const fates = newBytes(graph.size).fill(FREE);
  const mark = arenaMark();
  const deadline = isBipartite(sides)
    ? i64.MAX_VALUE
    : now() + Reducing.PASS_TICKS_PER_ENTRY * graph.neighbours.entries;
  const lefts = withSide(sides, LEFT);
  const demands = graph.weights.clone();
  // In steps, the weights are whole and the flow is exact.
  for (let v = 0; step > 0 && v < graph.size; v++) demands[v] = nearest(demands[v] / step);
  const links = graph.neighbours.restrict(lefts, upTo(graph.size));
  const flow = new BipartiteFlow(links, gather<f64>(demands, lefts), demands);
  if (flow.run(deadline)) {
    // The heaviest independent set of the network is the left nodes that can still be reached, and the other right ones.
    for (let v = 0, left = 0; v < graph.size; v++) {
      const isRightIn = flow.rightLevels[v] < 0;
      const isLeftIn = sides[v] & LEFT ? flow.leftLevels[left++] >= 0 : isRightIn;
      if (sides[v] != BOTH || isLeftIn == isRightIn) fates[v] = isLeftIn ? IN : OUT;
    }
  }
  arenaRelease(mark);
  return fates;
}
