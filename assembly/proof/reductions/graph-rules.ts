// Reductions for weighted independent set (Lamm and others, 2019; Xiao and others, 2021). Each keeps an optimum.

import { Journal } from "../../base/answers/replay";
import { Ints, newInts, newReals, Reals } from "../../base/structures/flat";
import { Marks } from "../../base/structures/marks";
import { Reducing } from "../../base/tuning/settings";
import { Graph } from "../../encodings/graph/graph";
import { DynamicGraph } from "./dynamic-graph";

/** Each rule looks at one vertex that is alive, and returns whether it changed the graph. */
@final
export class GraphRules {
  readonly graph: DynamicGraph;
  readonly journal: Journal = new Journal();
  private readonly marks: Marks;
  /** A copy of a small neighbourhood, which stays valid while the lists change. */
  private readonly around: Ints = newInts(Reducing.SMALL_DEGREE);
  private readonly frontier: Ints;
  /** For each vertex of the frontier, the weight of its assumed neighbours. */
  private readonly pressures: Reals;

  constructor(
    graph: Graph,
    /** All weights are equal, and must stay so. */
    private readonly unweighted: bool,
  ) {
    this.graph = new DynamicGraph(graph);
    this.marks = new Marks(graph.size);
    this.frontier = newInts(graph.size);
    this.pressures = newReals(graph.size);
  }

  /** A vertex that outweighs all its neighbours together is taken. */
  takeHeavy(v: i32): bool {
    const graph = this.graph;
    if (this.unweighted && graph.degrees[v] > 1) return false;
    if (graph.weights[v] < this.weightAround(v)) return false;
    this.take(v);
    return true;
  }

  /** If the neighbours are a clique, one of them or the vertex is taken: its weight is banked and taken off theirs. */
  transferSimplicial(v: i32): bool {
    const graph = this.graph;
    const degree = this.copyAround(v);
    if (degree < 0 || this.edgesAround(degree) != (degree * (degree - 1)) / 2) return false;
    for (let i = 0; i < degree; i++) this.journal.yieldTo(v, this.around[i]);
    this.bank(v);
    for (let i = 0; i < degree; i++) this.lighten(this.around[i], graph.weights[v]);
    return true;
  }

  /**
   * If the neighbours are independent and only all together outweigh the vertex, it is either the vertex or all of
   * them. The neighbour of highest degree then stands for that choice.
   */
  fold(v: i32): bool {
    const graph = this.graph;
    const around = this.around;
    const degree = this.copyAround(v);
    if (degree < 2) return false;
    const total = this.weightAround(v);
    let hub = around[0];
    for (let i = 0; i < degree; i++) {
      if (total - graph.weights[around[i]] > graph.weights[v]) return false;
      if (graph.degrees[around[i]] > graph.degrees[hub]) hub = around[i];
    }
    if (total <= graph.weights[v] || this.edgesAround(degree) > 0) return false;
    let room = 0;
    for (let i = 0; i < degree; i++) if (around[i] != hub) room += graph.roomToInherit(hub, around[i]);
    if (room * degree > graph.room) return false;
    this.journal.yieldTo(v, hub);
    this.bank(v);
    graph.weights[hub] = total - graph.weights[v];
    for (let i = 0; i < degree; i++) {
      if (around[i] == hub) continue;
      this.journal.follow(around[i], hub);
      this.inherit(hub, around[i]);
      graph.remove(around[i]);
    }
    graph.touchAround(hub);
    return true;
  }

  /** A vertex between a lighter and a heavier neighbour: the lighter one is worth taking only with the heavier. */
  foldUneven(v: i32): bool {
    const graph = this.graph;
    if (graph.degrees[v] != 2 || this.edgesAround(this.copyAround(v)) > 0) return false;
    const isRising = graph.weights[this.around[0]] < graph.weights[this.around[1]];
    const light = this.around[i32(!isRising)];
    const heavy = this.around[i32(isRising)];
    if (graph.weights[light] > graph.weights[v] || graph.weights[heavy] <= graph.weights[v]) return false;
    if (graph.roomToInherit(light, heavy) > graph.room) return false;
    this.journal.yieldTo(v, heavy);
    this.bank(v);
    this.journal.follow(heavy, light);
    this.inherit(light, heavy);
    this.lighten(heavy, graph.weights[v]);
    return true;
  }

  /** Vertices with the same neighbours go together. With equal weights, only if the merged one then goes at once. */
  mergeTwins(v: i32): bool {
    const graph = this.graph;
    const degree = this.copyAround(v);
    if (degree < 1) return false;
    if (this.unweighted && degree != 2 && (degree != 3 || this.edgesAround(degree) > 0)) return false;
    this.marks.clear();
    let rarest = this.around[0];
    for (let i = 0; i < degree; i++) {
      this.marks.add(this.around[i]);
      if (graph.degrees[this.around[i]] < graph.degrees[rarest]) rarest = this.around[i];
    }
    for (let i = graph.tidy(rarest); i < graph.end(rarest); i++) {
      const twin = graph.items[i];
      if (twin == v || graph.degrees[twin] != degree || this.markedAround(twin) != degree) continue;
      this.journal.follow(twin, v);
      graph.weights[v] += graph.weights[twin];
      graph.remove(twin);
      graph.touch(v);
      if (graph.weights[v] >= this.weightAround(v)) this.take(v);
      else this.fold(v);
      return true;
    }
    return false;
  }

  /**
   * Assume that every optimum holds the vertex. A neighbour of the assumed vertices that could replace its share of
   * them refutes that, and the vertex goes; with no other assumed, this is domination. If one outside neighbour alone
   * prevents the replacement, every optimum holds that one too.
   */
  dropUnconfined(v: i32): bool {
    const graph = this.graph;
    const marks = this.marks;
    marks.clear();
    let frontierSize = 0;
    for (let assumed = v, count = 0; assumed >= 0 && count < Reducing.MOST_ASSUMED; count++) {
      marks.add(assumed);
      for (let i = graph.tidy(assumed); i < graph.end(assumed); i++) {
        const u = graph.items[i];
        if (!marks.has(u)) {
          marks.add(u);
          this.frontier[frontierSize++] = u;
          this.pressures[u] = 0;
        }
        this.pressures[u] += graph.weights[assumed];
      }
      assumed = -1;
      for (let k = 0; k < frontierSize; k++) {
        const u = this.frontier[k];
        let slack = graph.weights[u] - this.pressures[u];
        if (slack < 0 || graph.isHub(u)) continue;
        let outsiders = 0;
        let outsider = -1;
        for (let i = graph.tidy(u), end = graph.end(u); i < end && (slack >= 0 || outsiders < 2); i++) {
          if (marks.has(graph.items[i])) continue;
          outsider = graph.items[i];
          outsiders++;
          slack -= graph.weights[outsider];
        }
        if (slack >= 0) {
          graph.remove(v);
          return true;
        }
        if (outsiders == 1) assumed = outsider;
      }
    }
    return false;
  }

  take(v: i32): void {
    const graph = this.graph;
    const start = graph.tidy(v);
    this.bank(v);
    for (let i = start; i < graph.end(v); i++) graph.remove(graph.items[i]);
  }

  private bank(v: i32): void {
    this.journal.take(v);
    this.journal.weight.add(this.graph.weights[v]);
    this.graph.remove(v);
  }

  private lighten(v: i32, amount: f64): void {
    this.graph.weights[v] -= amount;
    if (this.graph.weights[v] <= 0) this.graph.remove(v);
    else this.graph.touchAround(v);
  }

  /** Joins `heir` to each neighbour of `source`. The two must not be adjacent. */
  private inherit(heir: i32, source: i32): void {
    const graph = this.graph;
    this.marks.clear();
    const isHub = graph.isHub(heir);
    if (!isHub) for (let i = graph.tidy(heir); i < graph.end(heir); i++) this.marks.add(graph.items[i]);
    for (let i = graph.tidy(source); i < graph.end(source); i++) {
      const other = graph.items[i];
      if (!(isHub ? graph.hasEdge(other, heir) : this.marks.has(other))) graph.connect(heir, other);
    }
  }

  private weightAround(v: i32): f64 {
    const graph = this.graph;
    let weight: f64 = 0;
    for (let i = graph.tidy(v); i < graph.end(v); i++) weight += graph.weights[graph.items[i]];
    return weight;
  }

  /** Returns the degree, or -1 if it is not small. */
  private copyAround(v: i32): i32 {
    const degree = this.graph.degrees[v];
    if (degree > Reducing.SMALL_DEGREE) return -1;
    for (let i = 0, start = this.graph.tidy(v); i < degree; i++) this.around[i] = this.graph.items[start + i];
    return degree;
  }

  /** The edges among the copied neighbours. The longest list is never read, as it may be a hub's. */
  private edgesAround(degree: i32): i32 {
    const around = this.around;
    for (let i = 1; i < degree; i++) {
      if (this.graph.degrees[around[i]] <= this.graph.degrees[around[0]]) continue;
      const first = around[0];
      around[0] = around[i];
      around[i] = first;
    }
    let edges = 0;
    this.marks.clear();
    for (let i = 0; i < degree; i++) {
      if (i > 0) edges += this.markedAround(around[i]);
      this.marks.add(around[i]);
    }
    return edges;
  }

  private markedAround(v: i32): i32 {
    const graph = this.graph;
    let count = 0;
    for (let i = graph.tidy(v); i < graph.end(v); i++) count += i32(this.marks.has(graph.items[i]));
    return count;
  }
}
