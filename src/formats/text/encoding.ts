// From what was saved to bytes in which ASCII is itself, and from those to text.

import { CoverpackError, show } from "../../support/errors.ts";
import { MOST_TEXT_BYTES } from "../../support/limits.ts";
import { type FileContents, isFileContents, type ReadOptions } from "../options.ts";
import { decoderFor, encodeUtf8 } from "./codecs.ts";

const SIGNATURES: readonly (readonly [start: string, fault: string])[] = [
  ["\x1f\x8b", "compressed with gzip: unpack it first"],
  ["PK\x03\x04", "a workbook or a zip archive: save the sheet as CSV, or unpack it (the command reads .xlsx itself)"],
  ["\xd0\xcf\x11\xe0", "an old workbook, or a locked one: save the sheet as .xlsx or CSV"],
  ["\x93NUMPY", "an array in numpy's binary format: write it with savetxt"],
  ["\xfd7zXZ", "compressed with xz: unpack it first"],
  ["BZh91AY", "compressed with bzip2: unpack it first"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd: unpack it first"],
  ["\xff\xfe\0\0", "in UTF-32: save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32: save it as UTF-8"],
];

/** The start of the file, a character for each byte. */
export function headOf(bytes: Uint8Array, length: number): string {
  // Spreading a typed array is many times slower.
  return String.fromCharCode.apply(null, bytes.subarray(0, length) as unknown as number[]);
}

export function lineAt(text: string, position: number): number {
  let line = 1;
  for (const ends = /\r\n?|\n/g; ends.test(text) && ends.lastIndex <= position;) line++;
  return line;
}

function decode(bytes: Uint8Array, encoding: string, file: string | undefined): string | undefined {
  if (bytes.length > MOST_TEXT_BYTES) {
    const message = `${bytes.length} bytes of text are more than the limit of ${MOST_TEXT_BYTES}`;
    throw new CoverpackError("too-large", message, { file });
  }
  const decoder = decoderFor(encoding);
  try {
    return decoder(bytes);
  } catch {
    return undefined;
  }
}

/** By a byte-order mark, or by the zeros beside ASCII. */
export function wideEncodingOf(head: string): string | undefined {
  const zerosFrom = (first: number): number => [...head].filter((char, i) => char === "\0" && i % 2 === first).length;
  if (head.startsWith("\xff\xfe") || (zerosFrom(1) > head.length / 4 && zerosFrom(0) === 0)) return "utf-16le";
  if (head.startsWith("\xfe\xff") || (zerosFrom(0) > head.length / 4 && zerosFrom(1) === 0)) return "utf-16be";
  return undefined;
}

/** With no byte-order mark. Text, UTF-16 and a named encoding come as UTF-8. */
export function toBytes(input: FileContents, { file, encoding }: ReadOptions): Uint8Array {
  if (!isFileContents(input))
    throw new CoverpackError("invalid-file", `parse takes a file's text or bytes, not ${show(input)}`);
  if (typeof input === "string") return encodeUtf8(input.replace(/^\uFEFF+/, ""));
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  const head = headOf(bytes, 16);
  const signature = SIGNATURES.find(([start]) => head.startsWith(start));
  if (signature) throw new CoverpackError("unknown-format", `the file is ${signature[1]}`, { file });
  const marks = /^(\xef\xbb\xbf)*/.exec(head)?.[0].length;
  const named = wideEncodingOf(head) ?? (marks ? undefined : encoding);
  if (!named) return bytes.subarray(marks);
  const text = decode(bytes, named, file);
  if (text === undefined) throw new CoverpackError("invalid-file", `the file is not valid ${named}`, { file });
  return toBytes(text, {});
}

/** In Windows-1252, a character of UTF-8, or a word of another script. */
const NOT_WESTERN = /[\xc2-\xc5\xe2][\x80-\xbf\u0152-\u2122]|[^\0-\x7f]{4}/;

/** UTF-8, or else Windows-1252 if it reads like that. */
export function toText(bytes: Uint8Array, { file }: ReadOptions): string {
  const text = decode(bytes, "utf-8", file);
  if (text !== undefined) return text;
  const western = decode(bytes, "windows-1252", file) ?? "";
  const oddity = western.search(NOT_WESTERN);
  if (western && oddity < 0) return western;
  const message = "the text is neither all UTF-8 nor Windows-1252: save it as UTF-8, or name its --encoding";
  throw new CoverpackError("invalid-file", message, { file, line: lineAt(western, oddity) });
}
