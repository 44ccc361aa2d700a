// A file's lines as they arrive, however long the file is.

import { createReadStream, openSync, statSync } from "node:fs";
import { Socket } from "node:net";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { CoverpackError } from "../support/errors.ts";
import { headOf, wideEncodingOf } from "../formats/text/encoding.ts";
import { fileFault, nameOf } from "./files.ts";
import { gzipFault, isGzip } from "./gzip.ts";
import { LongText, SAFE_LENGTH } from "./long-text.ts";

/** Half of a pair, which decoding never gives by itself before a character like this. */
const UNREADABLE = "\uD800?";
const LONGEST_LINE = 2 ** 27;

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string | LongText;
  /** Why the text is not the line's. */
  readonly fault?: CoverpackError;
}

/** The stream's first chunk, and then all of it. */
async function peek(stream: AsyncIterable<Buffer>): Promise<[Buffer, AsyncIterable<Buffer>]> {
  const chunks = stream[Symbol.asyncIterator]();
  const first = await chunks.next();
  const head = first.done ? Buffer.alloc(0) : first.value;
  async function* all(): AsyncIterable<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return [head, all()];
}

async function* textOf(source: Readable): AsyncIterable<string> {
  let [head, chunks] = await peek(source);
  if (isGzip(head)) [head, chunks] = await peek(pipeline(chunks, createGunzip(), () => undefined));
  const decoder = new TextDecoder(wideEncodingOf(headOf(head, 16)));
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    // A replacement character that the file does not have stands for bytes that are not text.
    yield decoder.encoding === "utf-8" && !chunk.includes("\uFFFD") ? text.replaceAll("\uFFFD", UNREADABLE) : text;
  }
  yield `${decoder.decode()}\n`;
}

export function openInput(path: string): Readable & { bytesRead?: number } {
  if (path === "-") return process.stdin;
  try {
    // A file stream's read of a named pipe cannot be interrupted.
    return statSync(path).isFIFO() ? new Socket({ fd: openSync(path, "r"), writable: false }) : createReadStream(path);
  } catch (cause) {
    throw fileFault("read", path, cause);
  }
}

/** A line whose end has not come yet. */
class PartLine {
  private text: string | LongText = "";
  private isBlank = true;
  private isUnreadable = false;
  private isTooLong = false;

  add(piece: string): void {
    this.isBlank &&= piece.trim() === "";
    this.isUnreadable ||= piece.includes(UNREADABLE);
    if (this.isTooLong) return;
    if (typeof this.text !== "string") this.text.add(piece);
    else if ((this.text += piece).length > SAFE_LENGTH) this.text = new LongText(this.text);
  }

  dropIfTooLong(): void {
    if (this.text.length > LONGEST_LINE) [this.text, this.isTooLong] = ["", true];
  }

  end(number: number): Line | undefined {
    const { text } = this;
    if (this.isTooLong)
      return {
        number,
        text,
        fault: new CoverpackError("too-large", `a line may have up to ${LONGEST_LINE} characters`),
      };
    if (this.isUnreadable)
      return { number, text, fault: new CoverpackError("invalid-file", "the line is not valid UTF-8") };
    return this.isBlank ? undefined : { number, text };
  }
}

/** Those that are not empty. */
export async function* linesOf(source: Readable, path: string): AsyncGenerator<Line, void> {
  let [number, part, afterReturn] = [0, new PartLine(), false];
  try {
    for await (const chunk of textOf(source)) {
      const pieces: string[] = (afterReturn && chunk[0] === "\n" ? chunk.slice(1) : chunk).split(/\r\n?|\n/);
      afterReturn = chunk.endsWith("\r");
      for (const piece of pieces.slice(0, -1)) {
        part.add(piece);
        const line = part.end(++number);
        part = new PartLine();
        if (line) yield line;
      }
      part.dropIfTooLong();
      part.add(pieces[pieces.length - 1]);
    }
  } catch (cause) {
    const isGzipFault = (cause as NodeJS.ErrnoException).code?.startsWith("Z_");
    throw isGzipFault ? gzipFault(nameOf(path), cause) : fileFault("read", path, cause);
  } finally {
    source.destroy();
  }
}
