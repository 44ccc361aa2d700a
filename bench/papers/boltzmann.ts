import { generate } from "../../src/generate/index.ts";
import { type MethodParameters, solveSync } from "../../src/index.ts";
import { johnson } from "../baselines/greedy.ts";
import { mean } from "../../src/support/statistics.ts";
import { beside, type Context, percent, startTable, valueOf } from "./report.ts";

type Parameters = MethodParameters["boltzmann"];

/** Percent optimal; mean and largest error for independent set; the same for vertex cover. */
const TABLE_I: [name: string, parameters: Parameters | undefined, paper: number[]][] = [
  ["rate 1e-2", { rate: 1e-2 }, [28.3, 9.9, 33.3, 7.6, 40]],
  ["rate 1e-5", { rate: 1e-5 }, [84.3, 1.5, 16.7, 0.94, 10]],
  ["rate 7e-6", { rate: 7e-6 }, [86.2, 1.4, 16.7, 0.9, 11.1]],
  ["rate 1e-6: defaults", {}, [87.1, 1.3, 16.7, 0.73, 10]],
  ["growing ε", { epsilon: 0.01, epsilonGrowth: 1e-4 }, []],
  ["parallel", { parallel: true }, []],
  ["Johnson's greedy", undefined, [34.4, 8.4, 28.6, 6.4, 22.2]],
];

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
  { rate: 1e-6, errors: [8.6, 8.7, 8.5, 8.7, 9], error: 9.4, covered: 98.4 },
  { rate: 7e-6, errors: [9, 7.6, 8, 7.9], error: 7.9, covered: 98.7 },
];

function graphs(context: Context): void {
  const sample = context
    .seeds(224)
    .map((seed) => generate("composed", { parts: [1, 3, 1, 4][seed % 4], type: "vertex-cover", seed }));
  const table = startTable(
    `Table I: ${sample.length} graphs, half of 15 to 25 vertices and half composed of 3 or 4 such. Errors in percent.`,
    20,
    "method",
    "% optimal",
    "IS mean error",
    "IS max error",
    "VC mean error",
    "VC max error",
  );
  for (const [name, parameters, paper] of TABLE_I) {
    const excesses = sample.map(({ problem, optimum }, seed) => {
      const cover = parameters
        ? solveSync(problem, { method: "boltzmann", parameters, seed }).selected
        : johnson(problem);
      return valueOf(problem, cover) - optimum!;
    });
    const setErrors = excesses.map((excess, i) => (100 * excess) / (sample[i].problem.vertices - sample[i].optimum!));
    const coverErrors = excesses.map((excess, i) => (100 * excess) / sample[i].optimum!);
    const figures = [
      percent(excesses.map((excess) => excess === 0)),
      mean(setErrors),
      Math.max(...setErrors),
      mean(coverErrors),
      Math.max(...coverErrors),
    ];
    table.row(name, ...figures.map((figure, i) => beside(figure, paper[i])));
  }
}

function partitions(context: Context): void {
  const sample = context.seeds(50).map((seed) => generate("composed-partition", { parts: 2 + (seed % 3), seed }));
  const run = (parameters: Parameters): { missing: number; error: number; covered: number }[] =>
    sample.map(({ problem, optimum }, seed) => {
      const { selected, uncovered } = solveSync(problem, { method: "boltzmann", parameters, seed });
      const error = (100 * Math.abs(selected.length - optimum!)) / optimum!;
      return { missing: uncovered.length, error, covered: 100 * (1 - uncovered.length / problem.elements) };
    });

  const table = startTable(
    `Table II: ${sample.length} partitions of 20 to 48 elements, in percent. The paper's rows use Θ = 2 and ε = 0.1.`,
    20,
    "parameters",
    "feasible",
    "1 uncovered",
    "2 uncovered",
    "3 uncovered",
    "4 or more",
    "optimal",
  );
  const row = (name: string, parameters: Parameters, paper: number[] = []): void => {
    const runs = run(parameters);
    const shares = [0, 1, 2, 3, 4].map((count) => percent(runs.map(({ missing }) => Math.min(missing, 4) === count)));
    shares.push(percent(runs.map(({ missing, error }) => missing === 0 && error === 0)));
    table.row(name, ...shares.map((share, i) => beside(share, paper[i], 0)));
  };
  const asPrinted = { T0: 2, Theta: 2, epsilon: 0.1 };
  for (const [T0, rate, ...paper] of TABLE_II)
    row(`T0 ${T0}, rate ${rate.toExponential()}`, { ...asPrinted, T0, rate }, paper);
  row("Θ = Σc, T0 2", { ...asPrinted, Theta: "sum" });
  row("Θ = Σc", { Theta: "sum" });
  row("defaults", {});

  const errors = startTable(
    "Tables III and IV: the error in the number of sets, in percent, by how many elements may be uncovered.",
    6,
    "rate",
    "none",
    "≤ 1",
    "≤ 2",
    "≤ 3",
    "≤ 4",
    "max error",
    "all runs",
    "% covered",
  );
  for (const paper of TABLES_III_AND_IV) {
    const runs = run({ ...asPrinted, rate: paper.rate });
    const within = (count: number): number[] =>
      runs.filter(({ missing }) => missing <= count).map(({ error }) => error);
    errors.row(
      paper.rate.toExponential(),
      ...[0, 1, 2, 3, 4].map((count) => beside(mean(within(count)), paper.errors[count])),
      beside(Math.max(...within(4)), 44),
      beside(mean(within(Infinity)), paper.error),
      beside(mean(runs.map(({ covered }) => covered)), paper.covered),
    );
  }
}

export function boltzmannTables(context: Context): void {
  graphs(context);
  partitions(context);
}
