import { pace, spend } from "../../base/runtime/clock";
import { Bytes, gather, Ints, newBytes, Reals, roomForInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { roomForLists } from "../../base/structures/lists";
import { Graph } from "../../encodings/graph/graph";

const SPARE_ROOM = 1024;
/** Reading a longer list for each change next to it would take quadratic time. */
const HUB_DEGREE = 256;

/**
 * A graph that loses vertices and gains edges. Lists keep removed vertices until they are tidied. They grow as
 * `GrowingLists` do, but have no values, which would triple the memory of a large graph.
 */
@final
export class DynamicGraph {
  readonly weights: Reals;
  readonly alive: Bytes;
  readonly degrees: Ints;
  readonly items: Ints;
  /** Vertices whose neighbourhood has changed since a rule last looked at them. */
  readonly changed: IndexSet;
  private readonly starts: Ints;
  private readonly ends: Ints;
  /** Where each list would run into the next. */
  private readonly limits: Ints;
  private used: i32;

  constructor(graph: Graph) {
    const size = graph.size;
    const lists = graph.neighbours;
    this.weights = graph.weights.clone();
    this.alive = newBytes(size).fill(1);
    this.degrees = roomForInts(size);
    this.items = roomForInts(i32(min<i64>(3 * i64(lists.entries) + SPARE_ROOM, lists.entries + (1 << 24))));
    this.changed = new IndexSet(size);
    this.starts = roomForInts(size);
    this.ends = roomForInts(size);
    this.limits = roomForInts(size);
    this.used = lists.entries;
    for (let v = size - 1; v >= 0; v--) {
      this.starts[v] = lists.start(v);
      this.ends[v] = lists.end(v);
      this.limits[v] = lists.end(v);
      this.degrees[v] = lists.size(v);
      for (let i = lists.start(v); i < lists.end(v); i++) this.items[i] = lists.items[i];
      this.changed.add(v);
      pace(6 + lists.size(v));
    }
  }

  /** Drops removed vertices from the list, which then runs from the returned index to `end(vertex)`. */
  tidy(vertex: i32): i32 {
    const start = this.starts[vertex];
    const end = this.ends[vertex];
    spend(4 + 2 * (end - start));
    if (end - start == this.degrees[vertex]) return start;
    let kept = start;
    for (let i = start; i < end; i++) if (this.alive[this.items[i]]) this.items[kept++] = this.items[i];
    this.ends[vertex] = kept;
    return start;
  }

  @inline
  end(vertex: i32): i32 {
    return this.ends[vertex];
  }

  touch(vertex: i32): void {
    this.changed.include(vertex);
  }

  @inline
  isHub(vertex: i32): bool {
    return this.degrees[vertex] > HUB_DEGREE;
  }

  hasEdge(from: i32, to: i32): bool {
    for (let i = this.tidy(from); i < this.end(from); i++) if (this.items[i] == to) return true;
    return false;
  }

  touchAround(vertex: i32): void {
    this.touch(vertex);
    if (this.isHub(vertex)) return;
    for (let i = this.tidy(vertex); i < this.end(vertex); i++) this.touch(this.items[i]);
  }

  remove(vertex: i32): void {
    for (let i = this.tidy(vertex); i < this.end(vertex); i++) {
      this.degrees[this.items[i]] -= 1;
      this.touch(this.items[i]);
    }
    this.alive[vertex] = 0;
  }

  /** The most room that joining `vertex` to every neighbour of `source` can take, as lists move to grow. */
  roomToInherit(vertex: i32, source: i32): i32 {
    let room = 4 * (this.degrees[vertex] + this.degrees[source] + 2);
    for (let i = this.tidy(source); i < this.end(source); i++) room += 2 * this.degrees[this.items[i]] + 2;
    return room;
  }

  get room(): i32 {
    return this.items.length - this.used;
  }

  /** The two must not be adjacent yet. */
  connect(u: i32, v: i32): void {
    this.append(u, v);
    this.append(v, u);
  }

  /** What is left, on the vertices `kept`, which have no other neighbours. `renamed` is room for each vertex's place. */
  snapshot(kept: Ints, renamed: Ints): Graph {
    for (let k = 0; k < kept.length; k++) renamed[kept[k]] = k;
    let room = 0;
    for (let k = 0; k < kept.length; k++) room += this.degrees[kept[k]];
    const neighbours = roomForLists(kept.length, room);
    for (let k = 0; k < kept.length; k++) {
      for (let i = this.tidy(kept[k]); i < this.end(kept[k]); i++) neighbours.append(renamed[this.items[i]]);
      neighbours.endList();
      pace(4);
    }
    return new Graph(neighbours, gather<f64>(this.weights, kept));
  }

  private append(vertex: i32, neighbour: i32): void {
    if (this.ends[vertex] == this.limits[vertex]) this.tidy(vertex);
    if (this.ends[vertex] == this.limits[vertex]) {
      const degree = this.degrees[vertex];
      for (let i = 0; i < degree; i++) this.items[this.used + i] = this.items[this.starts[vertex] + i];
      this.starts[vertex] = this.used;
      this.ends[vertex] = this.used + degree;
      this.used += 2 * degree + 2;
      this.limits[vertex] = this.used;
    }
    this.items[this.ends[vertex]] = neighbour;
    this.ends[vertex] += 1;
    this.degrees[vertex] += 1;
    this.touch(vertex);
  }
}
