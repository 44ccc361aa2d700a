// A graph from a table of edges, or from an adjacency matrix.

import type { GraphProblem, GraphType } from "../../problems/types.ts";
import { CoverpackError, show } from "../../support/errors.ts";
import { warn } from "../options.ts";
import { graphAccount } from "./account.ts";
import { fromMatrix, isAdjacency, withNamesOfRows } from "./adjacency.ts";
import { asAdjacency, matrixOrEdges } from "./bare-adjacency.ts";
import { type Table, withoutColumns } from "./columns.ts";
import { fromEdges } from "./edges.ts";
import type { Found } from "./found-graph.ts";
import { splitHeader, tidied } from "./header.ts";
import { looksLikeMatrix } from "./matrix-shape.ts";
import { readWeightCells } from "./numbers.ts";
import { bare, BLANKS, faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";
import { respelled, spellingFor } from "./spelling.ts";

/** pandas writes a frame of edges with no names under ",0,1", or ",0,1,2" with weights, and counts the rows. */
function isUnnamedFrame(sheet: Sheet): boolean {
  const [top] = sheet.rows;
  const { options } = sheet;
  if (!top || options.columns || !/^,0,1(,2)?$/.test(top.cells.slice(0, widthOf(top)).join())) return false;
  const rows = sheet.rows.slice(1);
  if (!rows.every(({ cells }) => /^\d+$/.test(cells[0]))) return false;
  if (options.layout) return options.layout === "edges";
  if (rows.length !== widthOf(top) - 1 || !looksLikeMatrix(sheet)) return true;
  if (rows.length > 2 && rows.every(({ cells }, i) => !Number(cells[i + 1]))) return false;
  throw matrixOrEdges(options, top.line);
}

function withoutCounters(sheet: Sheet): Table {
  return withoutColumns({ ...sheet, header: undefined, rows: sheet.rows.slice(1) }, [0]);
}

/** Edges as Python prints them: (u, v). */
function withoutBrackets(sheet: Sheet): Sheet {
  const isTuple = ({ cells }: Row): boolean => /^[([][^)\]]*$/.test(cells[0]) && /^[^([]*[)\]]$/.test(cells[1] ?? "");
  if (!sheet.rows.every(isTuple)) return sheet;
  return { ...sheet, rows: sheet.rows.map(({ line, cells }) => ({ line, cells: cells.map(bare) })) };
}

/** NetworkX ends each edge with a dictionary, whose commas it does not quote. */
function withoutDictionaries(sheet: Sheet): Sheet {
  const hasOne = (row: Row): boolean =>
    /^\{('|\}$)/.test(row.cells[2] ?? "") && row.cells[widthOf(row) - 1].endsWith("}");
  if (sheet.options.columns || !sheet.rows.every(hasOne)) return sheet;
  if (sheet.rows.some(({ cells }) => cells[2] !== "{}"))
    warn(sheet.options, "the edges' attributes are ignored, as only vertices have weights");
  return { ...sheet, rows: sheet.rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, 2) })) };
}

function findGraph(sheet: Sheet): Found {
  const { layout } = sheet.options;
  const bareMatrix = sheet.options.ignoreColumns ? undefined : asAdjacency(sheet);
  if (bareMatrix) return fromMatrix(bareMatrix);
  const body = tidied(withoutDictionaries(withoutBrackets(sheet)), true);
  if (body.rows.length === 0) return fromEdges(splitHeader(body));
  if (isUnnamedFrame(body)) return fromEdges(withoutCounters(body));
  const completed = asAdjacency(body);
  if (completed) return fromMatrix(completed);
  const matrix = withNamesOfRows(body);
  const isMatrix = layout ? layout !== "edges" : isAdjacency(matrix);
  return isMatrix ? fromMatrix(matrix) : fromEdges(splitHeader(body));
}

/** Any text with one word a line would pass for vertices with no edges. */
function checkNotLoneWords(sheet: Sheet): void {
  const { rows, options, delimiter } = sheet;
  if (options.format || options.layout || delimiter !== BLANKS || rows.some((row) => widthOf(row) > 1)) return;
  const message = `no known format starts with ${show(rows[0]?.cells[0])} and has no edge`;
  throw faultAt(sheet, rows[0] ?? { line: 1 }, message, "unknown-format");
}

export function readGraphTable(sheet: Sheet, type: GraphType): GraphProblem {
  const { options } = sheet;
  if (options.layout && !/edges|matrix/.test(options.layout))
    throw new CoverpackError("invalid-option", `a graph's layout is edges or matrix, not ${options.layout}`);
  const found = findGraph(sheet);
  if (found.edges.length === 0) checkNotLoneWords(sheet);
  const spell = spellingFor(found.vertices, sheet);
  const weights = found.weights.length > 0 &&
    !options.unweighted && { weights: respelled(readWeightCells(sheet, found.weights), spell) };
  const edges = spell === String ? found.edges : found.edges.map((ends) => ends.map(spell));
  if (found.account) options.onTable?.(graphAccount(found.vertices.size, found.edges.length, found.account));
  return {
    type,
    vertices: Array.from(found.vertices, spell),
    edges,
    ...weights,
    ...(found.directed && { directed: true }),
  };
}
