import { now, pace } from "../../base/runtime/clock";
import { Bits, newBits, setBit } from "../../base/structures/bit-matrix";
import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { Lists, roomForLists } from "../../base/structures/lists";
import { Marks } from "../../base/structures/marks";
import { Reducing } from "../../base/tuning/settings";
import { Graph } from "../graph/graph";
import { Rule, SetSystem } from "./system";

/** The ticks for a cover that is meant to hold every edge. */
export function fullCoverTicks(graph: Graph): i64 {
  return Reducing.CLIQUES_BASE_TICKS + Reducing.GRAPH_TICKS_PER_ENTRY * graph.neighbours.entries;
}

/** Covers a graph's edges with maximal cliques. As rows of a packing, they bound it far better than the edges do. */
@final
export class CliqueCover {
  /** Every edge is in a clique, so the packing is the same problem, and not only a relaxation. */
  complete: bool = true;
  readonly cliques: Lists;
  private readonly neighbours: Lists;
  /** For each item of `neighbours`, whether a clique holds that edge. */
  private readonly covered: Bytes;
  /** Whether each vertex is in a clique yet. */
  private readonly placed: Bytes;
  private placedWeight: f64 = 0;
  private readonly candidates: Ints;
  private readonly candidateBits: Bits;
  private readonly marks: Marks;

  constructor(
    private readonly graph: Graph,
    ticks: i64,
  ) {
    const neighbours = graph.neighbours;
    this.neighbours = neighbours;
    this.covered = newBytes(neighbours.entries);
    this.placed = newBytes(graph.size);
    this.cliques = roomForLists(neighbours.entries / 2, 2 * neighbours.entries + graph.size);
    this.candidates = newInts(neighbours.longest());
    this.candidateBits = newBits(graph.size);
    this.marks = new Marks(graph.size);
    // First a clique for each vertex that is in none, then one more for each in every pass, so ticks run out evenly.
    const cursors = neighbours.offsets.clone();
    const end = now() + ticks;
    for (let pass = 0, grown = true; grown && this.complete; pass++) {
      grown = pass == 0;
      for (let v = 0; v < graph.size && this.complete; v++) {
        while (cursors[v] < neighbours.end(v) && this.covered[cursors[v]]) cursors[v] += 1;
        pace(3);
        if (cursors[v] == neighbours.end(v) || (pass == 0 && this.placed[v])) continue;
        this.complete = now() < end && this.cliques.entries + neighbours.size(v) < this.cliques.items.length;
        if (this.complete) this.grow(v, this.placed[v] ? neighbours.items[cursors[v]] : -1);
        grown = true;
      }
    }
  }

  /** A set takes at most one of the vertices that each clique was the first to hold. */
  mostWeight(): f64 {
    let weight = this.placedWeight;
    for (let v = 0; v < this.graph.size; v++) if (!this.placed[v]) weight += this.graph.weights[v];
    return weight * (1 + 1e-12);
  }

  toSystem(): SetSystem {
    return new SetSystem(Rule.Packing, this.cliques.transpose(this.graph.size), this.cliques, this.graph.weights);
  }

  /** A clique on the edge from `u` to `v`; or, if `v` is -1, the most promising one on `u`. */
  private grow(u: i32, v: i32): void {
    const neighbours = this.neighbours;
    const candidates = this.candidates;
    const marks = this.marks;
    const cliques = this.cliques;
    const start = cliques.entries;
    let left = 0;
    cliques.append(u);
    for (let i = neighbours.start(u); i < neighbours.end(u); i++) candidates[left++] = neighbours.items[i];
    for (let joining = v < 0 ? this.bestConnected(left) : v; left > 0; joining = this.bestConnected(left)) {
      cliques.append(joining);
      marks.clear();
      for (let i = neighbours.start(joining); i < neighbours.end(joining); i++) marks.add(neighbours.items[i]);
      let kept = 0;
      for (let i = 0; i < left; i++) if (marks.has(candidates[i])) candidates[kept++] = candidates[i];
      pace(6 + 2 * left + 2 * neighbours.size(joining));
      left = kept;
    }
    marks.clear();
    let heaviest: f64 = 0;
    for (let k = start; k < cliques.entries; k++) marks.add(cliques.items[k]);
    for (let k = start; k < cliques.entries; k++) {
      const member = cliques.items[k];
      if (!this.placed[member]) heaviest = max(heaviest, this.graph.weights[member]);
      this.placed[member] = 1;
      for (let i = neighbours.start(member); i < neighbours.end(member); i++)
        this.covered[i] |= u8(marks.has(neighbours.items[i]));
    }
    cliques.endList();
    this.placedWeight += heaviest;
  }

  private markedAround(vertex: i32): i32 {
    const neighbours = this.neighbours;
    let count = 0;
    for (let i = neighbours.start(vertex); i < neighbours.end(vertex); i++)
      count += i32(this.marks.has(neighbours.items[i]));
    return count;
  }

  private bestConnected(left: i32): i32 {
    const neighbours = this.neighbours;
    const candidates = this.candidates;
    let best = candidates[0];
    const matrix = this.graph.matrix;
    const mostCompared = matrix ? Reducing.MOST_COMPARED_AS_BITS : Reducing.MOST_COMPARED;
    if (left < 3 || left > mostCompared) return best;
    const bits = this.candidateBits;
    if (matrix) bits.clear();
    this.marks.clear();
    for (let k = 0; k < left; k++) {
      this.marks.add(candidates[k]);
      setBit(bits, candidates[k]);
    }
    for (let k = 0, most = 0; k < left && most < left - 1; k++) {
      const links = matrix ? matrix.countCommon(candidates[k], bits) : this.markedAround(candidates[k]);
      pace(4 + (matrix ? matrix.wordsPerRow : neighbours.size(candidates[k])));
      if (links <= most) continue;
      most = links;
      best = candidates[k];
    }
    return best;
  }
}
