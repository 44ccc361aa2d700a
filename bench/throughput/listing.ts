// Listing every answer: the placings of 12 queens beside npm's exact-cover solvers, and memory over a long list.

import { createRequire } from "node:module";
import { DancingLinks } from "dancing-links";
import { times } from "../everyday/random.ts";
import { enumerateSync } from "../support/built.ts";
import { mediansOf } from "../support/rounds.ts";
import { Table } from "../support/table.ts";

const [QUEENS, PLACINGS, ROUNDS] = [12, 14_200, 9];
const LINES = 2 * QUEENS;
const DIAGONALS = 4 * QUEENS - 2;

/** Each square's row and column, and then its two diagonals. */
const SQUARES = times(QUEENS * QUEENS, (square) => {
  const [row, column] = [Math.floor(square / QUEENS), square % QUEENS];
  return [row, QUEENS + column, LINES + row + column, LINES + 3 * QUEENS - 2 + row - column];
});

function coverpack(): number {
  const penalties = times(LINES + DIAGONALS, (element) => (element < LINES ? Infinity : 0));
  let count = 0;
  for (const { selected } of enumerateSync({ type: "set-partitioning", sets: SQUARES, penalties }, { ordered: false }))
    count += Number(selected.length === QUEENS);
  return count;
}

function dancingLinks(): number {
  const solver = new DancingLinks<number>().createSolver({ primaryColumns: LINES, secondaryColumns: DIAGONALS });
  SQUARES.forEach(([row, column, up, down], square) =>
    solver.addSparseConstraint(square, { primary: [row, column], secondary: [up - LINES, down - LINES] }),
  );
  return solver.findAll().length;
}

/** It has no secondary columns, so each diagonal gets a row of its own to fill it. */
function dlx(): number {
  const { solve } = createRequire(import.meta.url)("dlx") as { solve: (matrix: number[][]) => unknown[] };
  const rows = [...SQUARES, ...times(DIAGONALS, (diagonal) => [LINES + diagonal])];
  return solve(rows.map((row) => times(LINES + DIAGONALS, (column) => Number(row.includes(column))))).length;
}

function millisecondsOf(list: () => number): number {
  const start = performance.now();
  if (list() !== PLACINGS) throw new Error(`${list.name} has miscounted`);
  return performance.now() - start;
}

export function queens(): void {
  const rounds = times(ROUNDS, () => [coverpack, dancingLinks].map(millisecondsOf));
  const table = new Table({ run: 6, "coverpack ms": 0, "dancing-links ms": 0, "dlx ms": 0 });
  table.row("first", ...[...rounds[0], millisecondsOf(dlx)].map(Math.round));
  table.row("median", ...mediansOf(rounds).map(Math.round), "");
}

/** Twenty-one pairs, of each of which one is picked. */
export function longList(): void {
  const edges = times(21, (pair) => [2 * pair, 2 * pair + 1]);
  const table = new Table({ answers: 7, seconds: 0, "resident MB": 0 });
  let count = 0;
  for (const { elapsedMs } of enumerateSync({ type: "independent-set", edges }, { ordered: false }))
    if (++count % 250_000 === 0)
      table.row(count, (elapsedMs / 1000).toFixed(1), Math.round(process.memoryUsage.rss() / 2 ** 20));
}
