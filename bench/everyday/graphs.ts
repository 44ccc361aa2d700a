// The everyday families that are graphs.

import type { Instance } from "../support/instances.ts";
import { near, places, type Point, streets } from "./plane.ts";
import { below, type Random, times } from "./random.ts";
import { ofGraph } from "./statement.ts";

const [LABEL_WIDTH, LABEL_HEIGHT] = [1.1, 0.4];

/** Boxes that only touch count too, as a place's four do. */
function overlap([x, y]: Point, [otherX, otherY]: Point): boolean {
  return Math.abs(otherX - x) < LABEL_WIDTH + 1e-9 && Math.abs(otherY - y) < LABEL_HEIGHT + 1e-9;
}

function holds([left, top]: Point, [x, y]: Point): boolean {
  const isWithin = (offset: number, length: number): boolean => offset > -1e-10 && offset < length + 1e-10;
  return isWithin(x - left, LABEL_WIDTH) && isWithin(y - top, LABEL_HEIGHT);
}

/** Names on a map, each at one of four corners. The program has a row for all the boxes that share a point. */
export function labels(random: Random, count: number): Instance {
  const spots = places(random, count);
  const boxes = spots.flatMap(([x, y]) =>
    [y, y - LABEL_HEIGHT].flatMap((top) => [x, x - LABEL_WIDTH].map((left): Point => [left, top])),
  );
  const ranks = spots.map(() => 1 + Math.floor(9 * random() ** 3));
  const around = near(boxes, LABEL_WIDTH);
  const edges: number[][] = [];
  const rows = new Map<string, number[]>();
  boxes.forEach((box, u) => {
    const others = around(box).filter((v) => overlap(box, boxes[v]));
    for (const v of others.filter((other) => other > u)) {
      edges.push([u, v]);
      const corner: Point = [Math.max(box[0], boxes[v][0]), Math.max(box[1], boxes[v][1])];
      const row = others.filter((other) => holds(boxes[other], corner)).sort((a, b) => a - b);
      rows.set(row.join(), row);
    }
  });
  const weights = boxes.map((_, v) => ranks[v >> 2]);
  return ofGraph("independent-set", weights, edges, [...rows.values()]);
}

/** A weighted vertex cover of a random bipartite graph. */
export function matching(random: Random, vertices: number): Instance {
  const half = vertices / 2;
  const edges = times(3 * vertices, () => [below(random, half), half + below(random, half)]);
  const weights = times(vertices, () => 20 + below(random, 20));
  return ofGraph("vertex-cover", weights, edges);
}

/** A guard at or beside every junction of a town of `side` by `side`. */
export function guards(random: Random, side: number): Instance {
  const edges = streets(random, side);
  const rows = times(side * side, (v) => [v]);
  for (const [u, v] of edges) {
    rows[u].push(v);
    rows[v].push(u);
  }
  const weights = times(side * side, () => 1 + below(random, 9));
  return ofGraph("dominating-set", weights, edges, rows);
}

/** A camera at an end of every street, in the square town with the nearest number of junctions. */
export function roads(random: Random, junctions: number): Instance {
  const side = Math.round(Math.sqrt(junctions));
  const edges = streets(random, side);
  const weights = times(side * side, () => 1 + below(random, 100));
  return ofGraph("vertex-cover", weights, edges);
}
