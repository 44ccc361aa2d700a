// Rows of cells, and which column is which: by its heading, or as the caller says.

import { show } from "../../support/errors.ts";
import type { Column, ReadOptions } from "../options.ts";
import { Reporter } from "../reporter.ts";
import { areDistinct, isNumber } from "./cells.ts";
import { isCounter, type Role, roleOf } from "./headings.ts";

export interface Row {
  readonly line: number;
  /** Trimmed. Empty ones at the end are kept. */
  readonly cells: string[];
}

export const BLANKS = " ";
const MOST_NAMED = 5;

export const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

/** The number of cells up to the last that is not empty. */
export function widthOf({ cells }: Row): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === "") width--;
  return width;
}

export const picksElements = ({ options }: Table): boolean => options.type === "hitting-set";

export function cellsOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}

/** The same lines with other cells. */
export function rewritten(rows: readonly Row[], rewrite: (cells: string[], index: number) => string[]): Row[] {
  return rows.map(({ line, cells }, index) => ({ line, cells: rewrite(cells, index) }));
}

const rolesOfRows = /* @__PURE__ */ new WeakMap<Row, (Role | undefined)[]>();

export type Headed = Table & { readonly header: Row };

export class Table extends Reporter {
  /** Undefined if there is none, or while it is still among the rows. */
  readonly header: Row | undefined;
  /** The first of the rows that stood above. */
  readonly title: Row | undefined;
  /** The file's columns that the rows no longer have, by number from 1, rising. */
  readonly dropped: readonly number[] = [];
  /** Those of them that the caller left out. */
  readonly ignored: readonly number[] = [];
  /** How many columns on the left the file does not have. */
  readonly added: number = 0;
  /** If it had an indicator, the lines whose pair does not count. Its two labels exist all the same. */
  readonly absent: ReadonlySet<number> | undefined;

  constructor(
    /** Those that are not empty. */
    readonly rows: readonly Row[],
    readonly delimiter: string,
    options: ReadOptions,
  ) {
    super(options);
  }

  get top(): Row {
    return this.header ?? this.rows[0] ?? { line: 1, cells: [] };
  }

  protected override get here(): Row {
    return this.top;
  }

  with<Changes extends Partial<Table>>(changes: Changes): Table & Changes {
    return Object.assign(new Table(this.rows, this.delimiter, this.options), this, changes);
  }

  /** With the first row as its header. */
  headed(): Headed {
    return this.with({ header: this.rows[0], rows: this.rows.slice(1) });
  }

  /** With other cells in the first row. */
  withTop(cells: string[]): Table {
    return this.with({ rows: this.rows.with(0, { line: this.top.line, cells }) });
  }

  without(columns: readonly number[]): Table {
    if (columns.length === 0) return this;
    const gone = new Set(columns);
    const kept = (cells: string[]): string[] => {
      const left = cells.filter((_, column) => !gone.has(column));
      // Every row has a first cell.
      return left.length > 0 ? left : [""];
    };
    const dropped = [...this.dropped, ...columns.map((column) => this.numberOf(column))].sort((a, b) => a - b);
    const header = this.header && rewritten([this.header], kept)[0];
    return this.with({ rows: rewritten(this.rows, kept), dropped, header });
  }

  /** The indices of the columns that the top row has. */
  allColumns(): number[] {
    return [...Array(widthOf(this.top)).keys()];
  }

  /** Without those that few rows reach. To look down each column of one very long row would take quadratic time. */
  commonColumns(...except: number[]): number[] {
    const cellCount = this.rows.reduce((sum, { cells }) => sum + cells.length, 0);
    return apartFrom(this.allColumns().slice(0, 4 + (3 * cellCount) / Math.max(1, this.rows.length)), except);
  }

  /** The common ones that neither count the rows nor are headed as weights. */
  labelColumns(): number[] {
    return this.commonColumns().filter(
      (column) => !this.countsRows(column) && roleOf(this.heading(column)) !== "weight",
    );
  }

  columnsWith(role: Role): number[] {
    if (!this.header) return [];
    const roles = rolesOfRows.get(this.header) ?? this.header.cells.map(roleOf);
    rolesOfRows.set(this.header, roles);
    return [...roles.keys()].filter((column) => roles[column] === role);
  }

  heading(column: number): string {
    return this.header?.cells[column] ?? "";
  }

  cells(column: number): string[] {
    return cellsOf(this.rows, column);
  }

  repeats(column: number): boolean {
    return !areDistinct(this.cells(column));
  }

  /** Most of its filled cells are. The others are then mistakes. */
  holdsNumbers(column: number): boolean {
    const cells = this.cells(column).filter(Boolean);
    return 2 * cells.filter((cell) => /^\D{0,4}\d/.test(cell) && isNumber(cell)).length > cells.length;
  }

  /** A column such as "id" or "index" that only counts the rows. If its cells repeat, they are labels. */
  countsRows(column: number): boolean {
    return this.header !== undefined && isCounter(this.header.cells[column]) && !this.repeats(column);
  }

  /** Whether the cell of `key` settles that of `column`, as a set's name does its weight. */
  settles(key: number, column: number): boolean {
    const seen = new Map<string, string>();
    return this.rows.every(({ cells }) => {
      const cell = cells[column] || seen.get(cells[key]);
      if (cell && !seen.has(cells[key])) seen.set(cells[key], cell);
      return seen.get(cells[key]) === cell;
    });
  }

  /** A column's number in the file, from 1, which is what a flag names. */
  numberOf(column: number): number {
    return this.dropped.reduce((number, gone) => number + Number(gone <= number), column + 1 - this.added);
  }

  /** The other way round, or -1. */
  private indexOf(number: number): number {
    const { dropped, added } = this;
    return dropped.includes(number) ? -1 : number - 1 + added - dropped.filter((gone) => gone < number).length;
  }

  /** Columns as a message names them. */
  nameOf(columns: number | readonly number[]): string {
    const all = [columns].flat();
    const names = all
      .slice(0, MOST_NAMED)
      .map((column) => (this.heading(column) ? show(this.heading(column)) : this.numberOf(column)));
    const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : "";
    return `column${all.length > 1 ? "s" : ""} ${names.join(", ")}${more}`;
  }

  /** The flag that leaves out these columns, as well as those that are left out already. */
  ignoreFlag(columns: readonly number[]): string {
    return `--ignore-columns ${[...this.ignored, ...columns.map((column) => this.numberOf(column))].join()}`;
  }

  pairFlag(first: number, second: number): string {
    return `--columns ${this.numberOf(first)},${this.numberOf(second)}`;
  }

  weightFlag(column: number): string {
    return `--weight-column ${this.numberOf(column)}`;
  }

  /** The index of a column that the caller named. */
  find(column: Column): number {
    const { cells } = this.top;
    const index =
      typeof column === "number"
        ? this.indexOf(column)
        : cells.findIndex((cell) => cell.toLowerCase() === column.trim().toLowerCase());
    if (index >= 0 && index < cells.length) return index;
    const message = `there is no column ${show(column)}; this row has ${cells.slice(0, 20).map(show).join(", ")}`;
    throw this.fault(message, this.top, "invalid-option");
  }

  /** Every column that a flag names. */
  toldColumns(): Column[] {
    const { columns = [], weightColumn, indicator, ignoreColumns = [] } = this.options;
    return [...columns, weightColumn, indicator, ...ignoreColumns].filter((column) => column !== undefined);
  }

  /** The two columns that the caller named, if any. */
  toldPair(): number[] | undefined {
    return this.options.columns?.map((column) => this.find(column));
  }

  /** The index of the weights' column, or -1. */
  weightColumn(): number {
    const { weightColumn, unweighted, weights } = this.options;
    if (weightColumn !== undefined) return this.find(weightColumn);
    const columns = this.columnsWith("weight");
    if (columns.length < 2 || unweighted || weights !== undefined) return columns[0] ?? -1;
    const wayOf = (column: number): string => `${show(this.heading(column))} (${this.weightFlag(column)})`;
    throw this.doubt("the weights", columns.slice(0, MOST_NAMED).map(wayOf));
  }

  /** A cell beyond the last column is most often a delimiter that should have been in quotes. */
  checkWidths(): void {
    const { line, cells: top } = this.top;
    for (const row of this.rows) {
      const { length } = row.cells;
      // A lone word in an edge list is a vertex with no edge.
      const isShort = this.delimiter === BLANKS ? length > 1 && length < top.length : length < 2;
      if (widthOf(row) > top.length || isShort)
        throw this.fault(`this row has ${length} cells, but line ${line} has ${top.length}`, row);
    }
  }
}

/** The columns that score above `floor`: the highest first, and equals in their order. */
export function rankedBy(columns: readonly number[], scoreOf: (column: number) => number, floor = -Infinity): number[] {
  const scored = columns.map((column) => ({ column, score: scoreOf(column) })).filter(({ score }) => score > floor);
  return scored.sort((a, b) => b.score - a.score).map(({ column }) => column);
}

export function apartFrom(columns: readonly number[], others: readonly number[]): number[] {
  const left = new Set(others);
  return columns.filter((column) => !left.has(column));
}
