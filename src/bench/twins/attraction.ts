// Twin of assembly/papers/attraction/euler-steps-edges.ts. It computes in doubles, which are quicker in JavaScript than
// rounding each step to a float, so it follows the kernel only to within rounding.

import { Lists } from "./lists";
import { Bytes, Floats, Ints, newBytes, newFloats, newInts, newReals, Reals } from "./portable";
import { Random } from "./random";

const GAMMA: f64 = 250;
const DT: f64 = 1e-3;
const SATURATION: f64 = 5.19;
const SETTLED: f64 = 9.5569;

function tanh(x: f64): f64 {
  const z = x * x;
  return (x * (z * (z + 156.23006) + 1534.6559)) / (z * (z * 19.38393 + 667.2257) + 1534.7551);
}

export class EdgeDynamics {
  readonly positions: Floats;
  private readonly offsets: Ints;
  private readonly items: Ints;
  private readonly shares: Reals;
  readonly pulls: Floats;
  private readonly potentials: Floats;
  private witness: i32 = 0;

  /** Scalar code needs no padding, and has none. */
  constructor(neighbours: Lists, spread: f64, random: Random) {
    const size = neighbours.count;
    this.positions = newFloats(neighbours.entries >> 1);
    this.offsets = newInts(size + 1);
    this.items = newInts(neighbours.entries >> 1);
    this.shares = newReals(size);
    this.pulls = newFloats(size);
    this.potentials = newFloats(size);
    for (let v = 0, cell = 0; v < size; v++) {
      this.shares[v] = (GAMMA * DT) / ((neighbours.size(v) + 1) as f64);
      for (let i = neighbours.offsets[v], end = neighbours.offsets[v + 1]; i < end; i++) {
        if (neighbours.items[i] < v) continue;
        this.items[cell] = neighbours.items[i];
        this.positions[cell++] = (GAMMA * spread * (2 * random.unit() - 1)) as f32;
      }
      this.offsets[v + 1] = cell;
    }
    this.move();
  }

  /** Returns whether every cell has settled. */
  step(): boolean {
    const shares = this.shares;
    const pulls = this.pulls;
    const potentials = this.potentials;
    const base = shares[0];
    for (let v = 0; v < shares.length; v++) potentials[v] = (shares[v] - base + shares[v] * pulls[v]) as f32;
    pulls.fill(0);
    this.move();
    for (let left = this.positions.length; left > 0; left--, this.witness = (this.witness + 1) % this.positions.length)
      if (Math.abs(this.positions[this.witness]) < SETTLED) return false;
    return true;
  }

  winners(): Bytes {
    const winners = newBytes(this.shares.length).fill(1);
    for (let v = 0; v < winners.length; v++) {
      for (let cell = this.offsets[v], end = this.offsets[v + 1]; cell < end; cell++)
        winners[this.positions[cell] < 0 ? this.items[cell] : v] = 0;
    }
    return winners;
  }

  private move(): void {
    const offsets = this.offsets;
    const items = this.items;
    const positions = this.positions;
    const potentials = this.potentials;
    const pulls = this.pulls;
    for (let v = 0, cell = 0; v < pulls.length; v++) {
      const own = potentials[v];
      let away: f64 = 0;
      for (const end = offsets[v + 1]; cell < end; cell++) {
        const other = items[cell];
        const position = (positions[cell] + (potentials[other] - own)) as f64;
        positions[cell] = position as f32;
        const r = tanh(clamp(position, SATURATION));
        away += r;
        pulls[other] += r as f32;
      }
      pulls[v] -= away as f32;
    }
  }
}

/** With no branch, as one on the sign could not be predicted. */
function clamp(x: f64, limit: f64): f64 {
  return (Math.abs(x + limit) - Math.abs(x - limit)) * 0.5;
}
