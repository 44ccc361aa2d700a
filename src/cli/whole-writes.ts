// Writes that put out every byte, or throw.

import { createWriteStream, writeFileSync } from "node:fs";
import { Socket } from "node:net";
import type { Writable } from "node:stream";
import { finished } from "node:stream/promises";
import type { Destination } from "./destination.ts";

export type Chunk = string | Uint8Array;
type Source = Iterable<Chunk> | AsyncIterable<Chunk>;

/** The reader has seen enough, as `head` does. */
export function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EPIPE";
}

const ignore = (): void => undefined;

/** Waits for the last write too, which `pipeline` does not on a stream that it leaves open. */
async function writeToStream(stream: Writable, chunks: Source): Promise<void> {
  let failure: Error | null | undefined;
  let written: Promise<void> | undefined;
  // The callbacks hear of an error. One listener keeps it from being thrown too, however often the stream is written to.
  stream.off("error", ignore).on("error", ignore);
  for await (const chunk of chunks) {
    let hasRoom = true;
    written = new Promise((resolve) => {
      hasRoom = stream.write(chunk, (error) => {
        failure ??= error && (stream.errored ?? error);
        resolve();
      });
    });
    if (!hasRoom) await written;
    if (failure) break;
  }
  await written;
  if (failure) throw failure;
}

async function writeToDescriptor(fd: number, chunks: Source): Promise<void> {
  const stream: unknown = fd === 1 ? process.stdout : fd === 2 ? process.stderr : undefined;
  // A pipe or a terminal. On a file, Node's own stream takes a short write for a whole one.
  if (stream instanceof Socket) return writeToStream(stream, chunks);
  for await (const chunk of chunks) writeFileSync(fd, chunk);
}

/** Adds to a descriptor, a device or a pipe. */
export async function writeThrough(path: string, destination: Destination, chunks: Source): Promise<void> {
  if (destination.kind === "descriptor") return writeToDescriptor(destination.fd, chunks);
  const stream = createWriteStream(path);
  try {
    await writeToStream(stream, chunks);
  } finally {
    stream.end();
  }
  await finished(stream);
}
