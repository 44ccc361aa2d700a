import type { AnySetsType, GraphProblem, GraphType, Problem, ProblemType, SetsProblem } from "../problems/forms.ts";
import type { AnyType } from "../problems/table.ts";
import { complementOf, withDirection, withoutLoops, withoutWeights } from "../problems/transform.ts";
import type { ProblemInput } from "../problems/types.ts";
import { CoverpackError, explainAllocationFailure, show } from "../support/errors.ts";
import { withDefaultWeight } from "./default-weight.ts";
import { withOptionNames } from "./flags.ts";
import { withOffers } from "./offers.ts";
import type { FileContents, ReadOptions } from "./options.ts";
import { checkParseOptions, type ParseOptions } from "./parse-options.ts";
import { readSource } from "./recognise.ts";
import type { Format } from "./registry.ts";
import { withWeightsFrom } from "./side/weights.ts";
import { Source } from "./source.ts";
import { toBytes } from "./text/encoding.ts";

/** Looked up, so that T is not inferred from where the result goes. */
type ProblemOfType<T extends AnyType> = {
  [K in AnyType]: K extends GraphType
    ? GraphProblem<K>
    : K extends AnySetsType
      ? SetsProblem<K>
      : K extends ProblemType
        ? Extract<Problem, { type: K }>
        : ProblemInput<K>;
}[T];

/** One word with an extension or a folder, or a few words with one of the commonest extensions. */
const FILE_NAME =
  /^(?=[^]{1,300}$)(?:[^\s,;{[]*(?:\.[a-z]\w{0,7}|[/\\][\w.-]+)|(?![^]*\.[a-z]{3,4} )[^\r\n\t,;{[]+\.(?:csv|tsv|txt|json|xlsx|gz|gml|graphml))$/i;

function checkIsContents(input: unknown, what: string): void {
  if (typeof input !== "string" || !FILE_NAME.test(input)) return;
  const message = `${what} takes a file's contents, not its name: read ${show(input)} first, with readFile or fetch`;
  throw new CoverpackError("invalid-file", message);
}

/** The caller's sense is for a model that has none, and never overrules one. */
function checkSense(problem: Problem, source: Source): void {
  const { sense } = source.options;
  const fault = (reason: string): Error =>
    source.fault(`--${sense} is for a model whose file gives no sense, but ${reason}`, undefined, "invalid-option");
  if (problem.type !== "pseudo-boolean") throw fault(`a ${problem.type} problem has its own`);
  if (problem.sense !== sense) throw fault(`this file says to ${problem.sense}`);
}

function read(bytes: Uint8Array, options: ReadOptions): Problem {
  const { weights } = options;
  // With a second file, the column of weights is there.
  const own = weights === undefined ? options : { ...options, weightColumn: undefined };
  const source = new Source(bytes, own);
  let problem = readSource(source, options.format as Format | undefined);
  if (options.sense) checkSense(problem, source);
  if (options.directed !== undefined) problem = withDirection(problem, options.directed);
  if (weights !== undefined) problem = withWeightsFrom(weights, problem, options);
  if (options.unweighted) problem = withoutWeights(problem);
  problem = withDefaultWeight(problem, options);
  if (options.loops === false) problem = withoutLoops(problem);
  if (options.complement) problem = complementOf(problem);
  return problem;
}

/** `parse` for the command: its errors and warnings name flags, and its options are not checked. */
export function parseWithFlags(input: FileContents, options: ReadOptions): Problem {
  if (!options.format) checkIsContents(input, "parse");
  checkIsContents(options.weights, "the option weights");
  try {
    return withOffers(read, toBytes(input, options), options);
  } catch (error) {
    throw explainAllocationFailure(error);
  }
}

/** Reads a file's contents as a problem. Labels are as the file spells them: numbered formats count from 1. */
export function parse<T extends AnyType = ProblemType>(
  input: FileContents,
  options: ParseOptions<T> = {},
): ProblemOfType<T> {
  checkParseOptions(options);
  const onWarning = (message: string): void => options.onWarning?.(withOptionNames(message));
  try {
    // A copy, as the model of the problem itself is remembered, and the caller may change it.
    return { ...parseWithFlags(input, { ...options, onWarning }) } as ProblemOfType<T>;
  } catch (error) {
    if (error instanceof CoverpackError) {
      if (error.stack) error.stack = withOptionNames(error.stack);
      error.message = withOptionNames(error.message);
    }
    throw error;
  }
}
