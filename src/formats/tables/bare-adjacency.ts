// A graph's matrix that lacks the names of its rows, or of its columns too. Its rival reading is edges with weights.

import { areDistinct, isBit, isZero } from "./cells.ts";
import { areBits, framed, gridOf, numbered, repeatsZero } from "./grid.ts";
import { roleOf } from "./headings.ts";
import { cellsOf, rewritten, type Row, type Table, widthOf } from "./table.ts";

export function matrixOrEdges(table: Table, line: number): Error {
  return table.doubt("the table", ["a matrix (--layout matrix)", "edges (--layout edges)"], line);
}

function isSymmetric(rows: readonly Row[]): boolean {
  return rows.every(({ cells }, i) => cells.every((cell, j) => cell === rows[j].cells[i]));
}

/** With nothing on its diagonal. */
const isHollow = (rows: readonly Row[]): boolean => rows.every(({ cells }, i) => isZero(cells[i]));

/** Edges from vertex 0, as a sorted list starts. */
function isStar(rows: readonly Row[]): boolean {
  return areDistinct(cellsOf(rows, 1)) && rows.every(({ cells }) => isZero(cells[0]));
}

/** Too many zeros for edges, even where their ends would stand. */
function isSparse(rows: readonly Row[]): boolean {
  const most = (holds: (row: Row) => boolean): boolean => 2 * rows.filter(holds).length > rows.length;
  const hasZeroEnd = ({ cells }: Row): boolean => cells.slice(0, 2).some(isZero);
  return rows[0].cells.length > 3 && most(repeatsZero) && most(hasZeroEnd) && !isStar(rows);
}

/** A square under a row of names is a matrix whose rows have the same names. */
function withRowNames(table: Table): Table | undefined {
  const [top] = table.rows;
  const names = top.cells.slice(0, widthOf(top));
  if (names.length !== table.rows.length - 1 || names.every(isBit) || !areDistinct(names)) return undefined;
  const rows = gridOf(table.rows.slice(1));
  if (rows?.[0].cells.length !== names.length || names.some((name) => roleOf(name) === "weight")) return undefined;
  const isMatrix = rows.length >= 3 && (areBits(rows) || isSymmetric(rows) || isHollow(rows));
  return isMatrix || table.options.layout ? framed(table, rows, { ...top, cells: names }, names) : undefined;
}

/** A square beside a column of names is a matrix whose columns have the same names. */
function withColumnNames(table: Table): Table | undefined {
  const size = table.rows.length;
  if (table.rows.some((row) => widthOf(row) !== size + 1)) return undefined;
  const names = table.cells(0);
  const rows = gridOf(rewritten(table.rows, (cells) => cells.slice(1)));
  if (!rows || !areDistinct(names) || names.includes("") || names.every(isBit)) return undefined;
  const isMatrix = size >= 3 && isSymmetric(rows) && isHollow(rows);
  return isMatrix || table.options.layout ? framed(table, table.rows, { ...rows[0], cells: names }) : undefined;
}

/** Whether the top row and the first column are the same numbers, around 0s and 1s, with any number in the corner. */
function isFramedByNames([top, ...rows]: readonly Row[]): boolean {
  const names = top.cells.slice(1);
  if (names.length < 3 || !areDistinct(names) || names.slice(1).some(isZero)) return false;
  const hasEdge = ({ cells }: Row): boolean => cells.includes("1", 1);
  return names.join() === cellsOf(rows, 0).join() && areBits(rows, 1) && rows.some(hasEdge);
}

/** Refuses an oblong that is meant as a matrix. */
function checkOblong(table: Table, rows: readonly Row[]): void {
  const width = rows[0].cells.length;
  const message = `a graph's matrix is square, but this one has ${rows.length} rows of ${width}`;
  if (table.options.layout) throw table.fault(message, rows[0]);
  if (width >= 3 && rows.length >= 2 && (areBits(rows) || isSparse(rows)))
    throw table.doubt(`${message}; still, each row`, ["an edge (--layout edges)"], rows[0]);
}

/** Whether a square is a matrix, and not edges. Undefined if it may be either. */
function isSquareMatrix(rows: readonly Row[]): boolean | undefined {
  const size = rows.length;
  const hasWholeEnds = rows.every(({ cells }) => cells.slice(0, 2).every((cell) => /^\d+$/.test(cell)));
  const isTypical = areBits(rows) || (isSymmetric(rows) && rows.some(({ cells }) => cells.some(isZero)));
  if (size > 3 && (isTypical || isHollow(rows) || isSparse(rows))) return true;
  if (!hasWholeEnds) return isTypical ? true : undefined;
  // A few short lines are more often edges.
  if (size < 3) return false;
  return size < 5 && !isTypical && !isHollow(rows) ? false : undefined;
}

/** The sheet as a graph's matrix with headings, if it is one that lacks some. */
export function asAdjacency(table: Table): Table | undefined {
  const { layout, columns, indicator, header } = table.options;
  if (layout === "edges" || columns || indicator || table.rows.length === 0) return undefined;
  const named = header === false ? undefined : withRowNames(table);
  if (named || header) return named;
  const besideNames = withColumnNames(table);
  const rows = besideNames ? undefined : gridOf(table.rows);
  if (!rows) return besideNames;
  const [{ line, cells: top }] = rows;
  if (header === undefined && isFramedByNames(rows)) return framed(table, rows.slice(1), { line, cells: top.slice(1) });
  if (top.length !== rows.length) {
    checkOblong(table, rows);
    return undefined;
  }
  const isMatrix = layout ? true : isSquareMatrix(rows);
  if (isMatrix === undefined) throw matrixOrEdges(table, line);
  return isMatrix ? numbered(table, rows) : undefined;
}
