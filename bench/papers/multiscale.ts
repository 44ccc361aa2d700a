import { generate, type GeneratedSets } from "../../src/generate/index.ts";
import { type Result, solveSync } from "../../src/index.ts";
import { mean } from "../../src/support/statistics.ts";
import { columnsOf } from "./claims.ts";
import type { Context } from "./context.ts";
import { bareRun, DEFAULTS, FROZEN, type Protocol } from "./protocols.ts";
import { optimumOf } from "./references.ts";
import type { Report } from "./report.ts";
import { fewestSets, rivalPartitions, type Shape } from "./rival-partitions.ts";
import { acrossRows, differences, percents, type Sample } from "./samples.ts";
import { cell } from "./tables.ts";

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

/** The paper's ratios over all its instances. */
const MEAN_RATIOS = { partitions: 1.25, covers: 1.18 };

/** The paper's range of q, which the instances of each size take in turn. */
const DENSITIES = [0.05, 0.1, 0.2, 0.3, 0.4];
/** The paper does not give its sample size. */
const SAMPLE_SIZE = 15;
/** The defaults and the control make up to 50 runs, so they get only the first problem of each density. */
const FEWER = DENSITIES.length;

const FEWER_NOTE = ` The defaults and the control are run on only the first ${FEWER}.`;

const FINE = bareRun<"multiscale">({ scale: "fine", T0: 10 });
const COARSE = bareRun<"multiscale">({ T0: 20 });
const UNPRUNED = bareRun<"multiscale">({ T0: 0.5 });
/** Pruning is a stage of the paper's method for covers. */
const PRUNED = { ...UNPRUNED, polish: true };

/** Tables I and II as one. The paper ran the fine network on the sizes of Table I alone. */
const SIZES = [
  ...TABLE_I.map(([sets, elements, fineFound, found, fineRatio, ratio, units, speedUp]) => ({
    sets,
    elements,
    found,
    ratio,
    fine: { found: fineFound, ratio: fineRatio, units, speedUp },
  })),
  ...TABLE_II.map(([sets, elements, found, ratio]) => ({ sets, elements, found, ratio, fine: undefined })),
];

const ON_PARTITIONS = { ours: COARSE, defaults: DEFAULTS, control: FROZEN };
const ON_COVERS = { ...ON_PARTITIONS, ours: PRUNED };

/** Each row starts at another density, so that a seed's mean over the rows mixes them. */
function shapesOf(context: Context, sets: number, elements: number, row: number): Shape[] {
  return context
    .seeds(SAMPLE_SIZE)
    .map((seed) => ({ sets, elements, probability: DENSITIES[(seed + row) % DENSITIES.length], seed }));
}

/** A target only saves the runs that could not change the figure. */
function runAll(problems: readonly GeneratedSets[], protocol: Protocol<"multiscale">, targets: Sample = []): Result[] {
  const some = protocol.parameters?.runs === 1 ? problems : problems.slice(0, FEWER);
  return some.map((problem, i) =>
    solveSync(problem, { method: "multiscale", seed: i, target: targets[i], ...protocol }),
  );
}

const foundIn = (results: readonly Result[]): Sample => percents(results.map(({ objective }) => objective !== null));
const workOf = (results: readonly Result[]): number => mean(results.map(({ work }) => work));

/** Of the runs that found an answer. */
function ratiosOf(results: readonly Result[], optima: Sample): Sample {
  return results.flatMap(({ objective }, i) => (objective === null ? [] : [objective / optima[i]]));
}

function feasibility(context: Context, report: Report): void {
  const rows = SIZES.map((paper, row) => {
    const problems = shapesOf(context, paper.sets, paper.elements, row).map(
      (shape) => generate("planted-partition", shape).problem,
    );
    const anyPartition = problems.map(() => paper.sets);
    const coarse = runAll(problems, COARSE);
    const fine = paper.fine ? runAll(problems, FINE) : [];
    return {
      paper,
      ...columnsOf((column) =>
        foundIn(column === "ours" ? coarse : runAll(problems, ON_PARTITIONS[column], anyPartition)),
      ),
      fine: foundIn(fine),
      units: problems.map(({ sets }) => sets.flat().length),
      speedUp: workOf(fine) / workOf(coarse),
    };
  });
  report.add("multiscale-found", {
    caption: `Tables I and II: the percent of ${rows[0].ours.length} problems of each size in which a partition is found.${FEWER_NOTE}`,
    headings: ["N, M", "paper's, coarse", "paper's, fine", "fine units", "speed-up", "defaults", "control"],
    rows: rows.map(({ paper, ours, fine, units, speedUp, defaults, control }) => [
      `${paper.sets}, ${paper.elements}`,
      cell(ours, 0, paper.found),
      cell(fine, 0, paper.fine?.found),
      cell(units, 0, paper.fine?.units),
      cell(speedUp, 1, paper.fine?.speedUp),
      cell(defaults, 0),
      cell(control, 0),
    ]),
  });

  const [small, large] = [rows.slice(0, TABLE_I.length), rows.slice(TABLE_I.length)];
  for (const [name, some] of Object.entries({ small, large })) {
    report.judge("multiscale", {
      statement: `Partitions found in ${name} problems, %`,
      kind: "higher",
      paper: mean(some.map(({ paper }) => paper.found)),
      digits: 1,
      ...columnsOf((column) => acrossRows(some.map((row) => row[column]))),
    });
  }
  report.judge("multiscale", {
    statement: "Lead of the coarse scale over the fine, % found",
    kind: "lead",
    paper: mean(TABLE_I.map(([, , fine, coarse]) => coarse - fine)),
    digits: 1,
    ours: acrossRows(small.map(({ ours, fine }) => differences(ours, fine))),
  });
}

function quality(context: Context, report: Report): void {
  const rows = SIZES.map((paper, row) => {
    const drawn = shapesOf(context, paper.sets, paper.elements, row).map(rivalPartitions);
    const references = drawn.map(fewestSets);
    const optima = references.map(({ count }) => count);
    const problems = drawn.map(({ problem }) => problem);
    return {
      paper,
      ...columnsOf((column) => ratiosOf(runAll(problems, ON_PARTITIONS[column], optima), optima)),
      fine: paper.fine ? ratiosOf(runAll(problems, FINE), optima) : [],
      unproved: references.filter(({ isProved }) => !isProved).length,
    };
  });
  const counted = (ratios: Sample, paper?: number): string =>
    ratios.length > 0 ? `${cell(ratios, 2, paper)} of ${ratios.length}` : cell(ratios, 2, paper);
  report.add("multiscale-ratios", {
    caption: `Tables I and II: the mean ratio, and after "of" the number of partitions found, on ${context.seeds(SAMPLE_SIZE).length} problems of each size.${FEWER_NOTE}`,
    headings: ["N, M", "paper's, coarse", "paper's, fine", "defaults", "control", "optima not proved"],
    rows: rows.map(({ paper, ours, fine, defaults, control, unproved }) => [
      `${paper.sets}, ${paper.elements}`,
      counted(ours, paper.ratio),
      counted(fine, paper.fine?.ratio),
      counted(defaults),
      counted(control),
      String(unproved),
    ]),
  });
  report.judge("multiscale", {
    statement: "Ratio on partitions, with two planted",
    kind: "lower",
    paper: MEAN_RATIOS.partitions,
    digits: 2,
    ...columnsOf((column) => rows.flatMap((row) => row[column])),
  });
}

function covers(context: Context, report: Report): void {
  const rows = TABLE_I.map(([sets, elements], row) => {
    const problems = shapesOf(context, sets, elements, row).map((shape) => generate("random-cover", shape).problem);
    const optima = problems.map(optimumOf);
    return {
      size: `${sets}, ${elements}`,
      ...columnsOf((column) => ratiosOf(runAll(problems, ON_COVERS[column], optima), optima)),
      unpruned: ratiosOf(runAll(problems, UNPRUNED), optima),
      controlOnce: ratiosOf(runAll(problems, { parameters: { ...PRUNED.parameters, ...FROZEN.parameters } }), optima),
    };
  });
  report.add("multiscale-covers", {
    caption: `Table III: the mean ratio on ${rows[0].ours.length} random covers of each size.${FEWER_NOTE}`,
    headings: ["N, M", "paper's", "before pruning", "control, one run", "defaults", "control"],
    rows: rows.map(({ size, ours, unpruned, controlOnce, defaults, control }, i) => [
      size,
      cell(ours, 2, TABLE_III[i]),
      ...[unpruned, controlOnce, defaults, control].map((sample) => cell(sample, 2)),
    ]),
  });
  report.judge("multiscale", {
    statement: "Ratio on covers",
    kind: "lower",
    paper: MEAN_RATIOS.covers,
    digits: 2,
    ...columnsOf((column) => acrossRows(rows.map((row) => row[column]))),
  });
}

export function multiscaleTables(context: Context, report: Report): void {
  feasibility(context, report);
  quality(context, report);
  covers(context, report);
}
