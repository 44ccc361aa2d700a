import { basename } from "node:path";
import { type MethodParameters, solveSync } from "../../src/index.ts";
import { listFolder } from "../support/instances.ts";
import { beside, type Context, percent, startTable } from "./report.ts";

/** The graph, its largest clique, and the percent of runs in which plain annealing and ESA found it. */
const TABLE_2: [name: string, clique: number, plain: number, esa: number][] = [
  ["MANN_a9", 16, 100, 100],
  ["c-fat200-2", 24, 98, 100],
  ["c-fat500-1", 14, 91, 98],
  ["hamming6-2", 32, 100, 100],
  ["johnson8-2-4", 4, 100, 100],
  ["johnson32-2-4", 16, 93, 99],
  ["p_hat300-3", 36, 86, 98],
  ["p_hat500-1", 9, 90, 99],
  ["sanr200_0.7", 18, 89, 98],
];

export function annealingTables(context: Context): void {
  const entries = context.folder ? listFolder(context.folder, undefined) : [];
  const seeds = context.seeds(100);
  const table = startTable(
    `Table 2: the percent of ${seeds.length} seeds that find the optimum. The last three columns are single runs.`,
    13,
    "graph",
    "defaults",
    "plain",
    "one run",
    "one plain run",
    "as printed",
  );
  for (const [name, clique, plain, esa] of TABLE_2) {
    const problem = entries.find((entry) => basename(entry.name).replace(/\.clq(\.b)?$/, "") === name)?.load();
    if (!problem) {
      table.row(name, "give a folder with this DIMACS graph");
      continue;
    }
    // A clique is the complement of a vertex cover of the complement. The target only saves the runs after a hit.
    const rate = (parameters: MethodParameters["annealing"], paper?: number): string => {
      const hits = seeds.map(
        (seed) => solveSync(problem, { method: "annealing", parameters, seed, target: clique }).objective === clique,
      );
      return beside(percent(hits), paper, 0);
    };
    const singles = [{}, { degreeFactor: false }, { T0: 50, L: 100 }].map((parameters) =>
      rate({ ...parameters, runs: 1 }),
    );
    table.row(name, rate({}, esa), rate({ degreeFactor: false }, plain), ...singles);
  }
}
