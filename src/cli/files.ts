import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { CoverpackError } from "../support/errors.ts";
import { MOST_FILE_BYTES } from "../support/limits.ts";
import { gunzip, isGzip } from "./gzip.ts";

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

export function fileFault(action: string, path: string, cause: unknown): CoverpackError {
  if (cause instanceof CoverpackError) return cause;
  const { errno, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  return new CoverpackError("invalid-file", `cannot be ${action}: ${reason}`, { file: nameOf(path), cause });
}

export function writeFault(path: string, cause: unknown): CoverpackError {
  return fileFault("written", path === "-" ? "standard output" : path, cause);
}

async function readBytes(path: string): Promise<Uint8Array> {
  const tooLarge = new CoverpackError("too-large", `it is longer than the limit of ${MOST_FILE_BYTES} bytes`, {
    file: nameOf(path),
  });
  const stats = path === "-" ? undefined : await stat(path);
  if (stats && stats.size > MOST_FILE_BYTES) throw tooLarge;
  if (stats?.isFile()) return readFile(path);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of (stats ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
    if ((length += chunk.length) > MOST_FILE_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The file's bytes, unpacked if they are gzip. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    const bytes = await readBytes(path);
    return isGzip(bytes) ? await gunzip(bytes, nameOf(path)) : bytes;
  } catch (cause) {
    throw fileFault("read", path, cause);
  }
}
