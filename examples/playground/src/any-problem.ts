// Pictures of a problem about which nothing else is known.

import type { GraphProblem, Label, PackedSets, Problem, SetsProblem } from "coverpack";
import { drawing, PALE, PICKED, type Shape } from "./charts.ts";
import type { Scene } from "./scene.ts";

const MOST_EDGES = 3000;
const MOST_MARKS = 6000;
const MOST_NAMED = 40;

function labelsOf(declared: GraphProblem["vertices"], firstIndex: number): Label[] {
  return typeof declared === "number"
    ? Array.from({ length: Math.min(declared, MOST_MARKS) }, (_, i) => firstIndex + i)
    : [...(declared ?? [])];
}

function drawGraph({ edges, vertices, firstIndex = 0 }: GraphProblem): Scene["draw"] | undefined {
  const pairs = Array.isArray(edges) ? (edges as Label[][]) : undefined;
  const count = pairs ? pairs.length : edges.length / 2;
  if (count > MOST_EDGES) return undefined;
  const links = pairs ?? Array.from({ length: count }, (_, i) => [edges[2 * i], edges[2 * i + 1]] as Label[]);
  const labels = [...new Set([...labelsOf(vertices, firstIndex), ...links.flat()])];
  const places = new Map(labels.map((label, place) => [label, place]));
  const size = Math.max(4, Math.min(18, 900 / labels.length));
  return (picked) => ({
    animation: false,
    series: {
      type: "graph",
      layout: "circular",
      silent: true,
      symbolSize: size,
      lineStyle: { color: PALE, opacity: Math.min(1, 0.1 + 200 / count) },
      // A function, as a name that is used as a template could hold placeholders.
      label: {
        show: labels.length <= MOST_NAMED,
        position: "right",
        formatter: ({ dataIndex }: { dataIndex: number }) => String(labels[dataIndex]).slice(0, 20),
      },
      data: labels.map((label) => ({
        itemStyle: { color: picked.has(label) ? PICKED : PALE },
        symbolSize: picked.has(label) ? 1.4 * size : size,
      })),
      links: links.map(([u, v]) => ({
        source: places.get(u),
        target: places.get(v),
        lineStyle: picked.has(u) && picked.has(v) ? { color: PICKED, opacity: 0.8 } : {},
      })),
    },
  });
}

/** A row for each set, and a column for each element. */
export function drawSets(sets: ReadonlyMap<Label, Iterable<Label>>, picksElements: boolean): Scene["draw"] {
  const columns = new Map(
    [...new Set([...sets.values()].flatMap((members) => [...members]))]
      .sort((a, b) => Number(a) - Number(b))
      .map((element, x) => [element, x]),
  );
  return (picked) => {
    const bands = [...sets.keys()].flatMap((set, y): Shape[] =>
      !picksElements && picked.has(set) ? [{ x: 0, y, width: columns.size, height: 1, fill: "#e3eefa" }] : [],
    );
    const marks = [...sets].flatMap(([set, members], y) =>
      Array.from(members, (element) => ({
        x: columns.get(element) ?? 0,
        y,
        width: 0.9,
        height: 0.9,
        fill: picked.has(picksElements ? element : set) ? PICKED : PALE,
      })),
    );
    return drawing(columns.size, sets.size, [...bands, ...marks]);
  };
}

function setsOf({ sets, firstIndex = 0 }: SetsProblem): Map<Label, Label[]> | undefined {
  let entries: [Label, Iterable<Label>][];
  if (sets instanceof Map) entries = [...(sets as Map<Label, Label[]>)];
  else if (Array.isArray(sets)) entries = (sets as Label[][]).map((members, i) => [firstIndex + i, members]);
  else if ("offsets" in sets && "members" in sets) {
    const { offsets, members } = sets as PackedSets;
    if (members.length > MOST_MARKS) return undefined;
    entries = Array.from({ length: offsets.length - 1 }, (_, i) => [
      firstIndex + i,
      members.slice(offsets[i], offsets[i + 1]),
    ]);
  } else entries = Object.entries(sets as Record<string, Label[]>);
  const listed = new Map(entries.map(([set, members]) => [set, [...members]]));
  return [...listed.values()].reduce((count, { length }) => count + length, 0) <= MOST_MARKS ? listed : undefined;
}

/** A tile for each variable that has been picked so far, lit while it is. */
function drawTiles(): Scene["draw"] {
  const seen = new Set<Label>();
  return (picked) => {
    for (const label of picked) if (seen.size < MOST_MARKS) seen.add(label);
    const across = Math.max(24, Math.ceil(Math.sqrt(1.5 * seen.size)));
    const tiles = Array.from(seen, (label, i) => ({
      x: i % across,
      y: Math.floor(i / across),
      width: 0.85,
      height: 0.85,
      fill: picked.has(label) ? PICKED : PALE,
    }));
    return drawing(across, Math.ceil(across / 1.5), tiles);
  };
}

export function sceneOf(title: string, problem: Problem): Scene {
  const sets = "sets" in problem ? setsOf(problem) : undefined;
  const draw = "edges" in problem ? drawGraph(problem) : sets && drawSets(sets, problem.type === "hitting-set");
  const legend = !draw
    ? "It is too large to draw whole: each tile is a label that has been picked, and is blue while it is."
    : sets
      ? "Each row is a set, and each column an element."
      : "What is picked is blue.";
  return { title, story: `Posed as ${problem.type}. ${legend}`, problem, draw: draw ?? drawTiles() };
}
