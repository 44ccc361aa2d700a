// Cells and lines that list a set's elements, between separators or in brackets.

import { ambiguity } from "../options.ts";
import { areDistinct, cellsOf, columnsWith, nameOf, type Table } from "./columns.ts";
import { roleOf } from "./headings.ts";
import { bare, faultAt, itemsOf, type Row, type Sheet, widthOf } from "./sheet.ts";

const isBracketed = (cell = ""): boolean => /^(\[.*\]|\{.*\})$/.test(cell);

/** Whether every cell is a list as Python prints it. Tuples of one length are more often labels, such as points. */
export function arePrintedLists(cells: readonly string[]): boolean {
  if (cells.every(isBracketed)) return true;
  const lengthOf = (tuple: string): number => itemsOf(tuple.slice(1, -1), ",").length;
  return cells.every((cell) => /^\(.*\)$/.test(cell) && cell.includes(",")) && new Set(cells.map(lengthOf)).size > 1;
}

/** The share of all items that are in more than one of the lists. */
function sharedPart(lists: readonly string[][]): number {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const list of lists) for (const item of new Set(list)) (seen.has(item) ? shared : seen).add(item);
  return shared.size / Math.max(1, seen.size);
}

/** Where no set has a second row, cells that share some of their items may be lists under another heading. */
export function checkNotLists(table: Table, set: number, element: number): void {
  const { header, options, rows } = table;
  if (!header || options.layout || !areDistinct(cellsOf(table, set))) return;
  const cells = [...new Set(cellsOf(table, element))];
  // Names have spaces and commas too, so those count only under a vague heading, and in cells of different lengths.
  const words = roleOf(header.cells[element]) === "element" ? [] : cells.map((cell) => itemsOf(cell, /[\s,]/));
  const areWordLists = new Set(words.map(({ length }) => length)).size > 1 && sharedPart(words) >= 0.5;
  if (!areWordLists && sharedPart(cells.map((cell) => itemsOf(cell, /[;|]/))) === 0) return;
  const ways = ['a list (head that column "elements")', "one element (--layout pairs)"];
  throw ambiguity(options, rows[0].line, `each cell of ${nameOf(table, element)}`, ...ways);
}

/** Sets as a textbook writes them, {1, 2, 3}, as a table of lists. */
export function withoutBraces(sheet: Sheet): Sheet {
  const { rows, options } = sheet;
  const lastOf = (row: Row): string => row.cells[widthOf(row) - 1];
  if (rows.length === 0 || !rows.every((row) => lastOf(row).endsWith("}"))) return sheet;
  if (rows.every(({ cells }) => /^\w+ ?= ?\{/.test(cells.join(" "))))
    throw faultAt(sheet, rows[0], 'write each set as its name, a colon and its elements, such as "A: 1, 2"');
  if ((options.layout ?? "lists") !== "lists" || !rows.every(({ cells }) => cells[0].startsWith("{"))) return sheet;
  const lists = rows.map(({ line, cells }) => ({ line, cells: cells.flatMap((cell) => cell.split(",")).map(bare) }));
  return { ...sheet, rows: lists, options: { ...options, layout: "lists" } };
}

/** The column from which a row's elements are listed: by its heading, or by the lists in its cells. */
export function listColumnOf(table: Table): number | undefined {
  const cells = table.header?.cells ?? [];
  const holdsLists = (column: number): boolean =>
    table.rows.length > 0 &&
    (arePrintedLists(cellsOf(table, column)) ||
      (/s$/i.test(cells[column]) && table.rows.some((row) => /[;|,]/.test(row.cells[column] ?? ""))));
  return (
    columnsWith("elements", table)[0] ??
    [...cells.keys()].find((column) => column > 0 && roleOf(cells[column]) !== "weight" && holdsLists(column))
  );
}
