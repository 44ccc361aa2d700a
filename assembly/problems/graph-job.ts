import { MAXIMISE, MINIMISE } from "../base/answers/incumbent";
import { complementOf, FREE, freeIndices, invert, OUT } from "../base/answers/reduction";
import { Bytes, gather, Ints, Reals } from "../base/structures/flat";
import { graphOf } from "../encodings/graph/build";
import { Graph } from "../encodings/graph/graph";
import { GrowingSet } from "../encodings/graph/growing-set";
import { settleGraph, settleLoops } from "../encodings/graph/settle";
import { coreIncumbent } from "./core";
import { Job } from "./job";

/** The same numbers as in src/kernel/encode.ts. */
export const enum GraphKind {
  IndependentSet,
  VertexCover,
  Clique,
}

/** Independent set, clique, and vertex cover as what an independent set leaves out. */
@final
class GraphJob extends Job {
  private graph: Graph | null = null;

  constructor(
    private readonly kind: GraphKind,
    weights: Reals,
    private readonly ends: Ints,
  ) {
    super(weights, kind == GraphKind.VertexCover ? MINIMISE : MAXIMISE);
  }

  run(): void {
    const isCover = this.kind == GraphKind.VertexCover;
    const incumbent = isCover ? this.incumbent.follow(complementOf(this.incumbent)) : this.incumbent;
    const weights = incumbent.weights;
    const initial = this.initial;
    if (isCover) {
      for (let v = 0; v < weights.length; v++) if (this.fates[v] != FREE) this.fates[v] ^= 1;
      if (initial) invert(initial, initial);
    }
    const isClique = this.kind == GraphKind.Clique;
    const graph = graphOf(this.ends, weights, isClique);
    this.graph = graph;
    const loopsAllow = isClique || settleLoops(this.ends, this.fates, OUT);
    const fates = this.fates.clone();
    if (!loopsAllow || !settleGraph(graph, fates)) {
      incumbent.close();
      return;
    }
    const free = freeIndices(fates);
    const core = graph.induced(free);
    const best = coreIncumbent(incumbent, fates, core.weights);
    if (best.closed) return;
    best.offer(best.chosen); // Choosing nothing is feasible, so even the earliest stop has an answer.
    this.method.solveGraph(core, initial ? gather<u8>(initial, free) : null, best);
  }

  polish(state: Bytes): void {
    const graph = this.graph!;
    const isCover = this.kind == GraphKind.VertexCover;
    if (isCover) invert(state, state);
    if (graph.complemented) {
      const set = new GrowingSet(graph);
      for (let v = 0; v < graph.size; v++) if (state[v]) set.tryAdd(v);
      for (let v = 0; v < graph.size; v++) if (set.fits(v) && this.mayChange(v)) set.tryAdd(v);
      state.copyFrom(set.chosen);
    } else {
      for (let v = 0; v < graph.size; v++)
        if (!state[v] && this.mayChange(v)) state[v] = u8(!graph.neighbours.meets(v, state));
    }
    if (isCover) invert(state, state);
  }
}

export function graphJob(kind: GraphKind, weights: Reals, ends: Ints): Job {
  return new GraphJob(kind, weights, ends);
}
