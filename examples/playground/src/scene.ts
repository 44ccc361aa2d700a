import type { Label, ProblemInput } from "coverpack";
import type { EChartsCoreOption } from "echarts/core";

export interface Picture {
  /** Each colour, and what it stands for. */
  readonly legend: readonly (readonly [colour: string, meaning: string])[];
  readonly height: number;
  /** Narrower than this, its labels could not be read, so it scrolls. */
  readonly leastWidth?: number;
  draw(picked: ReadonlySet<Label>): EChartsCoreOption;
}

/** The code that makes a problem, where that is shorter than its data. */
export interface Origin {
  readonly imports: readonly string[];
  readonly expression: string;
}

/** A problem, and how to show an answer to it. */
export interface Scene {
  readonly title: string;
  readonly story: string;
  readonly problem: ProblemInput;
  /** What the objective counts. */
  readonly measure: string;
  /** Absent if the problem is too large to draw. */
  readonly picture?: Picture | undefined;
  readonly origin?: Origin;
  /** A visitor knows their own data, and wants the list of picks before any picture. */
  readonly isOwn?: boolean;
}
