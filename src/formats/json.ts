import { CoverpackError, show } from "../errors.ts";
import { isRecord } from "../guards.ts";
import { readProblem } from "../problems/read.ts";
import type { Problem, ProblemType } from "../problems/types.ts";
import { finishNow } from "../steps.ts";

/** Any JSON text, with the line of a syntax error where the engine gives its position. */
export function readJson(bytes: Uint8Array, file: string | undefined): unknown {
  let text: string;
  try {
    text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new CoverpackError("invalid-file", "JSON must be UTF-8, and this is not", { file, cause });
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = (cause as Error).message;
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw new CoverpackError("invalid-file", `not valid JSON: ${reason.replace(/\p{Cc}+/gu, " ")}`, {
      file,
      line,
      cause,
    });
  }
}

/** A problem as `solve` takes it. `type`, if given, replaces the file's own. */
export function readJsonProblem(bytes: Uint8Array, file: string | undefined, type: ProblemType | undefined): Problem {
  const data = readJson(bytes, file);
  if (!isRecord(data)) throw new CoverpackError("invalid-file", `a problem is an object, not ${show(data)}`, { file });
  const problem = type ? { ...data, type } : data;
  try {
    finishNow(readProblem(problem));
  } catch (error) {
    if (!(error instanceof CoverpackError)) throw error;
    throw new CoverpackError(error.code, error.message, { file, label: error.label });
  }
  return problem as unknown as Problem;
}
