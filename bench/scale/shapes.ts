// The longest that a stop can wait, for every type and method, on shapes that tempt a solver into quadratic work.

import seedrandom from "seedrandom";
import type { Method, ProblemInput } from "../../src/index.ts";
import { METHODS } from "../../src/methods/table.ts";
import { GRAPH_TYPES, SETS_TYPES } from "../../src/problems/table.ts";
import { median } from "../../src/support/statistics.ts";
import { solveSync, verify } from "../support/built.ts";
import { Table } from "../support/table.ts";

const SIZE = 20_000;
const STOPS_MS = [8, 150];
const ALLOWED_MS = 50;

type Pair = [number, number];

const random = seedrandom("shapes");
const below = (count: number): number => Math.floor(random() * count);
const times = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
const weights = times(SIZE, () => 1 + below(99));
const sizes = times(SIZE, () => 1 + below(99));
const scattered = (i: number): number => (i * 7919) % SIZE;

const SHAPES: Record<string, Pair[]> = {
  chain: times(SIZE - 1, (i) => [i, i + 1]),
  "backward chain": times(SIZE - 1, (i) => [i + 1, i]),
  "shuffled chain": times(SIZE - 1, (i) => [scattered(i), scattered(i + 1)]),
  star: times(SIZE - 1, (i) => [0, i + 1]),
  "inward star": times(SIZE - 1, (i) => [i + 1, 0]),
  fan: times(2 * SIZE - 3, (i) => (i % 2 === 0 ? [0, 1 + i / 2] : [(i + 1) / 2, (i + 3) / 2])),
  random: times(3 * SIZE, (i) => [i % SIZE, (i + 1 + below(SIZE - 1)) % SIZE]),
};

/** Each type with the pairs as its edges or sets: alone, with one huge row, and with the pairs as implications. */
function* problemsOf(pairs: Pair[]): Generator<[string, object]> {
  const sets = times(SIZE, (i) => [i]);
  for (const [a, b] of pairs) sets[a].push(b);
  const implications = pairs.map((pair) => ["implies", ...pair]);
  const row = { terms: sizes, atMost: 30 * SIZE };
  for (const [name, constraints] of [
    ["", undefined],
    [", one row", [row]],
    [", implications", implications],
  ] as const) {
    const isImplied = constraints === implications;
    const edges = isImplied ? SHAPES.random.slice(0, SIZE / 10) : pairs;
    for (const type of GRAPH_TYPES) yield [type + name, { type, vertices: SIZE, edges, weights, constraints }];
    for (const type of SETS_TYPES) {
      const budget = type === "max-coverage" ? 10 * SIZE : undefined;
      const own = isImplied ? times(SIZE, (i) => [i, (7 * i + 3) % SIZE]) : sets;
      yield [type + name, { type, elements: SIZE, sets: own, weights, constraints, budget }];
    }
  }
  yield ["set-cover, penalties", { type: "set-cover", elements: SIZE, sets, weights, penalties: 60, demands: 2 }];
  const signed = weights.map((weight) => weight - 50);
  yield [
    "qubo",
    { type: "qubo", linear: signed, quadratic: pairs.map((pair, i) => [...pair, 2 * sizes[i % SIZE] - 60]) },
  ];
  const program = { type: "pseudo-boolean", sense: "maximize", weights: signed };
  yield ["pseudo-boolean", { ...program, constraints: implications }];
  yield ["pseudo-boolean, one row", { ...program, constraints: [...implications, row] }];
}

/** The longest time between two looks at the signal, plus the time from the last look to the result. */
function worstWait(problem: ProblemInput, method: Method, stopMs: number): number {
  const start = performance.now();
  let [last, longest, isAborted] = [start, 0, false];
  const look = (): boolean => {
    if (isAborted) return true;
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    return (isAborted = now - start > stopMs);
  };
  solveSync(problem, { method, signal: Object.defineProperty(new AbortController().signal, "aborted", { get: look }) });
  return longest + performance.now() - last;
}

/** The lowest of three tries if the first is slow, as the machine may have been busy. */
function steadied(measure: () => number): number {
  const first = measure();
  return first < ALLOWED_MS / 2 ? first : Math.min(first, measure(), measure());
}

function passOver(problem: ProblemInput): number {
  const start = performance.now();
  verify(problem, []);
  return performance.now() - start;
}

export function shapes(): void {
  const table = new Table({ method: 10, cases: 0, "median ms": 0, "worst ms": 0, "over the limit": 0, worst: 45 });
  for (const method of Object.keys(METHODS) as Method[]) {
    const cases: { ms: number; where: string; isOver: boolean }[] = [];
    for (const [shape, pairs] of Object.entries(SHAPES))
      for (const [name, given] of problemsOf(pairs)) {
        const problem = given as ProblemInput;
        try {
          const ms = Math.max(...STOPS_MS.map((stopMs) => steadied(() => worstWait(problem, method, stopMs))));
          cases.push({
            ms,
            where: `${name}, ${shape}`,
            isOver: ms > ALLOWED_MS && ms > ALLOWED_MS + passOver(problem),
          });
        } catch (error) {
          // The method does not take this problem.
          if (!["unsupported-method", "too-large"].includes((error as { code: string }).code)) throw error;
        }
      }
    const worst = cases.reduce((a, b) => (a.ms > b.ms ? a : b));
    const typical = median(cases.map(({ ms }) => ms));
    const over = cases.filter(({ isOver }) => isOver).length;
    table.row(method, cases.length, typical.toFixed(1), worst.ms.toFixed(1), over, worst.where);
  }
}
