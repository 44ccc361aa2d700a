// The columns on a table's left: those that are empty, and those in which R and pandas name or count the rows.

import { areDistinct, isBit, isEntry, isMark, isNumber, isRun, isZero } from "./cells.ts";
import { isIndicator, namesBothSides, namesKind, roleOf } from "./headings.ts";
import { cellsOf, type Row, type Table, widthOf } from "./table.ts";

/** A wide table of numbers is a matrix, whose rows need their names; unless a heading says that it is melted. */
function isMatrixOfCounts(top: Row, rows: readonly Row[]): boolean {
  const isMelted = top.cells.some((cell) => roleOf(cell) === "weight" || isIndicator(cell));
  if (widthOf(top) <= 3 || namesKind(top.cells[1]) || /^index$/i.test(top.cells[1]) || isMelted) return false;
  return rows.every(({ cells }) => cells.slice(1).every(isEntry));
}

/** Whether the second column has labels, so that the table can do without the first. */
function hasLabelsNext({ cells: [, second, third] }: Row, labels: readonly string[]): boolean {
  const role = roleOf(second);
  if (role === "weight" || role === "elements") return false;
  // Pairs may have the labels 0 and 1.
  return !labels.every(isMark) || (namesKind(second) && roleOf(third) !== undefined && !areDistinct(labels));
}

function startsWithCounter([top, ...rows]: readonly Row[], isGraph: boolean): boolean {
  const [first, second, third] = top.cells;
  if (!/^(|unnamed: 0)$/i.test(first) || widthOf(top) < 3 || isNumber(second)) return false;
  const [counters, labels] = [cellsOf(rows, 0), cellsOf(rows, 1)];
  if (!hasLabelsNext(top, labels) || (!isGraph && isMatrixOfCounts(top, rows))) return false;
  if (isRun(counters)) return true;
  // A frame that was filtered or sorted keeps its rows' numbers.
  const mayBeEntries = labels.every(isEntry) && !(namesKind(second) && namesKind(third));
  return !mayBeEntries && counters.every((cell) => /^\d+$/.test(cell)) && areDistinct(counters);
}

function marginOf({ rows }: Table, isGraph: boolean): number {
  if (rows.length === 0) return 0;
  const empty = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return empty > 0 ? empty : Number(startsWithCounter(rows, isGraph));
}

/** The margin stays if a flag names a column in it. */
export function withoutMargin(table: Table, isGraph: boolean): Table {
  const width = marginOf(table, isGraph);
  const isNamed = table.toldColumns().some((column) => typeof column === "number" && column <= width);
  return isNamed ? table : table.without([...Array(width).keys()]);
}

/** Whether each row has one cell more than the headings, and not just a delimiter at its end. */
function areOneLonger(headings: readonly string[], rows: readonly Row[]): boolean {
  return (
    rows.every(({ cells }) => cells.length === headings.length + 1) && rows.some(({ cells }) => cells.at(-1) !== "")
  );
}

/** Under a plural such as "elements", a row may run on past the headings. */
function endsInList(headings: readonly string[]): boolean {
  return roleOf(headings.at(-1) ?? "") === "elements" || (headings.length === 2 && /s$/i.test(headings[1]));
}

function isMatrix(headings: readonly string[], names: readonly string[], body: readonly string[]): boolean {
  if (!body.every(isEntry)) return false;
  // R puts an X before a heading that is a number.
  const isSquare = names.length === headings.length && names.every((name, i) => headings[i].endsWith(name));
  // Numbers above one row alone are as likely a list.
  const areHeadings = !headings.some(isNumber) || (headings.length > 2 && isRun(headings) && names.length > 1);
  const areEntries = body.every(isBit) || body.some(isZero) || (isRun(names) && isRun(headings));
  return isSquare || (areHeadings && areEntries);
}

/** A frame numbers its rows, and keeps those numbers when it is filtered. */
function isFrame(headings: readonly string[], names: readonly string[]): boolean {
  if (headings.length < 2 || headings.some(isNumber)) return false;
  return isRun(names) || (names.every(isNumber) && namesBothSides(headings));
}

function hasRowNames({ rows: [{ cells: headings }, ...rows], options }: Table, isGraph: boolean): boolean {
  if (headings[0] === "" || !areOneLonger(headings, rows)) return false;
  const names = cellsOf(rows, 0);
  if (!areDistinct(names) || !areDistinct(headings)) return false;
  if (options.layout?.startsWith("matrix")) return true;
  const body = rows.flatMap(({ cells }) => cells.slice(1));
  if (!isGraph && endsInList(headings)) return body.every(isBit) && isMatrix(headings, names, body);
  return isMatrix(headings, names, body) || isFrame(headings, names);
}

/** R's write.table gives the names of the rows no heading at all, so its first row is one cell short. This adds an empty one. */
export function withCorner(table: Table, isGraph: boolean): Table {
  const { header, layout } = table.options;
  const mayLackOne = header !== false && layout !== "rows" && layout !== "lists" && table.rows.length > 1;
  return mayLackOne && hasRowNames(table, isGraph) ? table.withTop(["", ...table.top.cells]) : table;
}
