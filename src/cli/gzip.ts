import { createGunzip } from "node:zlib";
import { CoverpackError } from "../support/errors.ts";
import { MOST_FILE_BYTES } from "../support/limits.ts";

/** Real instances shrink 3 to 20 times, and a bomb a thousand times. Up to `FREE_BYTES` any ratio passes. */
const HIGHEST_RATIO = 100;
const FREE_BYTES = 64 * 2 ** 20;

export function mostUnpacked(packedLength: number): number {
  return Math.min(MOST_FILE_BYTES, FREE_BYTES + HIGHEST_RATIO * packedLength);
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function gzipFault(file: string, cause: unknown): CoverpackError {
  return new CoverpackError("invalid-file", `not valid gzip: ${(cause as Error).message}`, { file, cause });
}

export async function gunzip(packed: Uint8Array, file: string): Promise<Uint8Array> {
  const stream = createGunzip({ chunkSize: 2 ** 20 });
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of stream.end(packed) as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > mostUnpacked(stream.bytesWritten)) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw gzipFault(file, cause);
  }
  if (length === chunks.reduce((sum, chunk) => sum + chunk.length, 0)) return Buffer.concat(chunks);
  const limits = `${HIGHEST_RATIO} times its size, or ${MOST_FILE_BYTES} bytes`;
  throw new CoverpackError("too-large", `this gzip unpacks to more than ${limits}; if you trust it, unpack it first`, {
    file,
  });
}
