// Results are written in the input's order, so the two files are read side by side.

import { createReadStream } from "node:fs";
import { CoverpackError } from "../support/errors.ts";
import { BATCH_VERSION, digestOf } from "../pool/lines.ts";
import { type BatchRecord, readRecord, RECORD_START } from "./batch-record.ts";
import { fileFault, nameOf } from "./files.ts";
import type { Line } from "./line-reader.ts";

export type Tally = Record<BatchRecord["kind"], number>;

export interface Earlier {
  readonly tally: Tally;
  /** What follows is a record that was left half written. */
  readonly wholeBytes: number;
  /** The latest search flags, if any record names them. */
  readonly flags: string | undefined;
}

const LINE_FEED = 10;

/** Each with its line feed, which the last may lack. */
async function* rawLines(path: string): AsyncIterable<Buffer> {
  let pieces: Buffer[] = [];
  try {
    for await (let chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      for (let end; (end = chunk.indexOf(LINE_FEED) + 1) > 0; chunk = chunk.subarray(end), pieces = [])
        yield pieces.length > 0 ? Buffer.concat([...pieces, chunk.subarray(0, end)]) : chunk.subarray(0, end);
      if (chunk.length > 0) pieces.push(chunk);
    }
  } catch (cause) {
    throw fileFault("read", path, cause);
  }
  if (pieces.length > 0) yield Buffer.concat(pieces);
}

/** The first line at which the input departs from the record, and how. */
function mismatch(record: BatchRecord, line: Line | void, output: string): [line: number, how: string] | undefined {
  if (!line || line.number > record.line)
    return [record.line, `it is empty or gone, but ${output} has a result for it`];
  if (line.number < record.line) return [line.number, `${output} has no result for it, but has for a later line`];
  const digest = typeof line.text === "string" ? digestOf(line.text) : line.text.digest;
  return digest === record.digest ? undefined : [line.number, `it is not the line that ${output} has a result for`];
}

/** Takes from `lines` those that the output has results for, and throws unless each is as it was. */
export async function checkEarlier(output: string, lines: AsyncIterator<Line, void>, input: string): Promise<Earlier> {
  const tally = { feasible: 0, none: 0, error: 0 };
  let [count, wholeBytes] = [0, 0];
  let flags: string | undefined;
  for await (const bytes of rawLines(output)) {
    count++;
    const isWhole = bytes.at(-1) === LINE_FEED;
    if (!isWhole && RECORD_START.startsWith(bytes.toString("utf8", 0, RECORD_START.length))) break;
    const record = readRecord(bytes);
    if (!record) {
      const message = `this is not the output of a batch of version ${BATCH_VERSION}, so it is left alone`;
      throw new CoverpackError("invalid-file", message, { file: output, line: count });
    }
    const fault = mismatch(record, (await lines.next()).value, output);
    if (fault) {
      const message = `${fault[1]}; to resume, restore the input, or keep only the first ${count - 1} lines of ${output}`;
      throw new CoverpackError("invalid-file", message, { file: nameOf(input), line: fault[0] });
    }
    tally[record.kind]++;
    wholeBytes += bytes.length;
    flags = record.flags ?? flags;
  }
  return { tally, wholeBytes, flags };
}
