// The largest induced subgraph that k colours can colour, as a pseudo-Boolean problem.
// A variable says that a vertex has a colour. Run it with: node examples/colourable.mjs

import { solve } from "coverpack";

const colours = ["red", "blue"];
// A wheel: a hub joined to a ring of five.
const ring = ["a", "b", "c", "d", "e"];
const vertices = ["hub", ...ring];
const edges = ring.flatMap((vertex, i) => [
  ["hub", vertex],
  [vertex, ring[(i + 1) % ring.length]],
]);

const oneColourEach = vertices.flatMap((vertex) =>
  colours.flatMap((colour, i) =>
    colours.slice(0, i).map((other) => ["not-both", `${vertex} ${colour}`, `${vertex} ${other}`]),
  ),
);
const neighboursDiffer = edges.flatMap(([u, v]) =>
  colours.map((colour) => ["not-both", `${u} ${colour}`, `${v} ${colour}`]),
);

const { objective, selected } = await solve(
  { type: "pseudo-boolean", sense: "maximize", constraints: [...oneColourEach, ...neighboursDiffer] },
  { method: "adaptive" },
);
console.log(`${objective} of ${vertices.length} vertices: ${selected.join(", ")}`);
