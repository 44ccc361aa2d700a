// Among a matrix's marks or counts, a column of other numbers may be weights or a remark.

import type { Label } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import { asRemark, doubtWeights, possibleWeights } from "./account.ts";
import { isMark, isZero } from "./cells.ts";
import { identifies, isMeasure, mayWeigh } from "./headings.ts";
import type { MatrixColumns } from "./matrix-columns.ts";
import type { Row, Table } from "./table.ts";

const AS_ENTRIES = "entries, where any number but 0 counts (--layout matrix)";

export const notBinary = (row: Label, column: string, cell: string): string =>
  `the cell of ${show(row)} and ${show(column)} must be 0 or 1, not ${cell}`;

function isFull(table: Table, column: number): boolean {
  return table.cells(column).every((cell) => cell !== "" && !isZero(cell));
}

/** Those of the columns of numbers that stand out from the matrix's `width`, by their headings or their cells. */
function oddColumns(table: Table, numeric: readonly number[], width: number): number[] {
  const isNoCount = (cell: string): boolean => /[.,]\d*[1-9]|^-\d/.test(cell);
  const fractional = new Set(numeric.filter((column) => table.cells(column).some(isNoCount)));
  const areFew = (count: number): boolean => 2 * count <= width;
  const areRare = numeric.length === 1 || (numeric.length <= 3 && width > 3 * numeric.length);
  const standsOutOfMarks = (column: number): boolean => areFew(numeric.length) && (areRare || isFull(table, column));
  const standsOutOfCounts = (column: number): boolean => areFew(fractional.size) && fractional.has(column);
  // Beside x or yes, no number is an entry.
  if (table.rows.some(({ cells }) => cells.some((cell) => /^(x|yes|true)$/i.test(cell) && cell !== cells[0])))
    return [...numeric];
  return numeric.filter(
    (column) =>
      [isMeasure, mayWeigh, identifies].some((is) => is(table.heading(column))) ||
      standsOutOfMarks(column) ||
      standsOutOfCounts(column),
  );
}

/** Refuses numbers that may not be entries. Returns whether the entries are counts. */
export function checkNoMeasures(table: Table, { names, entries }: MatrixColumns): boolean {
  const { options, rows } = table;
  const counted = new Set<number>();
  for (const { cells } of rows) for (const column of entries) if (!isMark(cells[column])) counted.add(column);
  if (counted.size === 0) return false;
  const numeric = [...counted].sort((a, b) => a - b);
  const odd = oddColumns(table, numeric, entries.length);
  // An element that every set holds is rarer than a weight for each.
  const full = odd.filter((column) => isFull(table, column));
  const weights = possibleWeights(table, full, -1);
  doubtWeights(table, weights, !!options.layout, `entries, with --layout matrix; or as ${asRemark(table, weights)}`);
  if (options.layout) return true;
  if (odd.length === 0) {
    if (!entries.every((column) => isFull(table, column))) return true;
    const what = "no cell of the matrix is 0, so every set would hold every element; still, its cells";
    throw table.doubt(what, [AS_ENTRIES], rows[0]);
  }
  const { line, cells } = rows.find(({ cells }) => !isMark(cells[odd[0]])) as Row;
  const what = `${notBinary(cells[names] ?? line, table.heading(odd[0]), cells[odd[0]])}; or its column`;
  const ways = [AS_ENTRIES, `a remark (${table.ignoreFlag(odd)})`];
  if (isFull(table, odd[0]) || isMeasure(table.heading(odd[0]))) ways.reverse();
  throw table.doubt(what, [...ways, table.weightColumn() < 0 && `weights (${table.weightFlag(odd[0])})`], line);
}
