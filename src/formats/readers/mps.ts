// MPS, free or in fixed columns: sections that list the rows, then each column's entries, then the bounds.

import type { Problem } from "../../problems/forms.ts";
import { CoverpackError, show } from "../../support/errors.ts";
import type { FileFormat } from "../format.ts";
import { type Column, decimalSum, Program, type Row, senseOf } from "../linear/program.ts";
import type { Source } from "../source.ts";
import { linesIn } from "../text/encoding.ts";

const SECTION = /^(NAME|OBJSENSE?|OBJNAME|ROWS|LAZYCONS|USERCUTS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)$/i;
const REFUSED: readonly (readonly [section: RegExp, what: string])[] = [
  [/^(SOS|SETS)$/, "special ordered sets (SOS)"],
  [/^(QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION)$/, "quadratic terms"],
  [/^INDICATORS$/, "indicator constraints"],
  [/^GENCONS$/, "general constraints"],
  [/^PWLOBJ$/, "a piecewise-linear objective"],
];
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const FIXED_FIELDS = /^ (..) (.{8}) {2}(.{8}) {2}(.{12}) {3}(.{8}) {2}(.*)$/;
const FIXED_WIDTH = 61;

const freeFields = (line: string): string[] => line.trim().split(/\s+/);

function fixedFields(line: string): string[] {
  const fields = FIXED_FIELDS.exec(line.padEnd(FIXED_WIDTH))?.slice(1);
  return fields?.map((field) => field.trim()).filter(Boolean) ?? freeFields(line);
}

interface TypedRow {
  readonly row: Row;
  readonly type: string;
  side?: number;
  range?: number;
}

class MpsReader extends Program {
  readonly warnings = new Set<string>();
  private readonly typed = new Map<string, TypedRow>();
  /** The integers that have had no bound. */
  private readonly unbounded = new Set<Column>();
  /** For each section, the name of its first vector. */
  private readonly vectors = new Map<string, string>();
  private section = "";
  private objectiveName: string | undefined;
  private isInteger = false;
  private firstMarker: string | undefined;
  /** The two that give the objective's constant the other sign. */
  private writer: "GLPK" | "lp_solve" | undefined;
  /** Whether a maximised objective is written as its negative. */
  private isNegated = false;

  constructor(
    source: Source,
    private readonly fieldsOf: (line: string) => string[],
  ) {
    super(source);
  }

  read(): Problem {
    for (const { text: line, line: number } of linesIn(this.source.text)) {
      this.line = number;
      if (line[0] === "*" && this.section === "") this.readHeadComment(line);
      if (line[0] !== "*" && line.trim() !== "") this.readLine(line);
    }
    if (this.section !== "ENDATA") throw this.expected('"ENDATA"', "");
    if (this.objectiveName !== undefined && this.typed.get(this.objectiveName)?.row !== this.objective)
      throw this.fault(`there is no N row ${show(this.objectiveName)}, which OBJNAME names`);
    for (const row of this.typed.values()) this.setBounds(row);
    this.finishObjective();
    for (const column of this.unbounded) column.upper = 1;
    if (this.unbounded.size > 0) this.warnings.add("integer variables with no bounds are read as 0 or 1");
    return this.toProblem();
  }

  /** PuLP and lp_solve give the sense in a comment, and so do we, in lp_solve's way. */
  private readHeadComment(line: string): void {
    const [, mark, sense] = /^\*(SENSE:|<meta origsense=')(min|max)/i.exec(line) ?? [];
    if (sense) this.sense = senseOf(sense);
    if (sense) this.isNegated = mark[0] === "<" && this.sense === "maximize";
    if (line.startsWith("*<meta creator='lp_solve")) this.writer = "lp_solve";
    if (line.startsWith("* Non-zeros: ")) this.writer = "GLPK";
  }

  private finishObjective(): void {
    const { objective, sense } = this;
    if (this.isNegated) for (const [name, weight] of objective.terms) objective.terms.set(name, 0 - weight);
    const side = this.typed.get(this.objectiveName ?? "")?.side;
    if (!side) return;
    // GLPK's names give it away when its comments have been stripped.
    if (this.firstMarker === "M0000001" && this.vectors.get("RHS") === "RHS1") this.writer ??= "GLPK";
    // lp_solve writes the constant of the objective as it would be minimised, even under OBJSENSE.
    const isPlain = this.writer === "lp_solve" ? sense !== "maximize" : this.writer === "GLPK" || this.isNegated;
    this.addTerm(objective, undefined, isPlain ? side : -side);
    if (!this.writer)
      this.warnings.add(
        `the objective's constant is read as ${objective.constant}, as CPLEX, CBC and HiGHS mean it; GLPK and lp_solve would mean ${-objective.constant}`,
      );
  }

  private readLine(line: string): void {
    const { section } = this;
    const isIndented = line[0] === " " || line[0] === "\t";
    const fields = isIndented ? this.fieldsOf(line) : freeFields(line);
    const [first] = fields;
    if (section === "ENDATA") throw this.expected('nothing after "ENDATA"', first);
    if (!isIndented || fields.length === 1 || section === "") {
      const refused = fields.length <= 4 && REFUSED.find(([name]) => name.test(first));
      if (refused) throw this.refusal(refused[1]);
      if (SECTION.test(first) && (fields.length === 1 || (this.typed.size === 0 && /^(NAME|OBJ)/i.test(first)))) {
        this.section = first.toUpperCase();
        if (fields.length > 1 && this.section !== "NAME") this.readFields(fields.slice(1));
        return;
      }
    }
    this.readFields(fields);
  }

  private readFields(fields: string[]): void {
    const { section } = this;
    if (section === "COLUMNS") return this.entries(fields);
    if (section === "RHS" || section === "RANGES") return this.sides(fields);
    if (section === "BOUNDS") return this.bound(fields);
    if (section === "" || section === "NAME") throw this.expected('a section such as "ROWS"', fields[0]);
    if (!section.startsWith("OBJ")) return this.row(fields);
    if (section === "OBJNAME") this.objectiveName = fields.join(" ");
    else if (/^m(in|ax)(imi[sz]e)?$/i.test(fields.join())) [this.sense, this.isNegated] = [senseOf(fields[0]), false];
    else throw this.expected('"MIN" or "MAX"', fields.join(" "));
  }

  private row(fields: string[]): void {
    const [type, name] = [fields[0].toUpperCase(), fields[1]];
    if (fields.length !== 2 || !/^[NLGE]$/.test(type))
      throw this.expected("N, L, G or E and a row's name", fields.join(" "));
    if (this.typed.has(name)) throw this.fault(`there are two rows ${show(name)}`);
    const isObjective = type === "N" && (this.objectiveName ??= name) === name;
    if (type === "N" && !isObjective) this.warnings.add(`N rows other than ${show(this.objectiveName)} are ignored`);
    const row = isObjective ? this.objective : type === "N" ? this.looseRow() : this.addRow(name);
    this.typed.set(name, { row, type });
  }

  private entries(fields: string[]): void {
    if (fields[1] === "'MARKER'" || fields[2] === "'MARKER'") {
      const marker = fields[fields.length - 1];
      if (marker === "'SOSORG'") throw this.refusal("special ordered sets (SOS)");
      if (marker !== "'INTORG'" && marker !== "'INTEND'") throw this.expected("'INTORG' or 'INTEND'", marker);
      this.isInteger = marker === "'INTORG'";
      this.firstMarker ??= fields[0];
      return;
    }
    const column = this.column(fields[0]);
    if (this.isInteger && column.kind === "continuous") {
      column.kind = "integer";
      this.unbounded.add(column);
    }
    this.pairs(this.withoutRemark(fields), 1, ({ row }, value, name) => {
      if (row.terms.has(column.name)) throw this.fault(`${show(column.name)} is twice in row ${show(name)}`);
      this.addTerm(row, column, value);
    });
  }

  private sides(given: string[]): void {
    const fields = this.withoutRemark(given);
    const start = fields.length % 2;
    if (start === 1 && fields.length > 1 && !this.isFirstVector(fields[0])) return;
    const key = this.section === "RHS" ? "side" : "range";
    this.pairs(fields, start, (typed, value, name) => {
      if (typed[key] !== undefined) throw this.fault(`row ${show(name)} is twice in ${this.section}`);
      typed[key] = value;
    });
  }

  private bound([given, ...fields]: string[]): void {
    const type = given.toUpperCase();
    const needsValue = /^(UP|LO|FX|LI|UI)$/.test(type);
    if (
      !(needsValue || /^(BV|FR|MI|PL|SC|SI)$/.test(type)) ||
      fields.length < (needsValue ? 2 : 1) ||
      fields.length > 3
    )
      throw this.expected('a bound such as "UP BND x 1"', [given, ...fields].join(" "));
    // The vector's name may be left out, and so may a value that means nothing.
    const isNamed =
      fields.length === 3 ||
      (fields.length === 2 && !needsValue && (this.columns.has(fields[1]) || !NUMBER.test(fields[1])));
    if (isNamed && !this.isFirstVector(fields[0])) return;
    const [name, text] = fields.slice(Number(isNamed));
    // lp_solve leaves a column with no entries out of COLUMNS.
    const column = this.writer === "lp_solve" ? this.column(name) : this.columns.get(name);
    if (!column) throw this.fault(`there is no column ${show(name)}`);
    if (type[0] === "S") throw this.refusal(`the semi-continuous variable ${show(name)}`);
    const value = needsValue ? this.number(text) : 0;
    column.line = this.line;
    this.unbounded.delete(column);
    if (/BV|LI|UI/.test(type)) column.kind = "integer";
    if (/LO|LI|FX|BV/.test(type)) column.lower = value;
    if (/UP|UI|FX|BV/.test(type)) column.upper = type === "BV" ? 1 : value;
    if (/FR|MI/.test(type)) column.lower = -Infinity;
    if (/FR|PL/.test(type)) column.upper = Infinity;
  }

  private setBounds({ row, type, side = 0, range }: TypedRow): void {
    if (type === "N") return;
    const width = Math.abs(range ?? (type === "E" ? 0 : Infinity));
    const isBelow = type === "L" || (type === "E" && (range ?? 0) < 0);
    const other = width === Infinity ? (isBelow ? -width : width) : decimalSum(side, isBelow ? -width : width);
    [row.lower, row.upper] = isBelow ? [other, side] : [side, other];
  }

  /** Calls `take` with each row and number from `start` on. */
  private pairs(fields: string[], start: number, take: (row: TypedRow, value: number, name: string) => void): void {
    if (fields.length === start || (fields.length - start) % 2 === 1)
      throw this.expected("a name, and then a row and a number once or twice", fields.join(" "));
    for (let i = start; i < fields.length; i += 2) {
      const row = this.typed.get(fields[i]);
      if (!row) throw this.fault(`there is no row ${show(fields[i])}`);
      take(row, this.number(fields[i + 1]), fields[i]);
    }
  }

  private withoutRemark(fields: string[]): string[] {
    const remark = fields.findIndex((field, i) => i > 1 && field[0] === "$" && !this.typed.has(field));
    return remark < 0 ? fields : fields.slice(0, remark);
  }

  /** A section may hold several vectors, of which the first is the problem's. */
  private isFirstVector(name: string): boolean {
    const first = this.vectors.get(this.section) ?? name;
    this.vectors.set(this.section, first);
    if (name !== first) this.warnings.add(`of the vectors in ${this.section}, only ${show(first)} is read`);
    return name === first;
  }

  private number(text: string): number {
    if (NUMBER.test(text)) return Number(text) || Number(text.replace(/d/i, "e")) + 0;
    if (/^[-+]?inf(inity)?$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
    throw this.expected("a number", text);
  }
}

/** As free MPS, or else in fixed columns, where names may have spaces. The fault is that of whichever got further. */
function readMps(source: Source): Problem {
  const faults: CoverpackError[] = [];
  for (const fieldsOf of [freeFields, fixedFields]) {
    const reader = new MpsReader(source, fieldsOf);
    try {
      const problem = reader.read();
      for (const warning of reader.warnings) source.warn(warning);
      return problem;
    } catch (fault) {
      // A fault with a label is about the model, which has then been read whole.
      if (!(fault instanceof CoverpackError) || fault.label !== undefined || fault.code === "too-large") throw fault;
      faults.push(fault);
    }
  }
  throw faults[Number((faults[1].line ?? 0) > (faults[0].line ?? 0))];
}

export const mps: FileFormat = {
  holds: ["clauses"],
  extensions: [".mps"],
  announces: (source) => /^ROWS[ \t]*\n(\*.*\n|[ \t]*\n)*[ \t]*[NELG]\s/m.test(source.opening("*")),
  read: readMps,
};
