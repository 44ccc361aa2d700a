// A graph from a table of edges, or from an adjacency matrix.

import { CoverpackError, show } from "../../support/errors.ts";
import type { GraphProblem, GraphType } from "../../problems/types.ts";
import { checkDiagonal, checkSymmetric, statedDirection } from "../contents/conventions.ts";
import { ambiguity, warn } from "../options.ts";
import { WHOLE_NUMBER } from "../text/labels.ts";
import {
  areDistinct,
  cellsOf,
  checkWidths,
  columnsWith,
  countsRows,
  findColumn,
  type Table,
  weightColumnOf,
  withoutColumns,
} from "./columns.ts";
import { asAdjacency } from "./grid.ts";
import { splitHeader, tidied } from "./header.ts";
import { areTwoEnds, roleOf } from "./headings.ts";
import { withoutIndicator } from "./indicator.ts";
import { isEntry, isNo } from "./marks.ts";
import { looksLikeMatrix } from "./matrix-shape.ts";
import { readMatrix } from "./matrix.ts";
import { isNumber, readWeightCells, type WeightCell } from "./numbers.ts";
import { bare, BLANKS, faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";
import { respelled, spellingFor } from "./spelling.ts";

interface Found {
  readonly vertices: Set<string>;
  readonly edges: string[][];
  readonly weights: WeightCell[];
  directed?: true;
}

/** Rows that each start with another name may be lists of neighbours, where `--columns` would drop edges. */
function refuseWideRow(table: Table, row: Row): never {
  const hint = table.delimiter === BLANKS ? "a label with a space needs quotes, and " : "";
  const lists = areDistinct(cellsOf(table, 0))
    ? "; if each row is a vertex and its neighbours, use --format adjacency-list"
    : "";
  const message = `an edge has two ends, but this row has more: ${hint}--columns says which two they are${lists}`;
  throw faultAt(table, row, message, "ambiguous-format");
}

/** With no headings, rows of different lengths are not all an edge and its numbers. */
function checkEven(table: Table): void {
  const edges = table.rows.filter((row) => widthOf(row) > 1);
  const odd = edges.find((row) => widthOf(row) !== widthOf(edges[0]));
  if (!odd || table.options.columns) return;
  const lists = areDistinct(cellsOf(table, 0)) ? ["a vertex and its neighbours (--format adjacency-list)"] : [];
  // Only a weight may be left out here and there.
  const weighted = edges.every((row) => widthOf(row) <= 3) ? ["an edge and perhaps its weight (--columns 1,2)"] : [];
  const fault = `this row has ${widthOf(odd)} cells, but line ${edges[0].line} has ${widthOf(edges[0])}`;
  if (lists.length + weighted.length === 0) throw faultAt(table, odd, fault);
  throw ambiguity(table.options, odd.line, `${fault}, so each row`, ...lists, ...weighted);
}

/** A word at the top or the bottom of a list of numbers, such as "nodes 5" or "END", is no vertex. */
function checkNoRemark(table: Table, vertices: ReadonlySet<string>): void {
  if (table.header || table.options.header === false) return;
  const words = [...vertices].filter((vertex) => !WHOLE_NUMBER.test(vertex));
  if (words.length > 3 || vertices.size < 2 * words.length + 1) return;
  const rowsOf = (word: string): Row[] => table.rows.filter(({ cells }) => cells.includes(word));
  const ends = [...table.rows.slice(0, words.length), ...table.rows.slice(-1).filter((row) => widthOf(row) === 1)];
  if (words.length === 0 || !words.every((word) => rowsOf(word).length === 1 && ends.includes(rowsOf(word)[0]))) return;
  const ways = ["a remark (start its line with #)", "a vertex among numbers (--no-header)"];
  throw ambiguity(table.options, rowsOf(words[0])[0].line, show(words[0]), ...ways);
}

/** Gephi's column "Type" says of each edge whether it is directed. */
function followKinds(table: Table, rows: readonly Row[], found: Found): void {
  const column = table.header?.cells.findIndex((cell) => /^(type|directed)$/i.test(cell)) ?? -1;
  const isArc = ({ cells }: Row): boolean => /^directed$/i.test(cells[column] ?? "");
  if (!rows.some(isArc)) return;
  Object.assign(found, statedDirection(true, table.options));
  rows.forEach((row, i) => isArc(row) || found.edges.push(found.edges[i].toReversed()));
}

function endColumns(table: Table): [number, number] {
  const { header, rows, options } = table;
  if (options.columns) return [findColumn(table, options.columns[0]), findColumn(table, options.columns[1])];
  const [[source], [target]] = [columnsWith("source", table), columnsWith("target", table)];
  if (source !== undefined && target !== undefined) return [source, target];
  if (header && widthOf(header) > 2) {
    const { cells } = header;
    const named = [...cells.keys()].filter(
      (column) => !countsRows(table, column) && roleOf(cells[column]) !== "weight",
    );
    const first =
      named.length === 2 ? 0 : named.findIndex((column, i) => areTwoEnds(cells[column], cells[named[i + 1]]));
    // Under "node, neighbour1, neighbour2", the last two are not an edge.
    const isLists = first > 0 && /^(neighbou?r|adj)/i.test(cells[named[first]]);
    return first < 0 || isLists ? refuseWideRow(table, header) : [named[first], named[first + 1]];
  }
  const wordy = rows.find(({ cells }) => cells.slice(2).some((cell) => cell !== "" && !isNumber(cell)));
  return wordy ? refuseWideRow(table, wordy) : [0, 1];
}

function fromEdges(given: Table): Found {
  if (!given.header && !given.rows.some(({ cells }) => cells.slice(2).some((cell) => cell !== "" && !isNumber(cell))))
    checkEven(given);
  const table = withoutIndicator(given, true);
  const { rows, options, absent } = table;
  const [first, second] = endColumns(table);
  const weighing = weightColumnOf(table);
  const found: Found = { vertices: new Set(), edges: [], weights: [] };
  if (table.header || (table.delimiter !== BLANKS && !options.columns && options.header !== false)) checkWidths(table);
  const edgeRows: Row[] = [];
  const lone: Row[] = [];
  let ignores = false;
  for (const row of rows) {
    const ends = row.cells[second] ? [row.cells[first], row.cells[second]] : [row.cells[first]];
    if (!row.cells[first]) throw faultAt(table, row, "this row's first end is missing");
    if (ends.length === 1 && !row.cells[weighing]) lone.push(row);
    for (const end of ends) found.vertices.add(end);
    if (ends.length === 2 && !absent.has(row.line)) {
      found.edges.push(ends);
      if (options.type === "dominating-set") edgeRows.push(row);
    }
    if (ends.length === 1 && row.cells[weighing])
      found.weights.push({ label: ends[0], text: row.cells[weighing], row });
    else ignores ||= row.cells.some((cell, column) => cell !== "" && column !== first && column !== second);
  }
  if (lone.length > 0 && !options.format)
    warn(
      options,
      `${lone.length} of the rows, from line ${lone[0].line} on, have one end only: each is read as a vertex`,
    );
  if (ignores && options.weightColumn !== undefined && found.weights.length === 0)
    throw faultAt(table, rows[0], "only vertices have weights: give each a row with no target, or use --weights");
  if (ignores) warn(options, "the cells beside each edge's two ends are ignored, as only vertices have weights");
  checkNoRemark(table, found.vertices);
  if (absent.size > 0) checkAsMatrix(found, table);
  else followKinds(table, edgeRows, found);
  return found;
}

function checkAsMatrix({ vertices, edges }: Found, { options }: Sheet): void {
  checkDiagonal(edges.filter(([u, v]) => u === v).length, vertices.size, options);
  const places = new Map(Array.from(vertices, (vertex, i) => [vertex, i]));
  checkSymmetric(
    () => edges,
    (vertex) => places.get(vertex) ?? 0,
    options,
  );
}

/** R makes a heading a name of its own kind: X1 for 1, and New.York for New York. V1 is no name at all. */
function withNamesOfRows(sheet: Sheet): Sheet {
  if (sheet.rows.length !== widthOf(sheet.rows[0])) return sheet;
  const [top, ...rows] = sheet.rows;
  const names = cellsOf({ rows }, 0);
  const asInR = (name: string): string => name.replace(/^(?![a-z.])/i, "X").replace(/[^\w.\x80-\uffff]/g, ".");
  const areSame = names.every((name, i) => [name, asInR(name), `V${i + 1}`, `X${i + 1}`].includes(top.cells[i + 1]));
  // A frame of two or three edges has the headings V1, V2 and V3 too.
  const mayBeEdges =
    names.length <= 3 && top.cells[1] === "V1" && !rows.every(({ cells }, i) => isNo(cells[i + 1] ?? ""));
  return areSame && !mayBeEdges
    ? { ...sheet, rows: [{ line: top.line, cells: [top.cells[0], ...names] }, ...rows] }
    : sheet;
}

function fromMatrix(sheet: Sheet): Found {
  const { marks, columns, rowWeights, columnWeights } = readMatrix(sheet, true);
  const vertices = new Set(columns);
  const stray = [...marks.keys()].find((row) => !vertices.has(row)) ?? columns.find((column) => !marks.has(column));
  if (stray !== undefined)
    throw faultAt(
      sheet,
      sheet.rows[0],
      `a graph's matrix has a row and a column for each vertex, but ${show(stray)} has only one`,
    );
  const edges = [...marks].flatMap(([row, marked]) => marked.map((column) => [row, column]));
  const found = { vertices, edges, weights: [...rowWeights, ...columnWeights] };
  checkAsMatrix(found, sheet);
  return found;
}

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
  throw ambiguity(options, top.line, "the table", "a matrix (--layout matrix)", "edges (--layout edges)");
}

function withoutCounters(sheet: Sheet): Table {
  return withoutColumns({ ...sheet, header: undefined, rows: sheet.rows.slice(1) }, [0]);
}

function isAdjacency(sheet: Sheet): boolean {
  const [top] = sheet.rows;
  if (sheet.options.columns || (top.cells[0] !== "" && sheet.rows.length > top.cells.length + 1)) return false;
  const rows = sheet.rows.slice(1);
  const headings = new Set(top.cells.slice(1));
  const isSquare =
    rows.length > 1 &&
    rows.length >= headings.size - 1 &&
    rows.length <= headings.size + 1 &&
    rows.filter(({ cells }) => headings.has(cells[0])).length >= Math.max(2, headings.size - 1);
  return (
    (top.cells[0] === "" && (isSquare || (widthOf(top) > 3 && looksLikeMatrix(sheet)))) ||
    (isSquare &&
      (looksLikeMatrix(sheet) ||
        (!isNumber(top.cells[0]) &&
          rows.every(({ cells }, i) => cells[0] === top.cells[i + 1] && cells.slice(1).every(isEntry)))))
  );
}

/** Edges as Python prints them: (u, v). */
function withoutBrackets(sheet: Sheet): Sheet {
  const isTuple = ({ cells }: Row): boolean => /^[([][^)\]]*$/.test(cells[0]) && /^[^([]*[)\]]$/.test(cells[1] ?? "");
  if (!sheet.rows.every(isTuple)) return sheet;
  return { ...sheet, rows: sheet.rows.map(({ line, cells }) => ({ line, cells: cells.map(bare) })) };
}

function findGraph(sheet: Sheet): Found {
  const { layout } = sheet.options;
  const bareMatrix = sheet.options.ignoreColumns ? undefined : asAdjacency(sheet);
  if (bareMatrix) return fromMatrix(bareMatrix);
  const body = tidied(withoutBrackets(sheet), true);
  if (body.rows.length === 0) return fromEdges(splitHeader(body));
  if (isUnnamedFrame(body)) return fromEdges(withoutCounters(body));
  const matrix = asAdjacency(body) ?? withNamesOfRows(body);
  const isMatrix = matrix.added ?? (layout ? layout !== "edges" : isAdjacency(matrix));
  return isMatrix ? fromMatrix(matrix) : fromEdges(splitHeader(body));
}

export function readGraphTable(sheet: Sheet, type: GraphType): GraphProblem {
  const { options } = sheet;
  if (options.layout && !/edges|matrix/.test(options.layout))
    throw new CoverpackError("invalid-option", `a graph's layout is edges or matrix, not ${options.layout}`);
  const found = findGraph(sheet);
  const [top] = sheet.rows;
  if (
    !options.format &&
    !options.layout &&
    found.edges.length === 0 &&
    sheet.rows.every((row) => widthOf(row) < 2) &&
    sheet.delimiter === BLANKS
  )
    throw faultAt(
      sheet,
      top ?? { line: 1 },
      `no known format starts with ${show(top?.cells[0])} and has no edge`,
      "unknown-format",
    );
  const spell = spellingFor(found.vertices, sheet);
  const weights = found.weights.length > 0 &&
    !options.unweighted && { weights: respelled(readWeightCells(sheet, found.weights), spell) };
  const edges = spell === String ? found.edges : found.edges.map((ends) => ends.map(spell));
  return {
    type,
    vertices: Array.from(found.vertices, spell),
    edges,
    ...weights,
    ...(found.directed && { directed: true }),
  };
}
