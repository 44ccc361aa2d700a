// A matrix of nothing but numbers, as numpy, MATLAB and R write one: its rows and columns have no names.

import { isBit, isNumber, isZero } from "./cells.ts";
import { rewritten, type Row, type Table, widthOf } from "./table.ts";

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
  return rows.every(fits) ? rewritten(rows, (cells) => cells.slice(0, width)) : undefined;
}

/** The rows under a row of their columns' names. With no `rowNames`, each starts with its own. */
export function framed(table: Table, rows: readonly Row[], names: Row, rowNames?: readonly string[]): Table {
  const header = { line: names.line, cells: ["", ...names.cells] };
  const body = rowNames ? rewritten(rows, (cells, i) => [rowNames[i], ...cells]) : rows;
  return table.with({ rows: [header, ...body], options: { ...table.options, header: true }, added: rowNames ? 1 : 0 });
}

/** The columns numbered from 1, and the rows too unless they `haveNames`. */
export function numbered(table: Table, rows: readonly Row[], haveNames = false): Table {
  const numbersOf = (items: readonly unknown[]): string[] => items.map((_, i) => String(i + 1));
  const names = { line: rows[0].line, cells: numbersOf(rows[0].cells.slice(Number(haveNames))) };
  return framed(table, rows, names, haveNames ? undefined : numbersOf(rows));
}
