// Tells a matrix with headings from a table of pairs or of lists, and its names and remarks from its entries.

import { isSetsType } from "../../problems/model.ts";
import { show } from "../../support/errors.ts";
import { ambiguity } from "../options.ts";
import { areDistinct, cellsOf, columnsOf, ignoreFlag, numberOf, type Table } from "./columns.ts";
import { isCounter, isIndicator, isMeasure, namesBothSides, roleOf } from "./headings.ts";
import { isBit, isEntry, isMark, isYes, isZero } from "./marks.ts";
import { isNumber } from "./numbers.ts";
import { isRun } from "./row-names.ts";
import { type Row, type Sheet, widthOf } from "./sheet.ts";

/** A matrix with a few other cells is a matrix with mistakes. */
const SHARE_OF_MARKS = 0.7;
const SAMPLE_ROWS = 1000;

export interface MatrixColumns {
  /** The rows' names, or -1 if they have none. */
  readonly names: number;
  readonly entries: number[];
  readonly remarks: number[];
}

/** The rows that are not the columns' weights. */
const bodyOf = (rows: readonly Row[]): Row[] => rows.filter(({ cells }) => roleOf(cells[0]) !== "weight");

/** Mostly words. A missing value is an entry that is wrong, not a remark. */
function isWordy(cells: readonly string[]): boolean {
  const words = cells.filter((cell) => !isEntry(cell) && !/^(n\/?a|nan|null|\?|#.*)$/i.test(cell));
  return 2 * words.length > cells.filter(Boolean).length;
}

export function matrixColumnsOf(table: Table, weighing: number): MatrixColumns {
  const headings = table.header?.cells ?? [];
  const rows = bodyOf(table.rows.slice(0, SAMPLE_ROWS));
  const all = columnsOf(table).filter((column) => column !== weighing && roleOf(headings[column]) !== "weight");
  const wordy = all.filter((column) => isWordy(cellsOf({ rows }, column)));
  const couldName = (column: number): boolean => {
    const cells = cellsOf({ rows }, column);
    return areDistinct(cells) && !cells.includes("");
  };
  const isHeadedAsNames = (column: number): boolean =>
    /^(set|element|thing)$/.test(roleOf(headings[column]) ?? "") && !/[\ds]$/.test(headings[column]);
  const firsts = cellsOf({ rows }, 0);
  const isFirstNamed = isCounter(headings[0]) || isHeadedAsNames(0) || /[\\/]/.test(headings[0]);
  // A first column of numbers names the rows unless it is plainly one of entries.
  const isFirstEntries =
    !isFirstNamed &&
    firsts.every(isEntry) &&
    (firsts.every(isBit) || !couldName(0) || isSeries(headings.slice(0, 2)) || wordy.some(couldName));
  const candidates = [
    ...(all[0] === 0 && !isFirstEntries ? [0] : []),
    ...wordy,
    ...all.filter(
      (column) =>
        column > 0 &&
        isHeadedAsNames(column) &&
        couldName(column) &&
        (/(name|id|label)$/i.test(headings[column]) || !cellsOf({ rows }, column).every(isMark)),
    ),
  ];
  const distinct = candidates.filter(couldName);
  const names = (distinct[0] === 0 ? 0 : (distinct.find(isHeadedAsNames) ?? distinct[0])) ?? candidates[0] ?? -1;
  const remarks = all.filter(
    (column) => column !== names && (wordy.includes(column) || (column === 0 && !isFirstEntries)),
  );
  return { names, remarks, entries: all.filter((column) => column !== names && !remarks.includes(column)) };
}

/** Such as line1, line2 and line3. */
export function isSeries(headings: readonly string[]): boolean {
  return (
    headings.every((heading) => /\d$/.test(heading)) &&
    new Set(headings.map((heading) => heading.replace(/\d+$/, ""))).size === 1
  );
}

/** Counts, as opposed to lists of numbered elements, which repeat no number and have no gaps. */
function areCounts(table: Table, { names, entries }: MatrixColumns): boolean {
  const headings = entries.map((column) => table.header?.cells[column] ?? "");
  const rows = bodyOf(table.rows).map(({ cells }) => entries.map((column) => cells[column] ?? ""));
  if ((names >= 0 && !areDistinct(cellsOf(table, names))) || !isSetsType(table.options.type ?? "qubo")) return false;
  const namesPair = (heading: string): boolean =>
    isIndicator(heading) || (roleOf(heading) !== undefined && !/\d$/.test(heading));
  if (entries.length < 4 && headings.some(namesPair)) return false;
  const hasGap = (cells: string[]): boolean => cells.slice(0, cells.findLastIndex(Boolean)).includes("");
  if (rows.some((cells) => cells.filter(isZero).length > 1 || hasGap(cells))) return true;
  // A sorted list has its 0 first.
  const isUnlikeList = rows.some((cells) => cells.slice(1).some(isZero) || !areDistinct(cells.filter(Boolean)));
  const isUnsorted = rows.some((cells) => cells.some((cell, i) => cell !== "" && Number(cell) < Number(cells[i - 1])));
  if (!isUnlikeList && !(isUnsorted && rows.some((cells) => isZero(cells[0]))) && !isRun(headings)) return false;
  if (!isSeries(headings)) return rows.some((cells) => cells.some(isZero));
  throw ambiguity(
    table.options,
    table.header?.line,
    "each row",
    "a matrix's counts (--layout matrix)",
    "a set's elements (--layout rows)",
  );
}

/** Pairs repeat their first labels, even where those are 0 and 1, under headings that name kinds of thing. */
function looksLikePairs(table: Table & { header: Row }): boolean {
  const headings = table.header.cells.slice(0, widthOf(table.header));
  if (areDistinct(cellsOf(table, 0)) || isSeries(headings)) return false;
  const namesKind = (heading: string): boolean => roleOf(heading) !== undefined && roleOf(heading) !== "weight";
  return (
    (namesKind(headings[0]) && namesKind(headings[1]) && !isSeries(headings.slice(1, 3))) ||
    (headings.length === 3 && isIndicator(headings[2]))
  );
}

export function looksLikeMatrix(sheet: Sheet): boolean {
  const [header, ...rest] = sheet.rows.slice(0, SAMPLE_ROWS);
  if (rest.length === 0 || namesBothSides(header.cells) || widthOf(header) < (header.cells[0] === "" ? 2 : 3))
    return false;
  const table = { ...sheet, header, rows: rest };
  if (looksLikePairs(table)) return false;
  const columns = matrixColumnsOf(table, -1);
  const entries = columns.entries.filter((column) => header.cells[column] !== "");
  const rows = bodyOf(table.rows).map(({ cells }) => entries.map((column) => cells[column] ?? ""));
  const cells = rows.flat();
  const hasRemarks = columns.remarks.length > 0;
  if (header.cells[0] === "" && !hasRemarks) return cells.filter(isEntry).length > SHARE_OF_MARKS * cells.length;
  // Pairs repeat their first names, and may have several columns of marks beside them.
  if (entries.length < 2 || (hasRemarks && columns.names >= 0 && !areDistinct(cellsOf(table, columns.names))))
    return false;
  // Gaps also come of rows of different lengths, and x and y are common names.
  const filled = cells.filter(Boolean);
  const share = filled.filter((cell) => isMark(cell) && !/^[yn]$/.test(cell)).length / filled.length;
  const repeats = rows.some((row) => row.filter(isYes).length > 1 || row.some(isZero));
  if (hasRemarks ? share === 1 && repeats : share === 1) return true;
  if (
    filled.length > 0 &&
    filled.every((cell) => /^[yn]$/.test(cell)) &&
    rows.some((row) => !areDistinct(row.filter(Boolean)))
  )
    return true;
  const isHeaded = !entries.some((column) => isNumber(header.cells[column])) || areDistinct(header.cells);
  return (
    (share > SHARE_OF_MARKS && repeats) ||
    (isHeaded && cells.every(isEntry) && areCounts(table, { ...columns, entries }))
  );
}

/** Among marks or counts, a column of other numbers may be weights or a remark. Returns whether the entries are counts. */
export function checkNoMeasures(table: Table, { names, entries }: MatrixColumns): boolean {
  const counted = new Set<number>();
  for (const { cells } of table.rows)
    for (const column of entries)
      if (!counted.has(column) && !isMark(cells[column]) && roleOf(cells[0]) !== "weight") counted.add(column);
  if (counted.size === 0) return false;
  const rows = bodyOf(table.rows);
  const numeric = entries.filter((column) => counted.has(column));
  if (table.options.layout) return true;
  const isFull = (column: number): boolean => cellsOf({ rows }, column).every((cell) => cell !== "" && !isZero(cell));
  const hasFractions = (column: number): boolean =>
    cellsOf({ rows }, column).some((cell) => /[.,]\d*[1-9]|^-\d/.test(cell));
  const areFew = (columns: readonly number[]): boolean => 2 * columns.length <= entries.length;
  const fractional = numeric.filter(hasFractions);
  const odd = numeric.filter(
    (column) =>
      isMeasure(table.header?.cells[column] ?? "") ||
      (areFew(numeric) &&
        (numeric.length === 1 || isFull(column) || (numeric.length <= 3 && entries.length > 3 * numeric.length))) ||
      (areFew(fractional) && fractional.includes(column)),
  );
  if (odd.length === 0 && !entries.every(isFull)) return true;
  const column = odd[0] ?? numeric[0];
  const row = rows.find(({ cells }) => !isMark(cells[column])) as Row;
  const ways = [
    "entries, where any number but 0 counts (--layout matrix)",
    ...(odd.length > 0
      ? [`weights (--weight-column ${numberOf(table, column)})`, `a remark (${ignoreFlag(table, ...odd)})`]
      : []),
  ];
  const what =
    odd.length > 0
      ? `the cell of ${show(row.cells[names] ?? row.line)} and ${show(table.header?.cells[column])} must be 0 or 1, not ${row.cells[column]}; or its column`
      : "no cell of the matrix is 0, so every set would hold every element; still, its cells";
  throw ambiguity(table.options, row.line, what, ...ways);
}
