// lp_solve's own LP format: "max: 3x + 2y;", then constraints and bounds such as "c: x + y <= 1;", then "int x, y;".

import type { Problem } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import type { Source } from "../source.ts";
import { type Column, decimalSum, limit, type Relation, relationOf, type Row, senseOf } from "./program.ts";
import { StatementReader } from "./statements.ts";

const TOKEN =
  /\r\n?|\n|\/\/.*|\/\*[^]*?(?:\*\/|$)|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[<>]=?|=[<>]?|(?:[^\s;:,<>=+*/[-]+|\[(?:[^\s[\];]*\])?|\/(?![/*]))+(?:[ \t]*:)?|\S/gi;
const NUMBER = /^(\.?\d|inf(inity)?$)/i;
const NAME = /^[^;:,<>=+*-][^:]*$/;
const SENSE = /^m(in|ax)(imi[sz]e)?\s*:/i;
const DECLARATION = /^(int|bin(ary)?|free|sec|sin|sos[12]?)$/i;
/** lp_solve's infinity. */
const HUGE = 1e30;

/** What stands on one side of a relation. */
interface Side {
  readonly terms: [Column, coefficient: number][];
  constant: number;
}

class LpSolveReader extends StatementReader {
  private readonly named = new Map<string, Row>();

  read(): Problem {
    if (SENSE.test(this.token)) this.sense = senseOf(this.take());
    this.add(this.objective, this.side(), 1);
    for (this.endStatement(); this.token !== ""; this.endStatement()) {
      const word = DECLARATION.test(this.token) ? this.take() : undefined;
      if (word && (NAME.test(this.token) || /^sos/i.test(word))) this.declare(word.toLowerCase());
      else this.constraint(word);
    }
    return this.toProblem();
  }

  /** `first` is a variable that has been taken already, as it has a keyword's name. */
  private constraint(first: string | undefined): void {
    const name = !first && this.token.endsWith(":") ? this.take().slice(0, -1).trimEnd() : undefined;
    // "c: <= 5;" gives the row c its other bound.
    const earlier = name !== undefined && this.atRelation() && this.named.get(name);
    if (earlier) return limit(earlier, this.relation(), this.bound());
    let [left, relation, right] = [this.side(first), this.relation(), this.side()];
    const isTurned = left.terms.length === 0;
    if (isTurned) [left, relation, right] = [right, -relation, left];
    const limits = [[relation, right.constant]];
    if (isTurned && this.atRelation()) {
      if (relation === 0 || this.relation() !== -relation)
        throw this.fault("a range needs <= on both sides, or >= on both sides");
      limits.push([-relation, this.bound()]);
    }
    const [column, coefficient] = left.terms[0] ?? [];
    // A relation with one variable and no name is a bound, which unlike a row can take the variable below 0.
    if (name === undefined && coefficient && left.terms.length + right.terms.length === 1) {
      for (const [side, value] of limits)
        this.tighten(column, side * Math.sign(coefficient), decimalSum(value, 0 - left.constant) / coefficient + 0);
      return;
    }
    const row = this.addRow(name);
    this.add(row, left, 1);
    this.add(row, { terms: right.terms, constant: 0 }, -1);
    for (const [side, value] of limits) limit(row, side, value);
    if (name !== undefined) this.named.set(name, row);
  }

  private tighten(column: Column, relation: Relation, value: number): void {
    if (relation >= 0 && (column.lower <= 0 || value > column.lower)) column.lower = value;
    if (relation <= 0) column.upper = Math.min(column.upper, value);
    column.line = this.line;
  }

  private declare(kind: string): void {
    if (kind.startsWith("sos")) throw this.refusal("special ordered sets (SOS)");
    if (kind[0] === "s") throw this.refusal(`the semi-continuous variable ${show(this.token)}`);
    for (; NAME.test(this.token) || this.token === ","; this.take()) {
      const column = this.columns.get(this.token);
      if (!column) {
        if (this.token !== ",") this.warnHere(`${show(this.token)} is declared but never used, so it is passed over`);
        continue;
      }
      column.line = this.line;
      if (kind === "free") column.lower = -Infinity;
      else column.kind = "integer";
      if (kind[0] !== "b") continue;
      if (column.lower > 0 || column.upper < 1) this.warnHere(`"bin" undoes the bounds of ${show(column.name)}`);
      [column.lower, column.upper] = [0, 1];
    }
  }

  /** Terms need no sign between them. */
  private side(first?: string): Side {
    const side: Side = { terms: first ? [[this.column(first), 1]] : [], constant: 0 };
    while (/^[-+]$/.test(this.token) || NAME.test(this.token)) {
      let value = 1;
      while (/^[-+]$/.test(this.token)) if (this.take() === "-") value = -value;
      const hasNumber = NUMBER.test(this.token);
      if (hasNumber) value *= Number(this.take().replace(/^inf.*/i, "Infinity"));
      const needsName = !hasNumber || (this.token === "*" && this.take() === "*");
      if (NAME.test(this.token) && !NUMBER.test(this.token)) {
        side.terms.push([this.column(this.token), value]);
        this.take();
      } else if (needsName) throw this.expected("a number or a variable", this.token);
      else side.constant = decimalSum(side.constant, Math.abs(value) < HUGE ? value : value * Infinity);
    }
    return side;
  }

  private bound(): number {
    const { terms, constant } = this.side();
    if (terms.length > 0) throw this.expected("a number at each end of a range", terms[0][0].name);
    return constant;
  }

  private add(row: Row, { terms, constant }: Side, sign: number): void {
    for (const [column, coefficient] of terms) this.addTerm(row, column, sign * coefficient);
    if (constant !== 0) this.addTerm(row, undefined, sign * constant);
  }

  private atRelation(): boolean {
    return /^[<>=]/.test(this.token);
  }

  private relation(): Relation {
    if (!this.atRelation()) throw this.expected("<=, >= or =", this.token);
    const text = this.take();
    if (this.token === ";" || this.atRelation()) throw this.expected("a number or a variable", this.token);
    return relationOf(text);
  }

  private warnHere(message: string): void {
    this.warn(`line ${this.line}: ${message}`);
  }

  protected atComment(): boolean {
    if (this.token.startsWith("/*") && !this.token.endsWith("*/"))
      throw this.fault("this comment is never closed", this.reached);
    return /^\/[/*]/.test(this.token);
  }
}

export const readLpSolve = (source: Source): Problem => new LpSolveReader(source, TOKEN).read();

/** OPB begins in the same way, but has no declarations, no such comments and no names for its constraints. */
export function isLpSolve(source: Source): boolean {
  const opening = source.opening();
  if (source.options.type !== "pseudo-boolean")
    return /^(?:\/\*[^]*?\*\/\s*)?m(in|ax)(imi[sz]e)?:[^;:]*;/i.test(opening);
  if (!SENSE.test(opening)) return /^\/[/*]/.test(opening);
  return (
    source.extension === ".lp" ||
    /(^|;)[ \t]*((int|bin(ary)?)\s+[a-z_]|\/[/*]|(?!m(in|ax):|soft:)\w+[ \t]*:)/im.test(source.text)
  );
}
