import { CoverpackError, show } from "../support/errors.ts";
import { checkChoice, checkOptions, isCount } from "../support/guards.ts";
import { PROBLEM_TYPES } from "../problems/model.ts";
import type { ProblemType } from "../problems/types.ts";
import { type Format, FORMATS } from "./registry.ts";

export type FileContents = string | Uint8Array | ArrayBuffer;

export const LAYOUTS = ["edges", "pairs", "rows", "lists", "matrix", "matrix-columns"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A column's heading, or its number from 1. */
export type Column = string | number;

export interface ParseOptions<T extends ProblemType = ProblemType> {
  /** The problem to pose. Only a JSON file can name its own. */
  readonly type?: T | undefined;
  /** Default: told from the content, as are `encoding` and the options for tables. */
  readonly format?: Format | undefined;
  /** The file's name, for error messages. */
  readonly file?: string | undefined;
  /** Ignore the file's weights. */
  readonly unweighted?: boolean | undefined;
  /** Take the complement of the file's graph. */
  readonly complement?: boolean | undefined;
  /** False drops self-loops. True confirms that a matrix's full diagonal means them. */
  readonly loops?: boolean | undefined;
  /** A second file, of labels and their weights. They replace any in the first. */
  readonly weights?: FileContents | undefined;
  /** Its name, for error messages. */
  readonly weightsFile?: string | undefined;
  /** A name that `TextDecoder` knows, such as "windows-1251". */
  readonly encoding?: string | undefined;
  /** How a table holds its graph or its sets. */
  readonly layout?: Layout | undefined;
  /** Whether a table's first row names its columns, or an edge list's counts its vertices and edges. */
  readonly header?: boolean | undefined;
  /** The character between a table's cells. A space stands for any run of blanks. */
  readonly delimiter?: string | undefined;
  /** The decimal mark of a table's weights. */
  readonly decimal?: "." | "," | undefined;
  /** The two columns that hold an edge's ends, or a set and its element. */
  readonly columns?: readonly [Column, Column] | undefined;
  /** The column of weights; in node-link JSON, the nodes' attribute. */
  readonly weightColumn?: Column | undefined;
  /** Told of each part of the file that is passed over, and of each convention that is assumed. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isColumn = (value: unknown): boolean => typeof value === "string" || (isCount(value) && value > 0);
const STRING: Rule = ["a string", (value) => typeof value === "string"];
const BOOLEAN: Rule = ["a boolean", (value) => typeof value === "boolean"];

const RULES: Readonly<Record<keyof ParseOptions, Rule>> = {
  type: STRING,
  format: STRING,
  file: STRING,
  unweighted: BOOLEAN,
  complement: BOOLEAN,
  loops: BOOLEAN,
  weights: ["a file's text or bytes", isFileContents],
  weightsFile: STRING,
  encoding: STRING,
  layout: STRING,
  header: BOOLEAN,
  delimiter: ["one character, not a quote", (value) => typeof value === "string" && /^[^"\r\n]$/.test(value)],
  decimal: [`"." or ","`, (value) => value === "." || value === ","],
  columns: ["two headings or numbers", (value) => Array.isArray(value) && value.length === 2 && value.every(isColumn)],
  weightColumn: ["a heading, or a number from 1", isColumn],
  onWarning: ["a function", (value) => typeof value === "function"],
};

export function isFileContents(value: unknown): value is FileContents {
  return typeof value === "string" || ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

export function checkParseOptions(given: unknown): void {
  const options = checkOptions(given, Object.keys(RULES));
  for (const [name, [expected, accepts]] of Object.entries(RULES)) {
    if (options[name] === undefined || accepts(options[name])) continue;
    throw new CoverpackError("invalid-option", `${name} must be ${expected}, not ${show(options[name])}`);
  }
  if (options.type !== undefined) checkChoice(options.type, PROBLEM_TYPES, "problem type", "invalid-option");
  if (options.format !== undefined) checkChoice(options.format, FORMATS, "format", "invalid-option");
  if (options.layout !== undefined) checkChoice(options.layout, LAYOUTS, "layout", "invalid-option");
}

export function warn({ file, onWarning }: ParseOptions, message: string): void {
  onWarning?.(file ? `${file}: ${message}` : message);
}

/** The error for a file that can be read in two ways. Each way is said with the flag that picks it. */
export function ambiguity(
  { file }: ParseOptions,
  line: number | undefined,
  what: string,
  ...ways: string[]
): CoverpackError {
  return new CoverpackError("ambiguous-format", `${what} can be read as ${ways.join(", or as ")}`, { file, line });
}
