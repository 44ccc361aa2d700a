// JSON: a problem as `solve` takes it, or just its data.

import type { GraphProblem, Problem } from "../../problems/forms.ts";
import { isPlainlyMatrix } from "../../problems/matrix.ts";
import { isNodeLink } from "../../problems/node-link.ts";
import { asPlainProblem } from "../../problems/read.ts";
import { type AnyType, GRAPH_TYPES, isGraphType, isSetsType, PROBLEM_TYPES } from "../../problems/table.ts";
import { CoverpackError, inFile, show } from "../../support/errors.ts";
import { checkChoice, type Fields, isRecord } from "../../support/guards.ts";
import { checkDiagonal, checkSymmetric, statedDirection, warnRowsAreSets } from "../contents/conventions.ts";
import { checkNotFrame, checkNotMatrixWithText } from "../contents/json-tables.ts";
import { lenientModelOf } from "../default-weight.ts";
import type { FileFormat } from "../format.ts";
import { checkJsonNotRefused } from "../refused.ts";
import { Reporter } from "../reporter.ts";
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
function checkedGraph(problem: Fields, isMatrix: boolean, reporter: Reporter): GraphProblem {
  // A dominating set leaves direction and the diagonal for here.
  const graph = asPlainProblem({ ...problem, type: "dominating-set", directed: false }) as GraphProblem;
  const pairs = graph.edges as unknown[][];
  const names: readonly unknown[] = Array.isArray(graph.vertices) ? graph.vertices : [];
  if (isMatrix)
    checkDiagonal(pairs.filter(([u, v]) => u === v).length, names.length || (graph.vertices as number), reporter);
  checkSymmetric(names, () => pairs, reporter);
  return { type: reporter.options.type as GraphProblem["type"], vertices: graph.vertices, edges: graph.edges };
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

function fromArray(data: unknown[], reporter: Reporter): unknown {
  const { options } = reporter;
  const { type = checkChoice(options.type, PROBLEM_TYPES, "problem type", "invalid-option"), layout } = options;
  const isTold = layout?.startsWith("matrix");
  if (isGraphType(type)) {
    if (isTold ?? isAdjacency(data)) return checkedGraph({ matrix: data }, true, reporter);
    return { type, edges: edgesIn(data) };
  }
  if (!isSetsType(type)) throw new CoverpackError("invalid-file", `a ${type} problem is an object, not ${show(data)}`);
  if (layout === "pairs" || layout === "rows") return { type, sets: namedSetsIn(data) };
  if (isTold === false) return { type, sets: data.map((set) => (Array.isArray(set) ? [...new Set(set)] : set)) };
  if (!isTold && !isPlainlyMatrix(data.length, (set) => data[set])) {
    checkNotMatrixWithText(data);
    return { type, sets: data };
  }
  if (!isTold) warnRowsAreSets(reporter);
  const byRows = asPlainProblem({ type, matrix: data }) as { elements: number; sets: number[][] };
  if (layout !== "matrix-columns") return byRows;
  const sets = Array.from({ length: byRows.elements }, (): number[] => []);
  byRows.sets.forEach((columns, row) => columns.forEach((column) => sets[column].push(row)));
  return { type, elements: data.length, sets };
}

function fromBareObject(data: Fields, type: AnyType, reporter: Reporter): unknown {
  const { layout } = reporter.options;
  const rows = Object.values(data);
  const isMatrix = layout?.startsWith("matrix") ?? isPlainlyMatrix(rows.length, (row) => rows[row]);
  if (!layout) checkNotFrame(data, isSetsType(type));
  if (isGraphType(type)) return checkedGraph(isMatrix ? { matrix: data } : { graph: data }, isMatrix, reporter);
  if (isMatrix) return { type, matrix: data };
  if (!layout) checkNotMatrixWithText(rows);
  return { type, sets: data };
}

function problemIn(data: unknown, reporter: Reporter): unknown {
  const { type, directed, sense, weightColumn } = reporter.options;
  if (Array.isArray(data)) return fromArray(data, reporter);
  if (!isRecord(data)) throw new CoverpackError("invalid-file", `a problem is an object, not ${show(data)}`);
  const isBare = !FIELDS.some((field) => Object.hasOwn(data, field)) && Object.keys(data).length > 0;
  if (isBare && type && (isGraphType(type) || isSetsType(type))) return fromBareObject(data, type, reporter);
  const problem = "nodes" in data ? { type: data.type, graph: data } : data;
  const own = { ...problem, ...(type && { type }), ...(directed !== undefined && { directed }) };
  if (own.type === "pseudo-boolean" && sense) return { sense, ...own };
  if (problem.graph === undefined) return own;
  checkChoice(own.type, GRAPH_TYPES, "graph problem", "invalid-option");
  const attribute = weightColumn === undefined ? undefined : String(weightColumn);
  const graph = asPlainProblem(own, attribute) as GraphProblem;
  if (isNodeLink(problem.graph)) statedDirection(graph.directed === true, reporter);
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
  // `inFile` names the file in each fault.
  const nameless = new Reporter({ ...source.options, file: undefined, onWarning: (message) => source.warn(message) });
  return inFile({ file }, () => {
    const problem = asPlainProblem(problemIn(data, nameless)) as Problem;
    lenientModelOf(problem);
    return problem;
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
