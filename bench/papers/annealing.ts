import { type Problem, solveSync } from "../../src/index.ts";
import { mean } from "../../src/support/statistics.ts";
import { verdictOf } from "./claims.ts";
import type { Context } from "./context.ts";
import { bareRun, DEFAULTS, FROZEN, type Protocol } from "./protocols.ts";
import type { Report } from "./report.ts";
import { acrossRows, differences, percents, type Sample } from "./samples.ts";
import { cell } from "./tables.ts";

/** Each graph's largest clique, and the percent of runs in which plain annealing and ESA found it. */
const TABLE_2 = [
  { name: "MANN_a9", clique: 16, plain: 100, esa: 100 },
  { name: "c-fat200-2", clique: 24, plain: 98, esa: 100 },
  { name: "c-fat500-1", clique: 14, plain: 91, esa: 98 },
  { name: "hamming6-2", clique: 32, plain: 100, esa: 100 },
  { name: "johnson8-2-4", clique: 4, plain: 100, esa: 100 },
  { name: "johnson32-2-4", clique: 16, plain: 93, esa: 99 },
  { name: "p_hat300-3", clique: 36, plain: 86, esa: 98 },
  { name: "p_hat500-1", clique: 9, plain: 90, esa: 99 },
  { name: "sanr200_0.7", clique: 18, plain: 89, esa: 98 },
];

export const ANNEALING_GRAPHS = TABLE_2.map(({ name }) => name);

const PRINTED = { T0: 50, alpha: 0.95, L: 100, ST: 10 };

/** Ten trials for each vertex of the largest graph bring a frozen network to rest. */
const CONTROL = { parameters: { ...FROZEN.parameters, L: 5000 } };

type Rates = Record<"printed" | "printedPlain" | "long" | "longPlain" | "defaults" | "control", Sample>;

function ratesOn(problem: Problem, clique: number, seeds: readonly number[]): Rates {
  // A clique is the complement of a vertex cover of the complement. The target only saves the runs after a hit.
  const rate = (protocol: Protocol<"annealing">): Sample =>
    percents(
      seeds.map(
        (seed) => solveSync(problem, { method: "annealing", seed, target: clique, ...protocol }).objective === clique,
      ),
    );
  return {
    printed: rate(bareRun<"annealing">(PRINTED)),
    printedPlain: rate(bareRun<"annealing">({ ...PRINTED, degreeFactor: false })),
    long: rate(bareRun<"annealing">({})),
    longPlain: rate(bareRun<"annealing">({ degreeFactor: false })),
    defaults: rate(DEFAULTS),
    control: rate(CONTROL),
  };
}

export function annealingTables(context: Context, report: Report): void {
  const seeds = context.seeds(100);
  const graphs = TABLE_2.flatMap((paper) => {
    const problem = context.entry(paper.name)?.load();
    if (!problem) console.log(`${paper.name} is left out: give a folder that has this DIMACS graph.`);
    return problem ? [{ ...paper, ...ratesOn(problem, paper.clique, seeds) }] : [];
  });
  if (graphs.length === 0) return;
  report.add("annealing", {
    caption: `Table 2: the percent of ${seeds.length} seeds that find the optimum. The verdict judges the paper's protocol.`,
    headings: ["graph", "paper's", "verdict", "paper's, plain", "long", "long, plain", "defaults", "control"],
    rows: graphs.map((graph) => [
      graph.name,
      cell(graph.printed, 0, graph.esa),
      verdictOf({ kind: "higher", paper: graph.esa, ours: graph.printed }),
      cell(graph.printedPlain, 0, graph.plain),
      ...[graph.long, graph.longPlain, graph.defaults, graph.control].map((sample) => cell(sample, 0)),
    ]),
  });

  const overall = (column: keyof Rates): Sample => acrossRows(graphs.map((graph) => graph[column]));
  const rate = { kind: "higher", paper: mean(graphs.map(({ esa }) => esa)), digits: 1 } as const;
  const lead = { kind: "lead", paper: mean(graphs.map(({ esa, plain }) => esa - plain)), digits: 1 } as const;
  const repaired = "The same, repaired with long chains";
  report.judge(
    "annealing",
    {
      statement: "Runs that find the optimum, %",
      ...rate,
      ours: overall("printed"),
      defaults: overall("defaults"),
      control: overall("control"),
    },
    { statement: repaired, ...rate, ours: overall("long") },
    {
      statement: "Lead over plain annealing, % optimal",
      ...lead,
      ours: differences(overall("printed"), overall("printedPlain")),
    },
    { statement: repaired, ...lead, ours: differences(overall("long"), overall("longPlain")) },
  );
}
