import { Incumbent } from "../../base/answers/incumbent";
import { pace, spend } from "../../base/runtime/clock";
import { BitMatrix, Bits, clearBit, newBits, setBit } from "../../base/structures/bit-matrix";
import { Bytes, gather, Ints, newBytes, newInts, newReals, Reals } from "../../base/structures/flat";
import { placesIn } from "../../base/structures/lists";
import { Stack } from "../../base/structures/stack";
import { Graph } from "../../encodings/graph/graph";
import { DepthFirst, EXHAUSTED } from "./depth-first";

export const GRAPH_EXACT_LIMIT = 2048;

/** One depth of the search. */
@final
class Level {
  readonly candidates: Bits;
  /** The candidates still to try, last first, and the most that each can add together with those before it. */
  readonly branches: Ints;
  readonly limits: Reals;
  left: i32 = 0;
  /** The weight chosen above this level. */
  weight: f64 = 0;

  constructor(size: i32) {
    this.candidates = newBits(size);
    this.branches = newInts(size);
    this.limits = newReals(size);
  }
}

/** The vertices by rising conflicts, each counted among those before it. */
function searchOrder(graph: Graph): Ints {
  const neighbours = graph.neighbours;
  const degrees = newInts(graph.size);
  const order = newInts(graph.size);
  for (let v = 0; v < graph.size; v++) degrees[v] = neighbours.size(v);
  for (let place = graph.size - 1; place >= 0; place--) {
    // With the vertex in its low bits, one maximum finds it, and there is no branch to mispredict.
    let highest = 0;
    for (let v = 0; v < graph.size; v++) highest = max(highest, degrees[v] * GRAPH_EXACT_LIMIT + v);
    const worst = highest % GRAPH_EXACT_LIMIT;
    order[place] = worst;
    degrees[worst] = -1;
    for (let i = neighbours.start(worst), end = neighbours.end(worst); i < end; i++) degrees[neighbours.items[i]] -= 1;
    pace(graph.size + neighbours.size(worst));
  }
  return order;
}

/**
 * Branch and bound on bit sets. The bound covers the candidates with cliques, of which a set takes one vertex each;
 * a vertex's weight may be split over several. On dense graphs of 100 to 200 vertices, it ends over 100 times sooner
 * than branch and cut.
 */
@final
export class GraphExact extends DepthFirst {
  private readonly order: Ints;
  private readonly weights: Reals;
  private readonly adjacent: BitMatrix;
  private readonly levels: Stack<Level> = new Stack<Level>();
  private readonly state: Bytes;
  private readonly uncovered: Bits;
  private readonly joinable: Bits;
  private readonly clique: Ints;
  private readonly remainders: Reals;

  constructor(graph: Graph, incumbent: Incumbent) {
    super(incumbent);
    const size = graph.size;
    const order = searchOrder(graph);
    this.order = order;
    this.weights = gather<f64>(graph.weights, order);
    this.adjacent = BitMatrix.of(graph.neighbours, placesIn(order, size));
    this.state = newBytes(size);
    this.uncovered = newBits(size);
    this.joinable = newBits(size);
    this.clique = newInts(size);
    this.remainders = newReals(size);
    const root = this.levelAt(0);
    for (let v = 0; v < size; v++) setBit(root.candidates, v);
    this.cover(root);
  }

  protected visit(): i32 {
    const level = this.levels.at(this.depth);
    spend(5);
    if (level.left == 0 || !this.incumbent.wants(-level.weight - level.limits[level.left - 1])) return EXHAUSTED;
    if (this.depth == 0) this.incumbent.raiseBound(-level.limits[level.left - 1]);
    this.descend(level);
    return level.left + 1;
  }

  private levelAt(depth: i32): Level {
    if (depth == this.levels.size) this.levels.push(new Level(this.order.length));
    return this.levels.at(depth);
  }

  private descend(level: Level): void {
    const vertex = level.branches[--level.left];
    const child = this.levelAt(this.depth + 1);
    const rows = this.adjacent.words;
    const row = this.adjacent.rowStart(vertex);
    clearBit(level.candidates, vertex);
    let any: u64 = 0;
    for (let word = 0; word < level.candidates.length; word++) {
      child.candidates[word] = level.candidates[word] & ~rows[row + word];
      any |= child.candidates[word];
    }
    child.weight = level.weight + this.weights[vertex];
    this.cover(child);
    if (any == 0 && this.incumbent.wants(-child.weight)) this.publish();
  }

  /** Lists the candidates that the bound cannot rule out. */
  private cover(level: Level): void {
    const uncovered = this.uncovered;
    const joinable = this.joinable;
    const remainders = this.remainders;
    const clique = this.clique;
    const rows = this.adjacent.words;
    const words = uncovered.length;
    for (let word = 0; word < words; word++) {
      uncovered[word] = level.candidates[word];
      for (let bits = uncovered[word]; bits != 0; bits &= bits - 1) {
        const vertex = (word << 6) + i32(ctz(bits));
        remainders[vertex] = this.weights[vertex];
      }
    }
    let limit: f64 = 0;
    let count = 0;
    let visits = 0;
    for (let first = 0; first < words;) {
      if (uncovered[first] == 0) {
        first++;
        continue;
      }
      let size = 0;
      let share = Infinity;
      for (let word = first; word < words; word++) joinable[word] = uncovered[word];
      for (let word = first; word < words; word++) {
        for (let bits = joinable[word]; bits != 0;) {
          const vertex = (word << 6) + i32(ctz(bits));
          const row = vertex * words;
          bits &= rows[row + word];
          for (let later = word + 1; later < words; later++) joinable[later] &= rows[row + later];
          clique[size++] = vertex;
          if (remainders[vertex] < share) share = remainders[vertex];
        }
      }
      limit += share;
      const isOpen = this.incumbent.wants(-level.weight - limit);
      for (let i = 0; i < size; i++) {
        const vertex = clique[i];
        remainders[vertex] -= share;
        if (remainders[vertex] > 0) continue;
        clearBit(uncovered, vertex);
        level.branches[count] = vertex;
        level.limits[count] = limit;
        count += i32(isOpen);
      }
      visits += size;
    }
    level.left = count;
    spend(10 + 2 * words + visits * (5 + words / 4));
  }

  private publish(): void {
    this.state.clear();
    for (let depth = 0; depth <= this.depth; depth++) {
      const level = this.levels.at(depth);
      this.state[this.order[level.branches[level.left]]] = 1;
    }
    this.incumbent.offer(this.state);
  }
}
