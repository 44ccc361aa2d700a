// Among a matrix's marks or counts, a column of other numbers may be weights or a remark.

import { show } from "../../support/errors.ts";
import { ambiguity } from "../options.ts";
import { cellsOf, ignoreFlag, numberOf, type Table } from "./columns.ts";
import { isMeasure } from "./headings.ts";
import { isMark, isZero } from "./marks.ts";
import { bodyOf, type MatrixColumns } from "./matrix-columns.ts";
import type { Row } from "./sheet.ts";

const AS_ENTRIES = "entries, where any number but 0 counts (--layout matrix)";

function isFull(rows: readonly Row[], column: number): boolean {
  return cellsOf({ rows }, column).every((cell) => cell !== "" && !isZero(cell));
}

/** Those of the columns of numbers that stand out from the matrix's `width`, by their headings or their cells. */
function oddColumns(table: Table, rows: readonly Row[], numeric: readonly number[], width: number): number[] {
  const isNoCount = (cell: string): boolean => /[.,]\d*[1-9]|^-\d/.test(cell);
  const fractional = new Set(numeric.filter((column) => cellsOf({ rows }, column).some(isNoCount)));
  const areFew = (count: number): boolean => 2 * count <= width;
  const areRare = numeric.length === 1 || (numeric.length <= 3 && width > 3 * numeric.length);
  const standsOutOfMarks = (column: number): boolean => areFew(numeric.length) && (areRare || isFull(rows, column));
  const standsOutOfCounts = (column: number): boolean => areFew(fractional.size) && fractional.has(column);
  return numeric.filter(
    (column) => isMeasure(table.header?.cells[column] ?? "") || standsOutOfMarks(column) || standsOutOfCounts(column),
  );
}

/** Refuses numbers that may not be entries. Returns whether the entries are counts. */
export function checkNoMeasures(table: Table, { names, entries }: MatrixColumns): boolean {
  const { options, header } = table;
  const rows = bodyOf(table.rows);
  const counted = new Set<number>();
  for (const { cells } of rows) for (const column of entries) if (!isMark(cells[column])) counted.add(column);
  if (counted.size === 0) return false;
  if (options.layout) return true;
  const numeric = entries.filter((column) => counted.has(column));
  const odd = oddColumns(table, rows, numeric, entries.length);
  if (odd.length === 0 && !entries.every((column) => isFull(rows, column))) return true;
  const column = odd[0] ?? numeric[0];
  const { line, cells } = rows.find(({ cells }) => !isMark(cells[column])) as Row;
  if (odd.length === 0) {
    const what = "no cell of the matrix is 0, so every set would hold every element; still, its cells";
    throw ambiguity(options, line, what, AS_ENTRIES);
  }
  const cell = `the cell of ${show(cells[names] ?? line)} and ${show(header?.cells[column])}`;
  const ways = [`weights (--weight-column ${numberOf(table, column)})`, `a remark (${ignoreFlag(table, ...odd)})`];
  throw ambiguity(options, line, `${cell} must be 0 or 1, not ${cells[column]}; or its column`, AS_ENTRIES, ...ways);
}
