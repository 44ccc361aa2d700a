import { access, constants, lstat, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { CoverpackError } from "../errors.ts";

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

function fileFault(action: string, path: string, cause: unknown): CoverpackError {
  const { errno, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  return new CoverpackError("invalid-file", `cannot be ${action}: ${reason}`, { file: nameOf(path), cause });
}

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return await (path === "-" ? buffer(process.stdin) : readFile(path));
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

/** A file is replaced whole or not at all. A link, a pipe or a device is written through. */
export async function writeOutput(path: string, text: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    const existing = await lstat(path).catch(() => undefined);
    if (existing && !existing.isFile()) return await writeFile(path, text);
    await writeFile(draft, text, { mode: existing?.mode });
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true });
    throw fileFault("written", path, cause);
  }
}
