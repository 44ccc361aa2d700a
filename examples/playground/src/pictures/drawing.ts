// Shapes on a sheet with two axes.

import { type EChartsCoreOption, format } from "echarts/core";
import { namedAxis } from "./charts.ts";

/** In the units of the drawing, whose y runs down. */
export interface Shape {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly fill: string;
  readonly isRound?: boolean;
  /** The most pixels that it takes each way, around its centre. */
  readonly mostPixels?: number;
  readonly text?: string;
}

/** A scale from 0 to `size`, or a label for each unit. */
export type Axis = { readonly name: string } & ({ readonly size: number } | { readonly labels: readonly string[] });

interface Coordinates {
  readonly coord: (point: number[]) => number[];
}

const TEXT_PIXELS = 11;

/** White letters vanish where they overhang their box, so a wide text is made smaller. */
function fontToFit(text: string, pixels: number): string {
  const { width } = format.getTextRect(text, `${TEXT_PIXELS}px sans-serif`);
  return `${TEXT_PIXELS * Math.min(1, pixels / width)}px sans-serif`;
}

function render(shape: Shape, { coord }: Coordinates): object[] {
  const { x, y, width, height, fill, isRound, mostPixels = Infinity, text } = shape;
  const [[left, top], [right, bottom]] = [coord([x, y]), coord([x + width, y + height])];
  const [across, down] = [Math.min(mostPixels, right - left), Math.min(mostPixels, bottom - top)];
  const [cx, cy] = [(left + right) / 2, (top + bottom) / 2];
  const box = { x: cx - across / 2, y: cy - down / 2, width: across, height: down };
  const outline = { type: "rect", shape: { ...box, r: isRound ? across : text ? 2 : 0 }, style: { fill } };
  if (!text) return [outline];
  const font = fontToFit(text, across - 2);
  const style = { text, x: cx, y: cy + 0.5, align: "center", verticalAlign: "middle", fill: "#fff", font };
  return [outline, { type: "text", style }];
}

/** A picture is tall enough to label this many rows. */
export const MOST_LABELLED_ROWS = 40;

const rowsSkipped = (rows: number): number => (rows > MOST_LABELLED_ROWS ? Math.floor(rows / 25) : 0);

/** A hidden scale that places the shapes, and the axis that is seen. */
function axesOf(axis: Axis, inverse: boolean): object[] {
  const size = "size" in axis ? axis.size : axis.labels.length;
  const seen = { ...namedAxis(axis.name), position: inverse ? "left" : "bottom", inverse, splitLine: { show: false } };
  const marks =
    "size" in axis
      ? { min: 0, max: size, axisLine: { show: true, onZero: false }, axisTick: { show: true } }
      : {
          type: "category",
          data: axis.labels,
          axisLine: { onZero: false },
          axisLabel: { width: 90, overflow: "truncate", ...(inverse && { interval: rowsSkipped(size) }) },
        };
  return [
    { type: "value", min: 0, max: size, inverse, show: false },
    { ...seen, ...marks },
  ];
}

export function drawing(across: Axis, down: Axis, shapes: readonly Shape[]): EChartsCoreOption {
  return {
    animation: false,
    grid: { left: 8, right: 14, top: 10, bottom: 42 },
    xAxis: axesOf(across, false),
    yAxis: axesOf(down, true),
    series: [
      {
        type: "custom",
        silent: true,
        clip: true,
        data: [[0, 0]],
        renderItem: (_: unknown, api: Coordinates) => ({
          type: "group",
          children: shapes.flatMap((shape) => render(shape, api)),
        }),
      },
    ],
  };
}
