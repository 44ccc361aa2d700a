import type { Problem } from "../../problems/types.ts";
import { CoverpackError } from "../../support/errors.ts";
import type { ReadOptions } from "../options.ts";

/** The caller's sense is for a model that has none, and never overrules one. */
export function checkSense(problem: Problem, { sense, file }: ReadOptions): void {
  const fault = (reason: string): Error =>
    new CoverpackError("invalid-option", `--${sense} is for a model whose file gives no sense, but ${reason}`, {
      file,
    });
  if (problem.type !== "pseudo-boolean") throw fault(`a ${problem.type} problem has its own`);
  if (problem.sense !== sense) throw fault(`this file says to ${problem.sense}`);
}
