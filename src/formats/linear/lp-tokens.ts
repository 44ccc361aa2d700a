// The words of the LP format.

import type { Program } from "./program.ts";

/** A `label` is a name and a colon, and a `section` is a heading. */
export type Kind = "number" | "name" | "label" | "sign" | "relation" | "section" | "other" | "end";

const SECTION =
  /(?:subject[ \t]+to|such[ \t]+that|s\.t\.?|st\.?|(?:lazy|general)[ \t]+constraints|user[ \t]+cuts|bounds?|bin(?:ary|aries)?|gen(?:erals?)?|integers?|semi(?:s|-continuous)?|sos[12]?|pwlobj|gencons|end)(?=[\s\\]|$)/iy;
/** In the middle of a line, this heading shows that the file does not keep its parts on lines of their own. */
const RUN_ON = /(?:subject[ \t]+to|such[ \t]+that|s\.t\.)(?=\s)|st(?=[ \t]+\w)/iy;
/** After a heading's word, these show that it is a name. Constraints and bounds may start with a sign. */
const AFTER_NAME = /[ \t]*(?:[:<>=]|([-+]))/y;
const LINE_END = /[ \t]*(?:[\r\n\\]|$)/y;
const COMMENT = /[^\r\n]*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const RELATION = /<->|<-(?=\s)|->|<=?|>=?|=[<>=]?/y;
/** Gurobi's names may have anything in their brackets. */
const NAME = /[^\s\\:<>=+*^[\]-]+(?:\[[^\s[\]]*\][^\s\\:<>=+*^[\]-]*){0,20}/y;
const COLON = /[ \t]*:/y;

/** Holds one token at a time, and keeps the program's line at it. */
export class LpTokens {
  kind: Kind = "end";
  text = "";
  startsLine = false;
  /** Whether headings and constraints may start in the middle of a line. */
  isRunOn = false;
  private start = 0;
  private position = 0;
  private line = 1;

  constructor(
    private readonly input: string,
    private readonly program: Program,
  ) {
    this.take();
  }

  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Returns the token's text, and moves to the next. */
  take(): string {
    const { text, input } = this;
    const expectsName = this.is("sign");
    this.skipBlanks();
    if (this.position < input.length) this.program.line = this.line;
    this.start = this.position;
    const char = input.charAt(this.position);
    if (char === "") this.set("end", 0);
    else if (char === "+" || (char === "-" && input[this.position + 1] !== ">")) this.set("sign", 1);
    else if (this.startsLine && !expectsName && this.atSection()) this.match("section", SECTION);
    else if (!this.match("number", NUMBER) && !this.match("relation", RELATION)) this.takeName();
    if (!expectsName && this.is("name") && this.find(RUN_ON, this.start)) this.takeAsSection();
    return text;
  }

  /** For where a statement has ended: makes a name in the middle of a line a heading, if it can be one. */
  takeAsSection(): void {
    if (!this.is("name")) return;
    const end = this.position;
    this.position = this.start;
    if (this.atSection()) this.isRunOn = this.match("section", SECTION);
    else this.position = end;
  }

  private takeName(): void {
    if (!this.match("name", NAME)) return this.set("other", 1);
    if (!this.find(COLON, this.position)) return;
    this.kind = "label";
    this.position = COLON.lastIndex;
  }

  private skipBlanks(): void {
    const { input } = this;
    for (this.startsLine = false; ; this.position++) {
      if (input[this.position] === "\\" && this.find(COMMENT, this.position)) this.position = COMMENT.lastIndex;
      const char = input[this.position];
      if (char === "\n" || (char === "\r" && input[this.position + 1] !== "\n")) {
        this.line++;
        this.startsLine = true;
      } else if (char !== " " && char !== "\t" && char !== "\r" && char !== "\xa0") return;
    }
  }

  private atSection(): boolean {
    if (!this.find(SECTION, this.position)) return false;
    const end = SECTION.lastIndex;
    const word = this.input.slice(this.position, end);
    if (this.program.columns.has(word)) return /[\r\n]/.test(this.input[this.position - 1]) && this.find(LINE_END, end);
    AFTER_NAME.lastIndex = end;
    const after = AFTER_NAME.exec(this.input);
    return !after || (after[1] !== undefined && /^(s[.tu]|bound)/i.test(word));
  }

  private find(pattern: RegExp, position: number): boolean {
    pattern.lastIndex = position;
    return pattern.test(this.input);
  }

  private match(kind: Kind, pattern: RegExp): boolean {
    const isFound = this.find(pattern, this.position);
    if (isFound) this.set(kind, pattern.lastIndex - this.position);
    return isFound;
  }

  private set(kind: Kind, length: number): void {
    this.kind = kind;
    this.text = this.input.slice(this.position, (this.position += length));
  }
}
