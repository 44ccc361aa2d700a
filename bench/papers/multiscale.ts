import { generate, type Generated, type GeneratedSets } from "../../src/generate/index.ts";
import { type MethodParameters, solveSync } from "../../src/index.ts";
import { fewestInPartition } from "../baselines/exact-cover.ts";
import { mean } from "../../src/support/statistics.ts";
import { beside, type Context, optimumOf, optimumWithin, percent, startTable } from "./report.ts";

/** N, M; percent feasible, fine and coarse; ratio, fine and coarse; fine units; speed-up. */
const TABLE_I = [
  [30, 10, 86, 100, 1.32, 1.08, 80, 2.05],
  [30, 20, 62.5, 100, 1.12, 1.25, 114, 3.38],
  [50, 10, 67.5, 100, 1.37, 1.23, 133, 2.17],
  [50, 30, 52, 100, 1.58, 1.11, 212, 7.94],
  [50, 50, 28, 100, NaN, 1.14, 377, 13.52],
  [100, 10, 57, 100, 1.42, 1.27, 254, 3.42],
  [100, 30, 12, 87.5, NaN, 1.29, 798, 12.59],
  [100, 50, 5, 75, NaN, 1.16, 922, 18.67],
];

/** N, M, percent feasible, ratio. */
const TABLE_II = [
  [200, 50, 100, 1.19],
  [200, 100, 95, 1.23],
  [200, 150, 91, 1.37],
  [350, 50, 100, 1.22],
  [350, 100, 92, 1.27],
  [350, 150, 86, 1.36],
  [500, 50, 83, 1.33],
  [500, 100, 72, 1.42],
  [500, 150, 68, 1.44],
];

/** The ratios for Table I's sizes. */
const TABLE_III = [1.12, 1.18, 1.27, 1.03, 1.13, 1.18, 1.31, 1.24];

/** The paper's range of q, which the instances of each size take in turn. */
const DENSITIES = [0.05, 0.1, 0.2, 0.3, 0.4];
/** The paper does not give its sample size. */
const SAMPLE_SIZE = 20;
const AS_PRINTED = { runs: 1, T0: 20 };
const MOST_NODES = 1e5;
const HIGHS_SECONDS = 3;

type Sample = { problem: GeneratedSets; optimum: number }[];

/** Partitions whose optimum neither exact method could prove. The best known value stands in for it. */
let unproved = 0;

function referenceOf({ problem, planted }: Generated<"planted-partition" | "random-cover">): number {
  if (!planted) return optimumOf(problem);
  // Exhaustive search is quick on dense partitions, and HiGHS on sparse ones.
  const proved = fewestInPartition(problem, MOST_NODES) ?? optimumWithin(problem, HIGHS_SECONDS);
  if (proved !== undefined) return proved;
  unproved++;
  return solveSync(problem, { initial: planted, workLimit: 5e8 }).objective ?? planted.length;
}

function sampleOf(
  context: Context,
  kind: "planted-partition" | "random-cover",
  sets: number,
  elements: number,
): Sample {
  return context.seeds(SAMPLE_SIZE).map((seed) => {
    const generated = generate(kind, { sets, elements, probability: DENSITIES[seed % DENSITIES.length], seed });
    return { problem: generated.problem, optimum: referenceOf(generated) };
  });
}

function measure(
  sample: Sample,
  parameters: MethodParameters["multiscale"],
  polish = true,
): { feasible: number; ratio: number; ms: number } {
  const results = sample.map(({ problem }, seed) =>
    solveSync(problem, { method: "multiscale", parameters, seed, polish }),
  );
  return {
    feasible: percent(results.map(({ objective }) => objective !== null)),
    ratio: mean(results.flatMap(({ objective }, i) => (objective === null ? [] : [objective / sample[i].optimum]))),
    ms: mean(results.map(({ elapsedMs }) => elapsedMs)),
  };
}

function partitions(context: Context): void {
  const ratios: number[] = [];
  const withDefaults = (sample: Sample): string => {
    const { feasible, ratio } = measure(sample, {});
    ratios.push(ratio);
    return `${feasible.toFixed(0)}% at ${ratio.toFixed(2)}`;
  };
  const size = context.seeds(SAMPLE_SIZE).length;
  const small = startTable(
    `Table I: ${size} planted partitions of each size, with q from 0.05 to 0.4. One run, but for the last column.`,
    8,
    "N, M",
    "% fine",
    "% coarse",
    "fine ratio",
    "coarse ratio",
    "fine units",
    "speed-up",
    "defaults",
  );
  for (const [sets, elements, ...paper] of TABLE_I) {
    const sample = sampleOf(context, "planted-partition", sets, elements);
    const [fine, coarse] = [measure(sample, { runs: 1, scale: "fine" }), measure(sample, AS_PRINTED)];
    const units = mean(sample.map(({ problem }) => problem.sets.flat().length));
    const figures = [fine.feasible, coarse.feasible, fine.ratio, coarse.ratio, units, fine.ms / coarse.ms];
    const cells = figures.map((figure, i) => beside(figure, paper[i] || undefined, [0, 0, 2, 2, 0, 1][i]));
    small.row(`${sets}, ${elements}`, ...cells, withDefaults(sample));
  }
  const large = startTable("Table II: larger ones, on the coarse scale.", 8, "N, M", "% feasible", "ratio", "defaults");
  for (const [sets, elements, feasible, ratio] of TABLE_II) {
    const sample = sampleOf(context, "planted-partition", sets, elements);
    const once = measure(sample, AS_PRINTED);
    large.row(
      `${sets}, ${elements}`,
      beside(once.feasible, feasible, 0),
      beside(once.ratio, ratio, 2),
      withDefaults(sample),
    );
  }
  console.log(`\nThe mean ratio with defaults is ${beside(mean(ratios), 1.25, 2)}.`);
  console.log(`On ${unproved} partitions, ratios are to the best known value, as the optimum was not proved.`);
}

function covers(context: Context): void {
  const table = startTable(
    `Table III: the ratio on ${context.seeds(SAMPLE_SIZE).length} random covers of each size.`,
    8,
    "N, M",
    "one run",
    "unpruned",
    "defaults",
  );
  const ratios = TABLE_I.map(([sets, elements], row) => {
    const sample = sampleOf(context, "random-cover", sets, elements);
    const [once, raw, defaults] = [
      measure(sample, { runs: 1 }),
      measure(sample, { runs: 1 }, false),
      measure(sample, {}),
    ];
    table.row(
      `${sets}, ${elements}`,
      beside(once.ratio, TABLE_III[row], 2),
      raw.ratio.toFixed(2),
      defaults.ratio.toFixed(2),
    );
    return defaults.ratio;
  });
  console.log(`\nThe mean ratio with defaults is ${beside(mean(ratios), 1.18, 2)}.`);
}

export function multiscaleTables(context: Context): void {
  partitions(context);
  covers(context);
}
