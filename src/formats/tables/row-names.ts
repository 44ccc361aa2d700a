// R's write.table gives the names of the rows no heading at all, so its first row is one cell short.

import { areDistinct, isBit, isEntry, isNumber, isRun, isZero } from "./cells.ts";
import { namesBothSides, roleOf } from "./headings.ts";
import { cellsOf, type Row, type Table } from "./table.ts";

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

/** The sheet with an empty heading above the names of its rows, if they have none. */
export function withCorner(table: Table, isGraph: boolean): Table {
  const { header, layout } = table.options;
  const mayLackOne = header !== false && layout !== "rows" && layout !== "lists" && table.rows.length > 1;
  if (!mayLackOne || !hasRowNames(table, isGraph)) return table;
  const [top, ...rows] = table.rows;
  return table.with({ rows: [{ line: top.line, cells: ["", ...top.cells] }, ...rows] });
}
