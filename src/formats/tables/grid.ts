// A matrix of nothing but numbers, as numpy, MATLAB and R write one: its rows and columns have no names.

import { ambiguity } from "../options.ts";
import { areDistinct, cellsOf } from "./columns.ts";
import { roleOf } from "./headings.ts";
import { isBit, isZero } from "./marks.ts";
import { isNumber } from "./numbers.ts";
import { isRun } from "./row-names.ts";
import { faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";

const isValue = (cell: string): boolean => isNumber(cell) || isBit(cell);
const allCells = (rows: readonly Row[]): string[] => rows.flatMap(({ cells }) => cells);

/** The rows, if they all have one length and only numbers. A first line that gives the size is left out. */
export function gridOf(given: readonly Row[]): Row[] | undefined {
  const last = given.at(-1);
  if (!last || !isValue(last.cells[0])) return undefined;
  const width = widthOf(last);
  const size = given[0].cells.slice(0, widthOf(given[0])).join();
  const hasSize =
    width > 2 && [`${given.length - 1},${width}`, width === given.length - 1 && `${width}`].includes(size);
  const rows = given.slice(Number(hasSize));
  const isGrid = rows.every(
    (row) => widthOf(row) === width && row.cells.every((cell, i) => i >= width || isValue(cell)),
  );
  return isGrid ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, width) })) : undefined;
}

/** The rows and the columns numbered from 1. */
export function numbered<S extends Sheet>(sheet: S, rows: readonly Row[]): S {
  const header = { line: rows[0].line, cells: ["", ...rows[0].cells.map((_, column) => String(column + 1))] };
  const body = rows.map(({ line, cells }, i) => ({ line, cells: [String(i + 1), ...cells] }));
  return { ...sheet, rows: [header, ...body], options: { ...sheet.options, header: true }, added: 1 };
}

/** Whether the first row numbers or names the columns, as pandas writes a frame with no index. */
function isHeadings([top, ...rows]: readonly Row[], first: number): boolean {
  const names = top.cells.slice(first);
  if (rows.length === 0 || names.every(isBit) || !areDistinct(names)) return false;
  return isRun(names) || (!names.some(isZero) && rows.every(({ cells }) => cells.slice(first).every(isBit)));
}

function isSymmetric(rows: readonly Row[]): boolean {
  return rows.every(({ cells }, i) => cells.every((cell, j) => cell === rows[j].cells[i]));
}

function repeatsZero({ cells }: Row): boolean {
  return cells.filter(isZero).length > 1;
}

/** A square under a row of names is a matrix whose rows have the same names. */
function withRowNames<S extends Sheet>(sheet: S): S | undefined {
  const [top] = sheet.rows;
  const names = top.cells.slice(0, widthOf(top));
  const rows =
    names.length === sheet.rows.length - 1 && !names.every(isBit) && areDistinct(names) && gridOf(sheet.rows.slice(1));
  if (!rows || rows[0].cells.length !== names.length || names.some((cell) => roleOf(cell) === "weight"))
    return undefined;
  const isMatrix = allCells(rows).every(isBit) || isSymmetric(rows) || rows.every(({ cells }, i) => isZero(cells[i]));
  if (!sheet.options.layout && (rows.length < 3 || !isMatrix)) return undefined;
  const named = [{ line: top.line, cells: names }, ...rows].map(({ line, cells }, i) => ({
    line,
    cells: [i ? names[i - 1] : "", ...cells],
  }));
  return { ...sheet, rows: named, added: 1 };
}

/** The sheet as a graph's matrix with headings, if it is one that lacks some. */
export function asAdjacency<S extends Sheet>(sheet: S): S | undefined {
  const { options } = sheet;
  if (options.layout === "edges" || options.columns || options.indicator || sheet.rows.length === 0) return undefined;
  const named = options.header === false ? undefined : withRowNames(sheet);
  const rows = named || options.header ? undefined : gridOf(sheet.rows);
  if (!rows) return named;
  const [{ line, cells: top }] = rows;
  const size = top.length;
  // Names that are numbers, with a number in the corner.
  const names = top.slice(1);
  if (
    size > 3 &&
    options.header === undefined &&
    areDistinct(names) &&
    names.join() === cellsOf({ rows }, 0).slice(1).join() &&
    !names.slice(1).some(isZero) &&
    rows.slice(1).every(({ cells }) => cells.slice(1).every(isBit)) &&
    rows.slice(1).some(({ cells }) => cells.slice(1).includes("1"))
  )
    return { ...sheet, rows: [{ line, cells: ["", ...names] }, ...rows.slice(1)] };
  const cells = allCells(rows);
  const isSparse =
    size > 3 &&
    2 * rows.filter(repeatsZero).length > rows.length &&
    2 * rows.filter((row) => row.cells.slice(0, 2).some(isZero)).length > rows.length &&
    !isStar(rows);
  if (size !== rows.length) {
    if (!options.layout && (size < 3 || rows.length < 2 || !(cells.every(isBit) || isSparse))) return undefined;
    const message = `a graph's matrix is square, but this one has ${rows.length} rows of ${size}`;
    throw faultAt(sheet, rows[0], options.layout ? message : `${message}; if each row is an edge, use --layout edges`);
  }
  if (options.layout) return numbered(sheet, rows);
  const hasFractions = rows.some((row) => row.cells.slice(0, 2).some((cell) => !/^\d+$/.test(cell)));
  const isPlain = cells.every(isBit) || (isSymmetric(rows) && cells.some(isZero));
  const isHollow = rows.every((row, i) => isZero(row.cells[i]));
  if (size > 3 ? isPlain || isHollow || isSparse : isPlain && hasFractions) return numbered(sheet, rows);
  // Two or three short lines are more often edges.
  if (size < 3 ? !hasFractions : size < 5 && !isPlain && !isHollow && !hasFractions) return undefined;
  throw ambiguity(options, line, "the table", "a matrix (--layout matrix)", "edges (--layout edges)");
}

/** Edges from vertex 0, as a sorted list starts. */
function isStar(rows: readonly Row[]): boolean {
  return areDistinct(cellsOf({ rows }, 1)) && rows.every(({ cells }) => isZero(cells[0]));
}

/** The sheet as a matrix of sets with headings, if it is one that has none. */
export function asIncidence<S extends Sheet>(sheet: S): S | undefined {
  const { layout, header, columns, weightColumn, indicator } = sheet.options;
  const isTold = layout?.startsWith("matrix");
  const rows = (isTold ?? !(columns ?? indicator ?? weightColumn)) && !header ? gridOf(sheet.rows) : undefined;
  if (!rows) return undefined;
  // A list of elements would not repeat a 0.
  const isMatrix = (body: readonly Row[]): boolean =>
    body[0].cells.length > 2 && body.length > 1 && (allCells(body).every(isBit) || body.some(repeatsZero));
  if (header === undefined && (isHeadings(rows, 0) || isHeadings(rows, 1))) {
    const isSure = isTold || (isMatrix(rows.slice(1)) && allCells(rows.slice(1)).every(isBit) && isRun(rows[0].cells));
    if (isSure) return { ...sheet, rows, options: { ...sheet.options, header: true } };
    if (!isMatrix(rows)) return undefined;
    throw ambiguity(
      sheet.options,
      rows[0].line,
      "the matrix's first row",
      "headings (--layout matrix --header)",
      "data (--layout matrix --no-header)",
    );
  }
  if (!isTold && !isMatrix(rows)) return undefined;
  const firsts = cellsOf({ rows }, 0);
  const hasNames =
    !firsts.every(isBit) && areDistinct(firsts) && rows.every(({ cells }) => cells.slice(1).every(isBit));
  if (hasNames && !isTold && !isRun(firsts))
    throw ambiguity(
      sheet.options,
      rows[0].line,
      "the matrix's first column",
      "names (--layout matrix)",
      "weights (--layout matrix --weight-column 1)",
    );
  return hasNames && weightColumn !== 1 ? withHeadings(sheet, rows) : numbered(sheet, rows);
}

/** The columns numbered from 1, after that of the rows' names. */
export function withHeadings<S extends Sheet>(sheet: S, rows: readonly Row[]): S {
  const header = { line: rows[0].line, cells: rows[0].cells.map((_, column) => (column ? String(column) : "")) };
  return { ...sheet, rows: [header, ...rows], options: { ...sheet.options, header: true } };
}
