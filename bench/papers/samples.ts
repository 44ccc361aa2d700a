// A sample is one figure for each seed.

import { mean } from "../../src/support/statistics.ts";

export type Sample = readonly number[];

/** 100 for each success, so that the mean is a percentage. */
export function percents(outcomes: readonly boolean[]): Sample {
  return outcomes.map((outcome) => 100 * Number(outcome));
}

/** By how much the first is above the second, seed by seed. */
export function differences(first: Sample, second: Sample): Sample {
  return first.map((value, i) => value - second[i]);
}

/** Each seed's mean over a table's rows. Pooling the rows would count the differences between them as noise. */
export function acrossRows(rows: readonly Sample[]): Sample {
  return rows[0].map((_, i) => mean(rows.map((row) => row[i])));
}

/** Two standard errors of the mean. */
export function marginOf(sample: Sample): number {
  const centre = mean(sample);
  return 2 * Math.sqrt(mean(sample.map((value) => (value - centre) ** 2)) / (sample.length - 1));
}
