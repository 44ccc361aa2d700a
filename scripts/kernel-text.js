// Writes the kernel as the text that src/kernel/embedded-for-pages.ts decodes.

import { inParts, LOAD, OPERANDS } from "./kernel-parts.js";

const SYMBOLS = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i)).filter(
  (symbol) => !`"'\`\\$<`.includes(symbol),
);
/** The last symbols each add a block of numbers to the one that follows. */
const BLOCK = SYMBOLS.length - 6;
/** Each part has a phrase for each byte, and more for common runs of bytes, which let gzip's window hold more of it. */
const PHRASES = [512, 384, 320, 256, 256];

/** @type {(tokens: number[], count: number) => number[]} */
function commonestPair(tokens, count) {
  const counts = new Int32Array(count * count);
  let best = 0;
  for (let i = 1; i < tokens.length; i++) {
    const pair = tokens[i - 1] * count + tokens[i];
    if (++counts[pair] > counts[best]) best = pair;
  }
  return [Math.floor(best / count), best % count];
}

/**
 * Byte-pair encoding. A token below 256 is that byte, and the others are the pairs of earlier tokens, in order.
 * @type {(bytes: number[], count: number) => { pairs: number[][], tokens: number[] }}
 */
function inPhrases(bytes, count) {
  const pairs = [];
  const tokens = [...bytes];
  for (let token = 256; token < count; token++) {
    const [first, second] = commonestPair(tokens, count);
    let filled = 0;
    for (let i = 0; i < tokens.length; i++) {
      const isPair = tokens[i] === first && tokens[i + 1] === second;
      tokens[filled++] = isPair ? token : tokens[i];
      if (isPair) i++;
    }
    tokens.length = filled;
    pairs.push([first, second]);
  }
  return { pairs, tokens };
}

/**
 * The count of phrases, two numbers for each phrase, and then the tokens. Common phrases come first, and so have short numbers.
 * @type {(bytes: number[], part: number) => string}
 */
function spell(bytes, part) {
  const { pairs, tokens } = inPhrases(bytes, PHRASES[part]);
  const counts = new Int32Array(PHRASES[part]);
  for (const token of [...tokens, ...pairs.flat()]) counts[token]++;
  const byRank = [...counts.keys()].filter((token) => counts[token] > 0).sort((a, b) => counts[b] - counts[a]);
  const ranks = new Map(byRank.map((token, rank) => [token, rank + 1]));
  const rankOf = (/** @type {number} */ token) => ranks.get(token) ?? 0;
  const table = byRank.flatMap((token) => (token < 256 ? [0, token] : pairs[token - 256].map(rankOf)));
  return [byRank.length, ...table, ...tokens.map(rankOf)].map(symbolsOf).join("");
}

/** @type {(number: number) => string} */
function symbolsOf(number) {
  return (number < BLOCK ? "" : SYMBOLS[BLOCK - 1 + Math.floor(number / BLOCK)]) + SYMBOLS[number % BLOCK];
}

/** @type {(binary: Uint8Array) => string} */
export function asText(binary) {
  return `export const SYMBOLS: string = "${SYMBOLS.join("")}";
export const BLOCK: number = ${BLOCK};
export const LOAD: number = ${LOAD};
export const OPERANDS: number[][] = ${JSON.stringify(OPERANDS)};
export const KERNEL_LENGTH: number = ${binary.length};
export const KERNEL_PARTS: string[] = ${JSON.stringify(inParts(binary).map(spell))};
`;
}
