import { between } from "../../src/generate/draw.ts";
import { generate, type GeneratedGraph, type GeneratedSets } from "../../src/generate/index.ts";
import { type Label, type Problem, solveSync } from "../../src/index.ts";
import { seededRandom } from "../../src/support/random.ts";
import { weightOverDegree } from "../baselines/greedy.ts";
import { type Column, columnsOf } from "./claims.ts";
import type { Context } from "./context.ts";
import { bareRun, DEFAULTS, type Protocol, STILL_COVER, STILL_EDGES } from "./protocols.ts";
import { optimumOf, valueOf } from "./references.ts";
import type { Report } from "./report.ts";
import { differences, percents, type Sample } from "./samples.ts";
import { cell } from "./tables.ts";

/** Percent optimal and the mean ratio, of the method and of the greedy rule. */
const TABLES_1_AND_2 = [
  { name: "unweighted", maxWeight: 1, dt: 1e-3, gamma: 250, method: [57.14, 0.947], greedy: [41.61, 0.918] },
  { name: "weighted", maxWeight: 30, dt: 1e-4, gamma: 200, method: [39.75, 0.963], greedy: [36.65, 0.959] },
];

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

/** What the paper says of each parameter, and the better and the worse row of the table above. */
const TRENDS = [
  ["Gain in ratio from a smaller ε, unweighted", 2, 0],
  ["Gain in ratio from a smaller dt, unweighted", 2, 3],
  ["Gain in ratio from a larger γ, unweighted", 7, 5],
] as const;

/** Percent optimal and the mean ratio, on covers. */
const SECTION_4 = [2, 2.22];

const HEADINGS = ["% optimal", "ratio", "% optimal, weighted", "ratio, weighted"];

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

function paperCover(seed: number): GeneratedSets {
  const random = seededRandom(`shape ${seed}`);
  const shape = { sets: between(random, 8, 20), elements: between(random, 10, 30) };
  return generate("random-cover", { ...shape, probability: 0.3, seed }).problem;
}

type Picker<P> = (problem: P, seed: number) => Label[];

/** Gives, for a way of picking, each problem's ratio to its optimum. */
function ratiosOn<P extends Problem>(problems: readonly P[]): (pick: Picker<P>) => Sample {
  const optima = problems.map(optimumOf);
  return (pick) => problems.map((problem, i) => valueOf(problem, pick(problem, i)) / optima[i]);
}

function attraction(protocol: Protocol<"attraction">): Picker<Problem> {
  return (problem, seed) => solveSync(problem, { method: "attraction", seed, ...protocol }).selected;
}

const optimal = (ratios: Sample): Sample => percents(ratios.map((ratio) => ratio === 1));

function cells(ratios: Sample, paper: readonly number[] = []): string[] {
  return [cell(optimal(ratios), 1, paper[0]), cell(ratios, 3, paper[1])];
}

type GraphRatios = (pick: Picker<GeneratedGraph>) => Sample;

function comparisons(families: readonly GraphRatios[], count: number, report: Report): void {
  const columns = TABLES_1_AND_2.map(({ name, dt, gamma, method, greedy }, i) => {
    const printed = bareRun<"attraction">({ dt, gamma, epsilon: 1e-8 });
    const protocols = [printed, { ...printed, polish: true }, DEFAULTS, STILL_EDGES];
    const [ours, completed, defaults, control] = protocols.map((protocol) => families[i](attraction(protocol)));
    const [first, updated] = [true, false].map((keeps) => families[i]((problem) => weightOverDegree(problem, keeps)));
    const samples = (of: (ratios: Sample) => Sample): Record<Column, Sample> =>
      columnsOf((column) => of({ ours, defaults, control }[column]));
    report.judge(
      "attraction",
      { statement: `Ratio, ${name}`, kind: "higher", paper: method[1], digits: 3, ours, defaults, control },
      {
        statement: `Graphs solved optimally, ${name}, %`,
        kind: "higher",
        paper: method[0],
        digits: 1,
        ...samples(optimal),
      },
      {
        statement: `Lead over greedy with initial degrees, ${name}`,
        kind: "lead",
        paper: method[1] - greedy[1],
        digits: 3,
        ...samples((ratios) => differences(ratios, first)),
      },
    );
    return [
      cells(ours, method),
      cells(first, greedy),
      ...[updated, completed, defaults, control].map((each) => cells(each)),
    ];
  });
  const names = [
    "paper's",
    "greedy, initial degrees",
    "greedy, degrees updated",
    "paper's, then completed",
    "defaults",
    "control",
  ];
  report.add("attraction-graphs", {
    caption: `Tables 1 and 2: ${count} graphs, unweighted and with weights from 1 to 30.`,
    headings: ["protocol", ...HEADINGS],
    rows: names.map((name, row) => [name, ...columns.flatMap((column) => column[row])]),
  });
}

function variations(families: readonly GraphRatios[], report: Report): void {
  const rows = TABLES_3_TO_5.map(([table, epsilon, dt, gamma, ...paper]) => {
    const [plain, weighted] = families.map((ratios) =>
      ratios(attraction(bareRun<"attraction">({ epsilon, dt, gamma }))),
    );
    return { name: `${table}: ${epsilon.toExponential()}, ${dt}, ${gamma}`, plain, weighted, paper };
  });
  report.add("attraction-parameters", {
    caption:
      "Tables 3 to 5: the paper's protocol on the same graphs. Table 3's last row also belongs to Tables 4 and 5.",
    headings: ["table: ε, dt, γ", ...HEADINGS],
    rows: rows.map(({ name, plain, weighted, paper }) => [
      name,
      ...cells(plain, paper),
      ...cells(weighted, paper.slice(2)),
    ]),
  });
  for (const [statement, better, worse] of TRENDS) {
    const paper = rows[better].paper[1] - rows[worse].paper[1];
    const ours = differences(rows[better].plain, rows[worse].plain);
    report.judge("attraction", { statement, kind: "lead", paper, digits: 3, ours });
  }
}

function covers(context: Context, report: Report): void {
  const ratios = ratiosOn(context.seeds(150).map(paperCover));
  const protocols = [
    bareRun<"attraction">({ gamma: 1e-3, epsilon: 1e-3 }),
    bareRun<"attraction">({}),
    DEFAULTS,
    STILL_COVER,
  ];
  const [ours, retuned, defaults, control] = protocols.map((protocol) => ratios(attraction(protocol)));
  report.add("attraction-covers", {
    caption: `Section 4: ${ours.length} set covers.`,
    headings: ["protocol", "% optimal", "ratio"],
    rows: [
      ["repaired, with the paper's γ and ε", ...cells(ours, SECTION_4)],
      ["repaired, with our γ and ε", ...cells(retuned)],
      ["defaults", ...cells(defaults)],
      ["control", ...cells(control)],
    ],
  });
  const statement = "Ratio on covers, with the update repaired";
  report.judge("attraction", { statement, kind: "lower", paper: SECTION_4[1], digits: 2, ours, defaults, control });
}

export function attractionTables(context: Context, report: Report): void {
  const seeds = context.seeds(161);
  const families = TABLES_1_AND_2.map(({ maxWeight }) => ratiosOn(seeds.map((seed) => paperGraph(seed, maxWeight))));
  comparisons(families, seeds.length, report);
  variations(families, report);
  covers(context, report);
}
