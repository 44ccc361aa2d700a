import { Incumbent, MAXIMISE } from "../base/answers/incumbent";
import { Journal, Replay } from "../base/answers/replay";
import { arenaMark, arenaRelease } from "../base/runtime/arena";
import { pace } from "../base/runtime/clock";
import { Bytes, gather, Ints, newBytes, newInts } from "../base/structures/flat";
import { Lists, placesIn } from "../base/structures/lists";
import { Plans } from "../base/tuning/settings";
import { Patience } from "../base/turns/patience";
import { degeneracyOrder, laterNeighbours } from "../encodings/graph/degeneracy";
import { adjacency, Graph } from "../encodings/graph/graph";
import { greedyGraph } from "../encodings/graph/greedy";
import { GRAPH_EXACT_LIMIT, GraphExact } from "../proof/depth-first/graph-exact";
import { searchExplicitGraph } from "./explicit-graph";

/** Each round doubles a neighbourhood's ticks, up to this. */
const MOST_TICKS_PER_PAIR: i64 = 1 << 20;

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
    let heaviest: f64 = 0;
    for (let v = 0; v < this.graph.size; v++) heaviest = max(heaviest, this.weightFrom(v));
    this.incumbent.raiseBound(-heaviest);
    for (let ticksPerPair = Plans.CLIQUE_TICKS_PER_PAIR; ; ticksPerPair = min(2 * ticksPerPair, MOST_TICKS_PER_PAIR)) {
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

  /** No clique that starts at the vertex weighs more. With equal weights, this is its core number plus one. */
  private weightFrom(centre: i32): f64 {
    let weight = this.graph.weights[centre];
    for (let i = this.later.start(centre); i < this.later.end(centre); i++)
      weight += this.graph.weights[this.later.items[i]];
    pace(4 + 2 * this.later.size(centre));
    return weight;
  }

  /** Returns whether it proved that no better clique starts at `centre`. */
  private searchAround(centre: i32, ticksPerPair: i64): bool {
    const incumbent = this.incumbent;
    const centreWeight = this.graph.weights[centre];
    if (!incumbent.wants(-this.weightFrom(centre))) return true;
    const around = this.later.copyOf(centre);
    const local = this.subgraph(around);
    if (!incumbent.wants(-centreWeight - heaviestStar(local))) return true;

    const best = new Incumbent(local.weights, MAXIMISE, incumbent.step);
    const conflicts = local.explicit();
    const journal = new Journal();
    journal.take(centre);
    journal.weight.add(centreWeight);
    incumbent.follow(new Replay(best, false, around, journal));
    greedyGraph(conflicts, null, best);
    best.demandBelow(incumbent.cost + centreWeight);
    const ticks = ticksPerPair * around.length * around.length + 1000;
    if (conflicts.conflictCount == 0) best.close();
    else if (around.length <= GRAPH_EXACT_LIMIT) new GraphExact(conflicts, best).runFor(ticks);
    if (!best.closed) searchExplicitGraph(conflicts, best, Patience.forTicks(ticks));
    if (incumbent.wants(best.bestCost - centreWeight)) incumbent.absorb();
    else incumbent.letGo();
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
  let heaviest: f64 = 0;
  for (let v = 0; v < graph.size; v++) heaviest = max(heaviest, graph.starWeight(v));
  return heaviest;
}
