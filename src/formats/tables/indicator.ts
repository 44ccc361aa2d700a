// A melted matrix lists pairs that count and pairs that do not, and has a column that tells them apart.

import { ambiguity, warn } from "../options.ts";
import { show } from "../../support/errors.ts";
import {
  areDistinct,
  cellsOf,
  columnsOf,
  countsRows,
  findColumn,
  ignoreFlag,
  nameOf,
  numberOf,
  type Table,
  withoutColumns,
} from "./columns.ts";
import { isIndicator, roleOf } from "./headings.ts";
import { isEntry, isMark, isNo, isZero, spelledOut } from "./marks.ts";
import { faultAt, type Row } from "./sheet.ts";

export interface Melted extends Table {
  /** It had an indicator. */
  readonly isMelted?: true;
  /** The lines whose pair does not count. Its two labels exist all the same. */
  readonly absent: ReadonlySet<number>;
}

const NEGATION = /^(not?|non|un|is[\s_]?not)[\s_]|^(is[\s_]?)?(un(cov|link|conn)|absen|miss|exclu|lack|fail)/i;

/** Whether the rows have every pair once, as melting a matrix gives; or every pair of one triangle. */
function coverageOf(rows: readonly Row[], [first, second]: readonly number[]): "all" | "triangle" | undefined {
  const [lefts, rights] = [first, second].map((column) => new Set(cellsOf({ rows }, column)));
  const count = rows.length;
  const size = new Set([...lefts, ...rights]).size;
  const isAll = count === lefts.size * rights.size || (size > 2 && count === size * (size - 1));
  const isTriangle = 2 * count === size * (size - 1) || 2 * count === size * (size + 1);
  if (lefts.size < 2 || rights.size < 2 || !(isAll || isTriangle)) return undefined;
  if (!areDistinct(rows.map(({ cells }) => `${cells[first]}\0${cells[second]}`))) return undefined;
  return isAll ? "all" : "triangle";
}

/** Whether the cell of `key` settles that of `column`, as a set's name does its weight. */
export function followsFrom(rows: readonly Row[], key: number, column: number): boolean {
  const seen = new Map<string, string>();
  return rows.every(({ cells }) => {
    const cell = cells[column] || seen.get(cells[key]);
    if (cell && !seen.has(cells[key])) seen.set(cells[key], cell);
    return seen.get(cells[key]) === cell;
  });
}

/** The pair's two columns, as far as they can be told before the others are. */
function pairOf(table: Table, isCandidate: (column: number) => boolean): number[] {
  if (table.options.columns) return table.options.columns.map((column) => findColumn(table, column));
  const headings = table.header?.cells ?? [];
  const named = columnsOf(table).filter(
    (column) => !table.header || (!countsRows(table, column) && roleOf(headings[column]) !== "weight"),
  );
  const rank = (column: number): number =>
    /source|target|set|element$/.test(roleOf(headings[column] ?? "") ?? "")
      ? 0
      : table.header && isCandidate(column) && isIndicator(headings[column])
        ? 2
        : 1;
  return named.sort((a, b) => rank(a) - rank(b)).slice(0, 2);
}

function findIndicator(table: Table, isGraph: boolean): number | undefined {
  const { header, options } = table;
  const entries = (rows: readonly Row[], column: number): string[] =>
    rows.map(({ cells }) => spelledOut(cells[column] ?? ""));
  const pair = pairOf(table, (column) => entries(table.rows, column).every(isEntry));
  const [first, second] = pair;
  const isPair = ({ cells }: Row): boolean => Boolean(cells[first] && cells[second]);
  const rows = table.rows.every(isPair) ? table.rows : table.rows.filter(isPair);
  const weighing = options.weightColumn === undefined ? -1 : findColumn(table, options.weightColumn);
  const candidates = columnsOf(table).filter((column) => {
    if (pair.includes(column) || column === weighing || countsRows(table, column)) return false;
    // A cost or a price is a weight whatever its cells, where the sets have weights.
    if (!isGraph && /cost|price|profit/i.test(header?.cells[column] ?? "")) return false;
    const cells = entries(rows, column);
    const isWeight = roleOf(header?.cells[column] ?? "") === "weight";
    // A gap says no only beside marks.
    const saysNo = cells.some(isZero) || (!isWeight && cells.every(isMark) && cells.some(isNo) && cells.some(Boolean));
    const areCounts =
      !isGraph && /^value$/i.test(header?.cells[column] ?? "") && !pair.some((key) => followsFrom(rows, key, column));
    return (saysNo || areCounts) && cells.every((cell) => isEntry(cell) || /^(na|nan|null)$/i.test(cell));
  });
  const known = candidates.filter((column) => isIndicator(header?.cells[column] ?? ""));
  if (known.length === 1) return known[0];
  const coverage = candidates.length > 0 ? coverageOf(rows, pair) : undefined;
  for (const column of candidates) {
    const heading = header?.cells[column] ?? "";
    const isFixed = !isGraph && pair.some((key) => followsFrom(rows, key, column));
    if (isFixed && roleOf(heading) === "weight" && !(coverage === "all" && /^value$/i.test(heading))) continue;
    if (coverage === "all" && header && candidates.length === 1 && !NEGATION.test(heading)) return column;
    const mayBeCounts = !isGraph && !isFixed && roleOf(heading) !== "weight";
    if (!coverage && !mayBeCounts && !entries(rows, column).every(isMark)) continue;
    if (options.columns) {
      warn(
        options,
        `rows count even where ${nameOf(table, column)} is 0; --indicator ${numberOf(table, column)} drops those`,
      );
      continue;
    }
    const { line } = rows.find(({ cells }) => isNo(spelledOut(cells[column] ?? ""))) ?? rows[0];
    if (NEGATION.test(heading))
      throw faultAt(
        table,
        { line },
        `${nameOf(table, column)} may mark the rows that do not count: remove those rows and that column`,
        "ambiguous-format",
      );
    const ways = [
      `whether the row counts (--indicator ${numberOf(table, column)})`,
      `a remark (${ignoreFlag(table, column)})`,
    ];
    throw ambiguity(options, line, nameOf(table, column), ...ways);
  }
  return undefined;
}

/** The table without its indicator, if it has one. Its rows must be pairs. */
export function withoutIndicator(table: Table, isGraph: boolean): Melted {
  const { indicator } = table.options;
  const mayHaveOne = columnsOf(table).length > 2;
  const column =
    indicator !== undefined ? findColumn(table, indicator) : mayHaveOne ? findIndicator(table, isGraph) : undefined;
  if (column === undefined) return { ...table, absent: new Set() };
  if (indicator === undefined)
    warn(
      table.options,
      `a row counts only where ${nameOf(table, column)} is not 0 or no; ${ignoreFlag(table, column)} counts them all`,
    );
  const absent = new Set<number>();
  for (const row of table.rows) {
    const cell = spelledOut(row.cells[column] ?? "");
    if (!isEntry(cell))
      throw faultAt(table, row, `${nameOf(table, column)} must say 0 or 1, or yes or no, not ${show(cell)}`);
    if (isNo(cell)) absent.add(row.line);
  }
  return { ...withoutColumns(table, [column]), isMelted: true, absent };
}
