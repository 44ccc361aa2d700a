// Takes the place of embedded.ts in the builds for pages. Base64 splits bytes across characters, and so compresses far
// worse than this. It is ASCII, so it survives any minifier and any charset. scripts/kernel-text.js writes it.

import { BLOCK, KERNEL_LENGTH, KERNEL_TEXT, LOCALS_START, PHRASES, SYMBOLS } from "../../build/release.ts";

const [LOCAL_GET, LOCAL_TEE] = [0x20, 0x22];

/**
 * The text is a list of numbers. Those of its first part stand for phrases of a few bytes. The second part has the numbers
 * of local variables: without them, the rest repeats far more, and the whole compresses a tenth better.
 */
export function kernelBytes(): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128);
  for (let i = 0; i < SYMBOLS.length; i++) values[SYMBOLS.charCodeAt(i)] = i;
  const cursors = Int32Array.of(0, LOCALS_START);
  const next = (part: number): number => {
    const value = values[KERNEL_TEXT.charCodeAt(cursors[part]++)];
    return value < BLOCK ? value : (value - BLOCK + 1) * BLOCK + values[KERNEL_TEXT.charCodeAt(cursors[part]++)];
  };
  const bytes = new Uint8Array(KERNEL_LENGTH);
  for (let i = 0; i < bytes.length;) {
    for (let phrase = PHRASES[next(0)], k = 0; k < phrase.length; k++) {
      const byte = (bytes[i++] = phrase[k]);
      if (byte >= LOCAL_GET && byte <= LOCAL_TEE) bytes[i++] = next(1);
    }
  }
  return bytes;
}
