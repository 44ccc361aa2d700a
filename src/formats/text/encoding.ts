// From what was saved to bytes in which ASCII is itself, and from those to text.

import { CoverpackError, show } from "../../support/errors.ts";
import { MOST_TEXT_BYTES } from "../../support/limits.ts";
import { type FileContents, isFileContents, type ReadOptions } from "../options.ts";
import { decoderFor, encodeUtf8 } from "./codecs.ts";

const NO_TEXT = "which is not read: export the data as CSV";

/** In each start, a question mark stands for any byte. */
const SIGNATURES: readonly (readonly [fault: string, ...starts: string[]])[] = [
  ["compressed with gzip: unpack it first", "\x1f\x8b"],
  ["a workbook or a zip archive: save the sheet as CSV, or unpack it (the command reads .xlsx itself)", "PK\x03\x04"],
  ["an old workbook, or a locked one: save the sheet as .xlsx or CSV", "\xd0\xcf\x11\xe0"],
  ["an array in numpy's binary format: write it with savetxt", "\x93NUMPY"],
  ["compressed with xz: unpack it first", "\xfd7zXZ"],
  ["compressed with bzip2: unpack it first", "BZh?1AY"],
  ["compressed with zstd: unpack it first", "\x28\xb5\x2f\xfd"],
  ["a 7z or RAR archive: unpack it first", "7z\xbc\xaf", "Rar!\x1a"],
  ["in UTF-32: save it as UTF-8", "\xff\xfe\0\0", "\0\0\xfe\xff"],
  ...Object.entries({
    "a PNG image": ["\x89PNG"],
    "a JPEG image": ["\xff\xd8\xff"],
    "a GIF image": ["GIF87a", "GIF89a"],
    "a WebP image": ["RIFF????WEBP"],
    "a TIFF image": ["II*\0", "MM\0*"],
    "a BMP image": ["BM????\0\0\0\0"],
    "an image or a video": ["\0???ftyp"],
    "a PDF document": ["%PDF-"],
    "an RTF document": ["{\\rtf"],
    "an SQLite database": ["SQLite format 3\0"],
    "a Parquet or Arrow file": ["PAR1\x15", "ARROW1\0"],
    "an HDF5 or MATLAB file": ["\x89HDF", "MATLAB ?.? MAT"],
    "a Python pickle": ["\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05"],
  }).map(([kind, starts]) => [`${kind}, ${NO_TEXT}`, ...starts] as const),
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

export interface Line {
  readonly text: string;
  /** From 1. */
  readonly line: number;
}

export function* linesIn(text: string): Iterable<Line> {
  const ends = /\r\n?|\n|$/g;
  for (let start = 0, line = 1; start < text.length; start = ends.lastIndex, line++)
    yield { text: text.slice(start, ends.exec(text)?.index), line };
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
  const isStart = (start: string): boolean => [...start].every((char, i) => char === "?" || char === head[i]);
  const signature = SIGNATURES.find(([, ...starts]) => starts.some(isStart));
  if (signature) throw new CoverpackError("unknown-format", `the file is ${signature[0]}`, { file });
  const marks = /^(\xef\xbb\xbf)*/.exec(head)?.[0].length;
  const named = wideEncodingOf(head) ?? (marks ? undefined : encoding);
  if (!named) return bytes.subarray(marks);
  const text = decode(bytes, named, file);
  if (text === undefined) throw new CoverpackError("invalid-file", `the file is not valid ${named}`, { file });
  return toBytes(text, {});
}

export const textOf = (input: FileContents, options: ReadOptions): string => toText(toBytes(input, options), options);

/** In Windows-1252, a character of UTF-8, or a word of another script. */
const NOT_WESTERN = /[\xc2-\xc5\xe2][\x80-\xbf\u0152-\u2122]|[^\0-\x7f]{4}/;

/** UTF-8, or else Windows-1252 if it reads like that. */
export function toText(bytes: Uint8Array, { file }: ReadOptions): string {
  const text = decode(bytes, "utf-8", file);
  if (text !== undefined) return text;
  if (bytes.includes(0))
    throw new CoverpackError("unknown-format", "the file is not text: it has a zero byte", { file });
  const western = decode(bytes, "windows-1252", file) ?? "";
  const oddity = western.search(NOT_WESTERN);
  if (western && oddity < 0) return western;
  const message = "the text is neither all UTF-8 nor Windows-1252: save it as UTF-8, or give --encoding";
  throw new CoverpackError("invalid-file", message, { file, line: lineAt(western, oddity) });
}
