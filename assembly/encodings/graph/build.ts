import { pace } from "../../base/runtime/clock";
import { BitMatrix } from "../../base/structures/bit-matrix";
import { Ints, Reals } from "../../base/structures/flat";
import { adjacency, Graph } from "./graph";

/** With at least this share of all pairs as edges, a bit matrix is the quicker way to lists, and a complement is affordable. */
const MATRIX_SHARE: f64 = 0.1;
/** Ends between two looks at the clock. */
const STRETCH = 1 << 14;

function setEdges(matrix: BitMatrix, ends: Ints, first: i32, end: i32): void {
  for (let i = first; i < end; i += 2) {
    matrix.set(ends[i], ends[i + 1]);
    matrix.set(ends[i + 1], ends[i]);
  }
}

/** The conflict graph of these edges, which are the conflicts or, for a clique, the pairs that have none. */
export function graphOf(ends: Ints, weights: Reals, isClique: bool): Graph {
  const size = weights.length;
  if (f64(ends.length) < MATRIX_SHARE * f64(size) * f64(size))
    return new Graph(adjacency(size, ends, false), weights, isClique);
  const matrix = new BitMatrix(size);
  for (let first = 0; first < ends.length; first += STRETCH) {
    const end = min(ends.length, first + STRETCH);
    setEdges(matrix, ends, first, end);
    pace(end - first);
  }
  const graph = new Graph(matrix.toLists(size, isClique), weights);
  graph.matrix = matrix;
  return graph;
}
