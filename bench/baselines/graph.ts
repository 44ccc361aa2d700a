import type { GeneratedGraph } from "../../src/generate/index.ts";

/** A graph from which vertices are removed. */
export class ShrinkingGraph {
  private readonly lists: Map<number, Set<number>>;

  constructor({ vertices, edges }: GeneratedGraph) {
    this.lists = new Map(Array.from({ length: vertices }, (_, v) => [v, new Set()]));
    for (const [u, v] of edges) {
      this.neighbours(u).add(v);
      this.neighbours(v).add(u);
    }
  }

  get vertices(): number[] {
    return [...this.lists.keys()];
  }

  /** The vertices that still have an edge. */
  get active(): number[] {
    return this.vertices.filter((v) => this.degree(v) > 0);
  }

  has(vertex: number): boolean {
    return this.lists.has(vertex);
  }

  neighbours(vertex: number): Set<number> {
    return this.lists.get(vertex) ?? new Set();
  }

  degree(vertex: number): number {
    return this.neighbours(vertex).size;
  }

  remove(...vertices: number[]): void {
    for (const vertex of vertices) {
      for (const other of this.neighbours(vertex)) this.neighbours(other).delete(vertex);
      this.lists.delete(vertex);
    }
  }
}

/** The first of the items with the lowest key. */
export function lowestBy(items: readonly number[], key: (item: number) => number): number {
  return items.reduce((best, item) => (key(item) < key(best) ? item : best));
}
