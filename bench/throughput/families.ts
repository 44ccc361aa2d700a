// Small problems as the rows of a 0/1 model. Every solver builds its own model from these, on the clock.

import type { Problem } from "../../src/index.ts";
import { type Random, seededRandom } from "../../src/random.ts";

export interface Small {
  readonly type: "set-cover" | "vertex-cover" | "set-partitioning";
  readonly costs: number[];
  /** The variables of each constraint: at least one of them, or for a partition exactly one. */
  readonly rows: number[][];
}

const below = (random: Random, count: number): number => Math.floor(random() * count);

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
  return { type: "set-cover", costs: costsOf(random, sets), rows };
}

function randomGraph(random: Random): Small {
  const rows = Array.from({ length: 60 }, () => distinct(random, 2, 30));
  return { type: "vertex-cover", costs: costsOf(random, 30), rows };
}

/** The first five sets are a partition. */
function randomPartition(random: Random): Small {
  const rows = Array.from({ length: 20 }, (_, element) => [element % 5, ...distinct(random, 9, 55).map((set) => set + 5)]);
  return { type: "set-partitioning", costs: costsOf(random, 60), rows };
}

export const FAMILIES = { covers: randomCover, graphs: randomGraph, partitions: randomPartition };

export function drawMany(draw: (random: Random) => Small, count: number, seed: number): Small[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => draw(random));
}

export function problemOf({ type, costs, rows }: Small): Problem {
  if (type === "vertex-cover") return { type, edges: rows, weights: costs };
  const sets = costs.map((): number[] => []);
  rows.forEach((row, element) => row.forEach((set) => sets[set].push(element)));
  return { type, sets, weights: costs };
}
