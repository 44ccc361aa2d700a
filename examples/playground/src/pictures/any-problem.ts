// Pictures of a problem about which nothing else is known.

import type { GraphProblem, Label, ProblemInput } from "coverpack";
import { AIMS, edgeCount, elementsOf, firstEdges, hasWeights, setsOf, verticesOf } from "../contents.ts";
import type { Picture, Scene } from "../scene.ts";
import { PALE, PICKED } from "./charts.ts";
import { drawing, MOST_LABELLED_ROWS, type Shape } from "./drawing.ts";

const MOST_EDGES = 3000;
const MOST_MARKS = 6000;
const MOST_NAMED = 40;

function graphPicture(graph: GraphProblem): Picture | undefined {
  if (edgeCount(graph) > MOST_EDGES || Number(graph.vertices) > MOST_MARKS) return undefined;
  const [links, labels] = [firstEdges(graph, MOST_EDGES), verticesOf(graph)];
  const places = new Map(labels.map((label, place) => [label, place]));
  const size = Math.max(4, Math.min(18, 900 / labels.length));
  return {
    legend: [
      [PICKED, "a picked vertex, or an edge between two"],
      [PALE, "any other vertex or edge"],
    ],
    height: 360,
    draw: (picked) => ({
      animation: false,
      series: {
        type: "graph",
        layout: "circular",
        left: 50,
        right: 50,
        top: 36,
        bottom: 36,
        silent: true,
        symbolSize: size,
        lineStyle: { color: PALE, opacity: Math.min(1, 0.1 + 200 / links.length) },
        // A function, as a name that is used as a template could hold placeholders.
        label: {
          show: labels.length <= MOST_NAMED,
          position: "top",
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
    }),
  };
}

/** A row for each set, and a column for each element. */
export function setsPicture(
  sets: ReadonlyMap<Label, readonly Label[]>,
  { set = "set", element = "element", picksElements = false } = {},
): Picture | undefined {
  if ([...sets.values()].reduce((count, { length }) => count + length, sets.size) > MOST_MARKS) return undefined;
  const elements = elementsOf(sets).sort((a, b) => Number(a) - Number(b));
  const columns = new Map(elements.map((label, x) => [label, x]));
  const across = { name: element, labels: elements.map(String) };
  const down = { name: set, labels: Array.from(sets.keys(), String) };
  return {
    legend: [
      [PICKED, `the ${set} has this ${element}, and ${picksElements ? `the ${element} ` : ""}is picked`],
      [PALE, "not picked"],
    ],
    height: sets.size > MOST_LABELLED_ROWS ? 480 : Math.min(600, 70 + 26 * sets.size),
    draw(picked) {
      const bands = [...sets.keys()].flatMap((label, y): Shape[] =>
        !picksElements && picked.has(label) ? [{ x: 0, y, width: columns.size, height: 1, fill: "#e3eefa" }] : [],
      );
      const marks = [...sets].flatMap(([label, members], y) =>
        members.map((member) => ({
          x: (columns.get(member) ?? 0) + 0.05,
          y: y + 0.05,
          width: 0.9,
          height: 0.9,
          mostPixels: 16,
          fill: picked.has(picksElements ? member : label) ? PICKED : PALE,
        })),
      );
      return drawing(across, down, [...bands, ...marks]);
    },
  };
}

function pictureOf(problem: ProblemInput): Picture | undefined {
  if ("edges" in problem) return graphPicture(problem);
  if ("sets" in problem) return setsPicture(setsOf(problem), { picksElements: problem.type === "hitting-set" });
  return undefined;
}

function measureOf(problem: ProblemInput): string {
  if (problem.type === "max-coverage") return "value covered";
  if (problem.type === "qubo") return "sum of the terms";
  return hasWeights(problem) || "penalties" in problem || "offset" in problem ? "total weight" : "number picked";
}

export function sceneOf(title: string, problem: ProblemInput): Scene {
  const picture = pictureOf(problem);
  const story = `Posed as ${problem.type}: pick ${AIMS[problem.type]}.`;
  const isTooLarge = !picture && ("edges" in problem || "sets" in problem);
  return {
    title,
    story: isTooLarge ? `${story} It is too large to draw.` : story,
    problem,
    measure: measureOf(problem),
    picture,
  };
}
