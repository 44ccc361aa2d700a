import { generate, type GeneratedGraph } from "../../src/generate/index.ts";
import { type MethodParameters, type Result, solveSync } from "../../src/index.ts";
import { barYehudaEven } from "../baselines/bar-yehuda-even.ts";
import { expectedClique } from "../baselines/expected-clique.ts";
import { clarkson, johnson, maximalMatching } from "../baselines/greedy.ts";
import { iteratedHopfield } from "../baselines/ihn.ts";
import { mean } from "../../src/support/statistics.ts";
import { type Column, columnsOf } from "./claims.ts";
import type { Context } from "./context.ts";
import { DEFAULTS, type Protocol, UNADAPTED } from "./protocols.ts";
import { valueOf } from "./references.ts";
import type { Report } from "./report.ts";
import { acrossRows, differences, type Sample } from "./samples.ts";
import { cell } from "./tables.ts";

/** n, p; then C(n, p), and the mean clique of ASNM and of IHN. */
const TABLE_1 = [
  [200, 0.2, 6.2, 5.76, 5.53],
  [200, 0.5, 11.6, 10.73, 10.23],
  [200, 0.8, 26.6, 24.13, 22.96],
  [400, 0.2, 7, 6.2, 6.06],
  [400, 0.5, 13.3, 12.3, 11.83],
  [400, 0.8, 31.7, 28.7, 26.8],
  [600, 0.2, 7.4, 6.96, 6.76],
  [600, 0.5, 14.2, 13.1, 12.53],
  [600, 0.8, 34.6, 31.4, 29.83],
];

/** n; then the mean cover of ASNM, Greedy, WG, BE and MM. */
const TABLE_2 = [
  [100, 68.6, 72.7, 76.9, 91.8, 93.6],
  [200, 157.3, 164.8, 172.7, 190.6, 192.8],
  [300, 251.6, 260.3, 273.3, 290.9, 293.2],
  [400, 348.7, 357.8, 372.1, 390.6, 393.6],
  [500, 447.4, 458.1, 475.2, 491.1, 494.3],
];

const SAMPLE_SIZE = 30;
/** On the largest graphs, random order would take longer than the rest of the table. */
const MOST_FOR_RANDOM_ORDER = 500;
/** Figure 5 has α from 1 to n, for n = 100. The text puts the turn at n / 10. */
const ALPHAS = [1, 2, 3, 5, 10, 20, 50, 100];

/** The best of ten runs, not completed. */
function printed(changes: MethodParameters["adaptive"] = {}): Protocol<"adaptive"> {
  return { parameters: { runs: 10, alpha: 10, beta: 1, ...changes }, polish: false };
}

function graphsOf(
  context: Context,
  type: "clique" | "vertex-cover",
  vertices: number,
  probability: number,
): GeneratedGraph[] {
  return context.seeds(SAMPLE_SIZE).map((seed) => generate("gnp", { type, vertices, probability, seed }).problem);
}

function runAll(graphs: readonly GeneratedGraph[], protocol: Protocol<"adaptive">): Result[] {
  return graphs.map((problem, seed) => solveSync(problem, { method: "adaptive", seed, ...protocol }));
}

const sizesOf = (results: readonly Result[]): Sample => results.map(({ selected }) => selected.length);

function baselineOn(graphs: readonly GeneratedGraph[], baseline: (problem: GeneratedGraph) => number[]): Sample {
  return graphs.map((problem) => valueOf(problem, baseline(problem)));
}

type Sizes = Record<Column | "random", Sample>;

const HEADINGS = ["paper's", "random order", "defaults", "control"];

function sizesOn(graphs: readonly GeneratedGraph[]): Sizes {
  const [ours, defaults, control] = [printed(), DEFAULTS, UNADAPTED].map((protocol) =>
    sizesOf(runAll(graphs, protocol)),
  );
  const isAffordable = graphs[0].vertices <= MOST_FOR_RANDOM_ORDER;
  return { ours, defaults, control, random: isAffordable ? sizesOf(runAll(graphs, printed({ order: "random" }))) : [] };
}

function cells({ ours, random, defaults, control }: Sizes, digits: number, paper: number): string[] {
  return [cell(ours, digits, paper), ...[random, defaults, control].map((sample) => cell(sample, digits))];
}

/** A figure over all of a table's rows, under each protocol that a claim shows. */
function overall<Row extends Sizes>(
  rows: readonly Row[],
  of = (sizes: Sample, _row: Row): Sample => sizes,
): Record<Column, Sample> {
  return columnsOf((column) => acrossRows(rows.map((row) => of(row[column], row))));
}

function cliques(context: Context, report: Report): void {
  const rows = TABLE_1.map(([n, p, expected, asnm, ihn]) => {
    const graphs = graphsOf(context, "clique", n, p);
    return { n, p, paper: { expected, asnm, ihn }, ...sizesOn(graphs), ihn: baselineOn(graphs, iteratedHopfield) };
  });
  report.add("adaptive-cliques", {
    caption: `Table 1: the mean size of the clique found in ${rows[0].ours.length} graphs G(n, p).`,
    headings: ["n, p", "C(n, p)", "IHN", ...HEADINGS],
    rows: rows.map((row) => [
      `${row.n}, ${row.p}`,
      cell(expectedClique(row.n, row.p), 1, row.paper.expected),
      cell(row.ihn, 2, row.paper.ihn),
      ...cells(row, 2, row.paper.asnm),
    ]),
  });
  report.judge(
    "adaptive",
    {
      statement: "Clique, as a percent of C(n, p)",
      kind: "higher",
      paper: mean(rows.map(({ n, p, paper }) => (100 * paper.asnm) / expectedClique(n, p))),
      digits: 1,
      ...overall(rows, (sizes, { n, p }) => sizes.map((size) => (100 * size) / expectedClique(n, p))),
    },
    {
      statement: "Lead over IHN, in vertices",
      kind: "lead",
      paper: mean(rows.map(({ paper }) => paper.asnm - paper.ihn)),
      digits: 2,
      ...overall(rows, (sizes, { ihn }) => differences(sizes, ihn)),
    },
  );
}

function covers(context: Context, report: Report): void {
  const rows = TABLE_2.map(([n, asnm, ...others]) => {
    const graphs = graphsOf(context, "vertex-cover", n, 0.1);
    const baselines = [johnson, clarkson, barYehudaEven, maximalMatching].map((each) => baselineOn(graphs, each));
    return { n, paper: { asnm, others }, ...sizesOn(graphs), baselines };
  });
  report.add("adaptive-covers", {
    caption: `Table 2: the mean size of the vertex cover found in ${rows[0].ours.length} graphs G(n, 0.1).`,
    headings: ["n", "Johnson", "Clarkson", "Bar-Yehuda, Even", "matching", ...HEADINGS],
    rows: rows.map((row) => [
      String(row.n),
      ...row.baselines.map((sizes, i) => cell(sizes, 1, row.paper.others[i])),
      ...cells(row, 1, row.paper.asnm),
    ]),
  });
  report.judge(
    "adaptive",
    {
      statement: "Size of a vertex cover",
      kind: "lower",
      paper: mean(rows.map(({ paper }) => paper.asnm)),
      digits: 1,
      ...overall(rows),
    },
    {
      statement: "Lead over Johnson's rule, in vertices",
      kind: "lead",
      paper: mean(rows.map(({ paper }) => paper.others[0] - paper.asnm)),
      digits: 1,
      ...overall(rows, (sizes, { baselines }) => differences(baselines[0], sizes)),
    },
  );
}

function sweep(context: Context, report: Report): void {
  const graphs = graphsOf(context, "vertex-cover", 100, 0.5);
  const rows = ALPHAS.map((alpha) => {
    const results = runAll(graphs, printed({ alpha }));
    return {
      alpha,
      ours: sizesOf(results),
      work: results.map(({ work }) => work / 1e6),
      random: sizesOf(runAll(graphs, printed({ alpha, order: "random" }))),
      completed: sizesOf(runAll(graphs, { parameters: { alpha } })),
    };
  });
  report.add("adaptive-alpha", {
    caption: `Figure 5: the mean size of the vertex cover found in ${graphs.length} graphs G(100, 0.5), by α.`,
    headings: ["α", "paper's", "millions of ticks", "random order", "defaults with this α"],
    rows: rows.map(({ alpha, ours, work, random, completed }) => [
      String(alpha),
      ...[ours, work, random, completed].map((sample) => cell(sample, 2)),
    ]),
  });
  const gain = (from: number, to: number): Sample =>
    differences(rows[ALPHAS.indexOf(from)].ours, rows[ALPHAS.indexOf(to)].ours);
  report.judge(
    "adaptive",
    { statement: "Gain from α = 1 to n / 10, in vertices", kind: "lead", paper: NaN, digits: 2, ours: gain(1, 10) },
    { statement: "No gain from α = n / 10 to n, in vertices", kind: "lower", paper: 0, digits: 2, ours: gain(10, 100) },
  );
}

export function adaptiveTables(context: Context, report: Report): void {
  cliques(context, report);
  covers(context, report);
  sweep(context, report);
}
