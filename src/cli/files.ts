import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import type { FileContents, ReadOptions } from "../formats/options.ts";
import { headOf } from "../formats/text/encoding.ts";
import { CoverpackError } from "../support/errors.ts";
import { MOST_FILE_BYTES } from "../support/limits.ts";
import { complain } from "./display.ts";
import { gunzip, isGzip } from "./gzip.ts";
import { flagOf } from "./values.ts";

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

type SheetFlag = "sheet" | "weightsSheet" | "elementsSheet" | "groupsSheet";
export type ContentsFlags = Pick<ReadOptions, "encoding" | "decimal"> & Partial<Record<SheetFlag, string>>;

/** The file's bytes, or a workbook's sheet as the text of a CSV file. */
export async function readContents(path: string, flags: ContentsFlags, flag: SheetFlag): Promise<FileContents> {
  const bytes = await readInput(path);
  const [file, sheet, sheetFlag] = [nameOf(path), flags[flag], flagOf(flag)];
  const options = { file, sheet, sheetFlag, decimal: flags.decimal, onWarning: complain };
  // Loaded here, so that other files are read sooner.
  const table = headOf(bytes, 4) === "PK\x03\x04" && (await import("./workbook/index.ts")).sheetAsCsv(bytes, options);
  if (typeof table === "string") return table;
  if (sheet === undefined) return bytes;
  throw new CoverpackError("invalid-option", `${sheetFlag} is for an .xlsx workbook`, { file });
}
