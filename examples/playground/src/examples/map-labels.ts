import seedrandom from "seedrandom/lib/alea.js";
import { ORANGE, PICKED } from "../pictures/charts.ts";
import { drawing, type Shape } from "../pictures/drawing.ts";
import type { Scene } from "../scene.ts";

const [WIDTH, HEIGHT, PLACES] = [600, 400, 330];
const STARTS = ["Ash", "Oak", "Elm", "Red", "Fen", "Mill", "Salt", "King", "Fox", "Nor"];
const ENDS = ["by", "ton", "ford", "ham", "wick", "dale", "ley"];

function overlap(a: Shape, b: Shape): boolean {
  return a.x < b.x + b.width + 1 && b.x < a.x + a.width + 1 && a.y < b.y + b.height + 1 && b.y < a.y + a.height + 1;
}

export function mapLabels(): Scene {
  const random = seedrandom("map");
  const anyOf = (words: string[]): string => words[Math.floor(random() * words.length)];
  const places = Array.from({ length: PLACES }, () => ({
    x: 45 + random() * (WIDTH - 90),
    y: 14 + random() * (HEIGHT - 28),
    name: anyOf(STARTS) + anyOf(ENDS),
  }));
  const corners = { NE: [0, -1], NW: [-1, -1], SE: [0, 0], SW: [-1, 0] };
  const spots = places.flatMap(({ x, y, name }, place) =>
    Object.entries(corners).map(([corner, [left, up]]) => {
      const [width, height] = [5 + 4.8 * name.length, 11];
      return {
        id: `${name} ${place} ${corner}`,
        x: x + left * width,
        y: y + up * height,
        width,
        height,
        fill: PICKED,
        text: name,
      };
    }),
  );
  // A place's four spots meet at the place, so at most one of them is picked.
  const edges = spots.flatMap((a, i) =>
    spots
      .slice(0, i)
      .filter((b) => overlap(a, b))
      .map((b) => [a.id, b.id]),
  );
  const dots = places.map(({ x, y }) => ({ x: x - 2, y: y - 2, width: 4, height: 4, fill: ORANGE, isRound: true }));
  return {
    title: "Labels on a map",
    story: `Each of ${PLACES} made-up places can have its name at one of four corners. Show the most names that do not overlap: an independent set.`,
    measure: "names shown",
    problem: { type: "independent-set", vertices: spots.map(({ id }) => id), edges },
    picture: {
      legend: [
        [ORANGE, "a place"],
        [PICKED, "a name that is shown"],
      ],
      height: 490,
      leastWidth: 760,
      draw: (picked) =>
        drawing({ name: "km east", size: WIDTH }, { name: "km south", size: HEIGHT }, [
          ...dots,
          ...spots.filter(({ id }) => picked.has(id)),
        ]),
    },
  };
}
