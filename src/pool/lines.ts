// One line of `coverpack batch`, in and out. Workers do this, so that the main thread only moves text.

import { CoverpackError, printable, show } from "../errors.ts";
import { checkJson } from "../formats/json-text.ts";
import { checkKeys, isRecord } from "../guards.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solveSync } from "../solve.ts";
import type { SolveOptions } from "../solving/types.ts";
import { faultOf } from "./messages.ts";
import { asCoverpackError } from "./pool.ts";

export const BATCH_VERSION = 1;

export interface LineOutcome {
  readonly text: string;
  readonly kind: "feasible" | "none" | "error";
}

/** The id as JSON. A long number keeps its digits, which a double would round. */
function idIn(text: string): string | undefined {
  try {
    return spellId((JSON.parse(text) as { id?: unknown }).id, text);
  } catch {
    return undefined;
  }
}

function spellId(id: unknown, text: string): string | undefined {
  if (typeof id !== "number" || Number.isSafeInteger(id)) return JSON.stringify(id);
  const spellings = Array.from(text.matchAll(/"id"\s*:\s*(-?\d[\d.eE+-]*)/g), ([, digits]) => digits);
  return spellings.find((digits) => Number(digits) === id) ?? JSON.stringify(id);
}

/** FNV-1a, by which a resumed batch knows its input. */
export function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

function record(text: string, line: number, id: string | undefined, fields: object): string {
  const place = `"version":${BATCH_VERSION},"line":${line},"digest":"${digestOf(text)}"${id === undefined ? "" : `,"id":${id}`}`;
  return `${printable(`{${place},${JSON.stringify(fields).slice(1)}`)}\n`;
}

export function errorLine(text: string, line: number, error: unknown): LineOutcome {
  return { text: record(text, line, idIn(text), { error: faultOf(asCoverpackError(error)) }), kind: "error" };
}

function readLine(text: string): Readonly<Record<string, unknown>> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    throw new CoverpackError("invalid-file", `not valid JSON: ${(cause as Error).message}`);
  }
  if (isRecord(data)) return data;
  throw new CoverpackError("invalid-problem", `a line holds an object, not ${show(data)}`);
}

/** The line is a problem, or has one as `problem`; either way with an optional `id` and `options`. */
export function solveLine(text: string, line: number, common: SolveOptions): LineOutcome {
  try {
    const { id, options = {}, ...fields } = readLine(text);
    checkJson(text, undefined, false);
    if ("problem" in fields) checkKeys(fields, ["id", "problem", "options"], "field", "invalid-problem");
    if (!isRecord(options))
      throw new CoverpackError("invalid-option", `options must be an object, not ${show(options)}`);
    // The common parameters are those of the common method.
    const shared =
      options.method !== undefined && options.method !== common.method ? { ...common, parameters: undefined } : common;
    const result = solveSync((fields.problem ?? fields) as ProblemInput, {
      ...shared,
      ...options,
      signal: common.signal,
    });
    return {
      text: record(text, line, spellId(id, text), result),
      kind: result.objective === null ? "none" : "feasible",
    };
  } catch (error) {
    return errorLine(text, line, error);
  }
}
