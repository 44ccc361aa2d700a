import { allEqual } from "../../base/answers/granularity";
import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace, spend } from "../../base/runtime/clock";
import { Bits, clearBit, hasBit, newBits, setBit } from "../../base/structures/bit-matrix";
import { greedyQueue } from "../../base/structures/buckets";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { Queue } from "../../base/structures/queue";
import { Graph } from "./graph";
import { GrowingSet } from "./growing-set";

/** Above this mean degree, keeping the degrees up to date costs more than a search takes to do better. */
const HIGH_DEGREE = 64;

/** Takes the vertex with the fewest remaining conflicts for its weight, again and again. */
@final
class FewestConflicts {
  private readonly queue: Queue;
  /** The vertices that still fit. As bits they stay in the cache. */
  private readonly open: Bits;
  /** For each of those, one more than the number of its neighbours that do. */
  private readonly rivals: Ints;
  private readonly isUniform: bool;
  private readonly lost: Ints;
  private readonly relieved: Ints;

  constructor(
    private readonly graph: Graph,
    set: GrowingSet,
  ) {
    const neighbours = graph.neighbours;
    this.queue = greedyQueue(graph.size);
    this.open = newBits(graph.size);
    this.rivals = newInts(graph.size);
    this.isUniform = allEqual(graph.weights);
    this.lost = newInts(neighbours.longest());
    this.relieved = newInts(neighbours.longest());
    for (let v = 0; v < graph.size; v++) {
      if (!set.fits(v)) continue;
      let count = 1 + neighbours.size(v);
      for (let i = neighbours.start(v); set.size > 0 && i < neighbours.end(v); i++)
        count -= i32(!set.fits(neighbours.items[i]));
      setBit(this.open, v);
      this.rank(v, count);
      pace(2 * neighbours.size(v));
    }
  }

  grow(chosen: Bytes): void {
    const neighbours = this.graph.neighbours;
    while (this.queue.size > 0) {
      const taken = this.queue.pop();
      pace(2);
      if (!hasBit(this.open, taken)) continue;
      chosen[taken] = 1;
      clearBit(this.open, taken);
      const lostCount = this.listOpenNeighbours(taken, this.lost);
      for (let k = 0; k < lostCount; k++) {
        clearBit(this.open, this.lost[k]);
        neighbours.prefetch(this.lost[k]);
      }
      for (let k = 0; k < lostCount; k++) {
        this.relieveNeighbours(this.lost[k]);
        pace(0);
      }
    }
  }

  private relieveNeighbours(lost: i32): void {
    const count = this.listOpenNeighbours(lost, this.relieved);
    this.queue.prefetch(this.relieved, count);
    for (let k = 0; k < count; k++) this.rivals[this.relieved[k]] -= 1;
    for (let k = 0; k < count; k++) this.rank(this.relieved[k], this.rivals[this.relieved[k]]);
  }

  @inline
  private rank(vertex: i32, rivals: i32): void {
    this.rivals[vertex] = rivals;
    this.queue.push(vertex, this.isUniform ? f64(rivals) : f64(rivals) / this.graph.weights[vertex]);
  }

  private listOpenNeighbours(vertex: i32, list: Ints): i32 {
    const neighbours = this.graph.neighbours;
    let count = 0;
    for (let i = neighbours.start(vertex), end = neighbours.end(vertex); i < end; i++) {
      list[count] = neighbours.items[i];
      count += i32(hasBit(this.open, neighbours.items[i]));
    }
    spend(4 + 3 * neighbours.size(vertex));
    return count;
  }
}

/** Heavy vertices with few conflicts, or many partners, first. */
function growByFirstDegrees(graph: Graph, set: GrowingSet): void {
  const queue = greedyQueue(graph.size);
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
  else new FewestConflicts(graph, set).grow(set.chosen);
  incumbent.offer(set.chosen);
  arenaRelease(mark);
}
