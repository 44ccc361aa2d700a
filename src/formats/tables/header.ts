// Tells a sheet's title and header from its data.

import { show } from "../../support/errors.ts";
import { ambiguity, type Column, warn } from "../options.ts";
import { areTwoEnds, namesBothSides, type Role, roleOf } from "./headings.ts";
import { isNumber } from "./numbers.ts";
import { BLANKS, faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";

export interface Table extends Sheet {
  readonly header: Row | undefined;
}

export const TOTAL = /^((grand )?totals?|sum):?$/i;
const MOST_TITLE_ROWS = 10;

const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

/** Whether any word of these rows stands again in those. */
function recurs(these: readonly Row[], those: readonly Row[]): boolean {
  const words = new Set(these.flatMap(({ cells }) => cells.filter((cell) => cell !== "" && !isNumber(cell))));
  return words.size > 0 && those.some(({ cells }) => cells.some((cell) => words.has(cell)));
}

/** The number of rows above the header, or above the data. */
function titleLength({ rows, options }: Sheet): number {
  const top = options.header === false ? [] : rows.slice(0, MOST_TITLE_ROWS);
  const isWeak = (row: Row): boolean => filledCount(row) > 1 && row.cells.every((cell) => cell === "" || roleOf(cell));
  const header = top.findIndex(
    (row, i) => namesBothSides(row.cells) || (isWeak(row) && !recurs([row], rows.slice(i + 1))),
  );
  const above = top.slice(0, header).filter((row) => filledCount(row) > 1);
  if (header >= 0 && !recurs(above, rows.slice(header))) return header;
  // Words above nothing but numbers; or else rows of one cell.
  const numbers = top.findIndex((row) => row.cells.every((cell) => cell === "" || isNumber(cell)));
  if (numbers > 0 && rows.slice(numbers).every(({ cells }) => isNumber(cells[0])))
    return numbers - Number(filledCount(top[numbers - 1]) > 1);
  return Math.max(
    0,
    top.findIndex((row) => widthOf(row) > 1),
  );
}

/** The columns on the left that are empty, or that pandas has added to count the rows. */
function marginOf(rows: readonly Row[], { columns, weightColumn }: Sheet["options"]): number {
  if (rows.length === 0 || [...(columns ?? []), weightColumn].some((column) => typeof column === "number")) return 0;
  const empty = rows.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ""),
      ),
    Infinity,
  );
  const [first, second = ""] = rows[0].cells;
  if (empty > 0 || !/^(|unnamed: 0)$/i.test(first) || widthOf(rows[0]) < 3 || isNumber(second)) return empty;
  const role = roleOf(second);
  const holdsLabels =
    role !== "weight" && role !== "elements" && rows.slice(1).some(({ cells }) => !/^[01x]?$/i.test(cells[1] ?? ""));
  return Number(holdsLabels && rows.every(({ cells }, i) => i === 0 || cells[0] === String(i - 1)));
}

/** The rows from the header or the first data on, without their margin. */
export function withoutTitle(sheet: Sheet): Sheet & { readonly title: Row | undefined } {
  const start = titleLength(sheet);
  const kept = sheet.rows.slice(start);
  const margin = marginOf(kept, sheet.options);
  const rows = margin > 0 ? kept.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : kept;
  return { ...sheet, rows, title: start > 0 ? sheet.rows[0] : undefined };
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
  if (recurs([first], rest)) return false;
  if (first.cells.some((name, column) => roleOf(name) === "weight" && headsNumbers(name, column))) return true;
  if (names.some(isNumber)) return false;
  if (first.cells.every((name, column) => name === "" || headsNumbers(name, column))) return true;
  // Below "node1, node2", a "node3" may make them labels.
  const stem = (cell: string): string => cell.toLowerCase().replace(/[\s_-]?(\d+|\b[a-z])$|_[a-z]$/, "");
  const stems = new Set(names.map(stem));
  if (rest.some(({ cells }) => cells.some((cell) => stems.has(stem(cell)))))
    return names.every(roleOf) ? undefined : false;
  const isKnown = names.every(roleOf) || (names.some(roleOf) && first.cells.some(headsNumbers));
  return isKnown || (names.length === 2 && areTwoEnds(names[0], names[1]) && names[0].length > 1) ? true : undefined;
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
    if (options.header === undefined && areTwoEnds(first.cells[0], first.cells[1]) && !recurs([first], rest))
      warn(options, `the row ${show(first.cells.join(" "))} is read as data; --header reads it as headings`);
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
  if (last && TOTAL.test(last.cells[0]) && filledCount(last) < filledCount(first))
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
