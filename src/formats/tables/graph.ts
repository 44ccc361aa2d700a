// A graph from a table of edges, or from an adjacency matrix.

import { CoverpackError, show } from "../../support/errors.ts";
import type { GraphProblem, GraphType } from "../../problems/types.ts";
import { checkDiagonal } from "../contents.ts";
import { ambiguity, warn } from "../options.ts";
import {
  checkWidths,
  columnsWith,
  findColumn,
  splitHeader,
  type Table,
  weightColumnOf,
  withoutTitle,
} from "./header.ts";
import { areTwoEnds, isCounter, roleOf } from "./headings.ts";
import { looksLikeMatrix, readMatrix } from "./matrix.ts";
import { isNumber, readWeightCells, type WeightCell } from "./numbers.ts";
import { bare, BLANKS, faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";
import { respelled, spellingFor } from "./spelling.ts";

interface Found {
  readonly vertices: Set<string>;
  readonly edges: string[][];
  readonly weights: WeightCell[];
}

const isBit = (cell: string): boolean => cell === "0" || cell === "1";

function endColumns(table: Table): [number, number] {
  const { header, rows, options } = table;
  if (options.columns) return [findColumn(table, options.columns[0]), findColumn(table, options.columns[1])];
  const [[source], [target]] = [columnsWith("source", table), columnsWith("target", table)];
  if (source !== undefined && target !== undefined) return [source, target];
  const refuse = (row: Row): never => {
    const hint = table.delimiter === BLANKS ? "a label with a space needs quotes, and " : "";
    throw faultAt(
      table,
      row,
      `an edge has two ends, but this row has more: ${hint}--columns says which two they are`,
      "ambiguous-format",
    );
  };
  if (header && widthOf(header) > 2) {
    const { cells } = header;
    const named = [...cells.keys()].filter((column) => !isCounter(cells[column]) && roleOf(cells[column]) !== "weight");
    const first =
      named.length === 2 ? 0 : named.findIndex((column, i) => areTwoEnds(cells[column], cells[named[i + 1]]));
    return first < 0 ? refuse(header) : [named[first], named[first + 1]];
  }
  const wordy = rows.find(({ cells }) => cells.slice(2).some((cell) => cell !== "" && !isNumber(cell)));
  return wordy ? refuse(wordy) : [0, 1];
}

function fromEdges(table: Table): Found {
  const { rows, options } = table;
  const [first, second] = endColumns(table);
  const weighing = weightColumnOf(table);
  const found: Found = { vertices: new Set(), edges: [], weights: [] };
  checkWidths(
    table.header || table.delimiter !== BLANKS
      ? table
      : { ...table, header: rows.find(({ cells }) => cells.length > 1) ?? rows[0] },
  );
  const lone: Row[] = [];
  let ignores = false;
  for (const row of rows) {
    const ends = row.cells[second] ? [row.cells[first], row.cells[second]] : [row.cells[first]];
    if (!row.cells[first]) throw faultAt(table, row, "this row's first end is missing");
    if (ends.length === 1 && !row.cells[weighing]) lone.push(row);
    for (const end of ends) found.vertices.add(end);
    if (ends.length === 2) found.edges.push(ends);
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
  return found;
}

function fromMatrix(sheet: Sheet, type: GraphType): Found {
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
  checkDiagonal(edges.filter(([u, v]) => u === v).length, vertices.size, type, sheet.options);
  return { vertices, edges, weights: [...rowWeights, ...columnWeights] };
}

/** pandas writes a frame of edges with no names under ",0,1", or ",0,1,2" with weights, and counts the rows. */
function isUnnamedFrame(sheet: Sheet): boolean {
  const [top, ...rows] = sheet.rows;
  const { options } = sheet;
  if (!top || options.columns || !/^,0,1(,2)?$/.test(top.cells.slice(0, widthOf(top)).join())) return false;
  if (!rows.every(({ cells }) => /^\d+$/.test(cells[0]))) return false;
  if (options.layout) return options.layout === "edges";
  if (rows.length !== widthOf(top) - 1 || !looksLikeMatrix(sheet)) return true;
  if (rows.length > 2 && rows.every(({ cells }, i) => !Number(cells[i + 1]))) return false;
  throw ambiguity(options, top.line, "the table", "a matrix (--layout matrix)", "edges (--layout edges)");
}

function withoutCounters(sheet: Sheet): Table {
  const rows = sheet.rows.slice(1).map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
  return { ...sheet, header: undefined, rows };
}

function isAdjacency(sheet: Sheet): boolean {
  const [top, ...rows] = sheet.rows;
  if (!top || sheet.options.columns) return false;
  const headings = new Set(top.cells.slice(1));
  const isSquare =
    rows.length > 1 &&
    rows.length >= headings.size - 1 &&
    rows.length <= headings.size + 1 &&
    rows.filter(({ cells }) => headings.has(cells[0])).length >= Math.max(2, headings.size - 1);
  return (
    (top.cells[0] === "" && (isSquare || (widthOf(top) > 3 && looksLikeMatrix(sheet)))) ||
    (isSquare && looksLikeMatrix(sheet))
  );
}

/** Edges as Python prints them: (u, v). */
function withoutBrackets(sheet: Sheet): Sheet {
  const isTuple = ({ cells }: Row): boolean => /^[([][^)\]]*$/.test(cells[0]) && /^[^([]*[)\]]$/.test(cells[1] ?? "");
  if (!sheet.rows.every(isTuple)) return sheet;
  return { ...sheet, rows: sheet.rows.map(({ line, cells }) => ({ line, cells: cells.map(bare) })) };
}

/** A square of 0 and 1 under a row of names is a matrix whose rows have the same names. */
function withRowNames<S extends Sheet>(sheet: S): S {
  const [top, ...rows] = sheet.rows;
  const isSquare =
    top &&
    rows.length > 2 &&
    widthOf(top) === rows.length &&
    !top.cells.every(isBit) &&
    rows.every(({ cells }) => cells.every(isBit));
  if (
    !isSquare ||
    sheet.options.layout === "edges" ||
    sheet.options.columns ||
    top.cells.some((cell) => roleOf(cell) === "weight")
  )
    return sheet;
  return {
    ...sheet,
    rows: sheet.rows.map(({ line, cells }, i) => ({ line, cells: [i ? top.cells[i - 1] : "", ...cells] })),
  };
}

export function readGraphTable(sheet: Sheet, type: GraphType): GraphProblem {
  const { options } = sheet;
  const body = withRowNames(withoutTitle(withoutBrackets(sheet)));
  if (options.layout && !/edges|matrix/.test(options.layout))
    throw new CoverpackError("invalid-option", `a graph's layout is edges or matrix, not ${options.layout}`);
  const top = body.rows[0];
  if (
    !options.layout &&
    top &&
    widthOf(top) > 2 &&
    widthOf(top) === body.rows.length &&
    body.rows.every(({ cells }) => cells.every(isBit))
  )
    throw ambiguity(options, top.line, "the table", "a matrix (--layout matrix --no-header)", "edges (--layout edges)");
  const isMatrix = top && (options.layout ? options.layout !== "edges" : isAdjacency(body));
  const found = isUnnamedFrame(body)
    ? fromEdges(withoutCounters(body))
    : isMatrix
      ? fromMatrix(body, type)
      : fromEdges(splitHeader(body));
  if (!options.format && !options.layout && found.edges.length === 0 && sheet.delimiter === BLANKS)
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
  return { type, vertices: Array.from(found.vertices, spell), edges, ...weights };
}
