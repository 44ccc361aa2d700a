import { spend } from "../../base/runtime/clock";
import { IndexSet } from "../../base/structures/index-set";
import { Relaxation } from "./relaxation";
import { SparseVector } from "./sparse-vector";

export const PRIMAL_TOLERANCE: f64 = 1e-7;
/** The leaving variable is the best of at least this many that are out of bounds. */
const FEWEST_PRICED = 200;
/** Among more suspects than this, most are unrelated, and a look at each misses the cache. */
const CROWD = 4000;
const FEWEST_IN_CROWD = 20;
const SMALLEST_NORM: f64 = 1e-4;

/**
 * Chooses the variable that leaves: the one furthest out of bounds for the length of its row of the inverse (Forrest and
 * Goldfarb, 1992). `lp.norms` has those lengths, squared.
 */
@final
export class SteepestEdge {
  /** The positions that may be out of bounds, and where the search goes on among them. */
  private readonly suspects: IndexSet;
  private cursor: i32 = 0;

  constructor(private readonly lp: Relaxation) {
    this.suspects = new IndexSet(lp.capacity);
  }

  @inline
  excessAt(position: i32): f64 {
    const lp = this.lp;
    const variable = lp.basics[position];
    const above = lp.values[variable] - lp.upper[variable];
    const below = lp.lower[variable] - lp.values[variable];
    return select(above, below, above > below);
  }

  @inline
  suspect(position: i32): void {
    if (this.excessAt(position) > PRIMAL_TOLERANCE) this.suspects.include(position);
  }

  suspectAll(): void {
    while (this.suspects.size > 0) this.suspects.pop();
    for (let position = 0; position < this.lp.rows.count; position++) this.suspect(position);
    spend(3 * this.lp.rows.count);
  }

  /** Returns -1 if all are in bounds. Where pivots are cheap, a look at every suspect would cost more than it saves. */
  choose(pivotCost: i32): i32 {
    const suspects = this.suspects;
    const norms = this.lp.norms;
    const most = (suspects.size > CROWD ? FEWEST_IN_CROWD : FEWEST_PRICED) + pivotCost;
    let best = -1;
    let steepest: f64 = 0;
    let k = this.cursor;
    let seen = 0;
    while (seen < min(most, suspects.size)) {
      if (k >= suspects.size) k = 0;
      const position = suspects.items[k];
      const excess = this.excessAt(position);
      if (!(excess > PRIMAL_TOLERANCE)) {
        suspects.remove(position);
        continue;
      }
      if (best < 0 || excess * excess > steepest * norms[position]) {
        best = position;
        steepest = (excess * excess) / norms[position];
      }
      seen++;
      k++;
    }
    this.cursor = suspects.size > most ? k : 0;
    spend(10 + 5 * seen);
    return best;
  }

  /** Takes a norm afresh from its row of the inverse. */
  measure(position: i32, ray: SparseVector): void {
    let norm: f64 = 0;
    for (let k = 0; k < ray.count; k++) norm += ray.values[ray.places[k]] * ray.values[ray.places[k]];
    this.lp.norms[position] = norm;
  }

  /** Follows a pivot on `column`. `products` are those of each row of the inverse with the leaving one. */
  update(position: i32, column: SparseVector, products: SparseVector): void {
    const norms = this.lp.norms;
    const norm = norms[position];
    const reciprocal = 1 / column.values[position];
    for (let k = 0; k < column.count; k++) {
      const other = column.places[k];
      const ratio = column.values[other] * reciprocal;
      const after = norms[other] + ratio * (ratio * norm - 2 * products.values[other]);
      norms[other] = select(after, SMALLEST_NORM, after > SMALLEST_NORM);
    }
    norms[position] = max(SMALLEST_NORM, norm * reciprocal * reciprocal);
    spend(4 * column.count);
  }
}
