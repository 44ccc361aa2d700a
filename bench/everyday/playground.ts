// The playground's first two examples, as they are.

import { mapLabels } from "../../examples/playground/src/examples/map-labels.ts";
import { sensors as sensorScene } from "../../examples/playground/src/examples/sensors.ts";
import { plainProgram } from "../peers/program.ts";
import { conflictLists } from "../peers/views.ts";
import { type Instance, instanceOf } from "../support/instances.ts";

/** Bron and Kerbosch's search, without a pivot: the cliques here are small. */
function maximalCliques(lists: readonly number[][]): number[][] {
  const neighbours = lists.map((list) => new Set(list));
  const cliques: number[][] = [];
  const extend = (clique: number[], common: readonly number[]): void => {
    if (common.length === 0) cliques.push(clique);
    for (const v of common.filter((u) => u > clique[clique.length - 1])) {
      const remaining = common.filter((u) => neighbours[v].has(u));
      extend([...clique, v], remaining);
    }
  };
  lists.forEach((list, v) => extend([v], list));
  return cliques;
}

/** Boxes that overlap in pairs share a point, so these rows are the ones that a modeller would take from the map. */
export function map(): Instance {
  const instance = instanceOf(mapLabels().problem);
  const rows = maximalCliques(conflictLists(instance.model));
  return { ...instance, program: { ...plainProgram(instance.model), rows } };
}

export function sensors(): Instance {
  return instanceOf(sensorScene().problem);
}
