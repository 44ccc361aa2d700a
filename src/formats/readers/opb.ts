// OPB, of the pseudo-Boolean competitions: "min: +2 x1 -1 ~x2 ;" and then constraints such as "+1 x1 +1 x2 >= 1 ;".

import type { Problem } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import type { FileFormat } from "../format.ts";
import { limit, relationOf, type Row, senseOf } from "../linear/program.ts";
import { StatementReader } from "../linear/statements.ts";

const TOKEN = /\r\n?|\n|\*[^\r\n]*|[<>]?=|[-+][ \t]*[\d.]+|[^\s;:<>=+*-]+:?|\S/g;
const NUMBER = /^[-+]?\s*\d+(\.\d+)?$/;
const LITERAL = /^~?[\p{L}_][^:]*$/u;

class OpbReader extends StatementReader {
  read(): Problem {
    if (this.token === "") throw this.expected("an objective or a constraint", "");
    if (this.token === "min:" || this.token === "max:") {
      this.sense = senseOf(this.take());
      this.sum(this.objective);
      this.endStatement();
    }
    while (this.token !== "") this.constraint();
    const promised = Number(/^\*.*#constraint=\s*(\d+)/.exec(this.source.text)?.[1]);
    // Some writers count an equation twice.
    const equations = this.rows.filter(({ lower, upper }) => lower === upper).length;
    if (this.rows.length < promised && this.rows.length + equations !== promised)
      throw this.fault(`the header promises ${promised} constraints, but the file ends after ${this.rows.length}`);
    return this.toProblem();
  }

  private constraint(): void {
    if (this.token === "soft:" || this.token[0] === "[") throw this.refusal("soft constraints (WBO)");
    const row = this.addRow();
    this.sum(row);
    if (!/^[<>]?=$/.test(this.token)) throw this.expected("a coefficient, >=, <= or =", this.token);
    limit(row, relationOf(this.take()), this.number());
    this.endStatement();
  }

  private sum(row: Row): void {
    while (NUMBER.test(this.token)) {
      const coefficient = this.number();
      if (row === this.objective && this.token === ";") return this.addTerm(row, undefined, coefficient);
      if (!LITERAL.test(this.token)) throw this.expected("a variable", this.token);
      const isNegated = this.token[0] === "~";
      const column = this.column(this.token.slice(Number(isNegated)));
      column.kind = "binary";
      this.addTerm(row, column, isNegated ? -coefficient : coefficient);
      if (isNegated) this.addTerm(row, undefined, coefficient);
      this.take();
      if (LITERAL.test(this.token)) throw this.refusal("products of variables");
    }
  }

  private number(): number {
    if (!NUMBER.test(this.token)) throw this.expected("a number", this.token);
    const text = this.token.replace(/[+\s]/g, "");
    const value = Number(text) + 0;
    // The format's integers have any length, and its problems often turn on their last digit.
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !(Number.isFinite(value) && String(BigInt(value)) === text))
      throw this.fault(`${show(text)} has too many digits to be held exactly`);
    this.take();
    return value;
  }

  /** A star is a comment only at the start of a line or after a statement. */
  protected atComment(previous: string): boolean {
    return this.token[0] === "*" && (this.reached > this.line || previous === "" || previous === ";");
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
  read: (source) => new OpbReader(source, TOKEN).read(),
};
