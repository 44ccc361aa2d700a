// A matrix of nothing but numbers, as numpy, MATLAB and R write one: its rows and columns have no names.

import { isBit, isZero } from "./marks.ts";
import { isNumber } from "./numbers.ts";
import { type Row, type Sheet, widthOf } from "./sheet.ts";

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
export function numbered<S extends Sheet>(sheet: S, rows: readonly Row[]): S {
  const header = { line: rows[0].line, cells: ["", ...rows[0].cells.map((_, column) => String(column + 1))] };
  const body = rows.map(({ line, cells }, i) => ({ line, cells: [String(i + 1), ...cells] }));
  return { ...sheet, rows: [header, ...body], options: { ...sheet.options, header: true }, added: 1 };
}

/** The columns numbered from 1, after that of the rows' names. */
export function withHeadings<S extends Sheet>(sheet: S, rows: readonly Row[]): S {
  const header = { line: rows[0].line, cells: rows[0].cells.map((_, column) => (column ? String(column) : "")) };
  return { ...sheet, rows: [header, ...rows], options: { ...sheet.options, header: true } };
}
