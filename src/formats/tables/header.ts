// Tells a sheet's title and header from its data.

import { show } from "../../errors.ts";
import { ambiguity, type Column, warn } from "../options.ts";
import { namesBothSides, type Role, roleOf } from "./headings.ts";
import { isNumber } from "./numbers.ts";
import { BLANKS, faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";

export interface Table extends Sheet {
  readonly header: Row | undefined;
}

const MOST_TITLE_ROWS = 10;

const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

/** The rows from the header or the first data on, without the empty columns on their left. */
export function withoutTitle(sheet: Sheet): Sheet & { readonly title: Row | undefined } {
  const { rows, options } = sheet;
  const top = options.header === false ? [] : rows.slice(0, MOST_TITLE_ROWS);
  let start = top.findIndex(({ cells }) => namesBothSides(cells));
  if (start < 0) {
    // Words above nothing but numbers; or else rows of one cell.
    const numbers = top.findIndex((row) => row.cells.every((cell) => cell === "" || isNumber(cell)));
    const isAllNumbers = numbers > 0 && rows.slice(numbers).every(({ cells }) => isNumber(cells[0]));
    start = isAllNumbers
      ? numbers - Number(filledCount(top[numbers - 1]) > 1)
      : top.findIndex((row) => widthOf(row) > 1);
  }
  const kept = rows.slice(Math.max(0, start));
  const margin = kept.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ""),
      ),
    Infinity,
  );
  const shifted = margin > 0 ? kept.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : kept;
  return { ...sheet, rows: shifted, title: start > 0 ? rows[0] : undefined };
}

/** Undefined where the content does not tell. */
function startsWithHeader({ rows: [first, ...rest] }: Sheet): boolean | undefined {
  if (namesBothSides(first.cells)) return true;
  const names = first.cells.filter((cell) => cell !== "");
  if (names.every(isNumber)) return false;
  const headsNumbers = (name: string, column: number): boolean =>
    name !== "" &&
    !isNumber(name) &&
    rest.length > 0 &&
    rest.every(({ cells }) => !cells[column] || isNumber(cells[column])) &&
    rest.some(({ cells }) => cells[column]);
  const labels = new Set(names.filter((name) => !isNumber(name)));
  const recurs = rest.some(({ cells }) => cells.some((cell) => labels.has(cell)));
  if (
    first.cells.some((name, column) => roleOf(name) === "weight" && (column > 0 || headsNumbers(name, column))) &&
    !recurs
  )
    return true;
  if (recurs || labels.size < names.length) return false;
  if (first.cells.every((name, column) => name === "" || headsNumbers(name, column))) return true;
  // Below "node1, node2", a "node3" makes them labels.
  const stem = (cell: string): string => cell.toLowerCase().replace(/[\s_-]?(\d+|\b[a-z])$|_[a-z]$/, "");
  const stems = new Set(names.map(stem));
  if (rest.some(({ cells }) => cells.some((cell) => stems.has(stem(cell))))) return false;
  return names.every(roleOf) || (names.some(roleOf) && first.cells.some(headsNumbers)) ? true : undefined;
}

export function splitHeader(sheet: ReturnType<typeof withoutTitle>): Table {
  const { rows, options, title } = sheet;
  const [first, ...rest] = rows;
  if (!first) return { ...sheet, header: undefined };
  const isNamed = [...(options.columns ?? []), options.weightColumn].some((column) => typeof column === "string");
  const hasHeader =
    options.header ?? (isNamed || (startsWithHeader(sheet) ?? (sheet.delimiter === BLANKS ? false : undefined)));
  if (hasHeader === undefined)
    throw ambiguity(
      options,
      first.line,
      `the row ${show(first.cells.join(", "))}`,
      "headings (--header)",
      "data (--no-header)",
    );
  if (!hasHeader) {
    if (title && (isNumber(title.cells[0]) || !isNumber(first.cells[0])))
      throw ambiguity(options, title.line, show(title.cells[0]), "a title (start it with #)", "data (--no-header)");
    return { ...sheet, header: undefined };
  }
  // Files that were joined repeat their header.
  const spelling = first.cells.join().toLowerCase();
  const isRepeat = ({ cells }: Row): boolean =>
    cells[0].length === first.cells[0].length && cells.join().toLowerCase() === spelling;
  const data = rest.filter((row) => !isRepeat(row));
  const last = data.at(-1);
  if (!last) warn(options, "the table has no rows below its headings");
  if (last && /^(grand )?totals?:?$/i.test(last.cells[0]) && filledCount(last) < filledCount(first))
    throw ambiguity(
      options,
      last.line,
      `the last row, ${show(last.cells[0])},`,
      "a sum (remove it)",
      "data (move it up)",
    );
  return { ...sheet, rows: data, header: first };
}

export function columnsWith(role: Role, { header }: Table): number[] {
  return header ? [...header.cells.keys()].filter((column) => roleOf(header.cells[column]) === role) : [];
}

/** The index of a column that the caller named. */
export function findColumn(table: Table, column: Column): number {
  const top = table.header ?? table.rows[0] ?? { line: 1, cells: [] };
  const index =
    typeof column === "number"
      ? column - 1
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
  if (!header || columns.length < 2) return columns[0] ?? -1;
  throw ambiguity(
    options,
    header.line,
    "the weights",
    ...columns.map((column) => `${show(header.cells[column])} (--weight-column ${column + 1})`),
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
