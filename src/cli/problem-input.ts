import { Argument, type Command, Option } from "commander";
import { parse } from "../formats/parse.ts";
import { type Format, FORMATS } from "../formats/table.ts";
import { PROBLEM_TYPES } from "../problems/model.ts";
import type { Problem, ProblemType } from "../problems/types.ts";
import { nameOf, readInput } from "./files.ts";

export interface InputFlags {
  readonly format?: Format;
  readonly unweighted?: boolean;
  readonly complement?: boolean;
}

/** Adds the arguments and flags that say which problem to read. */
export function withProblemInput(command: Command): Command {
  return command
    .addArgument(new Argument("<type>", "the problem").choices(PROBLEM_TYPES))
    .argument("<file>", "the instance, or - for standard input")
    .addOption(new Option("--format <name>", "the file's format, if its content does not tell").choices(FORMATS))
    .option("--unweighted", "ignore the file's weights")
    .option("--complement", "take the complement of the file's graph");
}

export async function loadProblem(
  type: ProblemType,
  path: string,
  { format, unweighted, complement }: InputFlags,
): Promise<Problem> {
  return parse(await readInput(path), { type, format, unweighted, complement, file: nameOf(path) });
}
