import { pace } from "../../base/runtime/clock";
import { BitMatrix } from "../../base/structures/bit-matrix";
import { gather, Ints, newInts, Reals, roomForInts } from "../../base/structures/flat";
import { Lists, ListsBuilder, placesIn, roomForLists } from "../../base/structures/lists";

/** The conflict-graph encoding: choose the heaviest vertices of which no two conflict. */
@final
export class Graph {
  /** The lists as bits, if they were made from that. */
  matrix: BitMatrix | null = null;

  constructor(
    readonly neighbours: Lists,
    readonly weights: Reals,
    /** The lists hold the pairs that do not conflict, as a clique problem gives them. */
    readonly complemented: bool = false,
  ) {}

  @inline
  get size(): i32 {
    return this.weights.length;
  }

  /** The number of pairs that conflict. */
  get conflictCount(): f64 {
    const listed = f64(this.neighbours.entries) / 2;
    return this.complemented ? (f64(this.size) * f64(this.size - 1)) / 2 - listed : listed;
  }

  /** The weight of a vertex and all that it is listed with. */
  starWeight(vertex: i32): f64 {
    const neighbours = this.neighbours;
    let weight = this.weights[vertex];
    for (let i = neighbours.start(vertex), end = neighbours.end(vertex); i < end; i++)
      weight += this.weights[neighbours.items[i]];
    return weight;
  }

  /** Both ends of each listed pair in turn. */
  edgeEnds(): Ints {
    const neighbours = this.neighbours;
    const ends = roomForInts(neighbours.entries);
    let filled = 0;
    for (let v = 0; v < this.size; v++) {
      for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++) {
        if (neighbours.items[i] < v) continue;
        ends[filled++] = v;
        ends[filled++] = neighbours.items[i];
      }
      pace(2 + 3 * neighbours.size(v));
    }
    return ends;
  }

  /** The subgraph on the vertices `kept`, which are in rising order. */
  induced(kept: Ints): Graph {
    if (kept.length == this.size) return this;
    const neighbours = this.neighbours.restrict(kept, placesIn(kept, this.size));
    return new Graph(neighbours, gather<f64>(this.weights, kept), this.complemented);
  }

  /** The same problem with its conflicts listed. Quadratic if complemented: check `conflictCount` first. */
  explicit(): Graph {
    if (!this.complemented) return this;
    const size = this.size;
    const listed = this.neighbours;
    const conflicts = roomForLists(size, i32(2 * this.conflictCount));
    const listedBy = newInts(size).fill(-1);
    for (let v = 0; v < size; v++) {
      listedBy[v] = v;
      for (let i = listed.start(v), end = listed.end(v); i < end; i++) listedBy[listed.items[i]] = v;
      for (let u = 0; u < size; u++) if (listedBy[u] != v) conflicts.append(u);
      conflicts.endList();
      pace(2 * size);
    }
    return new Graph(conflicts, this.weights);
  }
}

/** Ends between two looks at the clock. */
const STRETCH = 1024;

/** Finds every place before it writes to any, so that the writes miss the cache together and not in turn. */
function appendEdges(builder: ListsBuilder, ends: Ints, first: i32, end: i32, places: Ints): void {
  for (let i = first; i < end; i++) if (ends[i] != ends[i ^ 1]) places[i - first] = builder.claim(ends[i]);
  for (let i = first; i < end; i++) if (ends[i] != ends[i ^ 1]) builder.put(places[i - first], ends[i ^ 1]);
}

/** Each vertex's neighbours, once each, from pairs of ends. A vertex is its own neighbour only if `closed`. */
export function adjacency(size: i32, ends: Ints, closed: bool): Lists {
  const builder = new ListsBuilder(size);
  if (closed) for (let v = 0; v < size; v++) builder.expect(v);
  for (let i = 0; i < ends.length; i += 2) {
    if (ends[i] == ends[i + 1]) continue;
    builder.expect(ends[i]);
    builder.expect(ends[i + 1]);
    pace(5);
  }
  builder.layOut();
  if (closed) for (let v = 0; v < size; v++) builder.append(v, v);
  const places = roomForInts(min(STRETCH, ends.length));
  for (let first = 0; first < ends.length; first += STRETCH) {
    const end = min(ends.length, first + STRETCH);
    appendEdges(builder, ends, first, end, places);
    pace(5 * (end - first));
  }
  return builder.finish().dropRepeats(size);
}

/** Each vertex itself and the heads of the arcs that leave it, once each. */
export function headsOfArcs(size: i32, ends: Ints): Lists {
  const builder = new ListsBuilder(size);
  for (let v = 0; v < size; v++) builder.expect(v);
  for (let i = 0; i < ends.length; i += 2) {
    builder.expect(ends[i]);
    pace(3);
  }
  builder.layOut();
  for (let v = 0; v < size; v++) builder.append(v, v);
  for (let i = 0; i < ends.length; i += 2) {
    builder.append(ends[i], ends[i + 1]);
    pace(5);
  }
  return builder.finish().dropRepeats(size);
}
