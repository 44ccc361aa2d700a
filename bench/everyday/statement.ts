// An instance stated twice: as a problem for coverpack, and as a program for a general solver.

import type { Program } from "../peers/program.ts";
import { type Instance, instanceOf } from "../support/instances.ts";

function programOf(type: string, weights: number[], rows: number[][]): Program {
  const sense = type === "set-packing" || type === "independent-set" ? -1 : 1;
  return { sense, weights, rows, relation: sense < 0 ? "<=" : ">=" };
}

export function ofSets(type: "set-cover" | "set-packing", sets: number[][], weights: number[]): Instance {
  const rows = new Map<number, number[]>();
  sets.forEach((set, index) => {
    for (const element of set) {
      const row = rows.get(element) ?? [];
      row.push(index);
      rows.set(element, row);
    }
  });
  return { ...instanceOf({ type, sets, weights }), program: programOf(type, weights, [...rows.values()]) };
}

export function ofGraph(
  type: "independent-set" | "vertex-cover" | "dominating-set",
  weights: number[],
  edges: number[][],
  rows = edges,
): Instance {
  return { ...instanceOf({ type, vertices: weights.length, edges, weights }), program: programOf(type, weights, rows) };
}
