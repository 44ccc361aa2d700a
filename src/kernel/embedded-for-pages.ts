// Takes the place of embedded.ts in the builds for pages. Base64 splits bytes across characters, and so compresses a
// fifth worse than this. It is ASCII, so it survives any minifier and any charset.

import { BYTES_BY_RANK, KERNEL_LENGTH, KERNEL_TEXT, SYMBOLS } from "../../build/release.ts";

/** A symbol is a byte's rank by frequency. The last two symbols each add a block of ranks to the one that follows. */
export function kernelBytes(): Uint8Array<ArrayBuffer> {
  const block = SYMBOLS.length - 2;
  const values = new Uint8Array(128);
  for (let i = 0; i < SYMBOLS.length; i++) values[SYMBOLS.charCodeAt(i)] = i;
  const bytes = new Uint8Array(KERNEL_LENGTH);
  for (let i = 0, at = 0; i < bytes.length; i++) {
    const value = values[KERNEL_TEXT.charCodeAt(at++)];
    bytes[i] =
      BYTES_BY_RANK[value < block ? value : (value - block + 1) * block + values[KERNEL_TEXT.charCodeAt(at++)]];
  }
  return bytes;
}
