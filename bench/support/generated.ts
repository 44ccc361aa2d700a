import type { Problem } from "../../src/index.ts";
import { type Random, seededRandom } from "../../src/random.ts";
import type { Entry } from "./instances.ts";

function randomEdges(random: Random, size: number, probability: number): number[][] {
  const edges: number[][] = [];
  for (let u = 0; u < size; u++) for (let v = 0; v < u; v++) if (random() < probability) edges.push([v, u]);
  return edges;
}

function randomSets(
  random: Random,
  count: number,
  elements: number,
  size: number,
): { sets: number[][]; weights: number[] } {
  const below = (limit: number): number => Math.floor(random() * limit);
  return {
    sets: Array.from({ length: count }, () => Array.from({ length: size }, () => below(elements))),
    weights: Array.from({ length: count }, () => 1 + below(100)),
  };
}

const RECIPES: Readonly<Record<string, (random: Random) => Problem>> = {
  "clique-200": (random) => ({ type: "clique", edges: randomEdges(random, 200, 0.8) }),
  "cover-2000": (random) => ({ type: "vertex-cover", edges: randomEdges(random, 2000, 0.003) }),
  "dominating-500": (random) => ({ type: "dominating-set", edges: randomEdges(random, 500, 0.01) }),
  "set-cover-3000": (random) => ({ type: "set-cover", ...randomSets(random, 3000, 300, 6) }),
  "packing-500": (random) => ({ type: "set-packing", ...randomSets(random, 500, 400, 5) }),
};

/** What the benchmark runs when it is given no folder. */
export function generatedEntries(): Entry[] {
  return Object.entries(RECIPES).map(([name, recipe]) => ({
    name,
    family: "generated",
    load: () => recipe(seededRandom(name)),
  }));
}
