// max-coverage: small ones proved beside YALPS, and a large one's greedy answer beside a plain cover's.

import { type Constraint, solve as solveYalps } from "yalps";
import { below, generator, times } from "../everyday/random.ts";
import { largeCover } from "../scale/large.ts";
import { solveSync } from "../support/built.ts";
import { median } from "../../src/support/statistics.ts";
import { mediansOf } from "../support/rounds.ts";
import { Table } from "../support/table.ts";

const [SETS, INSTANCES, ROUNDS] = [60, 30, 5];
const YALPS_LIMIT_MS = 2000;

interface Budgeted {
  readonly type: "max-coverage";
  readonly sets: number[][];
  readonly weights: number[];
  readonly values: number[];
  readonly budget: number;
}

function draw(seed: number, elements: number, picks: number, isWeighted: boolean): Budgeted {
  const random = generator(seed);
  return {
    type: "max-coverage",
    sets: times(SETS, () => times(elements, (element) => element).filter(() => random() < 0.1)),
    weights: times(SETS, () => (isWeighted ? 10 + below(random, 10) : 1)),
    values: times(elements, () => (isWeighted ? 1 + below(random, 50) : 1)),
    budget: picks * (isWeighted ? 14 : 1),
  };
}

/** An element's variable needs no branching, as it is whole once the sets are. */
function yalps({ sets, weights, values, budget }: Budgeted): number {
  const constraints = new Map<string, Constraint>([["budget", { max: budget }]]);
  const variables = new Map<string, [string, number][]>();
  sets.forEach((set, j) =>
    variables.set(`x${j}`, [["budget", weights[j]], ...set.map((e): [string, number] => [`held${e}`, 1])]),
  );
  values.forEach((value, e) => {
    constraints.set(`held${e}`, { min: 0 }).set(`once${e}`, { max: 1 });
    variables.set(`y${e}`, [
      ["value", value],
      [`held${e}`, -1],
      [`once${e}`, 1],
    ]);
  });
  const model = {
    direction: "maximize",
    objective: "value",
    constraints,
    variables,
    binaries: sets.map((_, j) => `x${j}`),
  } as const;
  const { status, result } = solveYalps(model, { timeout: YALPS_LIMIT_MS, maxIterations: Infinity });
  return status === "optimal" ? result : NaN;
}

function timed<T>(work: () => T): [result: T, ms: number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

export function smallBudgets(): void {
  const table = new Table({
    elements: 0,
    picks: 0,
    weights: 0,
    "coverpack ms": 0,
    "YALPS ms": 0,
    "median ratio": 0,
    "least ratio": 0,
  });
  for (const [elements, picks, isWeighted] of [
    [30, 4, true],
    [30, 4, false],
    [80, 8, true],
    [80, 8, false],
  ] as const) {
    // The first instances are the warm-up.
    const runs = times(INSTANCES + 10, (seed) => {
      const problem = draw(seed, elements, picks, isWeighted);
      const [[{ status, objective }, own], [theirs, ms]] = [
        timed(() => solveSync(problem)),
        timed(() => yalps(problem)),
      ];
      if (status !== "optimal" || Math.abs(theirs - (objective ?? NaN)) > 1e-6)
        throw new Error(`the solvers disagree on instance ${seed}`);
      return { own, ms };
    }).slice(10);
    const ratios = runs.map(({ own, ms }) => ms / own);
    const medians = [runs.map(({ own }) => own), runs.map(({ ms }) => ms)].map((each) => median(each).toFixed(2));
    table.row(
      elements,
      picks,
      isWeighted ? "mixed" : "equal",
      ...medians,
      median(ratios).toFixed(1),
      Math.min(...ratios).toFixed(1),
    );
  }
}

export function largeBudgets(): void {
  const cover = largeCover(1e6);
  const greedyMs = (problem: Parameters<typeof solveSync>[0]): number =>
    solveSync(problem, { method: "greedy" }).elapsedMs;
  const table = new Table({ budget: 7, "cover ms": 0, "max-coverage ms": 0, "median ratio": 0 });
  for (const budget of [100, 10_000, 1_000_000]) {
    const rounds = times(ROUNDS, () => [greedyMs(cover), greedyMs({ ...cover, type: "max-coverage", budget })]);
    const medians = mediansOf(rounds).map(Math.round);
    table.row(budget, ...medians, median(rounds.map(([plain, budgeted]) => budgeted / plain)).toFixed(2));
  }
}
