// A graph from a matrix whose rows and columns have names.

import { show } from "../../support/errors.ts";
import { checkAdjacency } from "../contents/conventions.ts";
import { isEntry, isNo, isNumber } from "./cells.ts";
import type { FoundGraph } from "./edges.ts";
import { areBits } from "./grid.ts";
import { namesBothSides, roleOf } from "./headings.ts";
import { looksLikeMatrix } from "./matrix-shape.ts";
import { readMatrix } from "./matrix.ts";
import { cellsOf, type Row, type Table, widthOf } from "./table.ts";

/** Whether the rows have the columns' names, give or take one: a row of weights, or a mistake that will be named. */
function isNearlySquare(top: Row, rows: readonly Row[]): boolean {
  const headings = new Set(top.cells.slice(1));
  if (Math.abs(rows.length - headings.size) > 1) return false;
  return rows.filter(({ cells }) => headings.has(cells[0])).length >= Math.max(2, headings.size - 1);
}

/** Sources down the side and targets along the top. It is no table of edges, whatever else is wrong with it. */
function isCrosstab(top: Row, rows: readonly Row[]): boolean {
  const isHeaded = roleOf(top.cells[0]) === "source" && !namesBothSides(top.cells);
  return isHeaded && widthOf(top) > 3 && rows.length > 0 && areBits(rows, 1);
}

export function isAdjacency(table: Table): boolean {
  const [top, ...rows] = table.rows;
  if (table.options.columns) return false;
  if (top.cells[0] === "") return isNearlySquare(top, rows) || (widthOf(top) > 3 && looksLikeMatrix(table));
  if (!isNearlySquare(top, rows)) return isCrosstab(top, rows);
  const isInOrder = ({ cells }: Row, i: number): boolean =>
    cells[0] === top.cells[i + 1] && cells.slice(1).every(isEntry);
  return looksLikeMatrix(table) || (!isNumber(top.cells[0]) && rows.every(isInOrder));
}

/** R makes a heading a name of its own kind: X1 for 1, and New.York for New York. V1 is no name at all. */
export function withNamesOfRows(table: Table): Table {
  if (table.rows.length !== widthOf(table.rows[0])) return table;
  const [top, ...rows] = table.rows;
  const names = cellsOf(rows, 0);
  const asInR = (name: string): string => name.replace(/^(?![a-z.])/i, "X").replace(/[^\w.\x80-\uffff]/g, ".");
  const areSame = names.every((name, i) => [name, asInR(name), `V${i + 1}`, `X${i + 1}`].includes(top.cells[i + 1]));
  // A frame of two or three edges has the headings V1, V2 and V3 too.
  const mayBeEdges =
    names.length <= 3 && top.cells[1] === "V1" && !rows.every(({ cells }, i) => isNo(cells[i + 1] ?? ""));
  return areSame && !mayBeEdges ? table.withTop([top.cells[0], ...names]) : table;
}

export function fromMatrix(table: Table): FoundGraph {
  const { marks, columns, rowWeights, columnWeights, account } = readMatrix(table, true);
  const vertices = new Set(columns);
  const stray = [...marks.keys()].find((row) => !vertices.has(row)) ?? columns.find((column) => !marks.has(column));
  if (stray !== undefined)
    throw table.fault(
      `a graph's matrix has a row and a column for each vertex, but ${show(stray)} has only one`,
      table.rows[0],
    );
  const edges = [...marks].flatMap(([row, marked]) => marked.map((column) => [row, column]));
  checkAdjacency(vertices, edges, table);
  return {
    vertices,
    edges,
    weights: [...rowWeights, ...columnWeights],
    account: ["a row and a column for each vertex", account].filter(Boolean).join(", "),
  };
}
