import { Incumbent, MAXIMISE } from "../answer/incumbent";
import { Reduction } from "../answer/reduction";
import { degeneracyOrder, laterNeighbours } from "../graph/degeneracy";
import { adjacency, Graph } from "../graph/graph";
import { greedyGraph } from "../graph/greedy";
import { arenaMark, arenaRelease } from "../runtime/arena";
import { pace } from "../runtime/clock";
import { Bytes, gather, Ints, newBytes, newInts } from "../structures/flat";
import { Lists, placesIn } from "../structures/lists";
import { searchExplicitGraph } from "./explicit-graph-plan";
import { Patience } from "./patience";

/** The first round gives a neighbourhood this many ticks for each pair of its vertices; each round doubles it. */
const FIRST_TICKS_PER_PAIR: i64 = 4;
const MOST_TICKS_PER_PAIR: i64 = 1 << 20;

/** A clique among `around`, plus the vertex that they surround. */
@final
class Neighbourhood extends Reduction {
  constructor(
    inner: Incumbent,
    offset: f64,
    private readonly centre: i32,
    private readonly around: Ints,
  ) {
    super(inner, offset, false);
  }

  lift(innerState: Bytes, outerState: Bytes): void {
    outerState.clear();
    outerState[this.centre] = 1;
    for (let i = 0; i < innerState.length; i++) outerState[this.around[i]] = innerState[i];
  }
}

/**
 * Cliques in a graph too large to complement. Every clique lies among the later neighbours of its first vertex in
 * the degeneracy order, and those are few, so each such neighbourhood is complemented and searched alone.
 */
@final
export class SparseClique {
  private readonly order: Ints;
  private readonly later: Lists;
  /** Each vertex's place in the neighbourhood at hand, or -1. */
  private readonly localIndices: Ints;
  /** Vertices proved to start no better clique. */
  private readonly ruledOut: Bytes;

  constructor(
    private readonly graph: Graph,
    private readonly incumbent: Incumbent,
  ) {
    const order = degeneracyOrder(graph.neighbours);
    this.order = order;
    this.later = laterNeighbours(graph.neighbours, placesIn(order, graph.size));
    this.localIndices = newInts(graph.size).fill(-1);
    this.ruledOut = newBytes(graph.size);
  }

  run(patience: Patience): void {
    for (let ticksPerPair = FIRST_TICKS_PER_PAIR; ; ticksPerPair = min(2 * ticksPerPair, MOST_TICKS_PER_PAIR)) {
      let undecided = 0;
      for (let place = this.graph.size - 1; place >= 0; place--) {
        if (!patience.lasts(this.incumbent)) return;
        const centre = this.order[place];
        pace(10);
        if (this.ruledOut[centre]) continue;
        const mark = arenaMark();
        if (this.searchAround(centre, ticksPerPair)) this.ruledOut[centre] = 1;
        else undecided++;
        arenaRelease(mark);
      }
      if (undecided == 0) this.incumbent.close();
    }
  }

  /** Returns whether it proved that no better clique starts at `centre`. */
  private searchAround(centre: i32, ticksPerPair: i64): bool {
    const incumbent = this.incumbent;
    const centreWeight = this.graph.weights[centre];
    const around = newInts(this.later.size(centre));
    for (let i = 0; i < around.length; i++) around[i] = this.later.items[this.later.start(centre) + i];
    const local = this.subgraph(around);
    if (!incumbent.wants(-centreWeight - heaviestStar(local))) return true;

    const best = new Incumbent(local.weights, MAXIMISE, incumbent.step);
    const conflicts = local.explicit();
    greedyGraph(conflicts, null, best);
    if (conflicts.conflictCount == 0) best.close();
    const neighbourhood = new Neighbourhood(best, -centreWeight, centre, around);
    searchExplicitGraph(conflicts, best, Patience.forTicks(ticksPerPair * around.length * around.length));
    if (incumbent.wants(best.bestCost - centreWeight)) {
      incumbent.follow(neighbourhood);
      incumbent.absorb();
    }
    return best.closed;
  }

  private subgraph(vertices: Ints): Graph {
    const later = this.later;
    const localIndices = this.localIndices;
    let room = 0;
    for (let i = 0; i < vertices.length; i++) {
      localIndices[vertices[i]] = i;
      room += min(later.size(vertices[i]), vertices.length);
    }
    const ends = newInts(2 * room);
    let filled = 0;
    for (let i = 0; i < vertices.length; i++) {
      for (let j = later.start(vertices[i]), end = later.end(vertices[i]); j < end; j++) {
        const other = localIndices[later.items[j]];
        if (other < 0) continue;
        ends[filled++] = i;
        ends[filled++] = other;
      }
      pace(20 + 3 * later.size(vertices[i]));
    }
    for (let i = 0; i < vertices.length; i++) localIndices[vertices[i]] = -1;
    const neighbours = adjacency(vertices.length, ends.truncate(filled), false);
    return new Graph(neighbours, gather<f64>(this.graph.weights, vertices), true);
  }
}

/** The greatest weight of a vertex with all its partners: no clique weighs more. */
function heaviestStar(graph: Graph): f64 {
  const partners = graph.neighbours;
  let heaviest: f64 = 0;
  for (let v = 0; v < graph.size; v++) {
    let weight = graph.weights[v];
    for (let i = partners.start(v), end = partners.end(v); i < end; i++) weight += graph.weights[partners.items[i]];
    heaviest = max(heaviest, weight);
  }
  return heaviest;
}
