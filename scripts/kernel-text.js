// Writes the kernel as the text that src/kernel/embedded-for-pages.ts decodes.

import { namesLocal } from "./order-functions.js";

const SYMBOLS = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i)).filter(
  (symbol) => !`"'\`\\$<`.includes(symbol),
);
/** The last symbols each add a block of ranks to the one that follows. */
const BLOCK = SYMBOLS.length - 3;
/** A phrase for each byte, and more for common runs of bytes, which let gzip's window hold more of the kernel. */
const PHRASES = 320;

/** @type {(tokens: number[]) => number[]} */
function commonestPair(tokens) {
  const counts = new Int32Array(PHRASES * PHRASES);
  let best = 0;
  for (let i = 1; i < tokens.length; i++) {
    const pair = tokens[i - 1] * PHRASES + tokens[i];
    if (++counts[pair] > counts[best]) best = pair;
  }
  return [Math.floor(best / PHRASES), best % PHRASES];
}

/**
 * Byte-pair encoding. A token is the index of a phrase.
 * @type {(bytes: number[]) => { phrases: number[][], tokens: number[] }}
 */
function inPhrases(bytes) {
  const phrases = Array.from({ length: 256 }, (_, byte) => [byte]);
  const tokens = [...bytes];
  while (phrases.length < PHRASES) {
    const [first, second] = commonestPair(tokens);
    let filled = 0;
    for (let i = 0; i < tokens.length; i++) {
      const isPair = tokens[i] === first && tokens[i + 1] === second;
      tokens[filled++] = isPair ? phrases.length : tokens[i];
      if (isPair) i++;
    }
    tokens.length = filled;
    phrases.push([...phrases[first], ...phrases[second]]);
  }
  return { phrases, tokens };
}

/** @type {(tokens: number[]) => { byRank: number[], text: string }} */
function spell(tokens) {
  const counts = new Int32Array(PHRASES);
  for (const token of tokens) counts[token]++;
  const byRank = [...counts.keys()].filter((token) => counts[token] > 0).sort((a, b) => counts[b] - counts[a]);
  const ranks = new Map(byRank.map((token, rank) => [token, rank]));
  const text = tokens.map((token) => symbolsOf(ranks.get(token) ?? 0)).join("");
  return { byRank, text };
}

/** @type {(rank: number) => string} */
function symbolsOf(rank) {
  return (rank < BLOCK ? "" : SYMBOLS[BLOCK - 1 + Math.floor(rank / BLOCK)]) + SYMBOLS[rank % BLOCK];
}

/** @type {(binary: Uint8Array) => string} */
export function asText(binary) {
  /** @type {[number[], number[]]} */
  const [code, locals] = [[], []];
  for (let i = 0; i < binary.length; i++) {
    code.push(binary[i]);
    if (namesLocal(binary[i]) && i + 1 < binary.length) locals.push(binary[++i]);
  }
  const { phrases, tokens } = inPhrases(code);
  const { byRank, text } = spell(tokens);
  return `export const SYMBOLS: string = "${SYMBOLS.join("")}";
export const BLOCK: number = ${BLOCK};
export const PHRASES: number[][] = ${JSON.stringify(byRank.map((token) => phrases[token]))};
export const KERNEL_LENGTH: number = ${binary.length};
export const KERNEL_TEXT: string = "${text}${locals.map(symbolsOf).join("")}";
export const LOCALS_START: number = ${text.length};
`;
}
