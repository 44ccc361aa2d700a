// One sheet's cells, as a person sees them.

import type { Reporter } from "../../formats/reporter.ts";
import { isEntry } from "../../formats/tables/cells.ts";
import { MOST_CELLS } from "../../support/limits.ts";
import { shortened, type TimeKind, timeText } from "./times.ts";
import { type Attributes, isTrue, walk } from "./xml.ts";

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  readonly timeKinds: readonly (TimeKind | undefined)[];
  readonly dateSystem: 1900 | 1904;
  /** A program wrote it that leaves the formulas for a spreadsheet to calculate. */
  readonly awaitsCalculation: boolean;
}

export type Cell = string | number;
/** By row and by column, from 0, with holes. */
export type Grid = (Cell | undefined)[][];
type Place = readonly [row: number, column: number];

const RECALCULATE = "open the workbook in a spreadsheet, recalculate it and save it";

function placeOf(address: string): Place {
  const [, letters, row] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/i.exec(address) ?? [];
  if (!letters) throw new Error(`"${address}" is no cell's address`);
  return [Number(row) - 1, [...letters].reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0) - 1];
}

function lettersOf(column: number): string {
  return (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

const nameOf = ([row, column]: Place): string => `cell ${lettersOf(column)}${row + 1}`;

function valueOf({ t: type = "n", s: style }: Attributes, text: string, book: Book): Cell {
  if (text === "") return text;
  if (type === "b") return String(text === "1" || text === "true");
  if (type === "d") return shortened(text);
  if (type !== "n") {
    const written: string | undefined = type === "s" ? book.strings[Number(text)] : text;
    if (written === undefined) throw new Error(`its text number ${text} is missing`);
    return written.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
  }
  // A long id would lose its last digits as a number.
  if (!Number.isFinite(Number(text)) || /^\d{16,}$/.test(text)) return text;
  const kind = book.timeKinds[Number(style ?? 0)];
  return kind ? timeText(Number(text), kind, book.dateSystem) : Number(text);
}

/**
 * A merged cell counts in each row that it spans and that has cells of its own. It counts in each column only if it is
 * a mark or a number, as in a roster, for a title, a heading or a name is merged across just to make room.
 */
function spreadMerged(grid: Grid, ranges: readonly string[], width: number): void {
  const isUsed = new Uint8Array(width);
  const firsts = grid.map((cells) => cells.findIndex((cell) => cell !== undefined));
  if (ranges.length > 0) grid.forEach((cells) => cells.forEach((_, column) => (isUsed[column] = 1)));
  let room = grid.length * width;
  for (const range of ranges) {
    const [start, end = start] = range.split(":");
    const [[top, left], [bottom, right]] = [placeOf(start), placeOf(end)];
    const value = grid[top]?.[left];
    if (value === undefined) continue;
    const last = firsts[top] < left && isEntry(String(value)) ? Math.min(right, width - 1) : left;
    for (let row = top; row <= bottom && row < grid.length; row++) {
      if ((room -= Math.max(1, last - left + 1)) < 0) throw new Error("its merged cells overlap");
      if (grid[row]) for (let column = left; column <= last; column++) if (isUsed[column]) grid[row][column] = value;
    }
  }
}

/** Such a program stores 0 for a formula, unless it is given the result. `zeros` and `results` are by column. */
function checkFormulas(zeros: ReadonlyMap<number, Place>, results: ReadonlySet<number>, reporter: Reporter): void {
  const [doubtful] = zeros.values();
  const place = [...zeros.values()].find(([, column]) => !results.has(column));
  if (place)
    throw reporter.fault(`${nameOf(place)} has a formula that was never calculated: ${RECALCULATE}`, place[0] + 1);
  if (doubtful) reporter.warn(`the formula in ${nameOf(doubtful)} is read as 0, but may never have been calculated`);
}

export function gridOf(xml: string, book: Book, reporter: Reporter): Grid {
  const grid: Grid = [];
  const merged: string[] = [];
  const [zeros, results] = [new Map<number, Place>(), new Set<number>()];
  let cells: { attributes: Attributes; text: string | undefined; isFormula: boolean }[] = [];
  let text: string | undefined;
  let [row, width, isFormula, hasHidden] = [-1, 0, false, false];

  // A row or a cell with no address follows the one before it.
  const endRow = (address: string | undefined): void => {
    row = address === undefined ? row + 1 : placeOf(`A${address}`)[0];
    let column = -1;
    for (const { attributes, text, isFormula } of cells) {
      const place: Place = attributes.r === undefined ? [row, column + 1] : placeOf(attributes.r);
      [row, column] = place;
      const fail = (fault: string, code?: "too-large"): never => {
        throw reporter.fault(`${nameOf(place)} ${fault}`, row + 1, code);
      };
      if (attributes.t === "e") fail(`has an error, ${text}`);
      if (isFormula && !text && (attributes.t !== "str" || text === undefined))
        fail(`has a formula that was never calculated: ${RECALCULATE}`);
      if (isFormula && book.awaitsCalculation) {
        if (text && text !== "0") results.add(column);
        else if (!zeros.has(column)) zeros.set(column, place);
      }
      const value = valueOf(attributes, text ?? "", book);
      if (value === "") continue;
      width = Math.max(width, column + 1);
      if (Math.max(grid.length, row + 1) * width > MOST_CELLS)
        fail(`gives the sheet more cells than the limit of ${MOST_CELLS}`, "too-large");
      (grid[row] ??= [])[column] = value;
    }
    cells = [];
  };
  walk(xml, (tag, attributes, own, parent) => {
    if (tag === "t" || (tag === "v" && parent === "c")) text = (text ?? "") + own;
    else if (tag === "f" && parent === "c") isFormula = true;
    else if (tag === "mergeCell") merged.push(attributes.ref ?? "");
    else if (tag === "row" && parent === "sheetData") {
      endRow(attributes.r);
      hasHidden ||= isTrue(attributes.hidden) && row in grid;
    } else if (tag === "c") {
      cells.push({ attributes, text, isFormula });
      [text, isFormula] = [undefined, false];
    }
  });
  checkFormulas(zeros, results, reporter);
  if (hasHidden) reporter.warn("some rows are hidden or filtered out, and are read all the same");
  spreadMerged(grid, merged, width);
  return grid;
}
