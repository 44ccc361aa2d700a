// Rows and columns of totals, which a spreadsheet has beside its data.

import { show } from "../../support/errors.ts";
import { isNumber, isYes, valueOf } from "./cells.ts";
import { roleOf, TOTAL } from "./headings.ts";
import { cellsOf, filledCount, type Headed, type Row, type Table, widthOf } from "./table.ts";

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
export function withoutSums(table: Table): Table {
  const [top, ...rows] = table.rows;
  const last = rows.pop();
  if (!last || rows.length < 2 || table.options.header === false) return table;
  const addsUp = (cell: string, column: number): boolean => !isNumber(cell) || isSumOf(cell, cellsOf(rows, column));
  const isShort = widthOf(last) <= table.with({ header: last, rows }).commonColumns().length;
  const hasRow = TOTAL.test(loneWordOf(last)) && filledCount(last) > 1 && isShort && last.cells.every(addsUp);
  if (hasRow) table.warn(`the last row, ${show(loneWordOf(last))}, is the sum of the others, and is ignored`);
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
  if (hasColumn) table.warn(`column ${show(top.cells[end])} is the sum of the others, and is ignored`);
  return table.with({ rows: [top, ...rows] }).without(hasColumn ? [end] : []);
}

/** Refuses a total or a subtotal that is left. Where other rows have a label, it has none, or a count. */
export function checkNoSums(table: Headed): void {
  const isNamed = (cell: string): boolean => TOTAL.test(cell) || / total$|^total /i.test(cell);
  const row = table.rows.findLast((row) => row.cells.some(isNamed) && isNamed(loneWordOf(row)));
  if (!row) return;
  const isCount = (cell: string, column: number): boolean => isNumber(cell) && !table.holdsNumbers(column);
  if (filledCount(row) >= filledCount(table.header) && !row.cells.slice(0, 20).some(isCount)) return;
  throw table.doubt(`the row ${show(loneWordOf(row))}`, ["a sum (remove it)", "data (rename it)"], row);
}
