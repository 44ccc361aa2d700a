// A melted matrix lists pairs that count and pairs that do not, and has a column that tells them apart.

import { show } from "../../support/errors.ts";
import { areDistinct, isAmount, isEntry, isMark, isNo, isZero, spelledOut } from "./cells.ts";
import { checkPairsNotDistances } from "./distances.ts";
import { isDistance, isIndicator, isRemark, roleOf } from "./headings.ts";
import { cellsOf, rankedBy, type Row, type Table } from "./table.ts";

const NEGATION = /^(not?|non|un|is[\s_]?not)[\s_]|^(is[\s_]?)?(un(cov|link|conn)|absen|miss|exclu|lack|fail)/i;

/** Whether the rows have every pair once, as melting a matrix gives; or every pair of one triangle. */
function coverageOf(rows: readonly Row[], [first, second]: readonly number[]): "all" | "triangle" | undefined {
  const [lefts, rights] = [first, second].map((column) => new Set(cellsOf(rows, column)));
  const count = rows.length;
  const size = new Set([...lefts, ...rights]).size;
  // A square may have lost its diagonal.
  const isAll = count === lefts.size * rights.size || (size > 2 && count === size * (size - 1));
  const isTriangle = 2 * count === size * (size - 1) || 2 * count === size * (size + 1);
  if (lefts.size < 2 || rights.size < 2 || !(isAll || isTriangle)) return undefined;
  if (!areDistinct(rows.map(({ cells }) => `${cells[first]}\0${cells[second]}`))) return undefined;
  return isAll ? "all" : "triangle";
}

const entryOf = ({ cells }: Row, column: number): string => spelledOut(cells[column] ?? "");

/** The pair's two columns, as far as they can be told before the others are. */
function pairOf(table: Table): number[] {
  const rank = (column: number): number => {
    const heading = table.heading(column);
    if (/source|target|set|element$/.test(roleOf(heading) ?? "")) return 0;
    if (isRemark(heading) || isDistance(heading) || table.cells(column).some(isAmount)) return 2;
    return isIndicator(heading) && table.rows.every((row) => isEntry(entryOf(row, column))) ? 2 : 1;
  };
  return rankedBy(table.labelColumns(), (column) => -rank(column)).slice(0, 2);
}

/** A column beside the pair. */
interface Candidate {
  readonly column: number;
  readonly heading: string;
  readonly cells: readonly string[];
  /** Whether each set, or each element, has one value in it, as it would have one weight. */
  readonly isFixed: () => boolean;
}

/** The heading that melting gives, though it is also a word for weights. */
const isValue = (heading: string): boolean => /^value$/i.test(heading);

function mayIndicate({ heading, cells, isFixed }: Candidate, isGraph: boolean): boolean {
  // A cost or a price is a weight whatever its cells, where the sets have weights.
  if (!isGraph && /cost|price|profit/i.test(heading)) return false;
  if (!cells.every((cell) => isEntry(cell) || /^(na|nan|null)$/i.test(cell))) return false;
  if (cells.some(isZero)) return true;
  // A gap says no only beside marks.
  const areMarks = roleOf(heading) !== "weight" && cells.every(isMark) && cells.some(isNo) && cells.some(Boolean);
  const areCounts = !isGraph && isValue(heading) && !isFixed();
  return areMarks || areCounts;
}

function doubtAbout(table: Table, { column, heading }: Candidate): Error {
  const { line } = table.rows.find((row) => isNo(entryOf(row, column))) ?? table.rows[0];
  const name = table.nameOf(column);
  if (NEGATION.test(heading)) {
    const message = `${name} may mark the rows that do not count: remove those rows and that column`;
    return table.fault(message, line, "ambiguous-format");
  }
  const ways = [
    `whether the row counts (--indicator ${table.numberOf(column)})`,
    `a remark (${table.ignoreFlag([column])})`,
  ];
  return table.doubt(name, ways, line);
}

function findIndicator(table: Table, isGraph: boolean): number | undefined {
  const { header, options } = table;
  const pair = table.toldPair() ?? pairOf(table);
  const rows = table.rows.filter(({ cells }) => cells[pair[0]] && cells[pair[1]]);
  const pairs = table.with({ rows });
  const weighing = options.weightColumn === undefined ? -1 : table.find(options.weightColumn);
  const isWhole = (): boolean => coverageOf(rows, pair) === "all" || (isGraph && !!coverageOf(rows, pair));
  checkPairsNotDistances(pairs, pair, isWhole, isGraph);
  const candidates = table
    .commonColumns(...pair, weighing)
    .filter((column) => !table.countsRows(column))
    .map((column): Candidate => ({
      column,
      heading: table.heading(column),
      cells: rows.map((row) => entryOf(row, column)),
      isFixed: () => !isGraph && pair.some((key) => pairs.settles(key, column)),
    }))
    .filter((candidate) => mayIndicate(candidate, isGraph));
  if (rows.length === 0 || candidates.length === 0) return undefined;
  const known = candidates.filter(({ heading }) => isIndicator(heading));
  if (known.length === 1) return known[0].column;
  const coverage = coverageOf(rows, pair);
  const isMelted = coverage === "all";
  for (const candidate of candidates) {
    const { column, heading, cells, isFixed } = candidate;
    const isHeadedAsWeights = roleOf(heading) === "weight";
    if (isHeadedAsWeights && isFixed() && !(isMelted && isValue(heading))) continue;
    if (isMelted && header && candidates.length === 1 && !NEGATION.test(heading)) return column;
    const mayBeCounts = !isGraph && !isHeadedAsWeights && !isFixed();
    if (!coverage && !mayBeCounts && !cells.every(isMark)) continue;
    if (!options.columns) throw doubtAbout(pairs, candidate);
    table.warn(`rows count even where ${table.nameOf(column)} is 0; --indicator ${table.numberOf(column)} drops those`);
  }
  return undefined;
}

/** The table without its indicator, if it has one. Its rows must be pairs. */
export function withoutIndicator(table: Table, isGraph: boolean): Table {
  const { indicator } = table.options;
  const mayHaveOne = table.allColumns().length > 2;
  const column =
    indicator !== undefined ? table.find(indicator) : mayHaveOne ? findIndicator(table, isGraph) : undefined;
  if (column === undefined) return table;
  if (indicator === undefined)
    table.warn(
      `a row counts only where ${table.nameOf(column)} is not 0 or no; ${table.ignoreFlag([column])} counts them all`,
    );
  const absent = new Set<number>();
  for (const row of table.rows) {
    const cell = entryOf(row, column);
    if (!isEntry(cell))
      throw table.fault(`${table.nameOf(column)} must say 0 or 1, or yes or no, not ${show(cell)}`, row);
    if (isNo(cell)) absent.add(row.line);
  }
  return table.without([column]).with({ absent });
}
