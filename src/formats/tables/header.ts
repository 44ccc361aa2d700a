// Tells a sheet's title and header from its data.

import { show } from "../../support/errors.ts";
import { haveUnits } from "./account.ts";
import { isNumber, isRun } from "./cells.ts";
import { areTwoEnds, isIndicator, isRemark, namesBothSides, roleOf } from "./headings.ts";
import { withCorner, withoutMargin } from "./margin.ts";
import { MISSING_NUMBER } from "./spelling.ts";
import { checkNoSums, withoutSums } from "./sums.ts";
import { BLANKS, cellsOf, filledCount, type Headed, type Row, type Table, widthOf } from "./table.ts";

const MOST_TITLE_ROWS = 10;

/** Whether any word of these rows stands again in those. */
function recurs(these: readonly Row[], those: readonly Row[]): boolean {
  const words = new Set(these.flatMap(({ cells }) => cells.filter((cell) => cell !== "" && !isNumber(cell))));
  return words.size > 0 && those.some(({ cells }) => cells.some((cell) => words.has(cell)));
}

function isFullRowOfWords(row: Row, rows: readonly Row[]): boolean {
  const width = filledCount(row);
  return (
    width > 1 && !row.cells.some(isNumber) && row !== rows.at(-1) && rows.every((other) => widthOf(other) <= width)
  );
}

const isTitle = (row: Row, header: Row): boolean =>
  filledCount(row) < filledCount(header) ||
  row.cells[0].endsWith(":") ||
  (/^\d+[-./ ]\w{2}/.test(row.cells[1]) && !isNumber(row.cells[1]));

/** The number of rows above the header, or above the data. */
function titleLength({ rows, options }: Table): number {
  const top = options.header === false ? [] : rows.slice(0, MOST_TITLE_ROWS);
  const isWeak = (row: Row): boolean => filledCount(row) > 1 && row.cells.every((cell) => cell === "" || roleOf(cell));
  const header = top.findIndex(
    (row, i) => namesBothSides(row.cells) || (isWeak(row) && !recurs([row], rows.slice(i + 1))),
  );
  const above = top.slice(0, header).filter((row) => filledCount(row) > 1);
  // Rows as wide as the headings are data, among which some labels happen to be such words.
  const areData =
    header >= 0 && above.length > 1 && above.every((row) => filledCount(row) === filledCount(top[header]));
  if (header >= 0 && !areData && !recurs(above, rows.slice(header))) return header;
  // Headings that are not known: a full row of words that do not recur, below shorter rows or a date.
  const full = top.findIndex(
    (row, i) => i > 0 && isFullRowOfWords(row, rows) && top.slice(0, i).every((title) => isTitle(title, row)),
  );
  if (full > 0 && !recurs(top.slice(0, full + 1), rows.slice(full + 1))) return full;
  // Words above nothing but numbers; or else rows of one cell.
  const numbers = top.findIndex((row) => row.cells.every((cell) => cell === "" || isNumber(cell)));
  if (
    numbers > 0 &&
    top.slice(0, numbers - 1).every((row) => filledCount(row) !== filledCount(top[numbers])) &&
    !top.slice(1, numbers).some(({ cells }) => isNumber(cells[0])) &&
    rows.slice(numbers).every(({ cells }) => isNumber(cells[0]))
  )
    return numbers - Number(filledCount(top[numbers - 1]) > 1);
  return Math.max(
    0,
    top.findIndex((row) => widthOf(row) > 1),
  );
}

/** pandas heads a stacked matrix ",,0", or "level_0,level_1,0". These are the headings that melting gives. */
function withStackNamed(table: Table): Table {
  const [top] = table.rows;
  if (!top || table.options.header === false || !/^(,|,?level_0,level_1),0$/.test(top.cells.join())) return table;
  return table.withTop([...top.cells.slice(0, -3), "var1", "var2", "value"]);
}

/** The rows from the header or the first data on, without their margin, their sums and the columns that are to be ignored. */
export function tidied(given: Table, isGraph: boolean): Table {
  const table = withStackNamed(given);
  const start = titleLength(table);
  const title = start > 0 ? table.rows[0] : undefined;
  const body = withoutMargin(withCorner(withoutSums(table.with({ rows: table.rows.slice(start) })), isGraph), isGraph);
  const ignored = table.options.ignoreColumns?.map((column) => body.find(column)) ?? [];
  return body.without([...new Set(ignored)]).with({ title, ignored: ignored.map((column) => body.numberOf(column)) });
}

/** pandas heads columns that have no names 0, 1 and so on. That shows only above labels that are words. */
function numbersWords({ cells: top }: Row, rest: readonly Row[]): boolean {
  const isWord = (cell = ""): boolean => cell !== "" && !isNumber(cell);
  const arePairsOfWords = (): boolean => rest.every(({ cells }) => isWord(cells[0]) && isWord(cells[1]));
  return top[0] === "0" && top.length > 1 && isRun(top) && rest.length > 1 && arePairsOfWords();
}

/** Undefined where the content does not tell. */
function startsWithHeader(table: Headed): boolean | undefined {
  const { header: first, rows: rest } = table;
  if (namesBothSides(first.cells)) return true;
  const names = first.cells.filter((cell) => cell !== "");
  if (names.every(isNumber)) return numbersWords(first, rest);
  const reach = table.commonColumns().length;
  const headsNumbers = (name: string, column: number): boolean =>
    column < reach &&
    name !== "" &&
    !isNumber(name) &&
    rest.length > 0 &&
    rest.every(({ cells }) => !cells[column] || isNumber(cells[column])) &&
    rest.some(({ cells }) => cells[column]);
  if (recurs([first], rest)) return false;
  if (
    first.cells.some((name, column) => (roleOf(name) === "weight" || isIndicator(name)) && headsNumbers(name, column))
  )
    return true;
  if (names.length > 2 && isIndicator(names[names.length - 1])) return true;
  if (names.some(isNumber)) return false;
  if (first.cells.every((name, column) => name === "" || headsNumbers(name, column))) return true;
  // No column of numbers starts with a word, unless that stands for a missing number.
  if (
    rest.length > 2 &&
    first.cells.some((name, column) => name.length > 2 && !MISSING_NUMBER.test(name) && headsNumbers(name, column))
  )
    return true;
  // Below "node1, node2", a "node3" may make them labels.
  const stem = (cell: string): string => cell.toLowerCase().replace(/[\s_-]?((?<!\d)\d+|\b[a-z])$|_[a-z]$/, "");
  const stems = new Set(names.map(stem));
  if (rest.some(({ cells }) => cells.some((cell) => stems.has(stem(cell)))))
    return names.every(roleOf) ? undefined : false;
  const headsQuantities = (name: string, column: number): boolean =>
    headsNumbers(name, column) || (column < reach && rest.length > 2 && haveUnits(name, cellsOf(rest, column)));
  const isKnown =
    names.every((name) => roleOf(name) ?? isRemark(name)) || (names.some(roleOf) && first.cells.some(headsQuantities));
  return isKnown || (names.length === 2 && areTwoEnds(names[0], names[1]) && names[0].length > 1) ? true : undefined;
}

/** "u v", or the "0,1" of pandas where there is no other 0. Either is also a common first edge. */
function mayBeHeadings(first: Row, rest: readonly Row[], delimiter: string): boolean {
  if (areTwoEnds(first.cells[0], first.cells[1])) return !recurs([first], rest);
  const isCounting = delimiter === "," && /^0,1(,2)?$/.test(first.cells.join());
  return isCounting && rest.length > 2 && !rest.some(({ cells }) => cells[0] === "0" || cells[1] === "0");
}

export function splitHeader(table: Table): Table {
  const { rows, options, title } = table;
  const [first] = rows;
  const rest = rows.slice(1);
  if (!first) return table;
  const isNamed = table.toldColumns().some((column) => typeof column === "string");
  const hasHeader =
    options.header ??
    (isNamed || (startsWithHeader(table.headed()) ?? (table.delimiter === BLANKS ? false : undefined)));
  const isGuessedAlone =
    hasHeader && rest.length === 0 && options.header === undefined && !isNamed && !first.cells.every(roleOf);
  if (hasHeader === undefined || isGuessedAlone)
    throw table.doubt(`the row ${show(first.cells.join(", "))}`, ["headings (--header)", "data (--no-header)"], first);
  if (!hasHeader) {
    if (options.header === undefined && mayBeHeadings(first, rest, table.delimiter))
      table.warn(`the row ${show(first.cells.join(" "))} is read as data; --header reads it as headings`);
    if (title && (isNumber(title.cells[0]) || !isNumber(first.cells[0])))
      throw table.doubt(show(title.cells[0]), ["a title (start it with #)", "data (--no-header)"], title);
    return table;
  }
  // Files that were joined repeat their header.
  const spelling = first.cells.join().toLowerCase();
  const isRepeat = ({ cells }: Row): boolean =>
    cells[0].length === first.cells[0].length && cells.join().toLowerCase() === spelling;
  const headed = table.with({ header: first, rows: rest.filter((row) => !isRepeat(row)) });
  if (headed.rows.length === 0) table.warn("the table has no rows below its headings");
  checkNoSums(headed);
  return headed;
}
