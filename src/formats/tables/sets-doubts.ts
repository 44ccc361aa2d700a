// The ways to read a table of sets whose layout is in doubt, the likeliest first.

import { show } from "../../support/errors.ts";
import { asRemark, doubtWeights, possibleWeights } from "./account.ts";
import { areDistinct, isAmount, isEntry, isNumber, isRun } from "./cells.ts";
import { checkMatrixNotDistances } from "./distances.ts";
import { likenessToLabels, namesAmong, seriesAmong, sharingAmong } from "./kinds.ts";
import { mayBeLists } from "./listed.ts";
import type { Pairing } from "./pairings.ts";
import { apartFrom, picksElements, type Row, type Table, widthOf } from "./table.ts";

/** By how much a pairing's score may fall short of the best, for it to be offered. */
const POSSIBLE = 3;
const AS_ROWS = "a set with all its elements";

/** Words between blanks, with no headings, could be anything. */
export function refuseWords(table: Table): never {
  const { rows } = table;
  const firsts = table.cells(0);
  const others = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  const areNames = areDistinct(firsts) && (isRun(firsts) || !firsts.some((cell) => isNumber(cell) || others.has(cell)));
  const width = widthOf(rows[0]);
  const areEven = rows.every((row) => widthOf(row) === width);
  const ways = [
    areEven && width === 2 && "a set and one of its elements (--layout pairs)",
    areEven &&
      width === 3 &&
      !areDistinct(firsts) &&
      table.holdsNumbers(2) &&
      !table.holdsNumbers(0) &&
      "a set, an element and a weight (--layout pairs --weight-column 3)",
    areNames && "a set's name and its elements (--layout rows)",
    "a set's elements (--layout lists)",
    areEven &&
      rows.some(({ cells }) => cells.includes("0") || !areDistinct(cells)) &&
      "a matrix's row (--layout matrix)",
  ];
  throw table.doubt(`no known format starts with ${show(rows[0].cells[0])}, but each line`, ways, rows[0]);
}

/** Without headings, a number may be a weight, and a row's first cell may be an element. */
export function checkBareRows(table: Table): void {
  const { rows, options } = table;
  const [first] = rows;
  if (!first || options.weightColumn !== undefined) return;
  const names = new Set(table.cells(0));
  const isRagged = rows.some((row) => widthOf(row) !== 2);
  // The first row may be headings that a flag has made data.
  const isNumbers = (column: number): boolean =>
    rows.slice(Number(rows.length > 3)).every(({ cells }) => isNumber(cells[column]));
  const hasWords = rows.some(({ cells }) => cells.slice(1).some((cell) => cell !== "" && !/^\d+$/.test(cell)));
  const areSetsNamed = options.layout !== "lists" && names.size < rows.length;
  const mayWeigh = (column: number): boolean =>
    isNumbers(column) && (column > 0 ? isRagged && (hasWords || areSetsNamed) : table.cells(0).some(isAmount));
  const weights = [...new Set([1, widthOf(first) - 1, 0])].filter(mayWeigh);
  const isListed = names.size < rows.length && !isRagged;
  const mayBeElement = ({ cells }: Row): boolean =>
    cells.slice(1).some((cell) => names.has(cell) || (isNumber(cell) && isNumber(cells[0])));
  if (!options.layout && !isListed && rows.some(mayBeElement))
    throw table.doubt("each row's first cell", ["its set's name (--layout rows)", "an element (--layout lists)"]);
  if (hasWords || !options.layout) doubtWeights(table, weights, !!options.layout, "elements, with --layout rows");
}

/** The ways to read a table as a set on each row, if some of its columns look like those of elements. */
function waysAsRows(table: Table, others: readonly number[]): string[] {
  const labels = others.filter((column) => likenessToLabels(table, column) > -8 && !table.countsRows(column));
  const words = labels.filter((column) => !table.holdsNumbers(column));
  const series = seriesAmong(table, labels);
  const members = new Set([...series, ...sharingAmong(table, words.length > 1 || series.length > 0 ? words : labels)]);
  const set = namesAmong(
    table,
    others.filter((column) => !members.has(column)),
  );
  if (members.size < 2 || table.repeats(set)) return [];
  const names = set === others[0] ? "" : ` ${table.pairFlag(set, [...members][0])}`;
  const remarks = words.filter((column) => column !== set && !members.has(column));
  const flags = remarks.length > 0 ? [` ${table.ignoreFlag(remarks)}`, ""] : [""];
  // A remark such as a region has few values.
  const areVaried =
    series.length === 0 && remarks.every((column) => new Set(table.cells(column)).size * 2 > table.rows.length);
  return (areVaried ? flags.reverse() : flags).map((flag) => `${AS_ROWS} (--layout rows${names}${flag})`);
}

/** Offers the likeliest layouts of a table whose headings do not settle it. */
export function doubtAbout(table: Table, others: readonly number[], pairings: readonly Pairing[]): Error {
  const { rows } = table;
  if (pairings.length === 0) return table.fault("--columns must name the set and its element");
  const mayBeWide = !table.absent && others.length > 2;
  const areNumbers = mayBeWide && rows.every(({ cells }) => cells.slice(1).every(isEntry));
  if (areNumbers && !table.repeats(0)) checkMatrixNotDistances(table, others.slice(1));
  const asMatrix = areNumbers && "a matrix's counts (--layout matrix)";
  const asRows = mayBeWide && !mayBeLists(table, pairings[0].element) ? waysAsRows(table, others) : [];
  if (asRows.length > 0)
    return table.doubt("each row", [...asRows, asMatrix, "one set and one element, which --columns names"]);

  const weightsOf = ({ set, element }: Pairing): number[] =>
    possibleWeights(table, apartFrom(others, [set, element]), picksElements(table) ? element : set, true);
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
        `a set and ${mayBeLists(table, element) ? "its elements" : "an element"} (${table.pairFlag(set, element)})`,
    );
  // A table of pairs repeats its sets.
  const isWide = mayBeWide && !table.repeats(best.set) && !mayBeLists(table, best.element);
  const unweighted =
    weights.length > 0 &&
    `a pair with no weights, once ${table.ignoreFlag(weights)} leaves out ${table.nameOf(weights)}`;
  return table.doubt("each row", [isWide && `${AS_ROWS} (--layout rows)`, ...asPairs, asMatrix, unweighted]);
}
