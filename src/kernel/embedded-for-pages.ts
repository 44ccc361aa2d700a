// Takes the place of embedded.ts in the builds for pages. Base64 splits bytes across characters, and so compresses a
// fifth worse than this. It is ASCII, so it survives any minifier and any charset.

import { BYTES_BY_RANK, KERNEL_LENGTH, KERNEL_TEXT, LOCALS_START, SYMBOLS } from "../../build/release.ts";

const [LOCAL_GET, LOCAL_TEE] = [0x20, 0x22];

/**
 * A symbol is a byte's rank by frequency. The last two symbols each add a block of ranks to the one that follows. The
 * numbers of local variables stand in a second part of the text: without them, the rest
 * repeats far more, and the whole compresses a tenth better.
 */
export function kernelBytes(): Uint8Array<ArrayBuffer> {
  const block = SYMBOLS.length - 2;
  const values = new Uint8Array(128);
  for (let i = 0; i < SYMBOLS.length; i++) values[SYMBOLS.charCodeAt(i)] = i;
  const bytes = new Uint8Array(KERNEL_LENGTH);
  const cursors = Int32Array.of(0, LOCALS_START);
  for (let i = 0, part = 0; i < bytes.length; i++) {
    const value = values[KERNEL_TEXT.charCodeAt(cursors[part]++)];
    const rank = value < block ? value : (value - block + 1) * block + values[KERNEL_TEXT.charCodeAt(cursors[part]++)];
    const byte = (bytes[i] = BYTES_BY_RANK[rank]);
    part = Number(part === 0 && byte >= LOCAL_GET && byte <= LOCAL_TEE);
  }
  return bytes;
}
