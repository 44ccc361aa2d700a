// What kind of thing a column holds, judged by its heading and its cells.

import { areDistinct, areSerialNumbers, isAmount, isRun } from "./cells.ts";
import { identifies, isRemark, isSeries, mayWeigh, roleOf, sideOf } from "./headings.ts";
import { rankedBy, type Table } from "./table.ts";

/** How much a column looks like labels, by its heading and its cells. */
export function likenessToLabels(table: Table, column: number): number {
  const [heading, cells] = [table.heading(column), table.cells(column)];
  const gaps = cells.filter((cell) => cell === "").length / Math.max(1, cells.length);
  const isKnown = roleOf(heading) !== undefined || sideOf(heading) !== 0;
  if (isRemark(heading)) return -8 - gaps;
  if (table.countsRows(column) || (!isKnown && isRun(cells))) return -4;
  if (!table.holdsNumbers(column)) return (isKnown ? 0.3 : 0) - 6 * gaps;
  if (cells.some(isAmount)) return -10;
  if (isKnown) return -0.5;
  if (!identifies(heading) && areSerialNumbers(cells)) return -0.5;
  return mayWeigh(heading) || (identifies(heading) && areDistinct(cells)) ? -5 : /year/i.test(heading) ? -3 : -2;
}

/** Those with no heading, or whose headings count up, as "Skill 1" and "Skill 2" do. */
export function seriesAmong(table: Table, columns: readonly number[]): number[] {
  const isNext = (column: number, other: number): boolean => isSeries([table.heading(column), table.heading(other)]);
  return columns.filter(
    (column, i) =>
      (i > 0 && table.heading(column) === "") || isNext(column, columns[i - 1]) || isNext(column, columns[i + 1]),
  );
}

/** Those that have a cell in common with another, as the columns of a row's elements do. */
export function sharingAmong(table: Table, columns: readonly number[]): number[] {
  const [places, sharing] = [new Map<string, number>(), new Set<number>()];
  for (const column of columns)
    for (const cell of table.cells(column).filter(Boolean)) {
      const place = places.get(cell) ?? column;
      places.set(cell, place);
      if (place !== column) sharing.add(place).add(column);
    }
  return columns.filter((column) => sharing.has(column));
}

/** In a table with a set on each row, the likeliest of these columns to have their names. */
export function namesAmong(table: Table, columns: readonly number[]): number {
  const scoreOf = (column: number): number =>
    likenessToLabels(table, column) +
    3 * Number(!table.repeats(column)) +
    4 * Number(sideOf(table.heading(column)) > 0 || /name$/i.test(table.heading(column)));
  return table.columnsWith("set")[0] ?? rankedBy(columns, scoreOf)[0] ?? 0;
}
