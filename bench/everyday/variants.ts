// The everyday families with budgets, demands and limits. A general solver gets a variable for each element reached.

import type { ProblemInput } from "../../src/index.ts";
import type { Program, Sum } from "../peers/program.ts";
import { type Instance, instanceOf } from "../support/instances.ts";
import { labels } from "./graphs.ts";
import { below, type Random, times } from "./random.ts";
import { sites, tests } from "./sets.ts";

const total = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

function counting(columns: readonly number[], relation: Sum["relation"], bound: number): Sum {
  return { columns, coefficients: columns.map(() => 1), relation, bound };
}

function stated(problem: ProblemInput, sense: Program["sense"], weights: number[], sums: Sum[]): Instance {
  return { ...instanceOf(problem), program: { sense, weights, rows: [], relation: ">=", sums } };
}

interface Valued {
  readonly sets: number[][];
  readonly weights: number[];
  readonly values: number[];
  readonly holders: Program["rows"];
  /** An element's variable, which comes after the sets', is on only if a holder is. */
  readonly links: Sum[];
}

/** A cover with its elements numbered from 0, and a value for each. */
function valued(random: Random, { program }: Instance): Valued {
  const holders = program?.rows ?? [];
  const weights = Array.from(program?.weights ?? []);
  const sets = weights.map((): number[] => []);
  holders.forEach((row, element) => row.forEach((set) => sets[set].push(element)));
  const values = holders.map(() => 1 + Math.floor(50 * random() ** 3));
  const links = holders.map((row, element): Sum => {
    return {
      columns: [...row, sets.length + element],
      coefficients: [...row.map(() => 1), -1],
      relation: ">=",
      bound: 0,
    };
  });
  return { sets, weights, values, holders, links };
}

function budgeted({ sets, values, links }: Valued, weights: number[], share: number): Instance {
  const budget = Math.round(share * total(weights));
  const spending: Sum = { columns: [...sets.keys()], coefficients: weights, relation: "<=", bound: budget };
  return stated(
    { type: "max-coverage", sets, values, weights, budget },
    -1,
    [...sets.map(() => 0), ...values],
    [...links, spending],
  );
}

/** The depots that reach most for 7% of what all would cost. */
export function reach(random: Random, count: number): Instance {
  const cover = valued(random, sites(random, count));
  return budgeted(cover, cover.weights, 0.07);
}

/** The 4% of the tests that reach most. */
export function smoke(random: Random, count: number): Instance {
  const cover = valued(random, tests(random, count));
  return budgeted(
    cover,
    cover.sets.map(() => 1),
    0.04,
  );
}

/** The quickest tests that reach 95% of the value. */
export function mostly(random: Random, count: number): Instance {
  const { sets, weights, values, links } = valued(random, tests(random, count));
  const bound = Math.ceil(0.95 * total(values) - 1e-9);
  const share: Sum = {
    columns: values.map((_, element) => sets.length + element),
    coefficients: values,
    relation: ">=",
    bound,
  };
  return stated(
    { type: "set-cover", sets, weights, values, coverage: 0.95 },
    1,
    [...weights, ...values.map(() => 0)],
    [...links, share],
  );
}

/** Homes that need up to three depots. */
export function backup(random: Random, count: number): Instance {
  const { sets, weights, holders } = valued(random, sites(random, count));
  const demands = holders.map((row) => Math.min(row.length, 1 + below(random, 3)));
  return stated(
    { type: "set-cover", sets, weights, demands },
    1,
    weights,
    holders.map((row, element) => counting(row, ">=", demands[element])),
  );
}

/** Homes that may be left out at a price, and at most three depots from each owner. */
export function zoned(random: Random, count: number): Instance {
  const { sets, weights, values, links } = valued(random, sites(random, count));
  const owners = times(Math.ceil(sets.length / 25), (): number[] => []);
  sets.forEach((_, set) => owners[below(random, owners.length)].push(set));
  const constraints = owners.map((owned) => ({ labels: owned, atMost: 3 }));
  const sums = [...links, ...owners.map((owned) => counting(owned, "<=", 3))];
  return stated(
    { type: "set-cover", sets, weights, penalties: values, constraints },
    1,
    [...weights, ...values.map((value) => -value)],
    sums,
  );
}

/** Names on a map, with only so many of each of five kinds. */
export function themed(random: Random, count: number): Instance {
  const { problem, program, model } = labels(random, count);
  const kinds = times(5, (kind) => [...model.weights.keys()].filter((box) => (box >> 2) % 5 === kind));
  const atMost = Math.round(count / 9);
  const constraints = kinds.map((boxes) => ({ labels: boxes, atMost }));
  const sums = kinds.map((boxes) => counting(boxes, "<=", atMost));
  return { ...instanceOf({ ...problem, constraints } as ProblemInput), program: program && { ...program, sums } };
}
