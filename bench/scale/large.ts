// Random problems with ten entries for each variable.

import type { GraphProblem, PackedSets, SetsProblem } from "../../src/index.ts";
import { seededRandom } from "../../src/support/random.ts";

export const ENTRIES_EACH = 10;

function drawn(count: number, highest: number, seed: string): Int32Array {
  const random = seededRandom(seed);
  return new Int32Array(count).map(() => 1 + Math.floor(random() * highest));
}

export function largeGraph(vertices: number): GraphProblem & { edges: Int32Array } {
  return {
    type: "independent-set",
    vertices,
    edges: drawn(2 * ENTRIES_EACH * vertices, vertices, "ends"),
    firstIndex: 1,
  };
}

export function largeCover(count: number): SetsProblem & { sets: PackedSets; weights: Int32Array; elements: number } {
  const elements = count / 10;
  const offsets = new Int32Array(count + 1).map((_, set) => ENTRIES_EACH * set);
  const sets = { offsets, members: drawn(ENTRIES_EACH * count, elements, "members") };
  return { type: "set-cover", sets, elements, weights: drawn(count, 100, "costs"), firstIndex: 1 };
}
