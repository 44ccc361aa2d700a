// Among a matrix's marks or counts, a column of other numbers may be weights or a remark.

import { show } from "../../support/errors.ts";
import { asRemark, doubtWeights, possibleWeights } from "./account.ts";
import { isMark, isZero } from "./cells.ts";
import { identifies, isMeasure, mayWeigh } from "./headings.ts";
import { bodyOf, type MatrixColumns } from "./matrix-columns.ts";
import { cellsOf, type Row, type Table } from "./table.ts";

const AS_ENTRIES = "entries, where any number but 0 counts (--layout matrix)";

function isFull(rows: readonly Row[], column: number): boolean {
  return cellsOf(rows, column).every((cell) => cell !== "" && !isZero(cell));
}

/** Those of the columns of numbers that stand out from the matrix's `width`, by their headings or their cells. */
function oddColumns(table: Table, rows: readonly Row[], numeric: readonly number[], width: number): number[] {
  const isNoCount = (cell: string): boolean => /[.,]\d*[1-9]|^-\d/.test(cell);
  const fractional = new Set(numeric.filter((column) => cellsOf(rows, column).some(isNoCount)));
  const areFew = (count: number): boolean => 2 * count <= width;
  const areRare = numeric.length === 1 || (numeric.length <= 3 && width > 3 * numeric.length);
  const standsOutOfMarks = (column: number): boolean => areFew(numeric.length) && (areRare || isFull(rows, column));
  const standsOutOfCounts = (column: number): boolean => areFew(fractional.size) && fractional.has(column);
  // Beside x or yes, no number is an entry.
  if (rows.some(({ cells }) => cells.some((cell) => /^(x|yes|true)$/i.test(cell) && cell !== cells[0])))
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
  const { options, header } = table;
  const rows = bodyOf(table.rows);
  const counted = new Set<number>();
  for (const { cells } of rows) for (const column of entries) if (!isMark(cells[column])) counted.add(column);
  if (counted.size === 0) return false;
  const odd = oddColumns(
    table,
    rows,
    [...counted].sort((a, b) => a - b),
    entries.length,
  );
  // An element that every set holds is rarer than a weight for each.
  const weights = possibleWeights(
    table.with({ rows }),
    odd.filter((column) => isFull(rows, column)),
    -1,
  );
  doubtWeights(table, weights, !!options.layout, `entries, with --layout matrix; or as ${asRemark(table, weights)}`);
  if (options.layout) return true;
  if (odd.length === 0) {
    if (!entries.every((column) => isFull(rows, column))) return true;
    const what = "no cell of the matrix is 0, so every set would hold every element; still, its cells";
    throw table.doubt(what, [AS_ENTRIES], rows[0]);
  }
  const { line, cells } = rows.find(({ cells }) => !isMark(cells[odd[0]])) as Row;
  const what = `the cell of ${show(cells[names] ?? line)} and ${show(header?.cells[odd[0]])} must be 0 or 1, not ${cells[odd[0]]}; or its column`;
  const [remark, weight] = [`a remark (${table.ignoreFlag(odd)})`, `weights (${table.weightFlag(odd[0])})`];
  const isAside = isFull(rows, odd[0]) || isMeasure(header?.cells[odd[0]] ?? "");
  throw table.doubt(
    what,
    [...(isAside ? [remark, AS_ENTRIES] : [AS_ENTRIES, remark]), ...(table.weightColumn() < 0 ? [weight] : [])],
    line,
  );
}
