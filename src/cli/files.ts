import { randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { access, constants, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { getSystemErrorMap } from "node:util";
import { CoverpackError, printable } from "../support/errors.ts";
import type { Chunks } from "../formats/write/index.ts";
import { MOST_FILE_BYTES } from "../support/limits.ts";
import { gunzip, isGzip } from "./gzip.ts";

const BATCH_LENGTH = 1 << 16;

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

export function fileFault(action: string, path: string, cause: unknown): CoverpackError {
  if (cause instanceof CoverpackError) return cause;
  const { errno, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  return new CoverpackError("invalid-file", `cannot be ${action}: ${reason}`, { file: nameOf(path), cause });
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

/** Fails before a long solve where the write after it would. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing?.isDirectory()) throw new Error("it is a directory");
    await access(existing ? path : dirname(path), constants.W_OK);
  } catch (cause) {
    throw fileFault("written", path, cause);
  }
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

/** A file, also behind a link, is replaced whole or not at all. A pipe, a device or - is written through. */
export async function writeOutput(path: string, chunks: Chunks): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = `${target}.${randomUUID()}.tmp`;
  try {
    if (path === "-") return await pipeline(inBatches(chunks, process.stdout.isTTY), process.stdout, { end: false });
    const existing = await stat(path).catch(() => undefined);
    if (existing && (!existing.isFile() || path.startsWith("/dev/")))
      return await pipeline(inBatches(chunks, existing.isCharacterDevice()), createWriteStream(path));
    await pipeline(
      inBatches(chunks, false),
      createWriteStream(draft, { flags: "wx", mode: existing?.mode, flush: true }),
    );
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true });
    if ((cause as NodeJS.ErrnoException).code !== "EPIPE") throw fileFault("written", path, cause);
  }
}
