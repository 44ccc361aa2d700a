// Rows and columns of totals, which a spreadsheet has beside its data.

import { show } from "../../support/errors.ts";
import { ambiguity, warn } from "../options.ts";
import { cellsOf, commonColumnsOf, filledCount, holdsNumbers, withoutColumns } from "./columns.ts";
import { roleOf, TOTAL } from "./headings.ts";
import { isYes } from "./marks.ts";
import { isNumber, valueOf } from "./numbers.ts";
import { type Row, type Sheet, widthOf } from "./sheet.ts";

/** Marks are counted, and words add nothing. */
export function isSumOf(sum: string, cells: readonly string[]): boolean {
  return ([".", ","] as const).some((mark) => {
    const total = cells.reduce((sofar, cell) => sofar + (isYes(cell) ? 1 : valueOf(cell, mark) || 0), 0);
    return Math.abs(valueOf(sum, mark) - total) <= 1e-9 * Math.abs(total);
  });
}

/** The row's one word, if all its other cells are numbers or empty. */
function loneWordOf({ cells }: Row): string {
  const words = cells.filter((cell) => cell !== "" && !isNumber(cell));
  return words.length === 1 ? words[0] : "";
}

/** Without a last row and a last column that are named as totals, and do add up. The first row is the headings. */
export function withoutSums<S extends Sheet>(sheet: S): S {
  const [top, ...rows] = sheet.rows;
  const last = rows.pop();
  if (!last || rows.length < 2 || sheet.options.header === false) return sheet;
  const addsUp = (cell: string, column: number): boolean => !isNumber(cell) || isSumOf(cell, cellsOf({ rows }, column));
  const isShort = widthOf(last) <= commonColumnsOf({ header: last, rows }).length;
  const hasRow = TOTAL.test(loneWordOf(last)) && filledCount(last) > 1 && isShort && last.cells.every(addsUp);
  if (hasRow) warn(sheet.options, `the last row, ${show(loneWordOf(last))}, is the sum of the others, and is ignored`);
  else rows.push(last);
  const end = widthOf(top) - 1;
  const parts = [...top.cells.keys()].slice(1, end).filter((column) => roleOf(top.cells[column]) !== "weight");
  const isSum = ({ cells }: Row): boolean =>
    cells.length > end &&
    isSumOf(
      cells[end],
      parts.map((column) => cells[column]),
    );
  const hasColumn = end > 2 && TOTAL.test(top.cells[end]) && rows.every(isSum);
  if (hasColumn) warn(sheet.options, `column ${show(top.cells[end])} is the sum of the others, and is ignored`);
  return withoutColumns({ ...sheet, rows: [top, ...rows] }, hasColumn ? [end] : []);
}

/** Refuses a total or a subtotal that is left. Where other rows have a label, it has none, or a count. */
export function checkNoSums(sheet: Sheet, header: Row): void {
  const isNamed = (cell: string): boolean => TOTAL.test(cell) || / total$|^total /i.test(cell);
  const row = sheet.rows.findLast((row) => row.cells.some(isNamed) && isNamed(loneWordOf(row)));
  if (!row) return;
  const isCount = (cell: string, column: number): boolean => isNumber(cell) && !holdsNumbers(sheet, column);
  if (filledCount(row) >= filledCount(header) && !row.cells.slice(0, 20).some(isCount)) return;
  throw ambiguity(sheet.options, row.line, `the row ${show(loneWordOf(row))}`, "a sum (remove it)", "data (rename it)");
}
