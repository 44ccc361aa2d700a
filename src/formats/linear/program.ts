// A linear program as a file states it, and the 0/1 problem that it comes to.

import type { LinearConstraint, LinearProblem, Problem } from "../../problems/forms.ts";
import { isWeight, WEIGHT_RULE } from "../../problems/weights.ts";
import { type CoverpackError, show } from "../../support/errors.ts";
import { MOST_CELLS } from "../../support/limits.ts";
import { Reporter } from "../reporter.ts";
import type { Source } from "../source.ts";

export interface Column {
  readonly name: string;
  /** Where it is first named, or was last given a bound or a kind. */
  line: number;
  kind: "continuous" | "integer" | "binary";
  lower: number;
  upper: number;
}

export interface Row {
  readonly name: string | undefined;
  readonly line: number;
  readonly terms: Map<string, number>;
  /** What is added to the terms. */
  constant: number;
  lower: number;
  upper: number;
}

/** What CPLEX, Gurobi and GLPK call the slack with which they write a row that has two bounds. */
const RANGE_SLACK = /^(Rg|MPS_Rg|~r_)/;
/** The variable, fixed at 1, whose weight is the objective's constant in what we write. It fits a field of fixed MPS. */
export const OFFSET = "OFFSET_1";
const PYOMO_OFFSET = "ONE_VAR_CONSTANT";
const MOST_PLACES = 9;

/** The sum of two decimals as the file means it: 0.1 and 0.2 make 0.3. */
export function decimalSum(a: number, b: number): number {
  if (a === 0 || b === 0) return a + b;
  for (let places = 0; places <= MOST_PLACES; places++)
    if (+a.toFixed(places) === a && +b.toFixed(places) === b) return +(a + b).toFixed(places);
  return a + b;
}

export const senseOf = (word: string): LinearProblem["sense"] => (/^max/i.test(word) ? "maximize" : "minimize");

/** -1 for at most, 0 for exactly, 1 for at least. */
export type Relation = number;

export const relationOf = (text: string): Relation => Number(text.includes(">")) - Number(text.includes("<"));

export function limit(bounded: Row | Column, relation: Relation, value: number): void {
  if (relation >= 0) bounded.lower = value;
  if (relation <= 0) bounded.upper = value;
}

/** The readers of the formats extend it. */
export abstract class Program extends Reporter {
  /** What the file says, if anything. */
  sense: LinearProblem["sense"] | undefined;
  /** The line that is being read. */
  line = 1;
  readonly columns = new Map<string, Column>();
  rows: Row[] = [];
  readonly objective = this.looseRow();
  private size = 0;

  constructor(protected readonly source: Source) {
    super(source.options);
  }

  protected override get here(): number {
    return this.line;
  }

  /** `found` is "" at the end of the file. */
  expected(what: string, found: string): CoverpackError {
    return this.fault(`expected ${what}, found ${found ? show(found) : "the end of the file"}`);
  }

  /** The error for a part of the format that a 0/1 linear program cannot have. */
  refusal(what: string): CoverpackError {
    return this.fault(`the file has ${what}, but only linear constraints on variables that are 0 or 1 are read`);
  }

  column(name: string): Column {
    let column = this.columns.get(name);
    if (!column) {
      this.grow();
      this.columns.set(name, (column = { name, line: this.line, kind: "continuous", lower: 0, upper: Infinity }));
    }
    return column;
  }

  /** A row that is no constraint. */
  looseRow(name?: string): Row {
    return { name, line: this.line, terms: new Map(), constant: 0, lower: -Infinity, upper: Infinity };
  }

  addRow(name?: string): Row {
    this.grow();
    return this.rows[this.rows.push(this.looseRow(name)) - 1];
  }

  /** With no column, the term is a constant. */
  addTerm(row: Row, column: Column | undefined, coefficient: number): void {
    const sum = decimalSum(column ? (row.terms.get(column.name) ?? 0) : row.constant, coefficient);
    if (!isWeight(sum)) throw this.fault(`a coefficient must be ${WEIGHT_RULE}, not ${show(sum)}`);
    this.grow();
    if (column) row.terms.set(column.name, sum);
    else row.constant = sum;
  }

  toProblem(): Problem {
    this.foldRanges();
    this.foldFixed();
    const constraints = this.rows.map((row) => this.constraintOf(row));
    const weights = new Map<string, number>();
    for (const column of this.columns.values()) {
      const { name } = column;
      const [atLeast, atMost] = this.domainOf(column);
      weights.set(name, this.objective.terms.get(name) ?? 0);
      if (atLeast > 0 || atMost < 1) constraints.push({ labels: [name], atLeast, atMost, name: `bounds of ${name}` });
    }
    const offset = this.objective.constant;
    const sense = this.sense ?? this.options.sense;
    if (!sense && [...weights.values()].some(Boolean))
      this.warn("the file gives no sense, so the objective is minimised; --maximize maximises it");
    const problem: LinearProblem = {
      type: "pseudo-boolean",
      sense: sense ?? "minimize",
      variables: [...weights.keys()],
      weights,
      ...(offset !== 0 && { offset }),
      constraints,
    };
    // `Problem` names only triples, so that code which reads them from a parsed problem still compiles.
    return problem as Problem;
  }

  private grow(): void {
    if (++this.size <= MOST_CELLS) return;
    const message = `the variables, constraints and terms are more than the limit of ${MOST_CELLS}`;
    throw this.fault(message, this.line, "too-large");
  }

  private constraintOf({ name, line, terms, constant, ...bounds }: Row): LinearConstraint {
    const [lower, upper] = [decimalSum(bounds.lower, 0 - constant), decimalSum(bounds.upper, 0 - constant)];
    if (!(lower < Infinity && upper > -Infinity)) throw this.fault("no sum can meet this infinite bound", line);
    const named = name === undefined ? { terms } : { name, terms };
    if (lower === upper) return { ...named, exactly: lower };
    if (lower === -Infinity) return { ...named, atMost: upper };
    return upper === Infinity ? { ...named, atLeast: lower } : { ...named, atLeast: lower, atMost: upper };
  }

  private domainOf({ name, line, kind, lower, upper }: Column): [lower: number, upper: number] {
    let [least, most] = [Math.ceil(lower) + 0, Math.floor(upper) + 0];
    if (kind === "binary") [least, most] = [Math.max(least, 0), Math.min(most, 1)];
    const isWhole = kind !== "continuous" || (lower === upper && least === most);
    if (isWhole && Math.min(least, most) >= 0 && Math.max(least, most) <= 1) return [least, most];
    const message = `variable ${show(name)} is ${kind}, from ${lower} to ${upper}, but every variable must be 0 or 1`;
    throw this.fault(message, line, "invalid-file", name);
  }

  /** A variable that an equation of its own holds at 0 or 1 needs no bounds. One that carries a constant is taken out. */
  private foldFixed(): void {
    const equations = new Map<string, [Row, value: number]>();
    for (const row of this.rows) {
      if (row.terms.size !== 1 || row.lower !== row.upper) continue;
      const [[name, coefficient]] = row.terms;
      const value = decimalSum(row.lower, 0 - row.constant) / coefficient;
      if (value === 0 || value === 1) equations.set(name, [row, value]);
    }
    for (const name of equations.keys()) this.column(name).kind = "binary";
    for (const name of [OFFSET, PYOMO_OFFSET]) {
      const column = this.columns.get(name);
      const [equation, value = column?.lower === column?.upper && column?.lower] = equations.get(name) ?? [];
      if (!column || value !== 1 || column.lower > 1 || column.upper < 1) continue;
      this.rows = this.rows.filter((row) => row !== equation);
      for (const row of [this.objective, ...this.rows]) {
        row.constant = decimalSum(row.constant, row.terms.get(name) ?? 0);
        row.terms.delete(name);
      }
      this.columns.delete(name);
    }
  }

  /** Turns each equation with a range's slack back into a row with two bounds. */
  private foldRanges(): void {
    const homes = new Map<string, Row[]>();
    for (const { name, kind } of this.columns.values())
      if (kind === "continuous" && RANGE_SLACK.test(name) && !this.objective.terms.get(name)) homes.set(name, []);
    if (homes.size === 0) return;
    for (const row of this.rows) for (const name of row.terms.keys()) homes.get(name)?.push(row);
    for (const [name, [row, other]] of homes) {
      const sign = row?.terms.get(name) ?? 0;
      const { lower, upper } = this.column(name);
      if (other || Math.abs(sign) !== 1 || row.lower !== row.upper) continue;
      row.lower = decimalSum(row.lower, sign > 0 ? -upper : lower);
      row.upper = decimalSum(row.upper, sign > 0 ? -lower : upper);
      row.terms.delete(name);
      this.columns.delete(name);
    }
  }
}
