// The arguments `[type] <file>`. Commander cannot leave out an argument that comes before a required one.

import type { Command } from "commander";
import { type AnyType, PROBLEM_TYPES } from "../problems/table.ts";
import { CoverpackError } from "../support/errors.ts";

const TYPES = PROBLEM_TYPES.join(", ");

function isType(word: string | undefined): word is AnyType {
  return PROBLEM_TYPES.includes(word as AnyType);
}

/** `more` has the name and the help of each argument that follows the file. */
export function actOnProblem<Flags>(
  command: Command,
  run: (type: AnyType | undefined, paths: string[], flags: Flags) => Promise<void>,
  more: Readonly<Record<string, string>> = {},
): void {
  const paths = Object.entries({ file: "the problem: plain, gzipped or .xlsx, or - for standard input", ...more });
  command.usage(`[options] [type] ${paths.map(([name]) => `<${name}>`).join(" ")}`);
  command.argument("[type]", `one of ${TYPES}; a JSON file can name its own`);
  for (const [name, help] of paths) command.argument(`[${name}]`, help);
  command.action(() => {
    const [first, ...rest] = command.args;
    const type = isType(first) ? first : undefined;
    const given = type ? rest : command.args;
    if (given.length > paths.length)
      command.error(`error: '${first}' is no type of problem. Allowed choices are ${TYPES}.`);
    if (given.length < paths.length) command.error(`error: missing required argument '${paths[given.length][0]}'`);
    return run(type, given, command.opts() as Flags);
  });
}

/** Says where the type goes, if `read` fails for want of one. */
export function needingType<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (!(cause instanceof CoverpackError && /no (problem type|graph problem) given/.test(cause.message))) throw cause;
    const message = `the problem's type is missing: the file names none, so put one of these before it: ${TYPES}`;
    throw new CoverpackError("invalid-option", message, { file, cause });
  }
}
