// CPLEX's LP format: a sense and an objective, then sections of constraints, bounds and kinds of variable.

import type { Problem } from "../../problems/forms.ts";
import { type CoverpackError, show } from "../../support/errors.ts";
import type { FileFormat } from "../format.ts";
import { isLpSolve, readLpSolve } from "../linear/lp-solve.ts";
import { LpTokens } from "../linear/lp-tokens.ts";
import { type Column, limit, Program, type Relation, relationOf, type Row, senseOf } from "../linear/program.ts";

/** It is also tried on bytes, in which \xc2 starts a no-break space. */
const SENSE = /^m(in|ax)(imi[sz]e|imum)?(?=[\s\xc2]|$)/i;
const INFINITY = /^inf(inity)?$/i;
/** GLPK writes the objective's constant only as this comment. */
const GLPK_CONSTANT = /^\\\* constant term = ([-+]?\d[-+.\de]*) \*\\/m;

class LpReader extends Program {
  private readonly tokens = new LpTokens(this.source.text, this);

  read(): Problem {
    const { tokens } = this;
    this.readObjective();
    tokens.takeAsSection();
    for (;;) {
      if (!tokens.is("section")) throw this.expected('a section such as "Subject To", "Binary" or "End"');
      const section = tokens.take().toLowerCase();
      if (section === "end") break;
      for (;;) {
        if (tokens.isRunOn) tokens.takeAsSection();
        if (tokens.is("section") || tokens.is("end")) break;
        this.entry(section);
      }
    }
    if (!tokens.is("end")) throw this.expected('nothing after "End"');
    return this.toProblem();
  }

  private readObjective(): void {
    const { tokens } = this;
    if (!tokens.is("name") || !SENSE.test(tokens.text)) throw this.expected('"Minimize" or "Maximize"');
    this.sense = senseOf(tokens.take());
    if (tokens.text === "multi" && /multi-objectives/.test(this.source.text)) throw this.refusal("several objectives");
    if (tokens.is("label")) tokens.take();
    this.sum(this.objective);
    this.addTerm(this.objective, undefined, Number(GLPK_CONSTANT.exec(this.source.text)?.[1] ?? 0));
  }

  private entry(section: string): void {
    const { tokens } = this;
    if (/^sos/.test(section)) throw this.refusal("special ordered sets (SOS)");
    if (/^semi/.test(section)) throw this.refusal(`the semi-continuous variable ${show(tokens.text)}`);
    if (/^(general\s|gencons)/.test(section)) throw this.refusal("general constraints");
    if (section === "pwlobj") throw this.refusal("a piecewise-linear objective");
    if (/^bound/.test(section)) return this.bound();
    if (!/^(bin|gen|int)/.test(section)) return this.constraint();
    const column = this.declared();
    if (column.kind !== "binary") column.kind = section[0] === "b" ? "binary" : "integer";
  }

  private constraint(): void {
    const { tokens } = this;
    const row = this.addRow(tokens.is("label") ? tokens.text : undefined);
    if (row.name !== undefined) tokens.take();
    const first = this.sum(row, true);
    const relation = this.relation();
    if (first === undefined) {
      limit(row, relation, this.value());
    } else {
      limit(row, -relation, first);
      this.sum(row);
      if (tokens.is("relation")) limit(row, this.sameRelation(relation), this.value());
    }
    // Otherwise the y of "x >= 2 y" would begin the next constraint.
    if (tokens.startsLine || tokens.is("label") || tokens.is("end")) return;
    tokens.takeAsSection();
    if (tokens.isRunOn) return;
    throw this.expected("the end of the constraint, whose right side is one number");
  }

  private bound(): void {
    const { tokens } = this;
    if (tokens.is("name") && !INFINITY.test(tokens.text)) {
      const column = this.declared();
      if (tokens.text.toLowerCase() !== "free") return limit(column, this.relation(), this.value());
      tokens.take();
      [column.lower, column.upper] = [-Infinity, Infinity];
      return;
    }
    const [value, relation, column] = [this.value(), this.relation(), this.declared()];
    limit(column, -relation, value);
    if (tokens.is("relation")) limit(column, this.sameRelation(relation), this.value());
  }

  /** Adds terms to the row. If `mayBeBound`, a lone number before a relation is returned instead. */
  private sum(row: Row, mayBeBound = false): number | undefined {
    const { tokens } = this;
    for (let isFirst = true; ; isFirst = false) {
      this.checkIsLinear();
      if (!tokens.is("sign") && !(isFirst && (tokens.is("number") || tokens.is("name")))) return undefined;
      let coefficient = this.sign();
      const hasNumber = tokens.is("number") || INFINITY.test(tokens.text);
      if (hasNumber) coefficient *= this.value();
      if (isFirst && mayBeBound && hasNumber && tokens.is("relation")) return coefficient;
      this.checkIsLinear();
      if (!hasNumber && !tokens.is("name")) throw this.expected("a number or a variable");
      const column = tokens.is("name") ? this.column(tokens.text) : undefined;
      this.addTerm(row, column, coefficient);
      if (column) tokens.take();
    }
  }

  private checkIsLinear(): void {
    const { kind, text } = this.tokens;
    if (kind === "other" && (text === "[" || text === "^")) throw this.refusal("quadratic terms");
    if (kind === "relation" && text.includes("-")) throw this.refusal("indicator constraints");
  }

  private sign(): number {
    let sign = 1;
    while (this.tokens.is("sign")) if (this.tokens.take() === "-") sign = -sign;
    return sign;
  }

  private value(): number {
    const { tokens } = this;
    const sign = this.sign();
    const isNumber = tokens.is("number");
    if (!isNumber && !INFINITY.test(tokens.text)) throw this.expected("a number");
    const size = Number(tokens.take());
    this.checkIsLinear();
    return sign * (isNumber ? size : Infinity) + 0;
  }

  private relation(): Relation {
    if (!this.tokens.is("relation")) throw this.expected("+, -, <=, >= or =");
    return relationOf(this.tokens.take());
  }

  private sameRelation(first: Relation): Relation {
    if (first !== 0 && this.relation() === first) return first;
    throw this.fault("a range needs <= on both sides, or >= on both sides");
  }

  private declared(): Column {
    if (!this.tokens.is("name")) throw this.expected("a variable");
    const column = this.column(this.tokens.text);
    column.line = this.line;
    this.tokens.take();
    return column;
  }

  override expected(what: string): CoverpackError {
    return super.expected(what, this.tokens.text);
  }
}

export const lp: FileFormat = {
  holds: ["clauses"],
  extensions: [".lp"],
  announces(source) {
    const opening = source.opening("\\");
    if (!SENSE.test(opening)) return isLpSolve(source);
    // An edge list may start with someone called Max, and a long objective may fill the opening.
    return (
      source.options.type === "pseudo-boolean" ||
      /\n[ \t]*(subject to|such that|s\.?t\.?)\s|^\w+\s+(\S+:\s*)?([-+]\s*)?([\d.]+ )?\S+\s+[-+]\s*([\d.]+ )?[a-z]/i.test(
        opening,
      )
    );
  },
  read: (source) =>
    SENSE.test(source.opening("\\")) || !source.text.includes(";") ? new LpReader(source).read() : readLpSolve(source),
};
