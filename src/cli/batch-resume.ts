// Results are written in the input's order, so the last whole line of the output says where to go on.

import { createReadStream } from "node:fs";
import { stat, truncate } from "node:fs/promises";
import { CoverpackError } from "../support/errors.ts";
import { BATCH_VERSION } from "../pool/lines.ts";
import type { LineOutcome } from "../pool/messages.ts";
import { fileFault } from "./files.ts";

export type Tally = Record<LineOutcome["kind"], number>;

export interface Earlier {
  readonly tally: Tally;
  /** The last line of the input that has a result, and its digest. */
  readonly line: number;
  readonly digest: string;
  /** Cuts off a line that was left half written. */
  trim(): Promise<void>;
}

const LINE_FEED = 10;
const START = `{"version":${BATCH_VERSION},"line":`;

function fieldsOf(record: string): { line: number; digest: string; error?: unknown; objective?: unknown } | undefined {
  try {
    return record.startsWith(START) ? (JSON.parse(record) as ReturnType<typeof fieldsOf>) : undefined;
  } catch {
    return undefined;
  }
}

export async function readEarlier(path: string): Promise<Earlier> {
  const tally = { feasible: 0, none: 0, error: 0 };
  let [line, digest, wholeBytes] = [0, "", 0];
  let rest = Buffer.alloc(0);
  const refuse = (): never => {
    const place = { file: path, line: tally.feasible + tally.none + tally.error + 1 };
    throw new CoverpackError(
      "invalid-file",
      `this is not the output of a batch of version ${BATCH_VERSION}, so it is left alone`,
      place,
    );
  };
  try {
    for await (const chunk of (await stat(path).catch(() => undefined))
      ? (createReadStream(path) as AsyncIterable<Buffer>)
      : []) {
      rest = Buffer.concat([rest, chunk]);
      for (let end; (end = rest.indexOf(LINE_FEED)) >= 0; rest = rest.subarray(end + 1), wholeBytes += end + 1) {
        const fields = fieldsOf(rest.toString("utf8", 0, end)) ?? refuse();
        ({ line, digest } = fields);
        tally[fields.error ? "error" : fields.objective === null ? "none" : "feasible"]++;
      }
    }
  } catch (cause) {
    throw fileFault("read", path, cause);
  }
  if (!START.startsWith(rest.toString("utf8", 0, START.length))) refuse();
  return { tally, line, digest, trim: async () => (rest.length > 0 ? truncate(path, wholeBytes) : undefined) };
}
