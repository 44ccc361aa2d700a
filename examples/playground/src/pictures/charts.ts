import { CustomChart, GraphChart, LineChart, ScatterChart } from "echarts/charts";
import { GridComponent, LegendComponent } from "echarts/components";
import { type ECharts, type EChartsCoreOption, getInstanceByDom, init, use } from "echarts/core";
import { CanvasRenderer } from "echarts/renderers";
import { byId } from "../page.ts";

use([CustomChart, GraphChart, LineChart, ScatterChart, GridComponent, LegendComponent, CanvasRenderer]);

export const PICKED = "#1d5fa8";
export const PALE = "#c9d1dc";
export const ORANGE = "#e0902f";
const MARKS = ["circle", "emptyRect", "triangle", "emptyDiamond", "rect", "emptyTriangle", "diamond"];

export type Points = readonly (readonly [number, number])[];

export function chartIn(id: string): ECharts {
  const element = Object.assign(byId(id), { hidden: false });
  const known = getInstanceByDom(element);
  if (known) return known;
  const chart = init(element, null, { renderer: "canvas" });
  new ResizeObserver(() => chart.resize()).observe(element);
  return chart;
}

export function namedAxis(name: string): object {
  return { type: "value", name, nameLocation: "middle", nameGap: 24, axisLabel: { hideOverlap: true } };
}

function plot(across: string, up: string, series: readonly object[], scale: object): EChartsCoreOption {
  return {
    animation: false,
    color: [PICKED, ORANGE, "#2f9e6e", "#a8457f", "#6b5fc7", "#7b8794", "#b5542b"],
    legend: { top: 0, itemWidth: 18 },
    grid: { left: 8, right: 16, top: series.length > 3 ? 56 : 32, bottom: 40 },
    xAxis: { ...namedAxis(across), splitNumber: 4 },
    yAxis: { ...namedAxis(up), scale: true, splitNumber: 4, boundaryGap: ["3%", "3%"], ...scale },
    series,
  };
}

/** Each name's values against seconds. */
export function timePlot(lines: Readonly<Record<string, Points>>, measure: string): EChartsCoreOption {
  // A first answer can be far off, and would flatten the rest.
  const latest = Object.values(lines).flatMap((points) => points.at(-1)?.[1] ?? []);
  const [low, high] = [Math.min(...latest), Math.max(...latest)];
  const isNear = (value: number): boolean => value >= low - 0.3 * Math.abs(low) && value <= high + 0.3 * Math.abs(high);
  const series = Object.entries(lines).map(([name, data], i) => ({
    type: "line",
    name,
    data: data.filter(([, value]) => isNear(value)),
    step: "end",
    // Lines often lie on each other, and only their marks then tell them apart.
    symbol: MARKS[i],
    symbolSize: 7,
    showSymbol: data.length < 15,
  }));
  return plot("seconds", measure, series, latest.every(Number.isInteger) ? { minInterval: 1 } : {});
}

export function coveragePlot(curve: Points, current: Points, measure: string): EChartsCoreOption {
  return plot(
    "cost",
    measure,
    [
      { type: "line", name: "best found", data: curve, symbolSize: 5 },
      { type: "scatter", name: "this answer", data: current, symbolSize: 14, z: 3, itemStyle: { opacity: 1 } },
    ],
    { min: 0 },
  );
}
