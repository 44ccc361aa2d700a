// The columns on a table's left that are empty, or in which R and pandas count the rows.

import { areDistinct, isEntry, isMark, isNumber, isRun } from "./cells.ts";
import { isIndicator, namesKind, roleOf } from "./headings.ts";
import { cellsOf, type Row, type Table, widthOf } from "./table.ts";

/** A wide table of numbers is a matrix, whose rows need their names; unless a heading says that it is melted. */
function isMatrixOfCounts(top: Row, rows: readonly Row[]): boolean {
  const isMelted = top.cells.some((cell) => roleOf(cell) === "weight" || isIndicator(cell));
  if (widthOf(top) <= 3 || namesKind(top.cells[1]) || /^index$/i.test(top.cells[1]) || isMelted) return false;
  return rows.every(({ cells }) => cells.slice(1).every(isEntry));
}

/** Whether the second column has labels, so that the table can do without the first. */
function hasLabelsNext({ cells: [, second, third] }: Row, labels: readonly string[]): boolean {
  const role = roleOf(second);
  if (role === "weight" || role === "elements") return false;
  // Pairs may have the labels 0 and 1.
  return !labels.every(isMark) || (namesKind(second) && roleOf(third) !== undefined && !areDistinct(labels));
}

function startsWithCounter([top, ...rows]: readonly Row[], isGraph: boolean): boolean {
  const [first, second, third] = top.cells;
  if (!/^(|unnamed: 0)$/i.test(first) || widthOf(top) < 3 || isNumber(second)) return false;
  const [counters, labels] = [cellsOf(rows, 0), cellsOf(rows, 1)];
  if (!hasLabelsNext(top, labels) || (!isGraph && isMatrixOfCounts(top, rows))) return false;
  if (isRun(counters)) return true;
  // A frame that was filtered or sorted keeps its rows' numbers.
  const mayBeEntries = labels.every(isEntry) && !(namesKind(second) && namesKind(third));
  return !mayBeEntries && counters.every((cell) => /^\d+$/.test(cell)) && areDistinct(counters);
}

function marginOf({ rows }: Table, isGraph: boolean): number {
  if (rows.length === 0) return 0;
  const empty = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return empty > 0 ? empty : Number(startsWithCounter(rows, isGraph));
}

/** The margin stays if a flag names a column in it. */
export function withoutMargin(table: Table, isGraph: boolean): Table {
  const { columns = [], weightColumn, indicator, ignoreColumns = [] } = table.options;
  const named = [...columns, weightColumn, indicator, ...ignoreColumns].filter((column) => typeof column === "number");
  const width = marginOf(table, isGraph);
  return table.without(named.some((column) => column <= width) ? [] : [...Array(width).keys()]);
}
