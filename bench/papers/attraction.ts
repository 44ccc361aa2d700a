import { between } from "../../src/generate/draw.ts";
import { generate, type GeneratedGraph } from "../../src/generate/index.ts";
import { type Label, type MethodParameters, type Problem, solveSync } from "../../src/index.ts";
import { seededRandom } from "../../src/support/random.ts";
import { weightOverDegree } from "../baselines/greedy.ts";
import { mean } from "../../src/support/statistics.ts";
import { beside, type Context, optimumOf, percent, startTable, valueOf } from "./report.ts";

/** The table, ε, dt, γ; then percent optimal and the mean ratio, unweighted and weighted. */
const TABLES_3_TO_5 = [
  [3, 1e-4, 1e-3, 200, 35.4, 0.896, 28.57, 0.95],
  [3, 1e-6, 1e-3, 200, 40.99, 0.915, 31.68, 0.954],
  [3, 1e-8, 1e-3, 200, 53.42, 0.942, 31.68, 0.954],
  [4, 1e-8, 1e-1, 200, 28.57, 0.896, 11.8, 0.87],
  [4, 1e-8, 1e-2, 200, 41.61, 0.933, 18.01, 0.904],
  [5, 1e-8, 1e-3, 100, 41.61, 0.912, 33.54, 0.958],
  [5, 1e-8, 1e-3, 150, 45.34, 0.926, 33.54, 0.956],
  [5, 1e-8, 1e-3, 250, 57.14, 0.947, 28.57, 0.95],
];

interface Sample<P extends Problem> {
  readonly problems: readonly P[];
  readonly optima: readonly number[];
}

function solved<P extends Problem>(problems: P[]): Sample<P> {
  return { problems, optima: problems.map(optimumOf) };
}

/** As in the paper: 89 in 161 regular, 15 to 100 vertices, degrees up to 7, and at most 200 edges. */
function paperGraph(seed: number, maxWeight: number): GeneratedGraph {
  const random = seededRandom(`shape ${seed}`);
  const degree = between(random, 2, 7);
  const vertices = 2 * between(random, 8, Math.min(50, Math.floor(200 / degree)));
  const isRegular = (seed * 89) % 161 < 89;
  const options = { vertices, maxWeight, seed };
  return (
    isRegular
      ? generate("regular", { ...options, degree })
      : generate("bounded-degree", { ...options, maxDegree: degree })
  ).problem;
}

/** Percent optimal and the mean ratio. */
function score<P extends Problem>(
  { problems, optima }: Sample<P>,
  pick: (problem: P, seed: number) => Label[],
  paper: number[] = [],
): string[] {
  const ratios = problems.map((problem, i) => valueOf(problem, pick(problem, i)) / optima[i]);
  return [beside(percent(ratios.map((ratio) => ratio === 1)), paper[0]), beside(mean(ratios), paper[1], 3)];
}

function attraction(
  parameters: MethodParameters["attraction"],
  polish = true,
): (problem: Problem, seed: number) => Label[] {
  return (problem, seed) => solveSync(problem, { method: "attraction", parameters, seed, polish }).selected;
}

function graphs(context: Context): void {
  const [plain, weighted] = [1, 30].map((maxWeight) =>
    solved(context.seeds(161).map((seed) => paperGraph(seed, maxWeight))),
  );
  const headings = ["% optimal", "ratio", "% optimal, weighted", "ratio, weighted"];
  const table = startTable(
    `Tables 1 and 2: ${plain.problems.length} graphs, unweighted and with weights from 1 to 30.`,
    32,
    "method",
    ...headings,
  );
  const [first, second] = [
    { runs: 1, dt: 1e-3, gamma: 250 },
    { runs: 1, dt: 1e-4, gamma: 200 },
  ];
  table.row("defaults", ...score(plain, attraction({})), ...score(weighted, attraction({})));
  table.row(
    "one run, the paper's parameters",
    ...score(plain, attraction(first), [57.14, 0.947]),
    ...score(weighted, attraction(second), [39.75, 0.963]),
  );
  table.row(
    "the same, not completed",
    ...score(plain, attraction(first, false)),
    ...score(weighted, attraction(second, false)),
  );
  const [kept, updated] = [true, false].map(
    (firstDegrees) => (problem: GeneratedGraph) => weightOverDegree(problem, firstDegrees),
  );
  table.row(
    "w/δ greedy, first degrees",
    ...score(plain, kept, [41.61, 0.918]),
    ...score(weighted, kept, [36.65, 0.959]),
  );
  table.row("w/δ greedy, degrees updated", ...score(plain, updated), ...score(weighted, updated));

  const variations = startTable(
    "Tables 3 to 5: one run on the same graphs. Table 3's last row is also in the other two.",
    26,
    "table: ε, dt, γ",
    ...headings,
  );
  for (const [number, epsilon, dt, gamma, ...paper] of TABLES_3_TO_5) {
    const run = attraction({ runs: 1, epsilon, dt, gamma });
    variations.row(
      `${number}: ${epsilon.toExponential()}, ${dt}, ${gamma}`,
      ...score(plain, run, paper),
      ...score(weighted, run, paper.slice(2)),
    );
  }
}

function covers(context: Context): void {
  const sample = solved(
    context.seeds(150).map((seed) => {
      const random = seededRandom(`shape ${seed}`);
      return generate("random-cover", {
        sets: between(random, 8, 20),
        elements: between(random, 10, 30),
        probability: 0.3,
        seed,
      }).problem;
    }),
  );
  const table = startTable(
    `Section 4: ${sample.problems.length} set covers. Ours are all feasible; 76% of the paper's were.`,
    20,
    "method",
    "% optimal",
    "ratio",
  );
  table.row("defaults", ...score(sample, attraction({})));
  table.row("one run, not pruned", ...score(sample, attraction({ runs: 1 }, false), [2, 2.22]));
}

export function attractionTables(context: Context): void {
  graphs(context);
  covers(context);
}
