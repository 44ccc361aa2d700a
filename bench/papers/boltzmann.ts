import { generate, type GeneratedSets } from "../../src/generate/index.ts";
import { solveSync } from "../../src/index.ts";
import { mean } from "../../src/support/statistics.ts";
import { johnson } from "../baselines/greedy.ts";
import { type Column, columnsOf } from "./claims.ts";
import type { Context } from "./context.ts";
import { bareRun, DEFAULTS, FROZEN, type Protocol } from "./protocols.ts";
import { valueOf } from "./references.ts";
import type { Report } from "./report.ts";
import { acrossRows, differences, percents, type Sample } from "./samples.ts";
import { cell } from "./tables.ts";

/** The rate; percent optimal; mean and largest error for independent set; the same for vertex cover. */
const TABLE_I = [
  [1e-2, 28.3, 9.9, 33.3, 7.6, 40],
  [1e-5, 84.3, 1.5, 16.7, 0.94, 10],
  [7e-6, 86.2, 1.4, 16.7, 0.9, 11.1],
  [1e-6, 87.1, 1.3, 16.7, 0.73, 10],
];
const TABLE_I_JOHNSON = [34.4, 8.4, 28.6, 6.4, 22.2];

/** T0, rate; then percent feasible, with 1, 2, 3, and 4 or more elements uncovered, and optimal. */
const TABLE_II = [
  [2, 1e-6, 68, 20, 6, 2, 4, 28],
  [2, 7e-6, 70, 20, 8, 2, 0, 28],
  [2, 9e-6, 56, 20, 16, 4, 4, 30],
  [2, 1e-5, 54, 26, 14, 2, 4, 28],
  [2, 5e-5, 40, 24, 28, 4, 4, 22],
  [2, 1e-4, 28, 30, 34, 6, 2, 10],
  [2, 1e-3, 14, 22, 34, 20, 10, 2],
  [5, 1e-3, 10, 24, 30, 28, 8, 2],
];

/** For each rate: the mean error with at most 0 to 4 elements uncovered; then Table IV's error and percent covered. */
const TABLES_III_AND_IV = [
  { rate: 1e-6, errors: [8.6, 8.7, 8.5, 8.7, 9], largest: 44, error: 9.4, covered: 98.4 },
  { rate: 7e-6, errors: [9, 7.6, 8, 7.9], largest: 44, error: 7.9, covered: 98.7 },
];

const PRINTED = { T0: 2, epsilon: 0.1, rate: 1e-6 };

type GraphScore = Record<"optimal" | "setErrors" | "coverErrors", Sample>;

function graphRow(name: string, { optimal, setErrors, coverErrors }: GraphScore, paper: number[] = []): string[] {
  const figures = [optimal, setErrors, Math.max(...setErrors), coverErrors, Math.max(...coverErrors)];
  return [name, ...figures.map((figure, i) => cell(figure, 1, paper[i]))];
}

function graphs(context: Context, report: Report): void {
  const sample = context
    .seeds(224)
    .map((seed) => generate("composed", { parts: [1, 3, 1, 4][seed % 4], type: "vertex-cover", seed }));
  const score = (sizes: Sample): GraphScore => {
    const excesses = sizes.map((size, i) => size - sample[i].optimum!);
    return {
      optimal: percents(excesses.map((excess) => excess === 0)),
      setErrors: excesses.map((excess, i) => (100 * excess) / (sample[i].problem.vertices - sample[i].optimum!)),
      coverErrors: excesses.map((excess, i) => (100 * excess) / sample[i].optimum!),
    };
  };
  const run = (protocol: Protocol<"boltzmann">): GraphScore =>
    score(sample.map(({ problem }, seed) => solveSync(problem, { method: "boltzmann", seed, ...protocol }).objective!));

  const byRate = TABLE_I.map(([rate]) => run(bareRun<"boltzmann">({ ...PRINTED, rate })));
  const greedy = score(sample.map(({ problem }) => valueOf(problem, johnson(problem))));
  const [defaults, control] = [DEFAULTS, FROZEN].map(run);
  report.add("boltzmann-graphs", {
    caption: `Table I: ${sample.length} graphs. Errors are in percent, for independent set (IS) and vertex cover (VC).`,
    headings: ["protocol", "% optimal", "IS mean error", "IS max error", "VC mean error", "VC max error"],
    rows: [
      ...TABLE_I.map(([rate, ...paper], i) => graphRow(`paper's, rate ${rate.toExponential()}`, byRate[i], paper)),
      graphRow("paper's, with a growing ε", run(bareRun<"boltzmann">({ epsilon: 0.01, epsilonGrowth: 1e-4 }))),
      graphRow("paper's, in parallel", run(bareRun<"boltzmann">({ ...PRINTED, parallel: true }))),
      graphRow("Johnson's greedy rule", greedy, TABLE_I_JOHNSON),
      graphRow("defaults", defaults),
      graphRow("control", control),
    ],
  });

  const [, optimal, setError] = TABLE_I[3];
  const samples = (of: (score: GraphScore) => Sample): Record<Column, Sample> =>
    columnsOf((column) => of({ ours: byRate[3], defaults, control }[column]));
  report.judge(
    "boltzmann",
    {
      statement: "Graphs solved optimally at rate 1e-6, %",
      kind: "higher",
      paper: optimal,
      digits: 1,
      ...samples((s) => s.optimal),
    },
    {
      statement: "Error of an independent set at rate 1e-6, %",
      kind: "lower",
      paper: setError,
      digits: 1,
      ...samples((s) => s.setErrors),
    },
    {
      statement: "Lead over Johnson's rule at rate 1e-6, % optimal",
      kind: "lead",
      paper: optimal - TABLE_I_JOHNSON[0],
      digits: 1,
      ...samples((s) => differences(s.optimal, greedy.optimal)),
    },
  );
}

/** For each instance: the elements left uncovered, the error in the number of sets, and the percent covered. */
type PartitionRuns = { missing: number; error: number; covered: number }[];

const feasible = (runs: PartitionRuns): Sample => percents(runs.map(({ missing }) => missing === 0));
const optimal = (runs: PartitionRuns): Sample => percents(runs.map(({ missing, error }) => missing + error === 0));

function partitionRow(name: string, runs: PartitionRuns, paper: number[] = []): string[] {
  const short = [1, 2, 3, 4].map((count) => percents(runs.map(({ missing }) => Math.min(missing, 4) === count)));
  return [name, ...[feasible(runs), ...short, optimal(runs)].map((share, i) => cell(share, 0, paper[i]))];
}

function errorRow(name: string, runs: PartitionRuns, paper: (typeof TABLES_III_AND_IV)[number]): string[] {
  const within = (count: number): Sample => runs.filter(({ missing }) => missing <= count).map(({ error }) => error);
  return [
    `${name}, ${paper.rate.toExponential()}`,
    ...[0, 1, 2, 3, 4].map((count) => cell(within(count), 1, paper.errors[count])),
    cell(Math.max(...within(4)), 1, paper.largest),
    cell(within(Infinity), 1, paper.error),
    cell(
      runs.map(({ covered }) => covered),
      1,
      paper.covered,
    ),
  ];
}

function partitions(context: Context, report: Report): void {
  const sample = context.seeds(50).map((seed) => generate("composed-partition", { parts: 2 + (seed % 3), seed }));
  const run = (protocolFor: (problem: GeneratedSets) => Protocol<"boltzmann">): PartitionRuns =>
    sample.map(({ problem, optimum }, seed) => {
      const { selected, uncovered } = solveSync(problem, { method: "boltzmann", seed, ...protocolFor(problem) });
      const error = (100 * Math.abs(selected.length - optimum!)) / optimum!;
      return { missing: uncovered.length, error, covered: 100 * (1 - uncovered.length / problem.elements) };
    });
  // Every cost is 1, so Σc is the number of sets.
  const [printed, repaired] = [({ sets }: GeneratedSets) => sets.length, () => 2].map((theta) =>
    TABLE_II.map(([T0, rate]) =>
      run((problem) => bareRun<"boltzmann">({ ...PRINTED, T0, rate, Theta: theta(problem) })),
    ),
  );
  const [defaults, control] = [DEFAULTS, FROZEN].map((protocol) => run(() => protocol));

  const rowsOf = (name: string, runs: PartitionRuns[]): string[][] =>
    TABLE_II.map(([T0, rate, ...paper], i) => partitionRow(`${name}, ${T0}, ${rate.toExponential()}`, runs[i], paper));
  report.add("boltzmann-partitions", {
    caption: `Table II: the percent of ${sample.length} partitioning problems that end in each way.`,
    headings: ["protocol, T0, rate", "feasible", "1 uncovered", "2 uncovered", "3 uncovered", "4 or more", "optimal"],
    rows: [
      ...rowsOf("paper's", printed),
      ...rowsOf("Θ = 2", repaired),
      partitionRow(
        "Θ = Σc, with our T0 and ε",
        run(() => bareRun<"boltzmann">({ Theta: "sum" })),
      ),
      partitionRow("defaults", defaults),
      partitionRow("control", control),
    ],
  });
  report.add("boltzmann-errors", {
    caption:
      "Tables III and IV: the mean error in the number of sets, in percent, over the runs that leave at most so many elements uncovered.",
    headings: ["protocol, rate", "none", "≤ 1", "≤ 2", "≤ 3", "≤ 4", "max error", "all runs", "% covered"],
    rows: [
      ...TABLES_III_AND_IV.map((paper, i) => errorRow("paper's", printed[i], paper)),
      ...TABLES_III_AND_IV.map((paper, i) => errorRow("Θ = 2", repaired[i], paper)),
    ],
  });

  for (const [statement, of, column] of [
    ["Partitions found at rate 1e-6, %", feasible, 2],
    ["Optimal partitions found at rate 1e-6, %", optimal, 7],
  ] as const) {
    const figure = { kind: "higher", paper: TABLE_II[0][column], digits: 0 } as const;
    report.judge(
      "boltzmann",
      { statement, ...figure, ours: of(printed[0]), defaults: of(defaults), control: of(control) },
      { statement: "The same, repaired with Θ = 2", ...figure, ours: of(repaired[0]) },
      {
        statement: "The same, repaired, over all the rates",
        ...figure,
        paper: mean(TABLE_II.map((row) => row[column])),
        ours: acrossRows(repaired.map(of)),
      },
    );
  }
}

export function boltzmannTables(context: Context, report: Report): void {
  graphs(context, report);
  partitions(context, report);
}
