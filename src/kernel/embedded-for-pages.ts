// Takes the place of embedded.ts in the builds for pages. Base64 splits bytes across characters, and so compresses far
// worse than this. It is ASCII, so it survives any minifier and any charset. scripts/kernel-text.js writes it.

import { BLOCK, KERNEL_LENGTH, KERNEL_PARTS, LOAD, OPERANDS, SYMBOLS } from "../../build/release.ts";

const [CODE, LOCALS, POINTERS] = [0, 1, 2];

/** A part's text is a list of numbers. A table of phrases comes first, and each number after it stands for a phrase. */
function bytesOf(text: string): Uint8Array {
  const values = new Uint8Array(128);
  for (let i = 0; i < SYMBOLS.length; i++) values[SYMBOLS.charCodeAt(i)] = i;
  let at = 0;
  const next = (): number => {
    const value = values[text.charCodeAt(at++)];
    return value < BLOCK ? value : (value - BLOCK + 1) * BLOCK + values[text.charCodeAt(at++)];
  };
  // A phrase is 0 and a byte, or the numbers of two other phrases, which count from 1.
  const table = Array.from({ length: next() }, () => [next(), next()]);
  const expand = ([first, second]: number[]): number[] =>
    first === 0 ? [second] : expand(table[first - 1]).concat(expand(table[second - 1]));
  const phrases = table.map(expand);
  const bytes = new Uint8Array(KERNEL_LENGTH);
  for (let i = 0; at < text.length;)
    for (let phrase = phrases[next() - 1], k = 0; k < phrase.length; k++) bytes[i++] = phrase[k];
  return bytes;
}

/** Puts each operand back behind its opcode, from the part that scripts/kernel-parts.js moved it to. */
export function kernelBytes(): Uint8Array<ArrayBuffer> {
  const parts = KERNEL_PARTS.map(bytesOf);
  const cursors = new Int32Array(parts.length);
  const bytes = new Uint8Array(KERNEL_LENGTH);
  for (let i = 0; i < bytes.length;) {
    const operands = OPERANDS[(bytes[i++] = parts[CODE][cursors[CODE]++])];
    for (let k = 0; k < operands.length; k++) {
      const part = operands[k] === LOCALS && parts[CODE][cursors[CODE]] === LOAD ? POINTERS : operands[k];
      do bytes[i++] = parts[part][cursors[part]++];
      while (bytes[i - 1] >= 128);
    }
  }
  return bytes;
}
