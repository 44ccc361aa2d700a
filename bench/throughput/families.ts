// Small problems as a 0/1 matrix, by rows and by columns. Every solver builds its own model from either, on the clock.

import { below } from "../../src/generate/draw.ts";
import type { Problem } from "../../src/index.ts";
import { type Random, seededRandom } from "../../src/support/random.ts";

export interface Small {
  readonly type: "set-cover" | "vertex-cover" | "set-partitioning";
  readonly costs: number[];
  /** The variables of each constraint: at least one of them, or for a partition exactly one. */
  readonly rows: number[][];
  readonly columns: number[][];
}

function smallOf(type: Small["type"], costs: number[], rows: number[][]): Small {
  const columns = costs.map((): number[] => []);
  rows.forEach((row, r) => row.forEach((variable) => columns[variable].push(r)));
  return { type, costs, rows, columns };
}

function costsOf(random: Random, count: number): number[] {
  return Array.from({ length: count }, () => 1 + below(random, 20));
}

function distinct(random: Random, count: number, universe: number): number[] {
  const drawn = new Set<number>();
  while (drawn.size < count) drawn.add(below(random, universe));
  return [...drawn];
}

export function randomCover(random: Random, sets = 60, elements = 30): Small {
  const rows = Array.from({ length: elements }, () => distinct(random, 8, sets));
  return smallOf("set-cover", costsOf(random, sets), rows);
}

function randomGraph(random: Random): Small {
  const rows = Array.from({ length: 60 }, () => distinct(random, 2, 30));
  return smallOf("vertex-cover", costsOf(random, 30), rows);
}

/** The first five sets are a partition. */
function randomPartition(random: Random): Small {
  const rows = Array.from({ length: 20 }, (_, element) => [
    element % 5,
    ...distinct(random, 9, 55).map((set) => set + 5),
  ]);
  return smallOf("set-partitioning", costsOf(random, 60), rows);
}

export const FAMILIES = { covers: randomCover, graphs: randomGraph, partitions: randomPartition };

export function drawMany(draw: (random: Random) => Small, count: number, seed: number): Small[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => draw(random));
}

export function problemOf({ type, costs, rows, columns }: Small): Problem {
  return type === "vertex-cover" ? { type, edges: rows, weights: costs } : { type, sets: columns, weights: costs };
}
