import { type AnyType, PROBLEM_TYPES } from "../problems/table.ts";
import { checkChoice } from "../support/guards.ts";
import type { ReadOptions } from "./options.ts";
import { Reporter } from "./reporter.ts";
import { toText } from "./text/encoding.ts";
import { Scanner } from "./text/scanner.ts";

const OPENING_BYTES = 1 << 13;
const OPENING_LINES = 100;

/** A file, and the views of it that several formats ask for. */
export class Source extends Reporter {
  /** In lower case, with its dot and without any ".gz"; or "". */
  readonly extension: string;
  private decoded: string | undefined;
  private readonly openings = new Map<string, string>();
  private readonly lines = new Map<string, string[]>();

  constructor(
    readonly bytes: Uint8Array,
    options: ReadOptions,
  ) {
    super(options);
    this.extension = /(\.\w+?)(\.gz)?$/.exec(options.file?.toLowerCase() ?? "")?.[1] ?? "";
  }

  get type(): AnyType {
    return checkChoice(this.options.type, PROBLEM_TYPES, "problem type", "invalid-option");
  }

  get text(): string {
    return (this.decoded ??= toText(this.bytes, this.options));
  }

  /** Whether the caller named the format, so that a reader need not doubt that it is meant. */
  get isTold(): boolean {
    return this.options.format !== undefined;
  }

  /** A scanner at the start. A line that starts with one of `commentMarks` is a comment. */
  scanner(commentMarks = ""): Scanner {
    return new Scanner(this.bytes, this.options, commentMarks);
  }

  /** Some kilobytes from the first word that is no comment: a character for each byte, and \n for each line end. */
  opening(commentMarks = ""): string {
    let opening = this.openings.get(commentMarks);
    if (opening === undefined) {
      const scanner = this.scanner(commentMarks);
      scanner.seekWord();
      opening = scanner.peek(OPENING_BYTES).replace(/\r\n?/g, "\n");
      this.openings.set(commentMarks, opening);
    }
    return opening;
  }

  /** The first lines of the opening that are neither empty nor comments, trimmed. One that is cut off is left out. */
  firstLines(commentMarks = ""): readonly string[] {
    let lines = this.lines.get(commentMarks);
    if (lines === undefined) {
      const written = this.opening(commentMarks).split("\n");
      if (this.bytes.length > OPENING_BYTES && written.length > 1) written.pop();
      lines = written
        .slice(0, OPENING_LINES)
        .map((line) => line.trim())
        .filter((line) => line !== "" && !commentMarks.includes(line[0]));
      this.lines.set(commentMarks, lines);
    }
    return lines;
  }

  /** Holds back the warnings of a reading that may not be the one that counts. */
  quietly<T>(read: () => T): [T, warnings: string[]] {
    const { options } = this;
    const warnings: string[] = [];
    this.options = { ...options, onWarning: (message) => warnings.push(message) };
    try {
      return [read(), warnings];
    } finally {
      this.options = options;
    }
  }
}
