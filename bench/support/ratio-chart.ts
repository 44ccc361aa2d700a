import { BarChart } from "echarts/charts";
import { GridComponent, LegendComponent, MarkLineComponent, TitleComponent } from "echarts/components";
import { type EChartsCoreOption, init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import type { BenchmarkRow } from "../../src/bench/types.ts";

use([BarChart, GridComponent, LegendComponent, MarkLineComponent, TitleComponent, SVGRenderer]);

const COLOURS = { small: "#7fb2e5", dense: "#1d5fa8", sparse: "#e0902f" };

/** The loops' ratios as bars, with a line at JavaScript's speed. */
export function ratioChart(loops: readonly BenchmarkRow[]): EChartsCoreOption {
  const parity = { symbol: "none", silent: true, label: { show: false }, lineStyle: { color: "#333" } };
  return {
    animation: false,
    backgroundColor: "#fff",
    title: { text: "SIMD WebAssembly: times as fast as JavaScript", left: 8, top: 8, textStyle: { fontSize: 15 } },
    legend: { bottom: 4 },
    grid: { left: 130, right: 36, top: 40, bottom: 56 },
    xAxis: { type: "value" },
    yAxis: { type: "category", inverse: true, data: [...new Set(loops.map(({ name }) => name))] },
    series: Object.entries(COLOURS).map(([input, color]) => ({
      type: "bar",
      name: input,
      color,
      data: loops.filter((row) => row.input === input).map(({ name, ratio }) => [Number(ratio.toFixed(1)), name]),
      label: { show: true, position: "right", formatter: "{@[0]}×", fontSize: 11 },
      markLine: { ...parity, data: [{ xAxis: 1 }] },
    })),
  };
}

export function chartSvg(loops: readonly BenchmarkRow[]): string {
  const chart = init(null, null, { renderer: "svg", ssr: true, width: 640, height: 400 });
  chart.setOption(ratioChart(loops));
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
