// A matrix of sets that is all numbers, so that any names it has are numbers too.

import { ambiguity } from "../options.ts";
import { areDistinct, cellsOf, isRun } from "./columns.ts";
import { areBits, gridOf, numbered, repeatsZero, withHeadings } from "./grid.ts";
import { isBit, isZero } from "./marks.ts";
import type { Row, Sheet } from "./sheet.ts";

/** As opposed to pairs, or to lists of elements. */
function isMatrix(rows: readonly Row[]): boolean {
  return rows.length > 1 && rows[0].cells.length > 2 && (areBits(rows) || rows.some(repeatsZero));
}

/** Whether the first row numbers or names the columns from `first` on, as pandas writes a frame with no index. */
function mayHaveHeadings([top, ...rows]: readonly Row[], first: number): boolean {
  const names = top.cells.slice(first);
  if (rows.length === 0 || names.every(isBit) || !areDistinct(names)) return false;
  return isRun(names) || (!names.some(isZero) && areBits(rows, first));
}

function underHeadings<S extends Sheet>(sheet: S, rows: readonly Row[], isTold: boolean): S | undefined {
  const body = rows.slice(1);
  const isSure = isTold || (isRun(rows[0].cells) && isMatrix(body) && areBits(body));
  if (isSure) return { ...sheet, rows, options: { ...sheet.options, header: true } };
  if (!isMatrix(rows)) return undefined;
  const ways = ["headings (--layout matrix --header)", "data (--layout matrix --no-header)"];
  throw ambiguity(sheet.options, rows[0].line, "the matrix's first row", ...ways);
}

/** Numbers that all differ, before nothing but 0s and 1s, are names or weights. */
function startsWithNames(sheet: Sheet, rows: readonly Row[], isTold: boolean): boolean {
  const firsts = cellsOf({ rows }, 0);
  if (firsts.every(isBit) || !areDistinct(firsts) || !areBits(rows, 1)) return false;
  if (isTold || isRun(firsts)) return sheet.options.weightColumn !== 1;
  const ways = ["names (--layout matrix)", "weights (--layout matrix --weight-column 1)"];
  throw ambiguity(sheet.options, rows[0].line, "the matrix's first column", ...ways);
}

/** The sheet as a matrix of sets with headings, if it is one that has none. */
export function asIncidence<S extends Sheet>(sheet: S): S | undefined {
  const { layout, header, columns, weightColumn, indicator } = sheet.options;
  const isTold = layout?.startsWith("matrix") ?? false;
  const isToldOtherwise = !isTold && Boolean(layout ?? columns ?? indicator ?? weightColumn);
  const rows = isToldOtherwise || header ? undefined : gridOf(sheet.rows);
  if (!rows) return undefined;
  if (header === undefined && (mayHaveHeadings(rows, 0) || mayHaveHeadings(rows, 1)))
    return underHeadings(sheet, rows, isTold);
  if (!isTold && !isMatrix(rows)) return undefined;
  return startsWithNames(sheet, rows, isTold) ? withHeadings(sheet, rows) : numbered(sheet, rows);
}
