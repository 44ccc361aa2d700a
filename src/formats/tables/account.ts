// Says how a table was read, and what was left out of it.

import { areSerialNumbers, isAmount } from "./cells.ts";
import { identifies, isCounter, isIndicator, mayWeigh, roleOf, sideOf } from "./headings.ts";
import { rankedBy, type Table } from "./table.ts";

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export const graphAccount = (vertices: number, edges: number, how: string): string =>
  `${counted(vertices, "vertex", "vertices")} and ${counted(edges, "edge")}: ${how}`;

/** The weights of a table count unless a flag puts others in their place. */
const usesWeights = ({ options }: Table): boolean => !options.unweighted && options.weights === undefined;

/** Such as `sets from "Supplier", weights from "Amount"`. `weights` is their column, or -1. */
export function accountOf(
  table: Table,
  parts: Readonly<Record<string, number | readonly number[]>>,
  weights: number,
  ignored: readonly number[],
): string {
  const isWeighed = weights >= 0 && usesWeights(table);
  const left = weights >= 0 && !isWeighed ? [weights, ...ignored] : ignored;
  return [
    ...Object.entries(parts).map(([part, columns]) => `${part} from ${table.nameOf(columns)}`),
    isWeighed && `weights from ${table.nameOf(weights)}`,
    left.length > 0 && `ignoring ${table.nameOf(left)}`,
    table.ignored.length > 0 &&
      `leaving out ${table.ignored.length > 1 ? "columns" : "column"} ${table.ignored.join(", ")}`,
  ]
    .filter(Boolean)
    .join(", ")
    .replace(/(from|ignoring) columns? "/g, '$1 "');
}

/** Whether most rows repeat the cell that their label had before, and not for want of different cells. */
function nearlyFollows({ rows }: Table, key: number, column: number): boolean {
  const firsts = new Map(rows.toReversed().map(({ cells }) => [cells[key], cells[column]]));
  const agreeing = rows.filter(({ cells }) => firsts.get(cells[key]) === cells[column]).length - firsts.size;
  return agreeing > 0 && 2 * agreeing >= rows.length - firsts.size && 2 * new Set(firsts.values()).size > firsts.size;
}

/** Such as 40 h or 15%, or 0:40 for a duration. Under a heading that says nothing of weights, all need the same unit. */
export function haveUnits(heading: string, cells: readonly string[]): boolean {
  if (cells.every((cell) => /^\d+(:\d\d){1,2}$/.test(cell)))
    return /duration|(run|cpu|elapsed)[ _]?time/i.test(heading);
  const units = new Set(cells.map((cell) => /^\d[\d.,]* ?([a-z]+|%)$/i.exec(cell)?.[1]));
  return !units.has(undefined) && (units.size === 1 || mayWeigh(heading));
}

/**
 * Of these columns, those that may be weights, where nothing else gives any. The likeliest come first. They have one
 * number for each label of `picked`, give or take a slip; but with `isWary`, any that look like money or time count.
 */
export function possibleWeights(table: Table, columns: readonly number[], picked: number, isWary = false): number[] {
  if (!usesWeights(table) || table.weightColumn() >= 0) return [];
  const likelihoodOf = (column: number): number => {
    const heading = table.header?.cells[column] ?? "numbers";
    const isOther = [identifies, isIndicator, isCounter, sideOf].some((is) => is(heading));
    if (isOther || /^(set|element)$/.test(roleOf(heading) ?? "")) return 0;
    const cells = table.cells(column).filter(Boolean);
    if (
      !(haveUnits(heading, cells) || table.holdsNumbers(column)) ||
      new Set(cells).size < 2 ||
      areSerialNumbers(cells)
    )
      return 0;
    const signs = 2 * Number(mayWeigh(heading)) + Number(cells.some(isAmount));
    const fits = picked < 0 || table.settles(picked, column) || nearlyFollows(table, picked, column);
    return fits ? 4 + signs : isWary ? signs : 0;
  };
  return rankedBy(columns, likelihoodOf, 0);
}

/**
 * For columns that may be weights and are not read as such. That is refused, unless a flag asks for it: then it is said.
 * `otherwise` is what else they may be, with no flag in brackets, as a reading that loses them is not offered.
 */
export function doubtWeights(table: Table, columns: readonly number[], isTold: boolean, otherwise: string): void {
  if (columns.length === 0) return;
  if (isTold && !table.options.isTrial)
    return table.warn(
      `${table.nameOf(columns[0])} has numbers that are not read as weights; ${table.weightFlag(columns[0])} reads them so`,
    );
  const ways = columns
    .slice(0, 3)
    .map((column) => `weights${columns.length > 1 ? ` in ${table.nameOf(column)}` : ""} (${table.weightFlag(column)})`);
  throw table.doubt(table.nameOf(columns), [...ways, otherwise]);
}

export const asRemark = (table: Table, columns: readonly number[]): string =>
  `a remark, which ${table.ignoreFlag(columns)} leaves out`;

export function warnIgnored(table: Table, columns: readonly number[]): void {
  if (columns.length > 0) table.warn(`${table.nameOf(columns)} ${columns.length > 1 ? "are" : "is"} ignored`);
}
