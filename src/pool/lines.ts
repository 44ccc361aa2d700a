// One line of `coverpack batch`, in and out. Workers do this, so that the main thread only moves text.

import { checkJson, parseJson } from "../formats/text/json-text.ts";
import { solveSync } from "../solve.ts";
import type { SolveOptions } from "../solving/types.ts";
import { CoverpackError, invalidProblem, printable, show } from "../support/errors.ts";
import { faultOf } from "../support/faults.ts";
import { isRecord } from "../support/guards.ts";
import { optionsOver, partsOf } from "./job.ts";
import type { LineOutcome } from "./messages.ts";

export const BATCH_VERSION = 1;

/** The id as JSON. A long number keeps its digits, which a double would round. */
function idIn(text: string): string | undefined {
  try {
    return spellId((parseJson(text) as { id?: unknown }).id, text);
  } catch {
    return undefined;
  }
}

function spellId(id: unknown, text: string): string | undefined {
  if (typeof id !== "number" || Number.isSafeInteger(id)) return JSON.stringify(id);
  const spellings = Array.from(text.matchAll(/"id"\s*:\s*(-?\d[\d.eE+-]*)/g), ([, digits]) => digits);
  return spellings.find((digits) => Number(digits) === id) ?? JSON.stringify(id);
}

/** FNV-1a, by which a resumed batch knows its input. A text in pieces passes on the digest of those `before`. */
export function digestOf(text: string, before?: string): string {
  let hash = before === undefined ? 0x811c9dc5 : parseInt(before, 16);
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

function record(digest: string, line: number, id: string | undefined, fields: object): string {
  const place = `"version":${BATCH_VERSION},"line":${line},"digest":"${digest}"${id === undefined ? "" : `,"id":${id}`}`;
  return `${printable(`{${place},${JSON.stringify(fields).slice(1)}`)}\n`;
}

/** The id is JSON. */
export function errorRecord(digest: string, line: number, id: string | undefined, error: unknown): LineOutcome {
  return { text: record(digest, line, id, { error: faultOf(error) }), kind: "error" };
}

export function errorLine(text: string, line: number, error: unknown): LineOutcome {
  return errorRecord(digestOf(text), line, idIn(text), error);
}

function readLine(text: string): Readonly<Record<string, unknown>> {
  let data: unknown;
  try {
    data = parseJson(text);
  } catch (cause) {
    throw new CoverpackError("invalid-file", `not valid JSON: ${(cause as Error).message}`);
  }
  if (isRecord(data)) return data;
  throw invalidProblem(`a line holds an object, not ${show(data)}`);
}

export function solveLine(text: string, line: number, common: SolveOptions): LineOutcome {
  try {
    const job = readLine(text);
    checkJson(text, undefined, false);
    const { problem, options } = partsOf(job);
    const result = solveSync(problem, optionsOver(common, options, common.signal));
    return {
      text: record(digestOf(text), line, spellId(job.id, text), result),
      kind: result.objective === null ? "none" : "feasible",
    };
  } catch (error) {
    return errorLine(text, line, error);
  }
}
