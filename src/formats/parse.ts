import { CoverpackError, explainAllocationFailure, show } from "../support/errors.ts";
import { checkChoice } from "../support/guards.ts";
import { isGraphType, isSetsType, PROBLEM_TYPES } from "../problems/model.ts";
import { complementOf, withoutLoops, withoutWeights } from "../problems/transform.ts";
import type { GraphProblem, GraphType, Problem, ProblemType, SetsProblem, SetsType } from "../problems/types.ts";
import { candidateFormats } from "./detect.ts";
import { largeTableEnds, readNumberedEdges } from "./readers/edge-list.ts";
import { headOf, toBytes, toText } from "./text/encoding.ts";
import { readJsonProblem } from "./readers/json.ts";
import { readNumbered } from "./numbered.ts";
import { checkParseOptions, type FileContents, type ParseOptions, warn } from "./options.ts";
import { Scanner } from "./text/scanner.ts";
import { type Format, isNumberedFormat } from "./registry.ts";
import { readGraphTable } from "./tables/graph.ts";
import { readSetsTable } from "./tables/sets.ts";
import { BLANKS, faultAt, readSheet } from "./tables/sheet.ts";
import { withWeightsFrom } from "./weights-file.ts";

type ProblemOfType<T> = T extends GraphType
  ? GraphProblem<T>
  : T extends SetsType
    ? SetsProblem<T>
    : Extract<Problem, { type: T }>;

function readLabelled(source: Scanner, type: ProblemType, options: ParseOptions): Problem {
  const { format, layout, columns, delimiter } = options;
  if (!isGraphType(type) && (format === "edge-list" || !isSetsType(type)))
    throw new CoverpackError("invalid-file", `${format ?? "a table"} cannot hold a ${type} problem; JSON can`, {
      file: options.file,
    });
  const mayBeNumbered = isGraphType(type) && format !== "csv" && !layout && !columns && !delimiter;
  const numbered = mayBeNumbered && readNumberedEdges(source, type, options);
  if (numbered) return numbered;
  const edges =
    isGraphType(type) &&
    !layout &&
    !columns &&
    !delimiter &&
    options.header === undefined &&
    largeTableEnds(source.bytes);
  if (edges) return { type, edges };
  const sheet = readSheet(
    toText(source.bytes, options),
    format === "edge-list" ? { ...options, delimiter: delimiter ?? BLANKS } : options,
  );
  if (isGraphType(type)) return readGraphTable(sheet, type);
  if (sheet.delimiter !== BLANKS || layout || delimiter) return readSetsTable(sheet, type);
  const message = `no known format starts with ${show(sheet.rows[0]?.cells[0])}; sets as words need a --layout`;
  throw faultAt(sheet, sheet.rows[0] ?? { line: 1 }, message, "unknown-format");
}

/** METIS has so many checks that a file which passes them is meant so. One that does not may be an edge list. */
function readMetisOrEdges(source: Scanner, type: GraphType, options: ParseOptions): Problem {
  try {
    return readNumbered(source, ["metis"], type, options);
  } catch (error) {
    if (!(error instanceof CoverpackError)) throw error;
    const numbered = readNumberedEdges(source, type, options);
    if (numbered) return numbered;
    const sheet = readSheet(toText(source.bytes, options), options);
    const width = sheet.rows[0]?.cells.length ?? 0;
    const isEven = width > 1 && sheet.rows.every(({ cells }) => cells.length === width);
    // METIS has no such comments.
    if (isEven || headOf(source.bytes, 1) === "#") return readGraphTable(sheet, type);
    error.message += " (read as metis; an edge list whose lines differ in length needs --format edge-list)";
    throw error;
  }
}

/** SNAP's comment says that no header follows, and how many edges do. */
function readSnap(source: Scanner, type: GraphType, promised: number, options: ParseOptions): Problem {
  const problem = readLabelled(source, type, { ...options, format: "edge-list", header: options.header ?? false });
  const { edges } = problem as GraphProblem;
  const count = Array.isArray(edges) ? edges.length : edges.length / 2;
  if (count < promised) warn(options, `its comment promises ${promised} edges, but it has only ${count}`);
  return problem;
}

function read(bytes: Uint8Array, options: ParseOptions): Problem {
  const source = new Scanner(bytes, options.file);
  const snap = /^# Nodes: \d+ Edges: (\d+)/m.exec(headOf(bytes, 1000));
  if (snap && options.type && isGraphType(options.type) && (options.format ?? "edge-list") === "edge-list")
    return readSnap(source, options.type, Number(snap[1]), options);
  const isTable = options.layout ?? options.columns ?? options.delimiter;
  const formats: Format[] = options.format
    ? [options.format]
    : isTable
      ? ["csv"]
      : candidateFormats(source, options.type);
  if (formats[0] === "json") return readJsonProblem(bytes, options);
  const type = checkChoice(options.type, PROBLEM_TYPES, "problem type", "invalid-option");
  if (formats.every(isNumberedFormat)) return readNumbered(source, formats, type, options);
  if (formats[0] === "metis" && options.header === undefined && isGraphType(type))
    return readMetisOrEdges(source, type, options);
  return readLabelled(source, type, options);
}

/** Reads a file's contents as a problem. Labels are as the file spells them: numbered formats count from 1. */
export function parse<T extends ProblemType = ProblemType>(
  input: FileContents,
  options: ParseOptions<T> = {},
): ProblemOfType<T> {
  checkParseOptions(options);
  const { weights } = options;
  try {
    // With a second file, the column of weights is there.
    let problem = read(
      toBytes(input, options),
      weights === undefined ? options : { ...options, weightColumn: undefined },
    );
    if (weights !== undefined) problem = withWeightsFrom(weights, problem, options);
    if (options.unweighted) problem = withoutWeights(problem);
    if (options.loops === false) problem = withoutLoops(problem);
    if (options.complement) problem = complementOf(problem);
    return problem as ProblemOfType<T>;
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
