// JSON: a problem as `solve` takes it, or just its data.

import { isPlainlyMatrix } from "../../problems/matrix.ts";
import { isNodeLink } from "../../problems/node-link.ts";
import { asPlainProblem, readProblem } from "../../problems/read.ts";
import { GRAPH_TYPES, isGraphType, isSetsType, PROBLEM_TYPES } from "../../problems/table.ts";
import type { AnyType, GraphProblem, Problem } from "../../problems/types.ts";
import { CoverpackError, inFile, show } from "../../support/errors.ts";
import { checkChoice, type Fields, isRecord } from "../../support/guards.ts";
import { finishNow } from "../../support/steps.ts";
import { checkDiagonal, checkSymmetric, statedDirection, warnRowsAreSets } from "../contents/conventions.ts";
import { checkNotFrame, checkNotMatrixWithText } from "../contents/json-tables.ts";
import type { FileFormat } from "../format.ts";
import { type ReadOptions, warn } from "../options.ts";
import { checkJsonNotRefused } from "../refused.ts";
import type { Source } from "../source.ts";
import { headOf } from "../text/encoding.ts";
import { checkJson, readJson, withOneSpelling } from "../text/json-text.ts";

/** An object with none of these is not a problem, but each vertex's neighbours or each set's elements. */
const FIELDS = [
  "type",
  "version",
  "edges",
  "links",
  "nodes",
  "graph",
  "vertices",
  "matrix",
  "sets",
  "elements",
  "weights",
];

const isSquare = (rows: readonly unknown[]): rows is unknown[][] =>
  rows.every((row) => Array.isArray(row) && row.length === rows.length);

/** Three rows of three may also be edges with weights. */
function isAdjacency(rows: readonly unknown[]): rows is unknown[][] {
  if (rows.length < 3 || !isSquare(rows)) return false;
  return (
    rows.length > 3 ||
    rows.every((row, i) => row.every((cell, j) => cell === rows[j][i] || Number(cell) ** 2 === Number(cell)))
  );
}

/** A bare matrix or lists of neighbours, for which the flags stand in for the fields of a problem. */
function checkedGraph(problem: Fields, isMatrix: boolean, options: ReadOptions): GraphProblem {
  // A dominating set leaves direction and the diagonal for here.
  const graph = asPlainProblem({ ...problem, type: "dominating-set", directed: false }) as GraphProblem;
  const pairs = graph.edges as unknown[][];
  const places = new Map<unknown, number>(
    Array.isArray(graph.vertices) ? graph.vertices.map((vertex, i) => [vertex, i]) : [],
  );
  if (isMatrix)
    checkDiagonal(pairs.filter(([u, v]) => u === v).length, places.size || (graph.vertices as number), options);
  checkSymmetric(
    () => pairs,
    (vertex) => places.get(vertex) ?? Number(vertex),
    options,
  );
  return { type: options.type as GraphProblem["type"], vertices: graph.vertices, edges: graph.edges };
}

/** NetworkX gives each edge its attributes as a third item. */
function edgesIn(data: readonly unknown[]): unknown[] {
  return data.map((edge) => {
    if (isRecord(edge)) return [edge.source ?? edge.from, edge.target ?? edge.to];
    return Array.isArray(edge) && edge.length === 3 && isRecord(edge[2]) ? (edge.slice(0, 2) as unknown[]) : edge;
  });
}

/** Rows that each have a set's name, and then some of its elements. */
function namedSetsIn(data: readonly unknown[]): Map<unknown, unknown[]> {
  const sets = new Map<unknown, unknown[]>();
  data.forEach((row, i) => {
    if (!Array.isArray(row) || row.length === 0)
      throw new CoverpackError(
        "invalid-file",
        `row ${i} must be a list that starts with a set's name, not ${show(row)}`,
      );
    const members = sets.get(row[0]) ?? [];
    for (const element of row.slice(1)) members.push(element);
    sets.set(row[0], members);
  });
  return sets;
}

function fromArray(data: unknown[], options: ReadOptions): unknown {
  const { type = checkChoice(options.type, PROBLEM_TYPES, "problem type", "invalid-option"), layout } = options;
  const isTold = layout?.startsWith("matrix");
  if (isGraphType(type)) {
    if (isTold ?? isAdjacency(data)) return checkedGraph({ matrix: data }, true, options);
    return { type, edges: edgesIn(data) };
  }
  if (!isSetsType(type)) throw new CoverpackError("invalid-file", `a ${type} problem is an object, not ${show(data)}`);
  if (layout === "pairs" || layout === "rows") return { type, sets: namedSetsIn(data) };
  if (isTold === false) return { type, sets: data.map((set) => (Array.isArray(set) ? [...new Set(set)] : set)) };
  if (!isTold && !isPlainlyMatrix(data.length, (set) => data[set])) {
    checkNotMatrixWithText(data);
    return { type, sets: data };
  }
  if (!isTold) warnRowsAreSets(options);
  const byRows = asPlainProblem({ type, matrix: data }) as { elements: number; sets: number[][] };
  if (layout !== "matrix-columns") return byRows;
  const sets = Array.from({ length: byRows.elements }, (): number[] => []);
  byRows.sets.forEach((columns, row) => columns.forEach((column) => sets[column].push(row)));
  return { type, elements: data.length, sets };
}

function fromBareObject(data: Fields, type: AnyType, options: ReadOptions): unknown {
  const rows = Object.values(data);
  const isMatrix = options.layout?.startsWith("matrix") ?? isPlainlyMatrix(rows.length, (row) => rows[row]);
  if (!options.layout) checkNotFrame(data, isSetsType(type));
  if (isGraphType(type)) return checkedGraph(isMatrix ? { matrix: data } : { graph: data }, isMatrix, options);
  if (isMatrix) return { type, matrix: data };
  if (!options.layout) checkNotMatrixWithText(rows);
  return { type, sets: data };
}

function problemIn(data: unknown, options: ReadOptions): unknown {
  const { type, directed } = options;
  if (Array.isArray(data)) return fromArray(data, options);
  if (!isRecord(data)) throw new CoverpackError("invalid-file", `a problem is an object, not ${show(data)}`);
  const isBare = !FIELDS.some((field) => Object.hasOwn(data, field)) && Object.keys(data).length > 0;
  if (isBare && type && (isGraphType(type) || isSetsType(type))) return fromBareObject(data, type, options);
  const problem = "nodes" in data ? { type: data.type, graph: data } : data;
  const own = { ...problem, ...(type && { type }), ...(directed !== undefined && { directed }) };
  if (own.type === "pseudo-boolean" && options.sense) return { sense: options.sense, ...own };
  if (problem.graph === undefined) return own;
  checkChoice(own.type, GRAPH_TYPES, "graph problem", "invalid-option");
  const attribute = options.weightColumn === undefined ? undefined : String(options.weightColumn);
  const graph = asPlainProblem(own, attribute) as GraphProblem;
  if (isNodeLink(problem.graph)) statedDirection(graph.directed === true, options);
  return graph;
}

/** `type`, if given, replaces the file's own. */
function readJsonProblem(source: Source): Problem {
  const { file } = source.options;
  // What is wrong at the start of a long file is said before the rest is decoded.
  checkJson(headOf(source.bytes, 1000).replace(/"[^]*/, ""), file);
  const written = readJson(source.text, file);
  if (isRecord(written)) checkJsonNotRefused(written, source);
  // A problem that was stored with its version has exactly the labels that it was given.
  const text = isRecord(written) && written.version !== undefined ? source.text : withOneSpelling(source.text);
  const data = text === source.text ? written : readJson(text, file);
  return inFile({ file }, () => {
    const problem = asPlainProblem(
      problemIn(data, { ...source.options, file: undefined, onWarning: (message) => warn(source.options, message) }),
    ) as Fields;
    // A second file may yet give the weights that are missing, so `parse` looks for those last.
    finishNow(readProblem(problem.defaultWeight === "error" ? { ...problem, defaultWeight: 1 } : problem));
    return problem as unknown as Problem;
  });
}

export const json: FileFormat = {
  holds: ["graph", "sets", "qubo", "clauses"],
  isEveryday: true,
  announces(source) {
    const opening = source.opening("%#");
    // numpy prints a matrix in brackets too, but with no commas.
    if (/^\[\[\s*[-\d.]+\s+[-\d]/.test(opening)) return false;
    // Also a Python dictionary, and JSON behind a remark or a code fence: their faults are best said of JSON.
    return (
      /^(\{\s*(["}]|$|'[^']*':|\d+:)|\[\s*([-[{"\]\d]|$))/.test(opening) || /^\s*\{\s*"/m.test(opening.slice(0, 200))
    );
  },
  read: readJsonProblem,
};
