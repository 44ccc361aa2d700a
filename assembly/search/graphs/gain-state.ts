import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";
import { Graph } from "../../encodings/graph/graph";
import { BARRED, paddedGains } from "../annealing/annealer";

/** An independent set on adjacency lists, and each vertex's gain: its weight less that of its chosen neighbours. */
@final
export class GainState {
  readonly selection: Selection;
  /** In whole units of weight, so they never drift. A member's is `BARRED` lower. */
  readonly gains: Ints;
  /** Rounded, to guide the search; the selection keeps the true cost. */
  readonly weights: Ints;
  readonly neighbours: Lists;
  meanWeight: f64 = 0;

  constructor(graph: Graph, incumbent: Incumbent) {
    const neighbours = graph.neighbours;
    this.selection = new Selection(incumbent);
    this.gains = paddedGains(graph.size);
    this.weights = newInts(graph.size);
    this.neighbours = neighbours;
    let heaviestStar: f64 = 0;
    for (let v = 0; v < graph.size; v++) {
      heaviestStar = max(heaviestStar, graph.starWeight(v));
      pace(4 + 2 * neighbours.size(v));
    }
    for (let v = 0; v < graph.size; v++) {
      this.weights[v] = 1 + i32((graph.weights[v] / heaviestStar) * f64(BARRED / 4));
      this.gains[v] = this.weights[v];
      this.meanWeight += f64(this.weights[v]) / f64(graph.size);
    }
    this.moveTo(incumbent.chosen);
  }

  moveTo(state: Bytes): void {
    for (let v = 0; v < state.length; v++) {
      if (bool(state[v]) != this.selection.has(v)) this.toggle(v);
      pace(1);
    }
  }

  /** Read from its gain, so it holds between `shift` and `selection.toggle` too. */
  @inline
  isMember(vertex: i32): bool {
    return this.gains[vertex] < -BARRED / 2;
  }

  /** Adds or removes the vertex, whatever its neighbours are. */
  @inline
  toggle(vertex: i32): void {
    this.shift(vertex);
    if (this.selection.has(vertex)) this.selection.remove(vertex);
    else this.selection.add(vertex);
  }

  /** As `toggle`, but in the gains alone: for a move that may be undone. */
  @inline
  shift(vertex: i32): void {
    const neighbours = this.neighbours;
    const items = neighbours.items;
    const gains = this.gains;
    const sign = 2 * i32(this.isMember(vertex)) - 1;
    const amount = sign * this.weights[vertex];
    const start = neighbours.start(vertex);
    const end = neighbours.end(vertex);
    for (let i = start; i < end; i++) gains[items[i]] += amount;
    gains[vertex] += sign * BARRED;
    spend(10 + end - start);
  }

  audit(): void {
    const neighbours = this.neighbours;
    for (let v = 0; v < this.weights.length; v++) {
      let gain = this.weights[v];
      for (let i = neighbours.start(v); i < neighbours.end(v); i++) {
        if (this.selection.has(neighbours.items[i])) gain -= this.weights[neighbours.items[i]];
      }
      if (this.selection.has(v)) assert(gain == this.weights[v], "two members conflict");
      assert(this.gains[v] == (this.selection.has(v) ? gain - BARRED : gain), "a gain has drifted");
    }
  }
}
