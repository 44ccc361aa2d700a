// Which columns of a matrix are its rows' names, its entries, and remarks.

import { areDistinct, isAmount, isBit, isEntry, isMark } from "./cells.ts";
import { isCounter, isSeries, mayWeigh, roleOf } from "./headings.ts";
import { cellsOf, type Row, type Table } from "./table.ts";

/** The first rows, and fewer of them the longer the very first is, as they may be much shorter. */
export function sampleOf(rows: readonly Row[], width: number): Row[] {
  return rows.slice(0, Math.min(1000, 20 + 50_000 / width));
}

export interface MatrixColumns {
  /** The rows' names, or -1 if they have none. */
  readonly names: number;
  readonly entries: number[];
  readonly remarks: number[];
}

interface Sample {
  readonly index: number;
  readonly heading: string;
  readonly cells: readonly string[];
}

/** The rows that are not the columns' weights. */
export const bodyOf = (rows: readonly Row[]): Row[] => rows.filter(({ cells }) => roleOf(cells[0]) !== "weight");

/** Mostly words. A missing value is an entry that is wrong, not a remark. */
function isWordy({ cells }: Sample): boolean {
  const words = cells.filter((cell) => !isEntry(cell) && !/^(n\/?a|nan|null|\?|#.*)$/i.test(cell));
  return 2 * words.length > cells.filter(Boolean).length;
}

const couldName = ({ cells }: Sample): boolean => areDistinct(cells) && !cells.includes("");

/** Such as "test" or "name", but not "tests" or "test1". */
function isHeadedAsNames({ heading }: Sample): boolean {
  return /^(set|element|thing)$/.test(roleOf(heading) ?? "") && !/[\ds]$/.test(heading);
}

/** Numbers that their heading says are names. Under "site", 0 and 1 are more likely entries than under "site id". */
function hasNumbersAsNames(column: Sample): boolean {
  if (!isHeadedAsNames(column) || !couldName(column)) return false;
  return /(name|id|label)$/i.test(column.heading) || !column.cells.every(isMark);
}

/** A first column of numbers names the rows unless it is plainly one of entries, or words elsewhere name them. */
function startsWithEntries(first: Sample, headings: readonly string[], wordy: readonly Sample[]): boolean {
  // A corner may name both sides, as "test/line" does.
  const isCorner = isCounter(first.heading) || isHeadedAsNames(first) || /[\\/]/.test(first.heading);
  if (isCorner || !first.cells.every(isEntry)) return false;
  return (
    first.cells.every(isBit) ||
    !couldName(first) ||
    first.cells.some(isAmount) ||
    mayWeigh(first.heading) ||
    isSeries(headings.slice(0, 2)) ||
    wordy.some(couldName)
  );
}

/** Of those whose cells all differ: the table's first column, or else one that is headed as names, or else any. */
function likeliestNames(candidates: readonly Sample[]): Sample | undefined {
  const distinct = candidates.filter(couldName);
  return distinct.find((column) => column.index === 0 || isHeadedAsNames(column)) ?? distinct[0] ?? candidates[0];
}

export function matrixColumnsOf(table: Table, weighing: number): MatrixColumns {
  const headings = table.header?.cells ?? [];
  const rows = bodyOf(sampleOf(table.rows, headings.length));
  const all = table
    .allColumns()
    .filter((index) => index !== weighing && roleOf(headings[index]) !== "weight")
    .map((index): Sample => ({ index, heading: headings[index], cells: cellsOf(rows, index) }));
  const wordy = all.filter(isWordy);
  const numbered = all.filter((column) => column.index > 0 && hasNumbersAsNames(column));
  const named = [...wordy, ...numbered.filter(({ heading }) => !isCounter(heading))];
  const leading = all[0]?.index === 0 && !startsWithEntries(all[0], headings, named) ? [all[0]] : [];
  const candidates = [...leading, ...wordy, ...numbered];
  // Where the words all repeat, or there are none beside the weights, the names may be the first numbers that do not.
  const lastResort =
    candidates.length > 0 || weighing === 0
      ? all
          .slice(0, 4)
          .filter(
            ({ cells, heading }) =>
              !mayWeigh(heading) && cells.length > 2 && cells.every((cell) => /^\d\d+$/.test(cell)),
          )
      : [];
  const names = likeliestNames([...candidates, ...(candidates.some(couldName) ? [] : lastResort)])?.index ?? -1;
  const asides = new Set([...leading, ...wordy].map(({ index }) => index));
  const others = all.map(({ index }) => index).filter((index) => index !== names);
  return {
    names,
    remarks: others.filter((index) => asides.has(index)),
    entries: others.filter((index) => !asides.has(index)),
  };
}
