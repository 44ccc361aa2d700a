// A matrix of nothing but numbers, as numpy, MATLAB and R write one: its rows and columns have no names.

import { isBit, isNumber, isZero } from "./cells.ts";
import { type Row, type Table, widthOf } from "./table.ts";

const isValue = (cell: string): boolean => isNumber(cell) || isBit(cell);

/** Whether every cell is 0 or 1, from this column on. */
export function areBits(rows: readonly Row[], first = 0): boolean {
  return rows.every(({ cells }) => cells.slice(first).every(isBit));
}

/** A list of labels would name 0 only once. */
export function repeatsZero({ cells }: Row): boolean {
  return cells.filter(isZero).length > 1;
}

/** Whether the first line counts the rows and the columns below it, or gives one number for a square. */
function startsWithSize(rows: readonly Row[], width: number): boolean {
  const height = rows.length - 1;
  const size = rows[0].cells.slice(0, widthOf(rows[0])).join();
  return width > 2 && (size === `${height},${width}` || (height === width && size === `${width}`));
}

/** The rows, if they all have one length and only numbers. A first line that gives the size is left out. */
export function gridOf(given: readonly Row[]): Row[] | undefined {
  const last = given.at(-1);
  if (!last || !isValue(last.cells[0])) return undefined;
  const width = widthOf(last);
  const rows = given.slice(Number(startsWithSize(given, width)));
  const fits = (row: Row): boolean =>
    widthOf(row) === width && row.cells.every((cell, i) => i >= width || isValue(cell));
  return rows.every(fits) ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, width) })) : undefined;
}

/** The rows and the columns numbered from 1. */
export function numbered(table: Table, rows: readonly Row[]): Table {
  const header = { line: rows[0].line, cells: ["", ...rows[0].cells.map((_, column) => String(column + 1))] };
  const body = rows.map(({ line, cells }, i) => ({ line, cells: [String(i + 1), ...cells] }));
  return table.with({ rows: [header, ...body], options: { ...table.options, header: true }, added: 1 });
}

/** The columns numbered from 1, after that of the rows' names. */
export function withHeadings(table: Table, rows: readonly Row[]): Table {
  const header = { line: rows[0].line, cells: rows[0].cells.map((_, column) => (column ? String(column) : "")) };
  return table.with({ rows: [header, ...rows], options: { ...table.options, header: true } });
}
