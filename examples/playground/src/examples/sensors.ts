import { PICKED } from "../pictures/charts.ts";
import { drawing, type Shape } from "../pictures/drawing.ts";
import type { Scene } from "../scene.ts";

const [WIDTH, HEIGHT, RANGE] = [48, 32, 4.5];
/** By how many sensors see a tile. */
const SHADES = ["#fbeedb", "#dbe9f8", "#b5d1ef", "#8fb9e6"];
const WALL = "#3b4554";

function isWall(x: number, y: number): boolean {
  const isOffice = (y === 9 && x < 20 && x % 10 !== 4) || (x % 10 === 9 && x < 20 && y < 9);
  const isStore = (x === 36 && y >= 22 && y !== 26) || (y === 22 && x >= 36);
  const isPillar = x % 8 === 5 && y % 8 === 6;
  return isOffice || isStore || isPillar;
}

function sees(x: number, y: number, toX: number, toY: number): boolean {
  const steps = Math.ceil(2 * Math.hypot(toX - x, toY - y));
  for (let i = 1; i < steps; i++)
    if (isWall(Math.round(x + ((toX - x) * i) / steps), Math.round(y + ((toY - y) * i) / steps))) return false;
  return true;
}

export function sensors(): Scene {
  const tiles = Array.from({ length: WIDTH * HEIGHT }, (_, i) => ({
    x: i % WIDTH,
    y: Math.floor(i / WIDTH),
    id: `${i % WIDTH}:${Math.floor(i / WIDTH)}`,
  }));
  const floor = tiles.filter(({ x, y }) => !isWall(x, y));
  const seenFrom = ({ x, y }: (typeof tiles)[0]): string[] =>
    floor.filter((to) => Math.hypot(to.x - x, to.y - y) <= RANGE && sees(x, y, to.x, to.y)).map(({ id }) => id);
  const sets = new Map(floor.map((tile) => [tile.id, seenFrom(tile)]));
  return {
    title: "Sensors on a floor",
    story:
      "A sensor sees four and a half tiles, but not through walls or pillars. Watch every tile with the fewest sensors: a set cover.",
    measure: "number of sensors",
    problem: { type: "set-cover", sets },
    picture: {
      legend: [
        [PICKED, "a sensor"],
        [WALL, "a wall or a pillar"],
        [SHADES[1], "seen by one sensor"],
        [SHADES[2], "by two"],
        [SHADES[3], "by more"],
      ],
      height: 530,
      leastWidth: 740,
      draw(picked) {
        const counts = new Map<string, number>();
        for (const sensor of picked)
          for (const id of sets.get(String(sensor)) ?? []) counts.set(id, (counts.get(id) ?? 0) + 1);
        const plan = tiles.map(({ x, y, id }): Shape => ({
          x,
          y,
          width: 1.03,
          height: 1.03,
          fill: isWall(x, y) ? WALL : SHADES[Math.min(3, counts.get(id) ?? 0)],
        }));
        const marks = floor
          .filter(({ id }) => picked.has(id))
          .map(({ x, y }) => ({ x, y, width: 1, height: 1, fill: PICKED, isRound: true }));
        return drawing({ name: "tiles across", size: WIDTH }, { name: "tiles down", size: HEIGHT }, [
          ...plan,
          ...marks,
        ]);
      },
    },
  };
}
