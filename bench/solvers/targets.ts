// The race to each instance's best known value.

import { formatNumber } from "../../src/cli/display.ts";
import { verify } from "../../src/index.ts";
import { generatedEntries } from "../support/generated.ts";
import { type Entry, type Instance, instanceOf, listFolder } from "../support/instances.ts";
import { type Attempt, reaches, type Solver } from "../support/solver.ts";
import { geometricMean, median } from "../support/statistics.ts";
import { Table } from "../support/table.ts";
import { type Flags, seedsOf } from "./flags.ts";
import { isNative, OURS } from "./lineup.ts";

/** The native solvers' clocks are no finer than this. */
const SHORTEST_MS = 10;

/** One solver's runs on one instance. */
interface Series {
  readonly solver: Solver;
  readonly attempts: readonly Attempt[];
  /** The median objective; infinitely bad without an answer. */
  readonly value: number;
}

interface SpeedUp {
  readonly nativeMs: number;
  readonly ratio: number;
}

async function runSeries(
  solver: Solver,
  instance: Instance,
  { name, best }: Entry,
  seeds: readonly number[],
  seconds: number,
): Promise<Series> {
  const { sense } = instance.model;
  const attempts: Attempt[] = [];
  for (const seed of seeds) attempts.push(await solver.run(instance, { seed, seconds, best }));
  const costs = attempts.map(({ selected }) => {
    const verdict = selected && verify(instance.problem, selected);
    if (verdict?.feasible === false) {
      console.error(`${solver.name} gave a wrong answer on ${name}: ${verdict.violations[0].message}`);
      if (solver.name === OURS) process.exitCode = 1;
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
function speedUp(own: Series, rivals: readonly Series[], instance: Instance, limit: number): SpeedUp {
  const target = bestValue(rivals, instance);
  const counted = (series: Series): number => Math.max(SHORTEST_MS, Math.min(timeTo(series, target), 10_000 * limit));
  const nativeMs = Math.min(...rivals.map(counted));
  return { nativeMs, ratio: nativeMs / counted(own) };
}

/** With `--cut`, a native solver gets no longer than another took to the best known value: it has lost by then. */
function secondsFor(solver: Solver, earlier: readonly Series[], { best }: Entry, flags: Flags): number {
  if (!flags.cut || best === undefined || !isNative(solver)) return flags.timeLimit;
  const times = earlier.filter((series) => isNative(series.solver)).map((series) => timeTo(series, best) / 1000);
  return Math.min(flags.timeLimit, 0.05 + Math.min(...times));
}

export async function raceToTargets(
  solvers: readonly Solver[],
  folder: string | undefined,
  flags: Flags,
): Promise<void> {
  const entries = (folder ? listFolder(folder, flags.type) : generatedEntries()).filter(({ family, name }) =>
    new RegExp(flags.only ?? "").test(`${family}/${name}`),
  );
  if (entries.length === 0) throw new Error("no instances found");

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
    "native s": 0,
  });
  const speedUps = new Map<string, number[]>();
  const timedRatios: number[] = [];
  const hits = new Map(solvers.map((solver) => [solver, { reached: 0, tried: 0 }]));

  for (const entry of entries) {
    const instance = instanceOf(entry.load());
    const field: Series[] = [];
    for (const solver of solvers) {
      if (solver.serves(instance.model))
        field.push(await runSeries(solver, instance, entry, seedsOf(flags), secondsFor(solver, field, entry, flags)));
    }
    const target = entry.best ?? bestValue(field, instance);
    const rivals = field.filter(({ solver, value }) => isNative(solver) && Number.isFinite(value));
    const own = field.find(({ solver }) => solver.name === OURS);
    const race = own && rivals.length > 0 ? speedUp(own, rivals, instance, flags.timeLimit) : undefined;
    const ratio = race?.ratio;
    if (race && race.nativeMs > SHORTEST_MS) timedRatios.push(race.ratio);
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
        solver.name === OURS && ratio !== undefined ? ratio.toFixed(2) : "",
        solver.name === OURS && race ? seconds(race.nativeMs) : "",
      );
    }
  }

  console.log();
  for (const [{ name }, { reached, tried }] of hits)
    console.log(`${name} reached the target on ${reached} of ${tried}.`);
  if (timedRatios.length > 0)
    console.log(
      `On the ${timedRatios.length} where a native solver needs over ${SHORTEST_MS} ms, the median speed-up is`,
      `${median(timedRatios).toFixed(2)}, and the least ${Math.min(...timedRatios).toFixed(2)}.`,
    );
  for (const [family, ratios] of speedUps) {
    console.log(
      `${family}: a speed-up of ${geometricMean(ratios).toFixed(2)} to the best native value (geometric mean of ${ratios.length}).`,
    );
  }
}
