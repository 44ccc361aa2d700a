// Which column is which: by its heading, or as the caller says.

import { show } from "../../support/errors.ts";
import { ambiguity, type Column } from "../options.ts";
import { isCounter, type Role, roleOf } from "./headings.ts";
import { isNumber } from "./numbers.ts";
import { BLANKS, faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";

export interface Table extends Sheet {
  readonly header: Row | undefined;
}

export const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

/** The indices of the columns that the top row has. */
export function columnsOf({ header, rows }: Pick<Table, "header" | "rows">): number[] {
  const top = header ?? rows[0];
  return top ? [...Array(widthOf(top)).keys()] : [];
}

/** Without those that few rows reach. To look down each column of one very long row would take quadratic time. */
export function commonColumnsOf(table: Pick<Table, "header" | "rows">): number[] {
  const cellCount = table.rows.reduce((sum, { cells }) => sum + cells.length, 0);
  return columnsOf(table).slice(0, 4 + (3 * cellCount) / Math.max(1, table.rows.length));
}

export const headingOf = ({ header }: Table, column: number): string => header?.cells[column] ?? "";

export function cellsOf({ rows }: Pick<Sheet, "rows">, column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}

export function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Most of its filled cells are. The others are then mistakes. */
export function holdsNumbers(table: Pick<Sheet, "rows">, column: number): boolean {
  const cells = cellsOf(table, column).filter(Boolean);
  return 2 * cells.filter((cell) => /^\D{0,4}\d/.test(cell) && isNumber(cell)).length > cells.length;
}

/** A column such as "id" or "index" that only counts the rows. If its cells repeat, they are labels. */
export function countsRows(table: Table, column: number): boolean {
  return table.header !== undefined && isCounter(table.header.cells[column]) && areDistinct(cellsOf(table, column));
}

/** A column's number in the file, from 1, which is what a flag names. */
export function numberOf({ dropped = [], added = 0 }: Sheet, column: number): number {
  return dropped.reduce((number, gone) => number + Number(gone <= number), column + 1 - added);
}

/** The other way round, or -1. */
function indexOf({ dropped = [], added = 0 }: Sheet, number: number): number {
  return dropped.includes(number) ? -1 : number - 1 + added - dropped.filter((gone) => gone < number).length;
}

export function withoutColumns<S extends Sheet>(sheet: S, columns: readonly number[]): S {
  if (columns.length === 0) return sheet;
  const gone = new Set(columns);
  const kept = ({ line, cells }: Row): Row => {
    const left = cells.filter((_, column) => !gone.has(column));
    // Every row has a first cell.
    return { line, cells: left.length > 0 ? left : [""] };
  };
  const dropped = [...(sheet.dropped ?? []), ...columns.map((column) => numberOf(sheet, column))].sort((a, b) => a - b);
  const { header } = sheet as Partial<Table>;
  return { ...sheet, rows: sheet.rows.map(kept), dropped, ...(header && { header: kept(header) }) };
}

const MOST_NAMED = 5;

/** Columns as a message names them. */
export function nameOf(table: Table, columns: number | readonly number[]): string {
  const all = [columns].flat();
  const names = all.slice(0, MOST_NAMED).map((column) => {
    const heading = table.header?.cells[column];
    return heading ? show(heading) : numberOf(table, column);
  });
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : "";
  return `column${all.length > 1 ? "s" : ""} ${names.join(", ")}${more}`;
}

/** The flag that leaves out these columns, as well as those that are left out already. */
export function ignoreFlag(table: Sheet, columns: readonly number[]): string {
  const all = [...(table.ignored ?? []), ...columns.map((column) => numberOf(table, column))];
  return `--ignore-columns ${all.join()}`;
}

const rolesOfRows = /* @__PURE__ */ new WeakMap<Row, (Role | undefined)[]>();

export function columnsWith(role: Role, { header }: Table): number[] {
  if (!header) return [];
  const roles = rolesOfRows.get(header) ?? header.cells.map(roleOf);
  rolesOfRows.set(header, roles);
  return [...roles.keys()].filter((column) => roles[column] === role);
}

/** The index of a column that the caller named. */
export function findColumn(table: Table, column: Column): number {
  const top = table.header ?? table.rows[0] ?? { line: 1, cells: [] };
  const index =
    typeof column === "number"
      ? indexOf(table, column)
      : top.cells.findIndex((cell) => cell.toLowerCase() === column.trim().toLowerCase());
  if (index >= 0 && index < top.cells.length) return index;
  throw faultAt(
    table,
    top,
    `there is no column ${show(column)}; this row has ${top.cells.slice(0, 20).map(show).join(", ")}`,
    "invalid-option",
  );
}

/** The index of the weights' column, or -1. */
export function weightColumnOf(table: Table): number {
  const { header, options } = table;
  if (options.weightColumn !== undefined) return findColumn(table, options.weightColumn);
  const columns = columnsWith("weight", table);
  if (!header || columns.length < 2 || options.unweighted || options.weights !== undefined) return columns[0] ?? -1;
  throw ambiguity(
    options,
    header.line,
    "the weights",
    ...columns
      .slice(0, MOST_NAMED)
      .map((column) => `${show(header.cells[column])} (--weight-column ${numberOf(table, column)})`),
  );
}

/** A cell beyond the last column is most often a delimiter that should have been in quotes. */
export function checkWidths(table: Table): void {
  const top = table.header ?? table.rows[0];
  for (const row of table.rows) {
    const isLong = widthOf(row) > top.cells.length;
    // A lone word in an edge list is a vertex with no edge.
    const isShort =
      table.delimiter === BLANKS ? row.cells.length > 1 && row.cells.length < top.cells.length : row.cells.length < 2;
    if (isLong || isShort)
      throw faultAt(table, row, `this row has ${row.cells.length} cells, but line ${top.line} has ${top.cells.length}`);
  }
}

/** 0, 1, 2 and so on, or the same from 1. */
export function isRun(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, i) => cell === String(first + i)));
}

/** Such as 101, 101, 102, 103, 104. Smaller ones may well be the weights of an example. */
export function areSerialNumbers(cells: readonly string[]): boolean {
  const numbers = Array.from(new Set(cells), Number);
  return numbers.length > 3 && numbers[0] > 99 && numbers.every((number, i) => number === numbers[0] + i);
}

/** Whether the cell of `key` settles that of `column`, as a set's name does its weight. */
export function followsFrom(rows: readonly Row[], key: number, column: number): boolean {
  const seen = new Map<string, string>();
  return rows.every(({ cells }) => {
    const cell = cells[column] || seen.get(cells[key]);
    if (cell && !seen.has(cells[key])) seen.set(cells[key], cell);
    return seen.get(cells[key]) === cell;
  });
}
