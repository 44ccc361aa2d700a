// Cells and lines that list a set's elements, between separators or in brackets.

import { areDistinct, bare, itemsOf } from "./cells.ts";
import { isRemark, mayWeigh, roleOf } from "./headings.ts";
import { rewritten, type Row, type Table, widthOf } from "./table.ts";

/** Such as "Paint 1,5 l". */
const NUMBER_IN_NAME = /(^|\s)\d+,\d+ ?[a-z%]|[a-z] \d+,\d+(?![\d,])/i;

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

/** Whether cells share some of their items, as lists would. */
export function mayBeLists(table: Table, column: number): boolean {
  if (isRemark(table.header?.cells[column]) && table.commonColumns().length > 2) return false;
  const cells = [...new Set(table.cells(column))];
  if (sharedPart(cells.map((cell) => itemsOf(cell, /[;|]/))) > 0) return true;
  if (table.holdsNumbers(column) && besideWeights(table).length > 2) return false;
  // Names have commas too, but a part of one is rarely another.
  const wholes = new Set(cells);
  const hasWholePart = (cell: string): boolean =>
    cell.includes(",") && itemsOf(cell, ",").some((item) => wholes.has(item));
  if (cells.some((cell) => !NUMBER_IN_NAME.test(cell) && hasWholePart(cell))) return true;
  // Less than that counts only under a vague heading, and in cells of different lengths.
  if (roleOf(table.heading(column)) === "element") return false;
  const words = cells.map((cell) => itemsOf(cell, table.header ? /[\s,]/ : ","));
  const areUneven = new Set(words.map(({ length }) => length)).size > 1;
  return (areUneven || cells.every((cell) => cell.includes(","))) && sharedPart(words) >= 0.5;
}

const besideWeights = (table: Table): number[] => table.commonColumns(table.weightColumn());

function listsOrLabels(table: Table, set: number, column: number, areLists: boolean): Error {
  const pair = besideWeights(table).length > 2 || column < set ? ` ${table.pairFlag(set, column)}` : "";
  const ways = [`a list (--layout rows${pair})`, `one element (--layout pairs${pair})`];
  return table.doubt(`each cell of ${table.nameOf(column)}`, areLists ? ways : ways.reverse(), table.rows[0]);
}

/** Where no set has a second row, the cells may be lists under a heading that does not say so. */
export function checkNotLists(table: Table, set: number, element: number): void {
  if (!table.options.layout && !table.repeats(set) && mayBeLists(table, element))
    throw listsOrLabels(table, set, element, true);
}

/** How the cells of a column list their items. Commas and spaces are also parts of names. */
export function separatorOf(table: Table, set: number, column: number): RegExp | undefined {
  const cells = table.cells(column);
  const mark = [/;/, /\|/, /,/, /\n/, /\s/].find((pattern) => cells.some((cell) => pattern.test(cell)));
  if (table.options.layout || !mark || !/,|s/.test(mark.source)) return mark;
  const isLong = set >= 0 && !areDistinct(table.cells(set).filter(Boolean));
  if (set >= 0 && (isLong || cells.some((cell) => NUMBER_IN_NAME.test(cell))))
    throw listsOrLabels(table, set, column, false);
  if (mark.source !== ",")
    table.warn("the elements in a cell are split at spaces; --layout pairs keeps each cell whole");
  return mark;
}

/** Sets as a textbook writes them, {1, 2, 3}, as a table of lists. */
export function withoutBraces(table: Table): Table {
  const { rows, options } = table;
  const lastOf = (row: Row): string => row.cells[widthOf(row) - 1];
  if (rows.length === 0 || !rows.every((row) => lastOf(row).endsWith("}"))) return table;
  if (rows.every(({ cells }) => /^\w+ ?= ?\{/.test(cells.join(" "))))
    throw table.fault('write each set as its name, a colon and its elements, such as "A: 1, 2"', rows[0]);
  if ((options.layout ?? "lists") !== "lists" || !rows.every(({ cells }) => cells[0].startsWith("{"))) return table;
  const lists = rewritten(rows, (cells) => cells.flatMap((cell) => cell.split(",")).map(bare));
  return table.with({ rows: lists, options: { ...options, layout: "lists" } });
}

/** The column from which a row's elements are listed: by its heading, or by the lists in its cells. */
export function listColumnOf(table: Table): number | undefined {
  const { header, rows, options } = table;
  const columns = besideWeights(table);
  const last = options.columns ? table.find(options.columns[1]) : columns[1];
  const isTold = options.layout === "rows" && (options.columns ?? columns.length === 2);
  if (isTold && (mayBeLists(table, last) || (header && table.cells(last).some((cell) => /[;|,]/.test(cell)))))
    return last;
  if (!header || rows.length === 0) return table.columnsWith("elements")[0];
  const holdsLists = (column: number): boolean => {
    const [heading, cells] = [header.cells[column], table.cells(column)];
    if (roleOf(heading) === "weight" || (isRemark(heading) && columns.length > 2)) return false;
    // Beside two other columns, "7,5" under "Hours" is a number.
    if (columns.length > 2 && mayWeigh(heading) && table.holdsNumbers(column)) return false;
    return (
      (column > 0 && arePrintedLists(cells)) ||
      (/s$/i.test(heading) && cells.some((cell) => /[;|,]/.test(cell)) && (column > 0 || mayBeLists(table, column)))
    );
  };
  const lists = columns.filter(holdsLists);
  return table.columnsWith("elements")[0] ?? lists.find((column) => mayBeLists(table, column)) ?? lists[0];
}
