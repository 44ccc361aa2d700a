import { Graph } from "../../graph/graph";
import { pace } from "../../runtime/clock";
import { ln, tanh4 } from "../../runtime/math";
import { Bytes, Floats, newFloats, newInts, newReals, Reals } from "../../structures/flat";
import { gather4, scatter4, sumOfLanes } from "../../structures/lanes";
import { Lists } from "../../structures/lists";
import { Dynamics, scattered, withinReach } from "./dynamics";

/** Cells between two looks at the clock. */
const STRETCH = 4096;

/** Each vertex's higher neighbours, padded with the vertex itself to whole vectors. Such a cell stays at 0. */
export function cellsOf(neighbours: Lists): Lists {
  const offsets = newInts(neighbours.count + 1);
  const items = newInts(neighbours.entries / 2 + 3 * neighbours.count);
  let filled = 0;
  for (let v = 0; v < neighbours.count; v++) {
    for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++)
      if (neighbours.items[i] > v) items[filled++] = neighbours.items[i];
    while (filled & 3) items[filled++] = v;
    offsets[v + 1] = filled;
    pace(4 + 3 * neighbours.size(v));
  }
  return new Lists(offsets, items);
}

/** Algorithm 1. Each edge is one cell, whose position is γx, with x > 0 towards its higher end. */
@final
export class EdgeDynamics extends Dynamics {
  /** w / (δ + 1), times γ dt. */
  private readonly shares: Reals;
  /** Each vertex's sum of r towards it. */
  readonly pulls: Floats;
  private readonly potentials: Floats;
  private readonly padding: i32;
  /** Cells nearer to 0 than `settledFrom` after the last step. */
  private unsettled: i32 = 0;
  private settledFrom: f32 = 0;

  /** The cells of `favoured` vertices start on their side. */
  constructor(
    graph: Graph,
    private readonly cells: Lists,
    gamma: f64,
    dt: f64,
    spread: f64,
    favoured: Bytes | null,
  ) {
    super(cells.entries);
    this.shares = newReals(graph.size);
    this.pulls = newFloats(graph.size);
    this.potentials = newFloats(graph.size);
    this.padding = cells.entries - graph.neighbours.entries / 2;
    for (let v = 0; v < graph.size; v++) {
      this.shares[v] = min(1e200, (gamma * dt * graph.weights[v]) / f64(graph.neighbours.size(v) + 1));
      for (let cell = cells.start(v), end = cells.end(v); cell < end && cells.items[cell] != v; cell++) {
        const lead = favoured ? f64(favoured[cells.items[cell]]) - f64(favoured[v]) : 0;
        this.positions[cell] = withinReach(gamma * scattered(spread) + lead);
      }
      pace(4 + 3 * cells.size(v));
    }
    this.moveAll(); // With no potentials yet, this only sums the pulls.
  }

  step(epsilon: f64): bool {
    // 1 − |r| ≤ ε, said of the position, as r itself is too coarse.
    this.settledFrom = epsilon < 1 ? f32(ln(2 / max(epsilon, 1e-16) - 1) / 2) : 0;
    this.updatePotentials();
    this.moveAll();
    return this.unsettled <= this.padding;
  }

  /** A vertex wins if all its cells are on its side. */
  markWinners(winners: Bytes): void {
    const cells = this.cells;
    winners.fill(1);
    for (let v = 0; v < cells.count; v++) {
      for (let cell = cells.start(v), end = cells.end(v); cell < end && cells.items[cell] != v; cell++) {
        winners[v] &= u8(this.positions[cell] < 0);
        winners[cells.items[cell]] &= u8(this.positions[cell] > 0);
      }
      pace(2 + cells.size(v));
    }
  }

  /** (3), less a constant. Only differences count, and where all shares are equal the tiniest then survives. */
  private updatePotentials(): void {
    const shares = this.shares;
    const pulls = this.pulls;
    const potentials = this.potentials;
    const base = shares[0];
    for (let v = 0, size = shares.length; v < size; v++)
      potentials[v] = withinReach(shares[v] - base + shares[v] * f64(pulls[v]));
    pulls.clear();
  }

  private moveAll(): void {
    const cells = this.cells;
    this.unsettled = 0;
    for (let first = 0; first < cells.count; ) {
      const end = this.move(first, cells.start(first) + STRETCH);
      pace(10 + 3 * (end - first) + cells.start(end) - cells.start(first));
      first = end;
    }
  }

  /** (1), (5) and (2) for the vertices from `first` on, until `lastCell` is passed. Returns the next vertex. */
  private move(first: i32, lastCell: i32): i32 {
    const cells = this.cells;
    const items = cells.items;
    const positions = this.positions;
    const potentials = this.potentials;
    const pulls = this.pulls;
    const settledFrom = f32x4.splat(this.settledFrom);
    let unsettled = i32x4.splat(0);
    let v = first;
    for (let cell = cells.start(v), count = cells.count; v < count && cell < lastCell; v++) {
      const own = v128.load32_splat(potentials.addressOf(v));
      let away = f32x4.splat(0);
      for (const end = cells.end(v); cell < end; cell += 4) {
        const a = items[cell];
        const b = items[cell + 1];
        const c = items[cell + 2];
        const d = items[cell + 3];
        const position = f32x4.add(positions.vector(cell), f32x4.sub(gather4(potentials, a, b, c, d), own));
        positions.setVector(cell, position);
        unsettled = i32x4.sub(unsettled, f32x4.lt(f32x4.abs(position), settledFrom));
        const r = tanh4(position);
        away = f32x4.add(away, r);
        scatter4(pulls, a, b, c, d, f32x4.add(gather4(pulls, a, b, c, d), r));
      }
      away = f32x4.add(away, f32x4.shuffle(away, away, 2, 3, 0, 1));
      pulls[v] -= f32x4.extract_lane(away, 0) + f32x4.extract_lane(away, 1);
    }
    this.unsettled += sumOfLanes(unsettled);
    return v;
  }
}
