// A line of a batch's output, as bytes.

import { quote } from "../support/errors.ts";
import { BATCH_VERSION } from "../pool/lines.ts";
import type { LineOutcome } from "../pool/messages.ts";
import { SAFE_LENGTH } from "./long-text.ts";
import type { Chunk } from "./whole-writes.ts";

export const RECORD_START = `{"version":${BATCH_VERSION},"line":`;

export interface Outcome {
  readonly text: Chunk;
  readonly kind: LineOutcome["kind"];
}

export interface BatchRecord {
  readonly line: number;
  readonly digest: string;
  /** The search flags of this record and those after it. */
  readonly flags?: string | undefined;
  readonly kind: LineOutcome["kind"];
}

type Fields = Omit<BatchRecord, "kind"> & { readonly error?: unknown; readonly objective?: unknown };

const HEAD = /^\{"version":\d+,"line":\d+,"digest":"\w+"(?:,"flags":"(?:[^"\\]|\\.)*")?/;
const HEAD_BYTES = 1 << 16;

function headOf(record: Buffer): string {
  return HEAD.exec(record.toString("utf8", 0, HEAD_BYTES))?.[0] ?? "";
}

/** Without parsing what might not fit in the heap. No string can hold these keys, and an id's come before them. */
function skim(record: Buffer): Fields | undefined {
  const [objective, error] = [',"objective":', ',"error":{"code":'].map((key) => record.lastIndexOf(key));
  if (objective === error || !record.subarray(-3).includes("}")) return undefined;
  const head = JSON.parse(`${headOf(record)}}`) as Fields;
  if (error > objective) return { ...head, error: true };
  return record.includes(',"objective":null', objective) ? { ...head, objective: null } : head;
}

/** Undefined if it is no whole record. */
export function readRecord(record: Buffer): BatchRecord | undefined {
  if (record.toString("utf8", 0, RECORD_START.length) !== RECORD_START) return undefined;
  try {
    const fields = record.length > SAFE_LENGTH ? skim(record) : (JSON.parse(record.toString()) as Fields);
    if (!fields) return undefined;
    const { line, digest, flags, error, objective } = fields;
    return { line, digest, flags, kind: error ? "error" : objective === null ? "none" : "feasible" };
  } catch {
    return undefined;
  }
}

export function withFlags(record: Chunk, flags: string): Buffer {
  const bytes = Buffer.from(record);
  const head = headOf(bytes);
  const field = `,"flags":${quote(flags)}`;
  return Buffer.concat([Buffer.from(head + field), bytes.subarray(head.length)]);
}
