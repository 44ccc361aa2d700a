import seedrandom from "seedrandom/lib/alea.js";
import { ORANGE, PICKED } from "../pictures/charts.ts";
import { drawing, type Shape } from "../pictures/drawing.ts";
import type { Scene } from "../scene.ts";

const [WIDTH, HEIGHT, REACH] = [90, 60, 10];
const [VILLAGES, SITES] = [220, 70];
const [SERVED, AREA, UNUSED] = ["#2f9e6e", "#1d5fa81c", "#8b96a6"];

interface Place {
  readonly x: number;
  readonly y: number;
}

function around({ x, y }: Place, size: number, fill: string, isRound = true): Shape {
  return { x: x - size / 2, y: y - size / 2, width: size, height: size, fill, isRound };
}

export function clinics(): Scene {
  const random = seedrandom("clinics");
  const villages = Array.from({ length: VILLAGES }, (_, i) => ({
    name: `village ${i + 1}`,
    x: 2 + random() * (WIDTH - 4),
    y: 2 + random() * (HEIGHT - 4),
    people: 50 * Math.ceil(40 * random() ** 3),
  }));
  const sites = villages.slice(0, SITES).map(({ x, y }, i) => ({
    name: `site ${i + 1}`,
    x: x + 1,
    y: y + 1,
    cost: 3 + Math.floor(6 * random()),
  }));
  const reachOf = (site: Place): string[] =>
    villages.filter(({ x, y }) => Math.hypot(x - site.x, y - site.y) <= REACH).map(({ name }) => name);
  const sets = new Map(sites.map((site) => [site.name, reachOf(site)]));
  return {
    title: "Clinics on a budget",
    story: `A clinic serves the villages within ${REACH} km, and each of ${SITES} sites has its own cost. Serve the most people within the budget: a maximum coverage.`,
    measure: "people served",
    problem: {
      type: "max-coverage",
      sets,
      weights: new Map(sites.map(({ name, cost }) => [name, cost])),
      elements: villages.map(({ name }) => name),
      values: new Map(villages.map(({ name, people }) => [name, people])),
      budget: 40,
    },
    picture: {
      legend: [
        [PICKED, "a clinic, with its reach"],
        [UNUSED, "an unused site"],
        [SERVED, "a village that is served"],
        [ORANGE, "one that is not; larger dots have more people"],
      ],
      height: 530,
      leastWidth: 740,
      draw(picked) {
        const open = sites.filter(({ name }) => picked.has(name));
        const served = new Set(open.flatMap(({ name }) => sets.get(name) ?? []));
        return drawing({ name: "km east", size: WIDTH }, { name: "km south", size: HEIGHT }, [
          ...open.map((site) => around(site, 2 * REACH, AREA)),
          ...villages.map((at) => around(at, 0.6 + Math.sqrt(at.people) / 30, served.has(at.name) ? SERVED : ORANGE)),
          ...sites.map((site) => around(site, 0.7, UNUSED, false)),
          ...open.map((site) => around(site, 1.8, PICKED, false)),
        ]);
      },
    },
  };
}
