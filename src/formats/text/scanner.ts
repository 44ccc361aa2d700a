import { isWeight, WEIGHT_RULE } from "../../problems/weights.ts";
import { type CoverpackError, show } from "../../support/errors.ts";
import { IntList } from "../../support/int-list.ts";
import type { ReadOptions } from "../options.ts";
import { Reporter } from "../reporter.ts";
import { headOf } from "./encoding.ts";

const enum Byte {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Comma = 44,
  Zero = 48,
}

const LOWER_CASE = 0x20;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** No word of these formats is longer; a message shows no more of one. */
const LONGEST_WORD = 400;

/** A copy that a scanner can read. */
export function withBlanksForCommas(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(bytes);
  for (let at = 0; at < copy.length; at++) if (copy[at] === Byte.Comma) copy[at] = Byte.Space;
  return copy;
}

/** Reads words and numbers from bytes, with no string for each line, and knows which line it is on. */
export class Scanner extends Reporter {
  position = 0;
  line = 1;

  constructor(
    readonly bytes: Uint8Array,
    options: ReadOptions,
    /** The characters with which a comment line can start. */
    private readonly commentMarks = "",
  ) {
    super(options);
  }

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  protected override get here(): number {
    const last = this.bytes[this.bytes.length - 1];
    const pastLastLine = this.atEnd && (last === Byte.LineFeed || last === Byte.Return);
    return Math.max(1, this.line - Number(pastLastLine));
  }

  /** Skips blanks, and says whether the line has nothing more. */
  atLineEnd(): boolean {
    const { bytes } = this;
    while (this.position < bytes.length) {
      const byte = bytes[this.position];
      if (byte !== Byte.Space && byte !== Byte.Tab) return byte === Byte.LineFeed || byte === Byte.Return;
      this.position++;
    }
    return true;
  }

  skipLine(): void {
    const { bytes } = this;
    while (this.position < bytes.length) {
      const byte = bytes[this.position++];
      if (byte !== Byte.LineFeed && byte !== Byte.Return) continue;
      if (byte === Byte.Return && bytes[this.position] === Byte.LineFeed) this.position++;
      this.line++;
      return;
    }
  }

  /** Moves to the next line; an error if this one has more. */
  endLine(): void {
    if (!this.atLineEnd()) throw this.fault(`expected the end of the line, found ${show(this.word())}`);
    this.skipLine();
  }

  /** Skips comment lines, but not empty ones. Returns false at the end of the file. */
  skipComments(): boolean {
    while (!this.atLineEnd() && this.atComment()) this.skipLine();
    return !this.atEnd;
  }

  /** Moves to the next word, over line ends and comments. Returns false at the end of the file. */
  seekWord(): boolean {
    while (!this.atEnd && (this.atLineEnd() || this.atComment())) this.skipLine();
    return !this.atEnd;
  }

  /** Moves to the next of the `things` that a header promises. Returns false once all are `found`. */
  seekEntry(found: number, promised: number, things: string): boolean {
    if (found < promised && !this.seekWord()) throw this.cutShort(found, promised, things);
    return found < promised;
  }

  cutShort(found: number, promised: number, things: string): Error {
    return this.fault(`the file ends after ${found} of the ${promised} ${things} that its header promises`);
  }

  expectEnd(promised: number, things: string, lead = ""): void {
    if (this.seekWord())
      throw this.fault(`${lead}the file goes on after the ${promised} ${things} that its header promises`);
  }

  /** A list with room for what the header promises, but for no more numbers than the file could hold. */
  listFor(promised: number): IntList {
    return new IntList(Math.min(promised, this.bytes.length >> 1));
  }

  /** What comes next, a character for each byte. */
  peek(length: number): string {
    return headOf(this.bytes.subarray(this.position), length);
  }

  /** Takes the next word if it is this one letter, in either case. */
  takeLetter(letter: string): boolean {
    const matches =
      (this.bytes[this.position] | LOWER_CASE) === letter.charCodeAt(0) && this.endsWord(this.position + 1);
    if (matches) this.position++;
    return matches;
  }

  /** The next word on this line, or "". */
  word(): string {
    this.atLineEnd();
    const start = this.position;
    while (!this.endsWord(this.position) && this.position - start < LONGEST_WORD) this.position++;
    return String.fromCharCode(...this.bytes.subarray(start, this.position));
  }

  /** The next word on this line as a whole number, or -1 (and nothing is taken). */
  tryCount(): number {
    if (this.atLineEnd()) return -1;
    const { bytes } = this;
    let at = this.position;
    let value = 0;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - Byte.Zero;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === this.position || !this.endsWord(at) || value > Number.MAX_SAFE_INTEGER) return -1;
    this.position = at;
    return value;
  }

  /** Like `tryCount`, but not with a leading zero: "007" is a name. */
  tryPlainCount(): number {
    if (this.atLineEnd() || (this.bytes[this.position] === Byte.Zero && !this.endsWord(this.position + 1))) return -1;
    return this.tryCount();
  }

  /** A whole number of `things` from a header. */
  size(things: string, limit: number): number {
    const value = this.tryCount();
    if (value < 0) throw this.expected(`the number of ${things}, up to ${limit}`);
    if (value > limit)
      throw this.fault(`${value} ${things} are more than the limit of ${limit}`, this.here, "too-large");
    return value;
  }

  /** The number of a `thing`, from `first` to `last`. */
  index(thing: string, last: number, first = 1): number {
    const value = this.tryCount();
    if (value >= first && value <= last) return value;
    if (value < 0) throw this.expected(`the number of a ${thing}`);
    throw this.fault(`there is no ${thing} ${value}: the header numbers them from ${first} to ${last}`);
  }

  /**
   * Adds up to `most` of this line's numbers from 1 to `last` to the list, and returns how many. It stops quietly at
   * anything else, for `index` to explain. Large files spend their time here.
   */
  takeIndices(list: IntList, most: number, last: number): number {
    const { bytes } = this;
    const end = (bytes.length - 1) | 0;
    let position = this.position | 0;
    let taken = 0;
    for (let at = position; taken < most && at < end; taken++, position = at) {
      let byte = bytes[at];
      while (byte === Byte.Space && at < end) byte = bytes[++at];
      const start = at;
      let value = 0;
      for (; (byte - Byte.Zero) >>> 0 <= 9 && at < end; byte = bytes[++at])
        value = (Math.imul(value, 10) + byte - Byte.Zero) | 0;
      // Ten digits may have overflowed.
      if (at - start > 9 || value < 1 || value > last) break;
      if (byte !== Byte.Space && byte !== Byte.LineFeed && byte !== Byte.Return) break;
      list.push(value);
    }
    this.position = position;
    return taken;
  }

  /** Adds the next `count` numbers of `thing`s on this line to the list. */
  indices(list: IntList, count: number, thing: string, last: number): void {
    for (let left = count - this.takeIndices(list, count, last); left > 0; left--) list.push(this.index(thing, last));
  }

  weight(owner?: string): number {
    const whole = this.tryCount();
    if (whole >= 0) return whole;
    const start = this.position;
    const word = this.word();
    if (DECIMAL.test(word) && isWeight(Number(word))) return Number(word);
    this.position = start;
    throw this.expected(`a weight${owner ? ` for ${owner}` : ""} (${WEIGHT_RULE})`);
  }

  expected(what: string): CoverpackError {
    const word = this.word();
    return this.fault(
      `expected ${what}, found ${word ? show(word) : `the end of the ${this.atEnd ? "file" : "line"}`}`,
    );
  }

  private atComment(): boolean {
    const byte = this.bytes[this.position];
    for (let i = 0; i < this.commentMarks.length; i++) if (this.commentMarks.charCodeAt(i) === byte) return true;
    return false;
  }

  private endsWord(at: number): boolean {
    if (at >= this.bytes.length) return true;
    const byte = this.bytes[at];
    return byte === Byte.Space || byte === Byte.LineFeed || byte === Byte.Return || byte === Byte.Tab;
  }
}
