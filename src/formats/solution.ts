import { CoverpackError, show } from "../errors.ts";
import { isRecord } from "../guards.ts";
import type { Label } from "../problems/types.ts";
import type { Result } from "../solving/types.ts";
import { readJson } from "./json.ts";

const SOLUTION_VERSION = 1;

export interface Solution {
  readonly selected: Label[];
  /** The objective that the file claims, if it claims one. */
  readonly objective?: number;
}

export function writeSolution(result: Result): string {
  return `${JSON.stringify({ version: SOLUTION_VERSION, ...result })}\n`;
}

/** A result as JSON, or a bare array of labels. Without a `version` it is of version 1. */
export function readSolution(bytes: Uint8Array, file: string): Solution {
  const data = readJson(bytes, file);
  const { version = SOLUTION_VERSION, selected, objective } = isRecord(data) ? data : { selected: data };
  if (version !== SOLUTION_VERSION) {
    const message = `this release reads solutions of version ${SOLUTION_VERSION}, not ${show(version)}`;
    throw new CoverpackError("invalid-file", message, { file });
  }
  if (!Array.isArray(selected)) {
    throw new CoverpackError("invalid-file", `a solution is an array of labels, or an object with one as "selected"`, {
      file,
    });
  }
  return { selected: selected as Label[], ...(typeof objective === "number" && { objective }) };
}
