// Races coverpack against other solvers. See docs/benchmarks.md.

import { Command, Option } from "commander";
import { formatNumber } from "../src/cli/display.ts";
import { toLimit } from "../src/cli/values.ts";
import { type ProblemType, verify } from "../src/index.ts";
import { PROBLEM_TYPES } from "../src/problems/model.ts";
import { Highs } from "./peers/highs.ts";
import { chils, numvc, nusc, shortFirst } from "./peers/native.ts";
import { generatedEntries } from "./support/generated.ts";
import { type Entry, type Instance, instanceOf, listFolder } from "./support/instances.ts";
import { type Attempt, coverpack, reaches, type Solver } from "./support/solver.ts";
import { geometricMean, median } from "./support/statistics.ts";
import { Table } from "./support/table.ts";

interface Flags {
  readonly seeds: number;
  readonly timeLimit: number;
  readonly only?: string;
  readonly type?: ProblemType;
  readonly prove?: boolean;
  readonly cut?: boolean;
  readonly highs: boolean;
  readonly numvc?: string;
  readonly chils?: string;
  readonly nusc?: string;
}

/** The native solvers' clocks are no finer than this. */
const SHORTEST_MS = 10;

/** One solver's runs on one instance. */
interface Series {
  readonly solver: Solver;
  readonly attempts: readonly Attempt[];
  /** The median objective; infinitely bad without an answer. */
  readonly value: number;
}

const program = new Command("npm run bench --")
  .argument("[folder]", "instances, with or without an index.tsv (default: generated ones)")
  .option("--seeds <count>", "runs of each solver on each instance", toLimit, 3)
  .option("--time-limit <seconds>", "for each run", toLimit, 2)
  .option("--only <pattern>", "only instances whose family/name matches")
  .addOption(new Option("--type <type>", "for a folder with no index (default: by extension)").choices(PROBLEM_TYPES))
  .option("--prove", "run coverpack on past the best known value, to time its proofs")
  .option("--cut", "stop a native solver once another has surely beaten it")
  .option("--no-highs", "leave out the npm package highs")
  .option("--numvc <binary>", "race LibMVC's NuMVC")
  .option("--chils <binary>", "race CHILS")
  .option("--nusc <binary>", "race NuSC")
  .parse();
const flags = program.opts<Flags>();

async function runSeries(solver: Solver, instance: Instance, { name, best }: Entry, seconds: number): Promise<Series> {
  const { sense } = instance.model;
  const attempts: Attempt[] = [];
  for (let seed = 1; seed <= flags.seeds; seed++) attempts.push(await solver.run(instance, { seed, seconds, best }));
  const costs = attempts.map(({ selected }) => {
    const verdict = selected && verify(instance.problem, selected);
    if (verdict?.feasible === false) {
      console.error(`${solver.name} gave a wrong answer on ${name}: ${verdict.violations[0].message}`);
      if (solver === ours) process.exitCode = 1;
    }
    return verdict?.feasible ? sense * verdict.objective : Infinity;
  });
  return { solver, attempts, value: sense * median(costs) };
}

function timeTo({ attempts }: Series, target: number): number {
  return median(attempts.map((attempt) => attempt.timeTo(target)));
}

function seconds(ms: number): string {
  return Number.isFinite(ms) ? (ms / 1000).toFixed(3) : "-";
}

function bestValue(field: readonly Series[], { model }: Instance): number {
  return model.sense * Math.min(...field.map(({ value }) => model.sense * value));
}

/** How many times sooner coverpack reaches the best native solver's final value. A miss counts as ten time limits. */
function speedUp(own: Series, rivals: readonly Series[], instance: Instance): number {
  const target = bestValue(rivals, instance);
  const counted = (series: Series): number =>
    Math.max(SHORTEST_MS, Math.min(timeTo(series, target), 10_000 * flags.timeLimit));
  return Math.min(...rivals.map(counted)) / counted(own);
}

/** With `--cut`, a native solver gets no longer than another took to the best known value: it has lost by then. */
function secondsFor(solver: Solver, earlier: readonly Series[], { best }: Entry): number {
  if (!flags.cut || best === undefined || !natives.includes(solver)) return flags.timeLimit;
  const times = earlier
    .filter((series) => natives.includes(series.solver))
    .map((series) => timeTo(series, best) / 1000);
  return Math.min(flags.timeLimit, 0.05 + Math.min(...times));
}

const ours = coverpack(flags.prove ?? false);
const highs = new Highs();
const natives = [
  flags.numvc && numvc(flags.numvc),
  flags.chils && shortFirst(chils(flags.chils)),
  flags.nusc && shortFirst(nusc(flags.nusc)),
].filter((solver) => typeof solver === "object");
const solvers: Solver[] = [ours, ...natives, ...(flags.highs ? [highs] : [])];
const entries = (program.args[0] ? listFolder(program.args[0], flags.type) : generatedEntries()).filter(
  ({ family, name }) => new RegExp(flags.only ?? "").test(`${family}/${name}`),
);
if (entries.length === 0) program.error("no instances found");

for (const entry of generatedEntries())
  await ours.run(instanceOf(entry.load()), { seed: 1, seconds: 0.3, best: undefined });

console.log(
  `Medians of ${flags.seeds} runs of ${flags.timeLimit} s. The target is the best known value, or else the best here.\n`,
);
const table = new Table({
  instance: 16,
  solver: 9,
  value: 12,
  gap: 7,
  "s to target": 0,
  "s to proof": 0,
  "speed-up": 0,
});
const speedUps = new Map<string, number[]>();
const hits = new Map(solvers.map((solver) => [solver, { reached: 0, tried: 0 }]));

for (const entry of entries) {
  const instance = instanceOf(entry.load());
  const field: Series[] = [];
  for (const solver of solvers) {
    if (solver.serves(instance.model))
      field.push(await runSeries(solver, instance, entry, secondsFor(solver, field, entry)));
  }
  const target = entry.best ?? bestValue(field, instance);
  const rivals = field.filter(({ solver, value }) => natives.includes(solver) && Number.isFinite(value));
  const ratio = rivals.length > 0 ? speedUp(field[0], rivals, instance) : undefined;
  if (ratio !== undefined) speedUps.set(entry.family, [...(speedUps.get(entry.family) ?? []), ratio]);

  for (const series of field) {
    const { solver, attempts, value } = series;
    const found = Number.isFinite(value);
    const gap = value === target ? 0 : (100 * instance.model.sense * (value - target)) / Math.abs(target);
    const count = hits.get(solver)!;
    count.tried++;
    count.reached += Number(found && reaches(value, target, instance.model));
    table.row(
      entry.name,
      solver.name,
      found ? formatNumber(value) : "none",
      found ? `${Number(gap.toFixed(2))}%` : "-",
      seconds(timeTo(series, target)),
      seconds(median(attempts.map(({ provedMs }) => provedMs ?? Infinity))),
      solver === ours && ratio !== undefined ? ratio.toFixed(2) : "",
    );
  }
}
highs.stop();

console.log();
for (const [{ name }, { reached, tried }] of hits) console.log(`${name} reached the target on ${reached} of ${tried}.`);
for (const [family, ratios] of speedUps) {
  console.log(
    `${family}: a speed-up of ${geometricMean(ratios).toFixed(2)} to the best native value (geometric mean of ${ratios.length}).`,
  );
}
