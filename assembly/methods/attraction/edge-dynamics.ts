import { Graph } from "../../graph/graph";
import { pace } from "../../runtime/clock";
import { Bytes, Ints, newReals, Reals } from "../../structures/flat";
import { Dynamics, STRETCH } from "./dynamics";

/** Algorithm 1. Each edge is one cell, with x > 0 towards its second end. */
@final
export class EdgeDynamics extends Dynamics {
  /** w / (δ + 1). */
  private readonly shares: Reals;
  private readonly potentials: Reals;

  /** The cells of `favoured` vertices start on their side. */
  constructor(
    graph: Graph,
    private readonly ends: Ints,
    private readonly gamma: f64,
    private readonly dt: f64,
    spread: f64,
    favoured: Bytes | null,
  ) {
    super(ends.length / 2, spread);
    this.shares = newReals(graph.size);
    this.potentials = newReals(graph.size);
    for (let v = 0; v < graph.size; v++) this.shares[v] = graph.weights[v] / f64(graph.neighbours.size(v) + 1);
    for (let edge = 0; favoured && edge < ends.length / 2; edge++) {
      this.positions[edge] += (f64(favoured[ends[2 * edge + 1]]) - f64(favoured[ends[2 * edge]])) / gamma;
    }
    this.squash(gamma);
  }

  step(epsilon: f64): bool {
    const count = this.positions.length;
    const potentials = this.potentials.fill(1);
    for (let first = 0; first < count; first += STRETCH) pace(this.gather(first, min(first + STRETCH, count)));
    for (let v = 0; v < potentials.length; v++) potentials[v] *= this.shares[v]; // (3)
    pace(10 + potentials.length);
    for (let first = 0; first < count; first += STRETCH) pace(this.move(first, min(first + STRETCH, count)));
    this.squash(this.gamma); // (2)
    return 1 - this.smallestMagnitude <= epsilon;
  }

  /** A vertex wins if all its cells are on its side. */
  markWinners(winners: Bytes): void {
    winners.fill(1);
    for (let edge = 0; edge < this.positions.length; edge++) {
      if (!(this.positions[edge] < 0)) winners[this.ends[2 * edge]] = 0;
      if (!(this.positions[edge] > 0)) winners[this.ends[2 * edge + 1]] = 0;
      pace(2);
    }
  }

  private gather(first: i32, end: i32): i32 {
    const ends = this.ends;
    const potentials = this.potentials;
    const squashed = this.squashed;
    for (let edge = first; edge < end; edge++) {
      potentials[ends[2 * edge]] -= squashed[edge];
      potentials[ends[2 * edge + 1]] += squashed[edge];
    }
    return 2 * (end - first);
  }

  /** (1) and (5). */
  private move(first: i32, end: i32): i32 {
    const ends = this.ends;
    const potentials = this.potentials;
    const positions = this.positions;
    const dt = this.dt;
    for (let edge = first; edge < end; edge++) {
      positions[edge] += dt * (potentials[ends[2 * edge + 1]] - potentials[ends[2 * edge]]);
    }
    return end - first;
  }
}
