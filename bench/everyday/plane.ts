// Places and roads on a made-up map.

import { below, type Random, times } from "./random.ts";

export type Point = readonly [x: number, y: number];

/** Points around towns, about one to a unit square. */
export function places(random: Random, count: number): Point[] {
  const side = Math.sqrt(count);
  const towns = times(Math.ceil(count / 60), () => [random() * side, random() * side, 1 + 3 * random()]);
  return times(count, () => {
    if (random() < 0.4) return [random() * side, random() * side];
    const [x, y, spread] = towns[below(random, towns.length)];
    const offset = (): number => spread * (random() + random() - 1) * 2;
    return [x + offset(), y + offset()];
  });
}

/** Finds the indices of all points within `reach` of a point, and of some that are further. */
export function near(points: readonly Point[], reach: number): (point: Point) => number[] {
  const cells = new Map<string, number[]>();
  const key = (x: number, y: number): string => `${Math.floor(x / reach)},${Math.floor(y / reach)}`;
  points.forEach(([x, y], index) => {
    const cell = cells.get(key(x, y)) ?? [];
    cell.push(index);
    cells.set(key(x, y), cell);
  });
  const steps = [-reach, 0, reach];
  return ([x, y]) => steps.flatMap((dx) => steps.flatMap((dy) => cells.get(key(x + dx, y + dy)) ?? []));
}

/** The edges of a square grid with a quarter of its streets missing, and a few diagonals. */
export function streets(random: Random, side: number): number[][] {
  const edges: number[][] = [];
  for (let v = 0; v < side * side; v++) {
    const [hasRight, hasDown] = [v % side < side - 1, v < side * (side - 1)];
    if (hasRight && random() < 0.75) edges.push([v, v + 1]);
    if (hasDown && random() < 0.75) edges.push([v, v + side]);
    if (hasRight && hasDown && random() < 0.12) edges.push([v, v + side + 1]);
  }
  return edges;
}
