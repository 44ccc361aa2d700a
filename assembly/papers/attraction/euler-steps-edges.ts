import { pace } from "../../base/runtime/clock";
import { ln, tanh4 } from "../../base/runtime/math";
import { Bytes, Flat, Floats, newFloats, newReals, Reals } from "../../base/structures/flat";
import { Lists, roomForLists } from "../../base/structures/lists";
import { Graph } from "../../encodings/graph/graph";
import { Dynamics, scattered, withinReach } from "./euler-steps";

/** Cells between two looks at the clock. */
const STRETCH = 4096;

/** Each vertex's higher neighbours, padded with the vertex itself to whole vectors. Such a cell stays at 0. */
export function cellsOf(neighbours: Lists): Lists {
  const cells = roomForLists(neighbours.count, neighbours.entries / 2 + 3 * neighbours.count);
  for (let v = 0; v < neighbours.count; v++) {
    for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++)
      if (neighbours.items[i] > v) cells.append(neighbours.items[i]);
    while (cells.entries & 3) cells.append(v);
    cells.endList();
    pace(4 + 3 * neighbours.size(v));
  }
  return cells;
}

/** A vertex's two numbers, side by side so that one load gets both. */
@unmanaged
@final
class Body {
  potential: f32 = 0;
  /** The sum of r towards it. */
  pull: f32 = 0;
}

@inline
function twoBodies(a: Body, b: Body): v128 {
  return v128.load64_lane(changetype<usize>(b), v128.load64_zero(changetype<usize>(a)), 1);
}

@inline
function setPulls(a: Body, b: Body, c: Body, d: Body, pulls: v128): void {
  v128.store32_lane(changetype<usize>(a), pulls, 0, offsetof<Body>("pull"));
  v128.store32_lane(changetype<usize>(b), pulls, 1, offsetof<Body>("pull"));
  v128.store32_lane(changetype<usize>(c), pulls, 2, offsetof<Body>("pull"));
  v128.store32_lane(changetype<usize>(d), pulls, 3, offsetof<Body>("pull"));
}

/** Algorithm 1. Each edge is one cell, whose position is γx, with x > 0 towards its higher end. */
@final
export class EdgeDynamics extends Dynamics {
  /** w / (δ + 1), times γ dt. */
  private readonly shares: Reals;
  private readonly bodies: Floats;
  /** Each cell's higher end. */
  private readonly ends: Flat<Body>;
  /** The vertex at which a cell was last found unsettled, and most likely still is. */
  private witness: i32 = 0;

  /** The cells of `favoured` vertices start on their side. */
  constructor(
    graph: Graph,
    readonly cells: Lists,
    gamma: f64,
    dt: f64,
    spread: f64,
    favoured: Bytes | null,
  ) {
    super(cells.entries);
    this.shares = newReals(graph.size);
    this.bodies = newFloats(2 * graph.size);
    this.ends = Flat.create<Body>(cells.entries);
    for (let v = 0; v < graph.size; v++) {
      this.shares[v] = min(1e200, (gamma * dt * graph.weights[v]) / f64(graph.neighbours.size(v) + 1));
      for (let cell = cells.start(v), end = cells.end(v); cell < end; cell++) {
        this.ends[cell] = this.body(cells.items[cell]);
        if (cells.items[cell] == v) continue;
        const lead = favoured ? f64(favoured[cells.items[cell]]) - f64(favoured[v]) : 0;
        this.positions[cell] = withinReach(gamma * scattered(spread) + lead);
      }
      pace(4 + 3 * cells.size(v));
    }
    this.moveAll(); // With no potentials yet, this only sums the pulls.
  }

  @inline
  body(vertex: i32): Body {
    return changetype<Body>(this.bodies.addressOf(2 * vertex));
  }

  step(epsilon: f64): bool {
    this.updatePotentials();
    this.moveAll();
    // 1 − |r| ≤ ε, said of the position, as r itself is too coarse.
    return epsilon >= 1 || this.areAllBeyond(f32(ln(2 / max(epsilon, 1e-16) - 1) / 2));
  }

  private areAllBeyond(distance: f32): bool {
    const cells = this.cells;
    for (let left = cells.count; left > 0; left--, this.witness = (this.witness + 1) % cells.count) {
      const v = this.witness;
      for (let cell = cells.start(v), end = cells.end(v); cell < end && cells.items[cell] != v; cell++)
        if (abs(this.positions[cell]) < distance) return false;
    }
    return true;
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
    const base = shares[0];
    for (let v = 0, size = shares.length; v < size; v++) {
      const body = this.body(v);
      body.potential = withinReach(shares[v] - base + shares[v] * f64(body.pull));
      body.pull = 0;
    }
  }

  private moveAll(): void {
    const cells = this.cells;
    for (let first = 0; first < cells.count;) {
      const end = this.move(first, cells.start(first) + STRETCH);
      pace(10 + 3 * (end - first) + cells.start(end) - cells.start(first));
      first = end;
    }
  }

  /** (1), (5) and (2) for the vertices from `first` on, until `lastCell` is passed. Returns the next vertex. */
  private move(first: i32, lastCell: i32): i32 {
    const cells = this.cells;
    const ends = this.ends;
    const positions = this.positions;
    let v = first;
    for (let cell = cells.start(v), count = cells.count; v < count && cell < lastCell; v++) {
      const own = f32x4.splat(this.body(v).potential);
      let away = f32x4.splat(0);
      for (const end = cells.end(v); cell < end; cell += 4) {
        const four = ends.addressOf(cell);
        const a = load<Body>(four, 0);
        const b = load<Body>(four, 4);
        const c = load<Body>(four, 8);
        const d = load<Body>(four, 12);
        const ab = twoBodies(a, b);
        const cd = twoBodies(c, d);
        const potentials = f32x4.shuffle(ab, cd, 0, 2, 4, 6);
        const position = f32x4.add(positions.vector(cell), f32x4.sub(potentials, own));
        positions.setVector(cell, position);
        const r = tanh4(position);
        away = f32x4.add(away, r);
        setPulls(a, b, c, d, f32x4.add(f32x4.shuffle(ab, cd, 1, 3, 5, 7), r));
      }
      away = f32x4.add(away, f32x4.shuffle(away, away, 2, 3, 0, 1));
      this.body(v).pull -= f32x4.extract_lane(away, 0) + f32x4.extract_lane(away, 1);
    }
    return v;
  }
}
