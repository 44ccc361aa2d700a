import { CustomChart, GraphChart, LineChart, ScatterChart } from "echarts/charts";
import { GridComponent, LegendComponent } from "echarts/components";
import { type ECharts, type EChartsCoreOption, getInstanceByDom, init, use } from "echarts/core";
import { CanvasRenderer } from "echarts/renderers";
import { byId } from "./page.ts";

use([CustomChart, GraphChart, LineChart, ScatterChart, GridComponent, LegendComponent, CanvasRenderer]);

export const PICKED = "#1d5fa8";
export const PALE = "#c9d1dc";
export const ORANGE = "#e0902f";

export function chartIn(id: string): ECharts {
  const element = Object.assign(byId(id), { hidden: false });
  const known = getInstanceByDom(element);
  if (known) return known;
  const chart = init(element, null, { renderer: "canvas" });
  new ResizeObserver(() => chart.resize()).observe(element);
  return chart;
}

/** Each name's values against seconds. */
export function timePlot(lines: Readonly<Record<string, readonly (readonly [number, number])[]>>): EChartsCoreOption {
  // A first answer can be far off, and would flatten the rest.
  const latest = Object.values(lines).flatMap((points) => points.at(-1)?.[1] ?? []);
  const [low, high] = [Math.min(...latest), Math.max(...latest)];
  const isNear = (value: number): boolean => value >= low - 0.3 * Math.abs(low) && value <= high + 0.3 * Math.abs(high);
  return {
    animation: false,
    color: [PICKED, ORANGE, "#2f9e6e", "#a8457f", "#6b5fc7", "#7b8794", "#b5542b"],
    legend: { top: 8, type: "scroll" },
    grid: { left: 4, right: 14, top: 48, bottom: 40 },
    xAxis: { type: "value", name: "seconds", nameLocation: "middle", nameGap: 24, splitNumber: 4 },
    yAxis: { type: "value", scale: true },
    series: Object.entries(lines).map(([name, data]) => ({
      type: "line",
      name,
      data: data.filter(([, value]) => isNear(value)),
      step: "end",
      symbolSize: 4,
      showSymbol: data.length < 4,
    })),
  };
}

/** In the units of the drawing, whose y runs down. */
export interface Shape {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly fill: string;
  readonly isRound?: boolean;
  readonly text?: string;
}

interface Coordinates {
  readonly coord: (point: number[]) => number[];
}

/** Shapes on a sheet of this size. */
export function drawing(width: number, height: number, shapes: readonly Shape[]): EChartsCoreOption {
  const render = ({ x, y, width, height, fill, isRound, text }: Shape, { coord }: Coordinates): object[] => {
    const [[left, top], [right, bottom]] = [coord([x, y]), coord([x + width, y + height])];
    const [across, down] = [right - left, bottom - top];
    const box = {
      type: "rect",
      shape: { x: left, y: top, width: across, height: down, r: isRound ? Math.max(across, down) : text ? 2 : 0 },
      style: { fill },
    };
    const style = {
      text,
      x: left + across / 2,
      y: top + down / 2,
      align: "center",
      verticalAlign: "middle",
      fill: "#fff",
      fontSize: Math.min(12, 0.8 * down),
    };
    return text ? [box, { type: "text", style }] : [box];
  };
  return {
    animation: false,
    grid: { left: 6, right: 6, top: 6, bottom: 6 },
    xAxis: { type: "value", min: 0, max: width, show: false },
    yAxis: { type: "value", min: 0, max: height, show: false, inverse: true },
    series: [
      {
        type: "custom",
        silent: true,
        data: [[0, 0]],
        renderItem: (_: unknown, api: Coordinates) => ({
          type: "group",
          children: shapes.flatMap((shape) => render(shape, api)),
        }),
      },
    ],
  };
}
