// Tells a matrix with headings from a table of pairs or of lists.

import { isSetsType } from "../../problems/table.ts";
import { areDistinct, isEntry, isMark, isNumber, isRun, isYes, isZero } from "./cells.ts";
import { isCounter, isIndicator, isSeries, namesBothSides, namesKind, roleOf } from "./headings.ts";
import { bodyOf, matrixColumnsOf, sampleOf } from "./matrix-columns.ts";
import { type Headed, type Table, widthOf } from "./table.ts";

/** A matrix with a few other cells is a matrix with mistakes. */
const SHARE_OF_MARKS = 0.7;

type Cells = readonly string[];

const isLetter = (cell: string): boolean => cell === "y" || cell === "n";
const hasGap = (cells: Cells): boolean => cells.slice(0, cells.findLastIndex(Boolean)).includes("");
const repeatsCell = (cells: Cells): boolean => !areDistinct(cells.filter(Boolean));
const isUnsorted = (cells: Cells): boolean =>
  cells.some((cell, i) => cell !== "" && Number(cell) < Number(cells[i - 1]));

/** Lists of numbered elements repeat no number, and are usually sorted, with any 0 first. */
function areUnlikeLists(rows: readonly Cells[]): boolean {
  if (rows.some((cells) => cells.slice(1).some(isZero) || repeatsCell(cells))) return true;
  return rows.some(isUnsorted) && rows.some((cells) => isZero(cells[0]));
}

/** 1, 2, 3 may head a matrix. But after a name such as "A", and above sorted lists, it is one more list. */
function isNumberedMatrix({ header }: Table, headings: Cells, rows: readonly Cells[]): boolean {
  const corner = header?.cells[0] ?? "";
  const isCorner = namesKind(corner) || isCounter(corner);
  return isRun(headings) && (isCorner || rows.some((cells) => isUnsorted(cells) || cells.some(isZero)));
}

/** Whether these numbers are counts, as opposed to pairs or to lists of numbered elements. */
function areCounts(table: Table, headings: Cells, rows: readonly Cells[]): boolean {
  if (headings.length < 4 && headings.some((heading) => isIndicator(heading) || namesKind(heading))) return false;
  if (rows.some((cells) => cells.filter(isZero).length > 1 || hasGap(cells))) return true;
  if (!areUnlikeLists(rows) && !isNumberedMatrix(table, headings, rows)) return false;
  if (!isSeries(headings)) return rows.some((cells) => cells.some(isZero));
  const ways = ["a matrix's counts (--layout matrix)", "a set's elements (--layout rows)"];
  throw table.doubt("each row", ways, table.header);
}

function areMarks(rows: readonly Cells[], hasRemarks: boolean): boolean {
  // Gaps also come of rows of different lengths.
  const filled = rows.flat().filter(Boolean);
  // y and n are common names, but a list would not repeat them.
  if (filled.every(isLetter)) return rows.some(repeatsCell);
  const share = filled.filter((cell) => isMark(cell) && !isLetter(cell)).length / filled.length;
  if (share === 1 && !hasRemarks) return true;
  return share > SHARE_OF_MARKS && rows.some((cells) => cells.filter(isYes).length > 1 || cells.some(isZero));
}

/** Pairs repeat their first labels, even where those are 0 and 1, under headings that name kinds of thing. */
function looksLikePairs(table: Headed): boolean {
  const headings = table.header.cells.slice(0, widthOf(table.header));
  if (!table.repeats(0) || isSeries(headings)) return false;
  if (headings.length === 3 && isIndicator(headings[2])) return true;
  const namesLabels = (heading: string): boolean => roleOf(heading) !== undefined && roleOf(heading) !== "weight";
  return namesLabels(headings[0]) && namesLabels(headings[1]) && !isSeries(headings.slice(1, 3));
}

export function looksLikeMatrix(given: Table): boolean {
  const [header, ...rest] = sampleOf(given.rows, given.top.cells.length);
  if (rest.length === 0 || namesBothSides(header.cells)) return false;
  // Going through the cells that such rows lack would take long.
  if (rest.every(({ cells }) => header.cells.length > 1000 + 2 * cells.length)) return false;
  const hasCorner = header.cells[0] === "";
  const table = given.with({ header, rows: rest });
  if (widthOf(header) < (hasCorner ? 2 : 3) || looksLikePairs(table)) return false;
  const { names, entries, remarks } = matrixColumnsOf(table, -1);
  const headed = entries.filter((column) => header.cells[column] !== "");
  const rows = bodyOf(rest).map(({ cells }) => headed.map((column) => cells[column] ?? ""));
  const cells = rows.flat();
  const hasRemarks = remarks.length > 0;
  if (hasCorner && !hasRemarks) return cells.filter(isEntry).length > SHARE_OF_MARKS * cells.length;
  // Pairs repeat their first names, and may have several columns of marks beside them.
  const repeatsNames = names >= 0 && table.repeats(names);
  if (headed.length < 2 || (hasRemarks && repeatsNames)) return false;
  if (areMarks(rows, hasRemarks)) return true;
  // Columns of marks, beside a few of numbers.
  const marked = [...headed.keys()].filter(
    (i) => rows.every((cells) => isMark(cells[i])) && rows.some((cells) => isYes(cells[i])),
  );
  if (!repeatsNames && marked.length > 2 && 2 * marked.length >= headed.length && rows.length > 2) return true;
  if (repeatsNames || !isSetsType(table.options.type ?? "qubo") || !cells.every(isEntry)) return false;
  const headings = headed.map((column) => header.cells[column]);
  const isTopData = headings.some(isNumber) && !areDistinct(header.cells);
  // Beside words, an empty column is as likely a spare one for more of them.
  const isSpare = (_: number, i: number): boolean => rows.every((cells) => cells[i] === "");
  return !isTopData && !(hasRemarks && headed.some(isSpare)) && areCounts(table, headings, rows);
}
