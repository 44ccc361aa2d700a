// The column of row names that R and pandas write before a table.

import { areDistinct, cellsOf, withoutColumns } from "./columns.ts";
import { isIndicator, namesBothSides, roleOf } from "./headings.ts";
import { isBit, isEntry, isMark, isZero } from "./marks.ts";
import { isNumber } from "./numbers.ts";
import { type Sheet, widthOf } from "./sheet.ts";

export function isRun(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, i) => cell === String(first + i)));
}

/** R's write.table gives the row names no heading at all, so its first row is one cell short. */
export function withCorner(sheet: Sheet, isGraph: boolean): Sheet {
  const [top] = sheet.rows;
  const rows = sheet.rows.slice(1);
  const { header, layout } = sheet.options;
  if (header === false || layout === "rows" || layout === "lists" || rows.length === 0 || top.cells[0] === "")
    return sheet;
  if (rows.some(({ cells }) => cells.length !== top.cells.length + 1)) return sheet;
  const names = cellsOf({ rows }, 0);
  if (!areDistinct(names)) return sheet;
  if (rows.every(({ cells }) => cells.at(-1) === "") || !areDistinct(top.cells)) return sheet;
  const body = rows.flatMap(({ cells }) => cells.slice(1));
  const isSquare = names.length === top.cells.length && names.every((name, i) => top.cells[i].endsWith(name));
  const areWords = !top.cells.some(isNumber);
  // Under a plural such as "elements", a row may run on past the headings.
  const mayRunOn =
    !isGraph && (roleOf(top.cells.at(-1) ?? "") === "elements" || (top.cells.length === 2 && /s$/i.test(top.cells[1])));
  const isMatrix =
    body.every(isEntry) && (body.every(isBit) || body.some(isZero) || isSquare || (isRun(names) && isRun(top.cells)));
  const isFrame =
    areWords && top.cells.length > 1 && (isRun(names) || (names.every(isNumber) && namesBothSides(top.cells)));
  const hasNames =
    layout?.startsWith("matrix") ||
    (isMatrix &&
      (areWords || isSquare || (top.cells.length > 2 && isRun(top.cells))) &&
      (!mayRunOn || body.every(isBit))) ||
    (isFrame && !mayRunOn);
  return hasNames ? { ...sheet, rows: [{ line: top.line, cells: ["", ...top.cells] }, ...rows] } : sheet;
}

/** Without the columns on the left that are empty, or that only count the rows. */
export function withoutMargin<S extends Sheet>(sheet: S, isGraph: boolean): S {
  const { columns = [], weightColumn, indicator, ignoreColumns = [] } = sheet.options;
  const named = [...columns, weightColumn, indicator, ...ignoreColumns].filter((column) => typeof column === "number");
  const width = sheet.rows.length === 0 ? 0 : marginOf(sheet, isGraph);
  return withoutColumns(sheet, named.some((column) => column <= width) ? [] : [...Array(width).keys()]);
}

function marginOf(sheet: Sheet, isGraph: boolean): number {
  const [top] = sheet.rows;
  const rows = sheet.rows.slice(1);
  const empty =
    top.cells[0] === ""
      ? rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), top.cells.findIndex(Boolean))
      : 0;
  const [first, second = ""] = top.cells;
  if (empty > 0 || !/^(|unnamed: 0)$/i.test(first) || widthOf(top) < 3 || isNumber(second)) return empty;
  const role = roleOf(second);
  const labels = cellsOf({ rows }, 1);
  // Counts are labels only in a narrow table: a wide one of numbers is a matrix, and these are its rows' names.
  const areCounts =
    !isGraph &&
    widthOf(top) > 3 &&
    (!role || /\d$/.test(second)) &&
    rows.every(({ cells }) => cells.slice(1).every(isEntry)) &&
    !isMelted(top.cells);
  const holdsLabels =
    role !== "weight" &&
    role !== "elements" &&
    (!labels.every(isMark) ||
      (role !== undefined && !/\d$/.test(second) && !areDistinct(labels) && roleOf(top.cells[2]) !== undefined)) &&
    !areCounts;
  const counters = cellsOf({ rows }, 0);
  // A frame that was filtered or sorted keeps its rows' numbers.
  const areCounters =
    isRun(counters) ||
    (!labels.every(isEntry) && counters.every((cell) => /^\d+$/.test(cell)) && areDistinct(counters));
  return Number(holdsLabels && areCounters);
}

const isMelted = (headings: readonly string[]): boolean =>
  headings.some((cell) => roleOf(cell) === "weight" || isIndicator(cell));
