import { isatty } from "node:tty";
import { CoverpackError, printable } from "../support/errors.ts";
import type { Chunks } from "../formats/write/index.ts";
import { type Destination, destinationOf } from "./destination.ts";
import { Draft } from "./draft.ts";
import { writeFault } from "./files.ts";
import { isClosedPipe, writeThrough } from "./whole-writes.ts";

const BATCH_LENGTH = 1 << 16;

export interface Output {
  /** Or - for standard output. */
  readonly path: string;
  readonly chunks: Chunks;
}

function* inBatches(chunks: Chunks, isTerminal: boolean): Chunks {
  let batch = "";
  for (const chunk of chunks) {
    if (typeof chunk !== "string" && isTerminal)
      throw new CoverpackError("invalid-option", "a binary format needs --output");
    if (typeof chunk === "string") batch += isTerminal ? chunk.replace(/[^\n]+/g, printable) : chunk;
    if (typeof chunk === "string" && batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = "";
    if (typeof chunk !== "string") yield chunk;
  }
  yield batch;
}

function mayBeTerminal(destination: Destination): boolean {
  return destination.kind === "descriptor" ? isatty(destination.fd) : destination.stats?.isCharacterDevice() === true;
}

/** Names the path in any fault of `work`. A reader that has seen enough is no fault. */
async function writing(path: string, work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (cause) {
    if (!isClosedPipe(cause)) throw writeFault(path, cause);
  }
}

/** No file, also behind a link, is replaced until all are written whole. A pipe, a device or - is written through. */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const drafts = new Map<Draft, string>();
  try {
    for (const { path, chunks } of outputs) {
      await writing(path, () => {
        const destination = destinationOf(path);
        const batches = inBatches(chunks, mayBeTerminal(destination));
        if (destination.kind !== "file") return writeThrough(path, destination, batches);
        const draft = new Draft(destination.target, destination.stats);
        drafts.set(draft, path);
        return draft.write(batches);
      });
    }
    for (const [draft, path] of drafts) await writing(path, () => draft.commit());
  } finally {
    for (const draft of drafts.keys()) draft.discard();
  }
}

export function writeOutput(path: string, chunks: Chunks): Promise<void> {
  return writeOutputs([{ path, chunks }]);
}

/** To standard output, as it is. */
export function print(text: string): Promise<void> {
  return writing("-", () => writeThrough("-", destinationOf("-"), [text]));
}
