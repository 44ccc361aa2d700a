// A graph from a table of edges, or from an adjacency matrix.

import type { GraphProblem, GraphType } from "../../problems/forms.ts";
import { CoverpackError, show } from "../../support/errors.ts";
import { graphAccount } from "./account.ts";
import { fromMatrix, isAdjacency, withNamesOfRows } from "./adjacency.ts";
import { asAdjacency, matrixOrEdges } from "./bare-adjacency.ts";
import { bare } from "./cells.ts";
import { type FoundGraph, fromEdges } from "./edges.ts";
import { splitHeader, tidied } from "./header.ts";
import { looksLikeMatrix } from "./matrix-shape.ts";
import { spellingFor } from "./spelling.ts";
import { BLANKS, rewritten, type Row, type Table, widthOf } from "./table.ts";
import { spelledWeights } from "./weights.ts";

/** pandas writes a frame of edges with no names under ",0,1", or ",0,1,2" with weights, and counts the rows. */
function isUnnamedFrame(table: Table): boolean {
  const [top] = table.rows;
  const { options } = table;
  if (!top || options.columns || !/^,0,1(,2)?$/.test(top.cells.slice(0, widthOf(top)).join())) return false;
  const rows = table.rows.slice(1);
  if (!rows.every(({ cells }) => /^\d+$/.test(cells[0]))) return false;
  if (options.layout) return options.layout === "edges";
  if (rows.length !== widthOf(top) - 1 || !looksLikeMatrix(table)) return true;
  if (rows.length > 2 && rows.every(({ cells }, i) => !Number(cells[i + 1]))) return false;
  throw matrixOrEdges(table, top.line);
}

/** Edges as Python prints them: (u, v). */
function withoutBrackets(table: Table): Table {
  const isTuple = ({ cells }: Row): boolean => /^[([][^)\]]*$/.test(cells[0]) && /^[^([]*[)\]]$/.test(cells[1] ?? "");
  if (!table.rows.every(isTuple)) return table;
  return table.with({ rows: rewritten(table.rows, (cells) => cells.map(bare)) });
}

/** NetworkX ends each edge with a dictionary, whose commas it does not quote. */
function withoutDictionaries(table: Table): Table {
  const hasOne = (row: Row): boolean =>
    /^\{('|\}$)/.test(row.cells[2] ?? "") && row.cells[widthOf(row) - 1].endsWith("}");
  if (table.options.columns || !table.rows.every(hasOne)) return table;
  if (table.rows.some(({ cells }) => cells[2] !== "{}"))
    table.warn("the edges' attributes are ignored, as only vertices have weights");
  return table.with({ rows: rewritten(table.rows, (cells) => cells.slice(0, 2)) });
}

function findGraph(table: Table): FoundGraph {
  const { layout } = table.options;
  const bareMatrix = table.options.ignoreColumns ? undefined : asAdjacency(table);
  if (bareMatrix) return fromMatrix(bareMatrix);
  const body = tidied(withoutDictionaries(withoutBrackets(table)), true);
  if (body.rows.length === 0) return fromEdges(splitHeader(body));
  if (isUnnamedFrame(body)) return fromEdges(body.with({ rows: body.rows.slice(1) }).without([0]));
  const completed = asAdjacency(body);
  if (completed) return fromMatrix(completed);
  const matrix = withNamesOfRows(body);
  const isMatrix = layout ? layout !== "edges" : isAdjacency(matrix);
  return isMatrix ? fromMatrix(matrix) : fromEdges(splitHeader(body));
}

/** Any text with one word a line would pass for vertices with no edges. */
function checkNotLoneWords(table: Table): void {
  const { rows, options, delimiter } = table;
  if (options.format || options.layout || delimiter !== BLANKS || rows.some((row) => widthOf(row) > 1)) return;
  const message = `no known format starts with ${show(rows[0]?.cells[0])} and has no edge`;
  throw table.fault(message, table.top, "unknown-format");
}

export function readGraphTable(table: Table, type: GraphType): GraphProblem {
  const { options } = table;
  if (options.layout && !/edges|matrix/.test(options.layout))
    throw new CoverpackError("invalid-option", `a graph's layout is edges or matrix, not ${options.layout}`);
  const found = findGraph(table);
  if (found.edges.length === 0) checkNotLoneWords(table);
  const spell = spellingFor(found.vertices, table);
  const weights = found.weights.length > 0 && !options.unweighted && spelledWeights(table, found.weights, spell);
  const edges = spell === String ? found.edges : found.edges.map((ends) => ends.map(spell));
  if (found.account) options.onTable?.(graphAccount(found.vertices.size, found.edges.length, found.account));
  return {
    type,
    vertices: Array.from(found.vertices, spell),
    edges,
    ...(weights && { weights }),
    ...(found.directed && { directed: true }),
  };
}
