// Lines that start with two whole numbers, read with no string for each line.

import { MOST_ENTRIES } from "../../support/limits.ts";
import type { Scanner } from "./scanner.ts";

export const LARGEST_LABEL = 2 ** 31 - 1;

export interface NumberedEdges {
  /** The first line's two numbers too. */
  readonly ends: Int32Array;
  readonly firstLine: number;
  /** The numbers after the first line's two. */
  readonly firstExtras: readonly number[];
  /** How many follow the two ends on each other line. */
  readonly extras: number;
  /** On how many of those lines the first of them is 0, and 1. */
  readonly zeros: number;
  readonly ones: number;
}

/** Fills `extras` with the numbers left on the line, up to NetworkX's dictionary. Returns false at any other word. */
function readExtras(scanner: Scanner, extras: number[]): boolean {
  for (extras.length = 0; !scanner.atLineEnd();) {
    const whole = scanner.tryCount();
    const word = whole < 0 ? scanner.word() : "";
    if (/^[{#]/.test(word)) break;
    if (Number.isNaN(Number(word))) return false;
    extras.push(whole < 0 ? Number(word) : whole);
  }
  return true;
}

/** Undefined if a line has anything else, or if lines below the first differ in length. */
export function scanEdges(scanner: Scanner): NumberedEdges | undefined {
  const ends = scanner.listFor(Math.min(2 * MOST_ENTRIES, scanner.bytes.length >> 2));
  const [firstExtras, line]: number[][] = [[], []];
  let [extras, zeros, ones] = [0, 0, 0];
  scanner.seekWord();
  const firstLine = scanner.line;
  for (let row = 0; scanner.seekWord(); row++, scanner.skipLine()) {
    if (row >= MOST_ENTRIES)
      throw scanner.fault(`there are more edges than the limit of ${MOST_ENTRIES}`, scanner.line, "too-large");
    for (let side = 0; side < 2; side++) {
      const label = scanner.tryPlainCount();
      if (label < 0 || label > LARGEST_LABEL) return undefined;
      ends.push(label);
    }
    if (row > 1 && extras === 0 && scanner.atLineEnd()) continue;
    const numbers = row === 0 ? firstExtras : line;
    if (!readExtras(scanner, numbers) || (row > 1 && numbers.length !== extras)) return undefined;
    extras = numbers.length;
    if (row > 0 && line[0] === 0) zeros++;
    if (row > 0 && line[0] === 1) ones++;
  }
  return { ends: ends.finish(), firstLine, firstExtras, extras, zeros, ones };
}
