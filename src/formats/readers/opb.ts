// OPB, of the pseudo-Boolean competitions: "min: +2 x1 -1 ~x2 ;" and then constraints such as "+1 x1 +1 x2 >= 1 ;".

import type { Problem } from "../../problems/types.ts";
import { show } from "../../support/errors.ts";
import type { FileFormat } from "../format.ts";
import { Program, type Row, senseOf } from "../linear/program.ts";
import type { Source } from "../source.ts";

const TOKEN = /\r\n?|\n|\*[^\r\n]*|[<>]?=|[-+][ \t]*[\d.]+|[^\s;:<>=+*-]+:?|\S/g;
const NUMBER = /^[-+]?\s*\d+(\.\d+)?$/;
const LITERAL = /^~?[\p{L}_][^:]*$/u;

class OpbReader {
  private readonly program: Program;
  private readonly matches: Iterator<RegExpMatchArray, undefined>;
  private token = "";
  private line = 1;

  constructor(private readonly source: Source) {
    this.program = new Program(source.options);
    this.matches = source.text.matchAll(TOKEN);
    this.take();
  }

  read(): Problem {
    const { program } = this;
    if (this.token === "") throw program.expected("an objective or a constraint", "");
    if (this.token === "min:" || this.token === "max:") {
      program.sense = senseOf(this.take());
      this.sum(program.objective);
      this.endStatement();
    }
    while (this.token !== "") this.constraint();
    const promised = Number(/^\*.*#constraint=\s*(\d+)/.exec(this.source.text)?.[1]);
    // Some writers count an equation twice.
    const equations = program.rows.filter(({ lower, upper }) => lower === upper).length;
    if (program.rows.length < promised && program.rows.length + equations !== promised)
      throw program.fault(
        `the header promises ${promised} constraints, but the file ends after ${program.rows.length}`,
      );
    return program.toProblem();
  }

  private constraint(): void {
    const { program } = this;
    if (this.token === "soft:" || this.token[0] === "[") throw program.refusal("soft constraints (WBO)");
    const row = program.addRow();
    this.sum(row);
    if (!/^[<>]?=$/.test(this.token)) throw program.expected("a coefficient, >=, <= or =", this.token);
    const [relation, bound] = [this.take(), this.number()];
    if (relation !== "<=") row.lower = bound;
    if (relation !== ">=") row.upper = bound;
    this.endStatement();
  }

  private sum(row: Row): void {
    const { program } = this;
    while (NUMBER.test(this.token)) {
      const coefficient = this.number();
      if (row === program.objective && this.token === ";") return program.addTerm(row, undefined, coefficient);
      if (!LITERAL.test(this.token)) throw program.expected("a variable", this.token);
      const isNegated = this.token[0] === "~";
      const column = program.column(this.token.slice(Number(isNegated)));
      column.kind = "binary";
      program.addTerm(row, column, isNegated ? -coefficient : coefficient);
      if (isNegated) program.addTerm(row, undefined, coefficient);
      this.take();
      if (LITERAL.test(this.token)) throw program.refusal("products of variables");
    }
  }

  private number(): number {
    if (!NUMBER.test(this.token)) throw this.program.expected("a number", this.token);
    const text = this.token.replace(/[+\s]/g, "");
    const value = Number(text) + 0;
    // The format's integers have any length, and its problems often turn on their last digit.
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !(Number.isFinite(value) && String(BigInt(value)) === text))
      throw this.program.fault(`${show(text)} has too many digits to be held exactly`);
    this.take();
    return value;
  }

  private endStatement(): void {
    if (this.token !== ";") throw this.program.expected('";"', this.token);
    this.take();
  }

  /** Returns the token, and moves to the next. */
  private take(): string {
    const taken = this.token;
    for (;;) {
      this.token = this.matches.next().value?.[0] ?? "";
      if (this.token[0] === "\n" || this.token[0] === "\r") this.line++;
      else if (this.token[0] !== "*") break;
      // A star is a comment only at the start of a line or after a statement.
      else if (this.line === this.program.line && taken !== "" && taken !== ";") break;
    }
    if (this.token !== "") this.program.line = this.line;
    return taken;
  }
}

export const opb: FileFormat = {
  holds: ["clauses"],
  extensions: [".opb", ".wbo"],
  announces(source) {
    if (/^\* *#variable=/.test(source.opening("%#"))) return true;
    const opening = source.opening("*");
    if (source.options.type !== "pseudo-boolean") return /^min:.*;/.test(opening);
    return /^(min:|max:|soft:|[-+]? ?\d+\s+~?[a-z_])/i.test(opening);
  },
  read: (source) => new OpbReader(source).read(),
};
