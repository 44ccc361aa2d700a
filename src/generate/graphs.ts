import { invalidOption } from "../support/errors.ts";
import type { Random } from "../support/random.ts";
import { below, between, drawWeights, eachWithProbability, pick, range, sample, shuffle } from "./draw.ts";

export type Edge = [number, number];

export interface DrawnGraph {
  readonly size: number;
  readonly edges: Edge[];
  readonly weights?: number[];
  /** A heaviest independent set, where the construction knows one. */
  readonly best?: number[];
}

/** A simple graph under construction. */
class EdgeSet {
  private readonly keys = new Set<number>();

  constructor(private readonly size: number) {}

  get edges(): Edge[] {
    return [...this.keys].sort((a, b) => a - b).map((key) => [Math.floor(key / this.size), key % this.size]);
  }

  /** Returns false for a self-loop or an edge that is there already. */
  add(u: number, v: number): boolean {
    const key = Math.min(u, v) * this.size + Math.max(u, v);
    return u !== v && this.keys.size < this.keys.add(key).size;
  }

  complement(): Edge[] {
    return range(this.size).flatMap((v) =>
      range(v)
        .filter((u) => !this.keys.has(u * this.size + v))
        .map((u): Edge => [u, v]),
    );
  }
}

export function gnp(random: Random, size: number, probability: number): DrawnGraph {
  return {
    size,
    edges: range(size).flatMap((v) => eachWithProbability(random, v, probability).map((u): Edge => [u, v])),
  };
}

/** Joins `degree` stubs of each vertex in random pairs, and again those left over, until a pass joins none. */
function joinStubs(
  random: Random,
  size: number,
  degree: number,
  mostEdges = Infinity,
): { graph: EdgeSet; complete: boolean } {
  const graph = new EdgeSet(size);
  let stubs = range(size * degree).map((stub) => stub % size);
  for (let idlePasses = 0, joined = 0; stubs.length > 1 && idlePasses < 10 && joined < mostEdges;) {
    const left = shuffle(random, stubs).splice(0, stubs.length % 2);
    const before = joined;
    for (let i = 0; i < stubs.length && joined < mostEdges; i += 2) {
      if (graph.add(stubs[i], stubs[i + 1])) joined++;
      else left.push(stubs[i], stubs[i + 1]);
    }
    idlePasses = joined > before ? 0 : idlePasses + 1;
    stubs = left;
  }
  return { graph, complete: stubs.length === 0 };
}

export function regular(random: Random, size: number, degree: number): DrawnGraph {
  if (degree >= size || (size * degree) % 2 !== 0) {
    const message = `no ${degree}-regular graph has ${size} vertices: the degree must be less, and one of the two even`;
    throw invalidOption(message);
  }
  // Stubs seldom all pair off in a dense graph, so its complement is drawn.
  const isDense = 2 * degree > size;
  for (;;) {
    const { graph, complete } = joinStubs(random, size, isDense ? size - 1 - degree : degree);
    if (complete) return { size, edges: isDense ? graph.complement() : graph.edges };
  }
}

export function boundedDegree(random: Random, size: number, maxDegree: number, edges: number): DrawnGraph {
  return { size, edges: joinStubs(random, size, Math.min(maxDegree, size - 1), edges).graph.edges };
}

/** By exhaustive search, for at most 30 vertices. */
function heaviestIndependentSet({ size, edges }: DrawnGraph, weights: readonly number[]): number[] {
  const rivals = range(size).map((v) => 1 << v);
  for (const [u, v] of edges) {
    rivals[u] |= 1 << v;
    rivals[v] |= 1 << u;
  }
  const search = (free: number): { weight: number; chosen: number } => {
    if (free === 0) return { weight: 0, chosen: 0 };
    const v = 31 - Math.clz32(free);
    const rest = search(free & ~rivals[v]);
    const taken = { weight: rest.weight + weights[v], chosen: rest.chosen | (1 << v) };
    const skipped = (free & rivals[v]) === 1 << v ? taken : search(free & ~(1 << v));
    return skipped.weight > taken.weight ? skipped : taken;
  };
  const { chosen } = search(2 ** size - 1);
  return range(size).filter((v) => chosen & (1 << v));
}

/** The papers' small graphs: 15 to 25 vertices, regular of degree 2 to 6 or else of degree at most 3 to 6. */
function smallGraph(random: Random): DrawnGraph {
  const size = between(random, 15, 25);
  if (random() < 0.5) {
    const degree = between(random, 2, 6);
    return regular(random, size + ((size * degree) % 2) * (size < 25 ? 1 : -1), degree);
  }
  const maxDegree = between(random, 3, 6);
  return boundedDegree(random, size, maxDegree, Math.round((size * maxDegree) / 3));
}

/** Small graphs in a chain. Each new edge has an end outside its part's optimum, so the optima add up. */
export function composed(random: Random, parts: number, maxWeight: number): DrawnGraph {
  const whole = { size: 0, edges: [] as Edge[], weights: [] as number[], best: [] as number[] };
  let previousSize = 0;
  for (let part = 0; part < parts; part++) {
    const graph = smallGraph(random);
    const weights = drawWeights(random, graph.size, maxWeight);
    const best = heaviestIndependentSet(graph, weights);
    const first = whole.size;
    const outside = range(graph.size).filter((v) => !best.includes(v));
    if (part > 0) whole.edges.push([first - 1 - below(random, previousSize), first + pick(random, outside)]);
    whole.edges.push(...graph.edges.map(([u, v]): Edge => [first + u, first + v]));
    whole.weights.push(...weights);
    whole.best.push(...best.map((v) => first + v));
    whole.size += graph.size;
    previousSize = graph.size;
  }
  return whole;
}

/** Model RB (Xu and Li) with a hidden solution: a clique for each variable, and random conflicts that spare it. */
export function modelRb(
  random: Random,
  variables: number,
  domain: number,
  tightness: number,
  constraints: number,
): DrawnGraph {
  const size = variables * domain;
  const graph = new EdgeSet(size);
  const hidden = range(variables).map(() => below(random, domain));
  for (let v = 0; v < size; v++) for (let u = v - (v % domain); u < v; u++) graph.add(u, v);
  const pairs = domain * domain;
  for (let i = 0; i < constraints && variables > 1; i++) {
    const [a, b] = sample(random, variables, 2);
    const spared = hidden[a] * domain + hidden[b];
    for (const drawn of sample(random, pairs - 1, Math.min(pairs - 1, Math.round(tightness * pairs)))) {
      const pair = drawn < spared ? drawn : drawn + 1;
      graph.add(a * domain + Math.floor(pair / domain), b * domain + (pair % domain));
    }
  }
  return { size, edges: graph.edges, best: hidden.map((value, variable) => variable * domain + value) };
}
