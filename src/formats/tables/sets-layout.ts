// Whether a table's rows are pairs of a set and an element, or whole sets, and which columns hold them.

import { show } from "../../support/errors.ts";
import { ambiguity } from "../options.ts";
import { asRemark, doubtWeights, possibleWeights } from "./account.ts";
import {
  areDistinct,
  cellsOf,
  columnsWith,
  commonColumnsOf,
  countsRows,
  findColumn,
  holdsNumbers,
  ignoreFlag,
  isRun,
  nameOf,
  numberOf,
  type Table,
} from "./columns.ts";
import { checkMatrixNotDistances } from "./distances.ts";
import { isRemark, isSeries, sideOf } from "./headings.ts";
import type { Melted } from "./indicator.ts";
import { checkNotLists, listColumnOf, mayBeLists } from "./listed.ts";
import { isEntry, isMark } from "./marks.ts";
import { isAmount, isNumber } from "./numbers.ts";
import { likenessToLabels, type Pairing, pairingsOf } from "./pairings.ts";
import { type Row, type Sheet, widthOf } from "./sheet.ts";

/** What a table's columns are. In rows, any column that is not named here has elements. */
export type Plan =
  | { readonly layout: "pairs"; readonly set: number; readonly element: number }
  | {
      readonly layout: "rows";
      readonly set: number;
      readonly listed: number | undefined;
      readonly asides: readonly number[];
    };

/** By how much a pairing's score may fall short of the best, for it to be read, and for it to be offered. */
const [SURE, POSSIBLE] = [0.5, 3];

const AS_ROWS = "a set with all its elements";

/** Words between blanks, with no headings, could be anything. */
export function refuseWords(sheet: Sheet): never {
  const { rows } = sheet;
  const firsts = cellsOf(sheet, 0);
  const others = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  const areNames = areDistinct(firsts) && (isRun(firsts) || !firsts.some((cell) => isNumber(cell) || others.has(cell)));
  const width = widthOf(rows[0]);
  const areEven = rows.every((row) => widthOf(row) === width);
  const ways = [
    areEven && width === 2 && "a set and one of its elements (--layout pairs)",
    areEven &&
      width === 3 &&
      !areDistinct(firsts) &&
      holdsNumbers(sheet, 2) &&
      !holdsNumbers(sheet, 0) &&
      "a set, an element and a weight (--layout pairs --weight-column 3)",
    areNames && "a set's name and its elements (--layout rows)",
    "a set's elements (--layout lists)",
    areEven &&
      rows.some(({ cells }) => cells.includes("0") || !areDistinct(cells)) &&
      "a matrix's row (--layout matrix)",
  ].filter((way) => way !== false);
  throw ambiguity(
    sheet.options,
    rows[0].line,
    `no known format starts with ${show(rows[0].cells[0])}, but each line`,
    ...ways,
  );
}

/** Whether a column beside the first two can be an indicator, and not just a further element. */
export function mayBePairs(table: Table): boolean {
  const { header, options, rows } = table;
  if (options.layout) return options.layout === "pairs";
  if (options.columns || options.indicator !== undefined) return true;
  if (!header)
    return (
      rows.every(({ cells }) => cells.length === 3 && isEntry(cells[2])) &&
      !areDistinct(cellsOf(table, 0)) &&
      cellsOf(table, 2).some(isMark)
    );
  const listed = listColumnOf(table);
  const holdsMarks = listed !== undefined && listed > 1 && cellsOf(table, listed).every(isMark);
  return (
    (listed === undefined || holdsMarks) &&
    !isSeries(header.cells.slice(Math.max(1, widthOf(header) - 2), widthOf(header)))
  );
}

/** Without headings, a number may be a weight, and a row's first cell may be an element. */
function checkBareRows(table: Table): void {
  const { rows, options } = table;
  const [first] = rows;
  if (!first || options.weightColumn !== undefined) return;
  const names = new Set(cellsOf(table, 0));
  const isRagged = rows.some((row) => widthOf(row) !== 2);
  // The first row may be headings that a flag has made data.
  const isNumbers = (column: number): boolean =>
    rows.slice(Number(rows.length > 3)).every(({ cells }) => isNumber(cells[column]));
  const hasWords = rows.some(({ cells }) => cells.slice(1).some((cell) => cell !== "" && !/^\d+$/.test(cell)));
  const areSetsNamed = options.layout !== "lists" && names.size < rows.length;
  const mayWeigh = (column: number): boolean =>
    isNumbers(column) && (column > 0 ? isRagged && (hasWords || areSetsNamed) : cellsOf(table, 0).some(isAmount));
  const weights = [...new Set([1, widthOf(first) - 1, 0])].filter(mayWeigh);
  const isListed = names.size < rows.length && !isRagged;
  const mayBeElement = ({ cells }: Row): boolean =>
    cells.slice(1).some((cell) => names.has(cell) || (isNumber(cell) && isNumber(cells[0])));
  if (!options.layout && !isListed && rows.some(mayBeElement))
    throw ambiguity(
      options,
      first.line,
      "each row's first cell",
      "its set's name (--layout rows)",
      "an element (--layout lists)",
    );
  if (hasWords || !options.layout) doubtWeights(table, weights, !!options.layout, "elements, with --layout rows");
}

const headingOf = ({ header }: Table, column: number): string => header?.cells[column] ?? "";

/** Those with no heading, or whose headings count up, as "Skill 1" and "Skill 2" do. */
function seriesAmong(table: Table, columns: readonly number[]): number[] {
  const isNext = (column: number, other: number): boolean =>
    isSeries([headingOf(table, column), headingOf(table, other)]);
  return columns.filter(
    (column, i) =>
      (i > 0 && headingOf(table, column) === "") || isNext(column, columns[i - 1]) || isNext(column, columns[i + 1]),
  );
}

/** Those that have a cell in common with another, as the columns of a row's elements do. */
function sharingAmong(table: Table, columns: readonly number[]): number[] {
  const [places, sharing] = [new Map<string, number>(), new Set<number>()];
  for (const column of columns)
    for (const cell of cellsOf(table, column).filter(Boolean)) {
      const place = places.get(cell) ?? column;
      places.set(cell, place);
      if (place !== column) sharing.add(place).add(column);
    }
  return columns.filter((column) => sharing.has(column));
}

/** In a table with a set on each row, the likeliest of these columns to have their names. */
function namesAmong(table: Table, columns: readonly number[]): number {
  const scoreOf = (column: number): number =>
    likenessToLabels(table, column) +
    3 * Number(areDistinct(cellsOf(table, column))) +
    4 * Number(sideOf(headingOf(table, column)) > 0 || /name$/i.test(headingOf(table, column)));
  const scores = columns.map(scoreOf);
  return columnsWith("set", table)[0] ?? columns[scores.indexOf(Math.max(...scores))] ?? 0;
}

function rowsPlan(table: Table, others: readonly number[]): Plan & { layout: "rows" } {
  const { header, options } = table;
  const listed = listColumnOf(table);
  const series = new Set(header && listed === undefined ? seriesAmong(table, others) : []);
  const rest = others.filter(
    (column) =>
      column !== listed && !series.has(column) && !(column > (listed ?? Infinity) && !headingOf(table, column)),
  );
  const hasChoice = header && rest.length > 0 && rest.length < others.length;
  const told = options.layout === "lists" ? -1 : options.columns && findColumn(table, options.columns[0]);
  const set =
    told ??
    (hasChoice
      ? namesAmong(table, rest)
      : (columnsWith("set", table)[0] ??
        (header && others.find((column) => likenessToLabels(table, column) > -8)) ??
        others[0] ??
        0));
  const hasLabels = series.size > 0 || rest.some((column) => column !== set && !holdsNumbers(table, column));
  const isAside = (column: number): boolean =>
    listed !== undefined || isRemark(headingOf(table, column)) || (hasLabels && holdsNumbers(table, column));
  return {
    layout: "rows",
    set,
    listed,
    asides: header ? rest.filter((column) => column !== set && isAside(column)) : [],
  };
}

/** The ways to read a table as a set on each row, if some of its columns look like those of elements. */
function waysAsRows(table: Table, others: readonly number[]): string[] {
  const labels = others.filter((column) => likenessToLabels(table, column) > -8 && !countsRows(table, column));
  const words = labels.filter((column) => !holdsNumbers(table, column));
  const series = seriesAmong(table, labels);
  const members = new Set([...series, ...sharingAmong(table, words.length > 1 || series.length > 0 ? words : labels)]);
  const set = namesAmong(
    table,
    others.filter((column) => !members.has(column)),
  );
  if (members.size < 2 || !areDistinct(cellsOf(table, set))) return [];
  const names = set === others[0] ? "" : ` --columns ${numberOf(table, set)},${numberOf(table, [...members][0])}`;
  const remarks = words.filter((column) => column !== set && !members.has(column));
  const flags = remarks.length > 0 ? [` ${ignoreFlag(table, remarks)}`, ""] : [""];
  // A remark such as a region has few values.
  const areVaried =
    series.length === 0 && remarks.every((column) => new Set(cellsOf(table, column)).size * 2 > table.rows.length);
  return (areVaried ? flags.reverse() : flags).map((flag) => `${AS_ROWS} (--layout rows${names}${flag})`);
}

/** Offers the likeliest layouts of a table whose headings do not settle it. */
function doubtAbout(table: Melted, others: readonly number[], pairings: readonly Pairing[]): Error {
  const { header, options, rows } = table;
  const doubt = (...ways: (string | false)[]): Error =>
    ambiguity(options, (header ?? rows[0]).line, "each row", ...ways.filter((way) => way !== false));
  const mayBeWide = !table.isMelted && others.length > 2;
  const areNumbers = mayBeWide && rows.every(({ cells }) => cells.slice(1).every(isEntry));
  if (areNumbers && areDistinct(cellsOf(table, 0))) checkMatrixNotDistances(table, rows, others.slice(1));
  const asMatrix = areNumbers && "a matrix's counts (--layout matrix)";
  const asRows = mayBeWide && !mayBeLists(table, pairings[0].element) ? waysAsRows(table, others) : [];
  if (asRows.length > 0) return doubt(...asRows, asMatrix, "one set and one element, which --columns names");

  const weightsOf = ({ set, element }: Pairing): number[] =>
    possibleWeights(
      table,
      others.filter((column) => column !== set && column !== element),
      options.type === "hitting-set" ? element : set,
      true,
    );
  const [best] = pairings;
  const weights = weightsOf(best);
  if (others.length === 3 && best.set < best.element) doubtWeights(table, weights, false, asRemark(table, weights));
  const asPairs = pairings
    .filter(
      (pairing) => pairing.score > best.score - POSSIBLE && (weights.length === 0 || weightsOf(pairing).length > 0),
    )
    .slice(0, 3)
    .map(
      ({ set, element }) =>
        `a set and ${mayBeLists(table, element) ? "its elements" : "an element"} (--columns ${numberOf(table, set)},${numberOf(table, element)})`,
    );
  // A table of pairs repeats its sets.
  const isWide = mayBeWide && areDistinct(cellsOf(table, best.set)) && !mayBeLists(table, best.element);
  const unweighted =
    weights.length > 0 &&
    `a pair with no weights, once ${ignoreFlag(table, weights)} leaves out ${nameOf(table, weights)}`;
  return doubt(isWide && `${AS_ROWS} (--layout rows)`, ...asPairs, asMatrix, unweighted);
}

/** The pair that the headings and their order give, unless the cells speak for another. */
function pairsPlan(table: Melted, others: readonly number[], labels: readonly number[]): Plan {
  const [[headedSet], [headedElement]] = [columnsWith("set", table), columnsWith("element", table)];
  const set = headedSet ?? labels.find((column) => column !== headedElement) ?? 0;
  const element = headedElement ?? labels.find((column) => column !== set) ?? 1;
  const pairings =
    (headedSet === undefined || headedElement === undefined) && table.rows.length > 1 ? pairingsOf(table, others) : [];
  const own = pairings.find((pairing) => pairing.set === set && pairing.element === element);
  const isTold = table.options.layout && !table.options.isTrial;
  if (own && !isTold && own.score < pairings[0].score - SURE) throw doubtAbout(table, others, pairings);
  return { layout: "pairs", set, element };
}

/** Without remarks, and a column that counts the rows, as long as two are left. */
function labelsAmong(table: Table, others: readonly number[]): readonly number[] {
  const plain = others.filter(
    (column) =>
      !isRemark(headingOf(table, column)) && (headingOf(table, column) !== "" || cellsOf(table, column).some(Boolean)),
  );
  const named = plain.filter((column) => !countsRows(table, column));
  if (!table.header || plain.length < 2) return others;
  // Under "id, first, second", the ids may name sets of two elements.
  const mayBeElements =
    named.length === 2 &&
    (seriesAmong(table, named).length > 0 ||
      (sharingAmong(table, named).length > 0 &&
        !holdsNumbers(table, named[0]) &&
        !columnsWith("element", table).length));
  return named.length < 2 || mayBeElements ? plain : named;
}

export function planOf(table: Melted, weighing: number): Plan {
  const { header, options, rows } = table;
  const others = commonColumnsOf(table).filter((column) => column !== weighing);
  const { layout, columns } = options;
  if (columns && (layout ?? "pairs") === "pairs")
    return { layout: "pairs", set: findColumn(table, columns[0]), element: findColumn(table, columns[1]) };
  const labels = labelsAmong(table, others);
  const hasElement = columnsWith("element", table).length === 1;
  if (layout === "pairs" || (table.isMelted && !layout && (labels.length === 2 || hasElement)))
    return pairsPlan(table, others, labels);
  if (table.isMelted && !layout) throw doubtAbout(table, others, pairingsOf(table, others));
  if (!header) {
    checkBareRows(table);
    const arePairs = others.length === 2 && rows.every((row) => widthOf(row) <= widthOf(rows[0]));
    if (arePairs && !layout) checkNotLists(table, others[0], others[1]);
    return arePairs && layout !== "lists" && weighing >= 0 && (!layout || options.type === "hitting-set")
      ? pairsPlan(table, others, others)
      : rowsPlan(table, others);
  }
  const asRows = rowsPlan(table, others);
  if (layout || asRows.listed !== undefined) return asRows;
  const members = others.filter((column) => column !== asRows.set && !asRows.asides.includes(column));
  const areNumbered = members.every((column) => /^$|\d$/.test(headingOf(table, column)));
  if (labels.length === 2 && rows.every((row) => widthOf(row) <= header.cells.length))
    return pairsPlan(table, others, labels);
  if (hasElement && !(members.length > 1 && areNumbered)) return pairsPlan(table, others, labels);
  if (others.length > 2 && !(members.length > 1 && areNumbered))
    throw doubtAbout(table, others, pairingsOf(table, others));
  // Numbered elements have no fractions, and are not headed as places are.
  if (
    members.some((column) => cellsOf(table, column).some(isAmount)) ||
    /^(client|customer)/i.test(headingOf(table, members[0]))
  )
    checkMatrixNotDistances(table, rows, members);
  return asRows;
}
