// A matrix of sets that is all numbers, so that any names it has are numbers too.

import { areDistinct, isBit, isRun, isZero } from "./cells.ts";
import { areBits, gridOf, numbered, repeatsZero } from "./grid.ts";
import { cellsOf, type Row, type Table } from "./table.ts";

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

function underHeadings(table: Table, rows: readonly Row[], isTold: boolean): Table | undefined {
  const body = rows.slice(1);
  const isSure = isTold || (isRun(rows[0].cells) && isMatrix(body) && areBits(body));
  if (isSure) return table.with({ rows, options: { ...table.options, header: true } });
  if (!isMatrix(rows)) return undefined;
  const ways = ["headings (--layout matrix --header)", "data (--layout matrix --no-header)"];
  throw table.doubt("the matrix's first row", ways, rows[0]);
}

/** Numbers that all differ, before nothing but 0s and 1s, are names or weights. */
function startsWithNames(table: Table, rows: readonly Row[], isTold: boolean): boolean {
  const firsts = cellsOf(rows, 0);
  if (firsts.every(isBit) || !areDistinct(firsts) || !areBits(rows, 1)) return false;
  if (isTold || isRun(firsts)) return table.options.weightColumn !== 1;
  const ways = ["names (--layout matrix)", "weights (--layout matrix --weight-column 1)"];
  throw table.doubt("the matrix's first column", ways, rows[0]);
}

/** The sheet as a matrix of sets with headings, if it is one that has none. */
export function asIncidence(table: Table): Table | undefined {
  const { layout, header, columns, weightColumn, indicator } = table.options;
  const isTold = layout?.startsWith("matrix") ?? false;
  const isToldOtherwise = !isTold && Boolean(layout ?? columns ?? indicator ?? weightColumn);
  const rows = isToldOtherwise || header ? undefined : gridOf(table.rows);
  if (!rows) return undefined;
  if (header === undefined && (mayHaveHeadings(rows, 0) || mayHaveHeadings(rows, 1)))
    return underHeadings(table, rows, isTold);
  if (!isTold && !isMatrix(rows)) return undefined;
  return numbered(table, rows, startsWithNames(table, rows, isTold));
}
