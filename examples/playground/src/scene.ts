import type { Label, Problem } from "coverpack";
import type { EChartsCoreOption } from "echarts/core";

/** A problem, and how to show an answer to it. */
export interface Scene {
  readonly title: string;
  readonly story: string;
  readonly problem: Problem;
  draw(picked: ReadonlySet<Label>): EChartsCoreOption;
}
