import { CoverpackError } from "../support/errors.ts";
import { GRAPH_TYPES, isGraphType, isSetsType, SETS_TYPES } from "../problems/model.ts";
import type { Problem, ProblemType } from "../problems/types.ts";
import { checkDiagonal, columnsOf, type Contents, type Lists, type MatrixContents, transpose } from "./contents.ts";
import type { ParseOptions } from "./options.ts";
import { isLaidOutAsRows } from "./readers/orlib.ts";
import type { Scanner } from "./text/scanner.ts";
import { type NumberedFormat, READERS } from "./registry.ts";

/** In a file this long, counts and line breaks do not both fit by chance, so no other reading is tried. */
const BEYOND_CHANCE_BYTES = 1 << 20;

interface Reading {
  readonly format: NumberedFormat;
  readonly contents: Contents;
}

function fromMatrix(matrix: MatrixContents, type: ProblemType, options: ParseOptions): Contents {
  if (!isGraphType(type)) return columnsOf(matrix);
  const { rows, columns, pairs } = matrix;
  if (rows !== columns)
    throw new CoverpackError("invalid-file", `a graph's matrix is square, not ${rows} by ${columns}`, {
      file: options.file,
    });
  let loops = 0;
  for (let i = 0; i < pairs.length; i += 2) if (pairs[i] === pairs[i + 1]) loops++;
  checkDiagonal(loops, rows, type, options);
  return { shape: "graph", vertexCount: rows, ends: pairs };
}

function toProblem({ format, contents }: Reading, type: ProblemType, file: string | undefined): Problem {
  const weights = contents.weights && { weights: contents.weights };
  if (contents.shape === "graph" && isGraphType(type)) {
    return { type, vertices: contents.vertexCount, edges: contents.ends, ...weights, firstIndex: 1 };
  }
  if (contents.shape !== "graph" && isSetsType(type)) {
    // A matrix's columns are what is picked: the sets of a cover, but the elements of a hitting set.
    const isTurned = contents.shape === (type === "hitting-set" ? "columns" : "rows");
    const { offsets, members, universe } = isTurned ? transpose(contents.lists) : contents.lists;
    return { type, sets: { offsets, members }, elements: universe, ...weights, firstIndex: 1 };
  }
  const [held, served] = contents.shape === "graph" ? ["a graph", GRAPH_TYPES] : ["sets", SETS_TYPES];
  throw new CoverpackError(
    "invalid-file",
    `a ${format} file holds ${held}, for ${served.join(", ")}; not for ${type}`,
    { file },
  );
}

/** The same for two readings of a matrix exactly when they mean the same. */
function meaningOf(contents: Contents): string {
  if (contents.shape === "graph") return "graph";
  const sortedColumns: Lists = transpose(contents.shape === "rows" ? contents.lists : transpose(contents.lists));
  const { offsets, members, universe } = sortedColumns;
  return [universe, offsets.join(), members.join(), contents.weights?.join()].join(";");
}

/** The error of the reading that got furthest, as that is most likely what was meant. */
function furthestFault(faults: Map<NumberedFormat, CoverpackError>): CoverpackError {
  const [[format, fault], ...others] = [...faults].sort(([, a], [, b]) => (b.line ?? 0) - (a.line ?? 0));
  const elsewhere = others.map(([other, { line }]) => `as ${other} it fails at line ${line}`);
  if (others.length > 0 || format !== "metis") fault.message += ` (read as ${[format, ...elsewhere].join("; ")})`;
  return fault;
}

/** Reads the file in the one of `formats` in which it adds up. */
export function readNumbered(
  source: Scanner,
  formats: readonly NumberedFormat[],
  type: ProblemType,
  options: ParseOptions,
): Problem {
  const readings: Reading[] = [];
  const faults = new Map<NumberedFormat, CoverpackError>();
  for (const format of formats) {
    try {
      const read = READERS[format](source);
      const contents = read.shape === "matrix" ? fromMatrix(read, type, options) : read;
      readings.push({ format, contents });
      if (source.bytes.length > BEYOND_CHANCE_BYTES && "fitsLines" in contents && contents.fitsLines) break;
    } catch (error) {
      if (!(error instanceof CoverpackError)) throw error;
      faults.set(format, error);
    }
  }
  if (readings.length === 0) throw furthestFault(faults);
  const [first, ...others] = readings;
  // A matrix typed by rows, with a mistake, can add up by columns by chance.
  const asRows = faults.get("orlib-rows");
  if (asRows && "fitsLines" in first.contents && !first.contents.fitsLines && isLaidOutAsRows(source))
    throw furthestFault(new Map([["orlib-rows", asRows]]));
  const rival = others.find(({ contents }) => meaningOf(contents) !== meaningOf(first.contents));
  if (rival) {
    const message = `the file reads both as ${first.format} and as ${rival.format}: choose with the format option (--format)`;
    throw new CoverpackError("ambiguous-format", message, { file: source.file });
  }
  return toProblem(first, type, source.file);
}
