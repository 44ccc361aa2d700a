// Whether a table's rows are pairs of a set and an element, or whole sets.

import { show } from "../../support/errors.ts";
import { ambiguity, type Layout } from "../options.ts";
import { areDistinct, cellsOf, columnsWith, isRun, numberOf, type Table } from "./columns.ts";
import { isSeries } from "./headings.ts";
import type { Melted } from "./indicator.ts";
import { listColumnOf } from "./listed.ts";
import { isEntry, isMark } from "./marks.ts";
import { isNumber } from "./numbers.ts";
import { faultAt, type Sheet, widthOf } from "./sheet.ts";

/** Words between blanks, with no headings, could be anything. The message offers the layout that fits them best. */
export function refuseWords(sheet: Sheet): never {
  const { rows } = sheet;
  const firsts = cellsOf(sheet, 0);
  const others = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  const areNames = areDistinct(firsts) && (isRun(firsts) || !firsts.some((cell) => isNumber(cell) || others.has(cell)));
  const areEven = rows.every((row) => widthOf(row) === widthOf(rows[0]));
  const ways = [
    ...(areEven && widthOf(rows[0]) === 2 ? ["a set and one of its elements (--layout pairs)"] : []),
    ...(areNames ? ["a set's name and its elements (--layout rows)"] : []),
    "a set's elements (--layout lists)",
    ...(areEven && rows.some(({ cells }) => cells.includes("0") || !areDistinct(cells))
      ? ["a matrix's row (--layout matrix)"]
      : []),
  ];
  const message = `no known format starts with ${show(rows[0].cells[0])}, but each line can be read as ${ways.join(", or as ")}`;
  throw faultAt(sheet, rows[0], message, "ambiguous-format");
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
  const names = new Set(rows.map(({ cells }) => cells[0]));
  const isRagged = rows.some((row) => widthOf(row) !== 2);
  const isListed = names.size < rows.length && !isRagged;
  if (
    !isListed &&
    rows.some(({ cells }) => cells.slice(1).some((cell) => names.has(cell) || (isNumber(cell) && isNumber(cells[0]))))
  )
    throw ambiguity(
      options,
      first.line,
      "each row's first cell",
      "its set's name (--layout rows)",
      "an element (--layout lists)",
    );
  const isWeights = (column: number): boolean => rows.every(({ cells }) => isNumber(cells[column]));
  const hasWords = rows.some(({ cells }) => cells.slice(1).some((cell) => cell !== "" && !/^\d+$/.test(cell)));
  const column = [1, widthOf(first) - 1].find(isWeights);
  if (isRagged && column !== undefined && (hasWords || names.size < rows.length))
    throw ambiguity(
      options,
      first.line,
      `column ${numberOf(table, column)}`,
      `weights (--weight-column ${numberOf(table, column)})`,
      "elements (--layout rows)",
    );
}

export function layoutOf(table: Melted, others: readonly number[]): Layout {
  const { header, options } = table;
  if (options.columns || (table.isMelted && (others.length === 2 || columnsWith("element", table).length === 1)))
    return "pairs";
  if (table.isMelted)
    throw faultAt(
      table,
      header ?? table.rows[0],
      "--columns must say which two columns are the set and its element",
      "ambiguous-format",
    );
  if (!header) {
    checkBareRows(table);
    return "rows";
  }
  if (listColumnOf(table) !== undefined) return "rows";
  const areNumbered = others.slice(1).every((column) => /^$|\d$/.test(header.cells[column]));
  if (others.length === 2 && table.rows.every((row) => widthOf(row) <= header.cells.length)) return "pairs";
  if (columnsWith("element", table).length === 1 && !(others.length > 2 && areNumbered)) return "pairs";
  if (areNumbered || others.length === 2) return "rows";
  const areNumbers = table.rows.every(({ cells }) => cells.slice(1).every(isEntry));
  throw ambiguity(
    options,
    header.line,
    "each row",
    "a set with all its elements (--layout rows)",
    "one set and one element (--columns SET,ELEMENT)",
    ...(areNumbers ? ["a matrix's counts (--layout matrix)"] : []),
  );
}
