// A line that might not fit in the heap, kept outside it.

import { getHeapStatistics } from "node:v8";
import { digestOf } from "../pool/lines.ts";

/** So many characters, or labels, surely fit: JSON grows up to 30 times when it is parsed, and several lines wait. */
export const SAFE_LENGTH = Math.floor(getHeapStatistics().heap_size_limit / 256);

const [QUOTE, BACKSLASH, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, CLOSE_ARRAY, CLOSE_OBJECT] = Buffer.from('"\\:,[{]}');
const ID_KEY = Buffer.from('"id"');

export class LongText {
  /** In UTF-8. */
  readonly pieces: Buffer[] = [];
  length = 0;
  digest = digestOf("");

  constructor(start: string) {
    this.add(start);
  }

  add(piece: string): void {
    this.pieces.push(Buffer.from(piece));
    this.length += piece.length;
    this.digest = digestOf(piece, this.digest);
  }

  /** The JSON of the outermost object's `id`, found without parsing the rest. */
  id(): string | undefined {
    const bytes = Buffer.concat(this.pieces);
    let [depth, stringStart] = [0, 0];
    let idStart: number | undefined;
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      if (byte === QUOTE) {
        for (stringStart = i++; i < bytes.length && bytes[i] !== QUOTE; i++) if (bytes[i] === BACKSLASH) i++;
      } else if (depth === 1 && byte === COLON) {
        if (ID_KEY.equals(bytes.subarray(stringStart, stringStart + ID_KEY.length))) idStart = i + 1;
      } else if (depth === 1 && idStart !== undefined && (byte === COMMA || byte === CLOSE_OBJECT)) {
        return i - idStart > SAFE_LENGTH ? undefined : validJson(bytes.toString("utf8", idStart, i));
      } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) depth++;
      else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
    }
    return undefined;
  }
}

function validJson(text: string): string | undefined {
  try {
    const value: unknown = JSON.parse(text);
    // A long number keeps its digits.
    return typeof value === "number" ? text.trim() : JSON.stringify(value);
  } catch {
    return undefined;
  }
}
