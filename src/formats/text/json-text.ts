// JSON.parse, with what it would pass over in silence made an error.

import { CoverpackError, type ErrorCode, show } from "../../support/errors.ts";
import { DEEPEST_JSON } from "../../support/limits.ts";
import { lineAt } from "./encoding.ts";
import { isAscii, respellings } from "./labels.ts";

/** Keys are compared down to this depth, which takes in a problem's sets and weights. */
const KEYED_DEPTH = 2;

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let slashes = 0;
    while (text[end - 1 - slashes] === "\\") slashes++;
    if (slashes % 2 === 0) return end + 1;
  }
  return text.length;
}

/** Throws at the first fault that is not one of syntax. */
export function checkJson(text: string, file: string | undefined, namesLine = true): void {
  const fault = (position: number, code: ErrorCode, message: string): Error =>
    new CoverpackError(code, message, { file, line: namesLine ? lineAt(text, position) : undefined });
  const tokens = /[[\]{}":]|NaN|(?<![\d.])\d{16,}(?![\d.eE])/g;
  const keys: Set<string>[] = [];
  const longNumbers = new Map<number, string>();
  let [depth, stringStart, stringEnd] = [0, 0, 0];
  const lastString = (): string => text.slice(stringStart + 1, stringEnd - 1);
  for (let match; (match = tokens.exec(text));) {
    const { 0: token, index } = match;
    if (token === '"') {
      stringStart = index;
      stringEnd = tokens.lastIndex = endOfString(text, index);
    } else if (token === "[" || token === "{") {
      if (++depth > DEEPEST_JSON)
        throw fault(index, "too-large", `JSON is nested deeper than the limit of ${DEEPEST_JSON}`);
      if (depth <= KEYED_DEPTH) keys[depth] = new Set();
    } else if (token === "]" || token === "}") {
      if (--depth < 0) return;
    } else if (token === ":") {
      if (depth < 1 || depth > KEYED_DEPTH || text.slice(stringEnd, index).trim() !== "") continue;
      const key = lastString();
      if (keys[depth].has(key)) throw fault(index, "invalid-file", `the key ${show(key)} is given twice`);
      keys[depth].add(key);
    } else if (token === "NaN") {
      throw fault(index, "invalid-weight", `${token}, after ${show(lastString())}, is no weight`);
    } else {
      const other = longNumbers.get(Number(token)) ?? token;
      if (other !== token)
        throw fault(index, "invalid-file", `${other} and ${token} round to one number: put such labels in quotes`);
      longNumbers.set(Number(token), token);
    }
  }
}

/** `JSON.parse`, which also takes the `Infinity` that Python writes. */
export function parseJson(text: string): unknown {
  const pieces: string[] = [];
  let copied = 0;
  const tokens = /"|Infinity/g;
  for (let match, isThere = text.includes("Infinity"); isThere && (match = tokens.exec(text));) {
    if (match[0] === '"') tokens.lastIndex = endOfString(text, match.index);
    else {
      // As long as the word, so that a syntax error keeps its position.
      pieces.push(text.slice(copied, match.index), "1e999999");
      copied = tokens.lastIndex;
    }
  }
  return JSON.parse(pieces.join("") + text.slice(copied));
}

/** Any JSON text, with the line of a syntax error where the engine gives its position. */
export function readJson(text: string, file: string | undefined): unknown {
  checkJson(text, file);
  try {
    return parseJson(text);
  } catch (cause) {
    const reason = (cause as Error).message;
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position === undefined ? undefined : lineAt(text, Number(position));
    // Not \p{Cc}, which loads Unicode's tables on import.
    const printable = reason.replace(/[^ -~\u00a0-\uffff]+/g, " ");
    throw new CoverpackError("invalid-file", `not valid JSON: ${printable}`, { file, line, cause });
  }
}

/** The JSON with one spelling for strings that differ only by no-break spaces or by Unicode normalisation. */
export function withOneSpelling(json: string): string {
  if (isAscii(json) && !json.includes("\\u")) return json;
  const spans: [start: number, end: number][] = [];
  for (let start = json.indexOf('"'); start >= 0; start = json.indexOf('"', spans[spans.length - 1][1]))
    spans.push([start, endOfString(json, start)]);
  const texts = spans.map((span) => JSON.parse(json.slice(...span)) as string);
  const respelt = respellings(() => texts);
  if (respelt.size === 0) return json;
  const pieces = spans.map(
    ([start], i) => json.slice(spans[i - 1]?.[1], start) + JSON.stringify(respelt.get(texts[i]) ?? texts[i]),
  );
  return pieces.join("") + json.slice(spans[spans.length - 1][1]);
}
