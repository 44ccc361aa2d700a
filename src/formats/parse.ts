import { CoverpackError, explainAllocationFailure, show } from "../errors.ts";
import { checkChoice, checkOptions } from "../guards.ts";
import { PROBLEM_TYPES } from "../problems/model.ts";
import { complementOf, withoutWeights } from "../problems/transform.ts";
import type { GraphProblem, GraphType, Problem, ProblemType, SetsProblem, SetsType } from "../problems/types.ts";
import { candidateFormats } from "./detect.ts";
import { readJsonProblem } from "./json.ts";
import { readNumbered } from "./numbered.ts";
import { Scanner } from "./scanner.ts";
import { type Format, FORMATS } from "./table.ts";

export interface ParseOptions<T extends ProblemType = ProblemType> {
  /** The problem to pose. Only a JSON file can name its own. */
  readonly type?: T | undefined;
  /** Default: told from the content. */
  readonly format?: Format | undefined;
  /** The file's name, for error messages. */
  readonly file?: string | undefined;
  /** Ignore the file's weights. */
  readonly unweighted?: boolean | undefined;
  /** Take the complement of the file's graph. */
  readonly complement?: boolean | undefined;
}

type ProblemOfType<T> = T extends GraphType
  ? GraphProblem<T>
  : T extends SetsType
    ? SetsProblem<T>
    : Extract<Problem, { type: T }>;

const OPTION_TYPES = { type: "string", format: "string", file: "string", unweighted: "boolean", complement: "boolean" };

function checkParseOptions(given: unknown): void {
  const options = checkOptions(given, Object.keys(OPTION_TYPES));
  for (const [name, expected] of Object.entries(OPTION_TYPES)) {
    if (options[name] === undefined || typeof options[name] === expected) continue;
    throw new CoverpackError("invalid-option", `${name} must be a ${expected}, not ${show(options[name])}`);
  }
  if (options.type !== undefined) checkChoice(options.type, PROBLEM_TYPES, "problem type", "invalid-option");
  if (options.format !== undefined) checkChoice(options.format, FORMATS, "format", "invalid-option");
}

/** The input as bytes, less a byte-order mark. */
export function toBytes(input: unknown): Uint8Array {
  let bytes: Uint8Array;
  if (typeof input === "string") bytes = new TextEncoder().encode(input);
  else if (ArrayBuffer.isView(input)) bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  else if (input instanceof ArrayBuffer) bytes = new Uint8Array(input);
  else throw new CoverpackError("invalid-file", `parse takes a file's text or bytes, not ${show(input)}`);
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

function read(bytes: Uint8Array, { type, format, file }: ParseOptions): Problem {
  const source = new Scanner(bytes, file);
  const numbered = (format ? [format] : candidateFormats(source, type)).filter((candidate) => candidate !== "json");
  if (numbered.length === 0) return readJsonProblem(bytes, file, type);
  return readNumbered(source, numbered, checkChoice(type, PROBLEM_TYPES, "problem type", "invalid-option"));
}

/** Reads a file's contents as a problem. Labels are as the file spells them: numbered formats count from 1. */
export function parse<T extends ProblemType = ProblemType>(
  input: string | Uint8Array | ArrayBuffer,
  options: ParseOptions<T> = {},
): ProblemOfType<T> {
  checkParseOptions(options);
  try {
    let problem = read(toBytes(input), options);
    if (options.unweighted) problem = withoutWeights(problem);
    if (options.complement) problem = complementOf(problem);
    return problem as ProblemOfType<T>;
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}
