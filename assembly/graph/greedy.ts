import { Incumbent } from "../answer/incumbent";
import { arenaMark, arenaRelease } from "../runtime/arena";
import { pace } from "../runtime/clock";
import { Bytes, newInts } from "../structures/flat";
import { Heap } from "../structures/heap";
import { Graph } from "./graph";
import { GrowingSet } from "./growing-set";

/** Above this mean degree, keeping the degrees up to date costs more than a search takes to do better. */
const HIGH_DEGREE = 64;

/** Takes the vertex with the fewest remaining conflicts for its weight, again and again. */
function growByFewestConflicts(graph: Graph, set: GrowingSet): void {
  const neighbours = graph.neighbours;
  const items = neighbours.items;
  const queue = new Heap(graph.size);
  // One more than the number of neighbours that still fit; 0 once the vertex itself does not.
  const rivals = newInts(graph.size);
  for (let v = 0; v < graph.size; v++) {
    if (!set.fits(v)) continue;
    let count = 1;
    for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++) count += i32(set.fits(items[i]));
    rivals[v] = count;
    queue.push(v, f64(count) / graph.weights[v]);
    pace(2 * neighbours.size(v));
  }
  while (queue.size > 0) {
    const taken = queue.pop();
    pace(set.tryAdd(taken));
    if (rivals[taken] == 0) continue;
    rivals[taken] = 0;
    for (let i = neighbours.start(taken), end = neighbours.end(taken); i < end; i++) {
      const lost = items[i];
      if (rivals[lost] == 0) continue;
      rivals[lost] = 0;
      for (let j = neighbours.start(lost), last = neighbours.end(lost); j < last; j++) {
        const relieved = items[j];
        if (!set.fits(relieved)) continue;
        rivals[relieved] -= 1;
        queue.push(relieved, f64(rivals[relieved]) / graph.weights[relieved]);
      }
      pace(3 * neighbours.size(lost));
    }
  }
}

/** Heavy vertices with few conflicts, or many partners, first. */
function growByFirstDegrees(graph: Graph, set: GrowingSet): void {
  const queue = new Heap(graph.size);
  for (let v = 0; v < graph.size; v++) {
    const star = f64(graph.neighbours.size(v) + 1);
    queue.push(v, graph.complemented ? -graph.weights[v] * star : star / graph.weights[v]);
    pace(2);
  }
  while (queue.size > 0) pace(set.tryAdd(queue.pop()));
}

/** Offers a maximal set that keeps what it can of `initial`. */
export function greedyGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
  const mark = arenaMark();
  const set = new GrowingSet(graph);
  if (initial) for (let v = 0; v < graph.size; v++) if (initial[v]) pace(set.tryAdd(v));
  if (graph.complemented || graph.neighbours.entries / HIGH_DEGREE > graph.size) growByFirstDegrees(graph, set);
  else growByFewestConflicts(graph, set);
  incumbent.offer(set.chosen);
  arenaRelease(mark);
}
