import { generate, type GeneratedGraph } from "../../src/generate/index.ts";
import { type Result, solveSync } from "../../src/index.ts";
import { barYehudaEven } from "../baselines/bar-yehuda-even.ts";
import { clarkson, johnson, maximalMatching } from "../baselines/greedy.ts";
import { iteratedHopfield } from "../baselines/ihn.ts";
import { mean } from "../../src/support/statistics.ts";
import { beside, type Context, startTable, valueOf } from "./report.ts";

/** n, p; then seconds, and the mean clique of ASNM and of IHN. */
const TABLE_1 = [
  [200, 0.2, 2.15, 5.76, 5.53],
  [200, 0.5, 0.96, 10.73, 10.23],
  [200, 0.8, 0.25, 24.13, 22.96],
  [400, 0.2, 29.14, 6.2, 6.06],
  [400, 0.5, 13.84, 12.3, 11.83],
  [400, 0.8, 3.48, 28.7, 26.8],
  [600, 0.2, 135.7, 6.96, 6.76],
  [600, 0.5, 69.48, 13.1, 12.53],
  [600, 0.8, 17.11, 31.4, 29.83],
];

/** n; then the mean cover of ASNM, Greedy, WG, BE and MM. */
const TABLE_2 = [
  [100, 68.6, 72.7, 76.9, 91.8, 93.6],
  [200, 157.3, 164.8, 172.7, 190.6, 192.8],
  [300, 251.6, 260.3, 273.3, 290.9, 293.2],
  [400, 348.7, 357.8, 372.1, 390.6, 393.6],
  [500, 447.4, 458.1, 475.2, 491.1, 494.3],
];

function runAll(sample: readonly GeneratedGraph[], polish: boolean): Result[] {
  return sample.map((problem, seed) => solveSync(problem, { method: "adaptive", seed, polish }));
}

const meanSize = (results: readonly Result[]): number => mean(results.map(({ selected }) => selected.length));

function meanOf(sample: readonly GeneratedGraph[], baseline: (problem: GeneratedGraph) => number[]): number {
  return mean(sample.map((problem) => valueOf(problem, baseline(problem))));
}

export function adaptiveTables(context: Context): void {
  const seeds = context.seeds(30);
  const cliques = startTable(
    `Table 1: the mean clique in ${seeds.length} graphs G(n, p), with defaults.`,
    8,
    "n, p",
    "adaptive",
    "IHN",
    "seconds",
  );
  for (const [vertices, probability, seconds, asnm, ihn] of TABLE_1) {
    const sample = seeds.map((seed) => generate("gnp", { type: "clique", vertices, probability, seed }).problem);
    const results = runAll(sample, true);
    cliques.row(
      `${vertices}, ${probability}`,
      beside(meanSize(results), asnm, 2),
      beside(meanOf(sample, iteratedHopfield), ihn, 2),
      beside(mean(results.map(({ elapsedMs }) => elapsedMs / 1000)), seconds, 2),
    );
  }

  const covers = startTable(
    `Table 2: the mean cover of ${seeds.length} graphs G(n, 0.1), with defaults.`,
    3,
    "n",
    "adaptive",
    "Johnson",
    "Clarkson",
    "Bar-Yehuda, Even",
    "matching",
    "unpolished",
  );
  for (const [vertices, asnm, ...paper] of TABLE_2) {
    const sample = seeds.map(
      (seed) => generate("gnp", { type: "vertex-cover", vertices, probability: 0.1, seed }).problem,
    );
    const baselines = [johnson, clarkson, barYehudaEven, maximalMatching].map((baseline, i) =>
      beside(meanOf(sample, baseline), paper[i]),
    );
    covers.row(
      vertices,
      beside(meanSize(runAll(sample, true)), asnm),
      ...baselines,
      meanSize(runAll(sample, false)).toFixed(1),
    );
  }
}
