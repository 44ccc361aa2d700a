import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { Graph } from "./graph";

/** A conflict-free set that only grows, on a listed or a complemented graph. */
@final
export class GrowingSet {
  readonly chosen: Bytes;
  size: i32 = 0;
  /** How many members each vertex is listed with. */
  private readonly listedWith: Ints;

  constructor(private readonly graph: Graph) {
    this.chosen = newBytes(graph.size);
    this.listedWith = newInts(graph.size);
  }

  @inline
  fits(vertex: i32): bool {
    return !this.chosen[vertex] && this.listedWith[vertex] == (this.graph.complemented ? this.size : 0);
  }

  /** Adds the vertex unless it conflicts with a member. Returns the ticks that took. */
  tryAdd(vertex: i32): i32 {
    if (!this.fits(vertex)) return 2;
    const neighbours = this.graph.neighbours;
    const listedWith = this.listedWith;
    this.chosen[vertex] = 1;
    this.size++;
    for (let i = neighbours.start(vertex), end = neighbours.end(vertex); i < end; i++) {
      listedWith[neighbours.items[i]] += 1;
    }
    return 4 + 2 * neighbours.size(vertex);
  }
}
