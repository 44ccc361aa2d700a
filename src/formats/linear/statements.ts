// A model whose statements end in semicolons, as in OPB and in lp_solve's format.

import type { Source } from "../source.ts";
import { lineAt } from "../text/encoding.ts";
import { Program } from "./program.ts";

export abstract class StatementReader extends Program {
  /** It is "" at the end of the file. */
  protected token = "";
  /** The line of the token that is being looked at, which may be a comment. */
  protected reached = 1;
  private readonly matches: Iterator<RegExpMatchArray, undefined>;

  /** The pattern matches each line end and each comment as a token too. */
  constructor(source: Source, pattern: RegExp) {
    super(source);
    this.matches = source.text.matchAll(pattern);
    this.take();
  }

  /** Whether the token is a comment, given the one before it. */
  protected abstract atComment(previous: string): boolean;

  /** Returns the token, and moves to the next. */
  protected take(): string {
    const taken = this.token;
    for (;;) {
      this.token = this.matches.next().value?.[0] ?? "";
      if (this.token[0] === "\n" || this.token[0] === "\r") this.reached++;
      else if (this.atComment(taken)) this.reached += lineAt(this.token, Infinity) - 1;
      else break;
    }
    if (this.token !== "") this.line = this.reached;
    return taken;
  }

  protected endStatement(): void {
    if (this.token !== ";") throw this.expected('";"', this.token);
    this.take();
  }
}
