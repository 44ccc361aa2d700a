// Where a side table has its header, and which column is which. The problem's labels are known, and are the evidence.

import type { Column, ReadOptions } from "../options.ts";
import { isBit, isNumber, isRun } from "../tables/cells.ts";
import { isCounter, roleOf } from "../tables/headings.ts";
import { withCorner } from "../tables/margin.ts";
import { readSheet } from "../tables/sheet.ts";
import { filledCount, type Row, type Table, widthOf } from "../tables/table.ts";
import { type LabelMatcher, NO_LIMIT } from "./cells.ts";

const TOP_ROWS = 30;
const DELIMITERS = ["\t", ";", ",", "|", " "];

/** What a kind of side table holds beside its labels. */
export interface Kind<Field extends string> {
  /** The field that a heading names. It comes in lower case, with no unit and one space between its words. */
  fieldOf(heading: string): Field | undefined;
  /** Of each list, one field must be there. If no heading names any, the first is looked for by its content. */
  readonly needed: readonly (readonly Field[])[];
  /** Nothing but its heading can tell a field. */
  readonly isByHeadings?: boolean;
  /** The one field that is not a number. */
  readonly text?: Field;
  /** A column that the caller has chosen for the first field. */
  readonly chosen?: Column | undefined;
  /** The error for a table in which the fields cannot be told. `columns` are those that are left. */
  fault(table: Table, columns: readonly number[]): Error;
}

export interface Layout<Field extends string> {
  readonly table: Table;
  /** The column of labels. */
  readonly naming: number;
  readonly columns: ReadonlyMap<Field, number>;
}

export const isQuantity = (cell = ""): boolean => isNumber(cell) || NO_LIMIT.test(cell);

function fieldIn<Field extends string>(kind: Kind<Field>, heading: string): Field | undefined {
  const plain = heading.replace(/[([].{0,20}[)\]]|(\bin |_)?(EUR|USD|GBP|CHF|[$\xa3\u20ac])/g, "");
  const words = plain.toLowerCase().split(/[\s_.:*-]+/);
  return kind.fieldOf(words.filter(Boolean).join(" "));
}

/** Labels that all stand on one row would pass for headings, or for one label and its remarks. */
function checkNotSideways(table: Table, matcher: LabelMatcher): void {
  const labelsOn = ({ cells }: Row): string[] => cells.filter((cell) => !isNumber(cell) && matcher.exact(cell) >= 0);
  const [row, other] = table.rows.slice(0, TOP_ROWS).filter((row) => labelsOn(row).length > 0);
  if (row && !other && new Set(labelsOn(row)).size > 2)
    throw table.fault(`the labels run along this row: give each ${matcher.labels.noun} a row of its own`, row);
}

/** The file's cells. If the delimiter is in doubt, or a title misleads, the one that sets off most labels is taken. */
export function sideSheet(text: string, options: ReadOptions, matcher: LabelMatcher): Table {
  const lines = text.slice(0, 20_000).split(/[\r\n]+/, 100);
  const labelledLines = (delimiter: string): number =>
    lines.filter((line) => {
      const cells = line.split(delimiter).map((cell) => cell.trim().replace(/^"|"$/g, ""));
      return cells.length > 1 && cells.some((cell) => matcher.find(cell) >= 0);
    }).length;
  const counts = DELIMITERS.map(labelledLines);
  const most = Math.max(...counts);
  const best = DELIMITERS.filter((_, i) => counts[i] === most);
  // Blanks also stand inside labels, and a declared delimiter is beyond doubt.
  const isClear = best.length === 1 && 2 * most >= lines.length - 4 && !/^"?sep=/i.test(text);
  const delimiter = isClear && !(best[0] === " " && /["\t;|]|\D,|,\D/.test(text)) ? best[0] : undefined;
  const table = readSheet(text, { ...options, delimiter });
  if (table.rows.length === 0) throw table.fault("the file is empty", 1);
  checkNotSideways(table, matcher);
  return table;
}

/** The header stands above the first row that has a label and a number. Whatever stands above the header is a title. */
function withHeader<Field extends string>(table: Table, kind: Kind<Field>, matcher: LabelMatcher): Table {
  const isLabel = (cell: string): boolean => matcher.find(cell) >= 0;
  const isData = ({ cells }: Row): boolean => {
    const either = cells.filter((cell) => isLabel(cell) || isQuantity(cell));
    return either.length > 1 && either.some(isLabel) && either.some(isQuantity);
  };
  const top = table.rows.slice(0, TOP_ROWS);
  const data = top.findIndex(isData);
  const above = data < 0 ? top : top.slice(0, data);
  // pandas and R leave the first heading empty.
  const hasCorner = (row: Row, i: number): boolean => row.cells[0] === "" && Boolean(table.rows[i + 1]?.cells[0]);
  const isWide = (row: Row, i: number): boolean => filledCount(row) + Number(hasCorner(row, i)) > kind.needed.length;
  const isNamed = ({ cells }: Row): boolean =>
    cells.some((cell) => fieldIn(kind, cell) || cell.toLowerCase() === String(kind.chosen).trim().toLowerCase());
  const isWordy = ({ cells }: Row): boolean => !cells.some((cell) => matcher.exact(cell) >= 0 || isQuantity(cell));
  const isTitle = (row: Row, i: number): boolean =>
    above.slice(i + 1).some((later) => isWordy(later) && widthOf(later) > widthOf(row));
  const lastOf = (fits: (row: Row, i: number) => boolean): number =>
    above.map((row, i) => isWide(row, i) && fits(row, i)).lastIndexOf(true);
  const start = [
    lastOf((row, i) => isNamed(row) && !row.cells.some(isQuantity) && !isTitle(row, i)),
    lastOf((row, i) => isWordy(row) && (data >= 0 || table.rows[i + 1]?.cells.some(isQuantity))),
    lastOf((row, i) => isNamed(row) || (i === 0 && hasCorner(row, i))),
  ].find((index) => index >= 0);
  if (start === undefined) {
    const first = top.findIndex((row) => filledCount(row) > 1 || row.cells.some(isLabel) || !isWordy(row));
    return table.with({ rows: table.rows.slice(Math.max(0, first)), header: undefined });
  }
  const [header, ...rows] = withCorner(table.with({ rows: table.rows.slice(start) }), false).rows;
  // Files that were joined repeat their header.
  const isRepeat = ({ cells }: Row): boolean =>
    cells.length === header.cells.length && cells.every((cell, i) => cell === header.cells[i]);
  return table.with({ rows: rows.filter((row) => !isRepeat(row)), header });
}

function namedColumns<Field extends string>(table: Table, kind: Kind<Field>): Map<Field, number> {
  if (kind.chosen !== undefined) return new Map([[kind.needed[0][0], table.find(kind.chosen)]]);
  const columns = new Map<Field, number>();
  table.header?.cells.forEach((heading, column) => {
    const field = fieldIn(kind, heading);
    if (field === undefined) return;
    const rival = columns.get(field);
    if (rival !== undefined) throw kind.fault(table, [rival, column]);
    columns.set(field, column);
  });
  return columns;
}

/** `isByPlace` if no heading says where the numbers are, so that a later column of numbers may well be they. */
function labelColumn(table: Table, cellsIn: Map<number, string[]>, matcher: LabelMatcher, isByPlace: boolean): number {
  const namesLabels = (column: number): boolean => roleOf(table.heading(column)) !== undefined;
  const counts = new Map(
    Array.from(cellsIn, ([column, cells]) => [
      column,
      new Set(cells.map((cell) => matcher.find(cell))).add(-1).size - 1,
    ]),
  );
  const countIn = (column: number): number => counts.get(column) ?? 0;
  let columns = [...cellsIn.keys()];
  const [first] = columns;
  const most = (): number => columns.reduce((count, column) => Math.max(count, countIn(column)), 0);
  const narrow = (keeps: (column: number) => boolean): void =>
    void (columns.some(keeps) && (columns = columns.filter(keeps)));
  const numeric = new Set(columns.filter((column) => cellsIn.get(column)?.every(isQuantity)));
  // The index that pandas writes, before numbered labels and their numbers.
  const hasIndex = table.header && table.heading(first) === "" && isRun(cellsIn.get(first) ?? []) && numeric.size > 2;
  if (isByPlace && !hasIndex) narrow((column) => column === first || namesLabels(column) || !numeric.has(column));
  const plausible = most() / 2;
  narrow((column) => countIn(column) > plausible);
  narrow(namesLabels);
  const best = most();
  narrow((column) => countIn(column) === best);
  const isFlag = (column: number): boolean => cellsIn.get(column)?.every(isBit) === true;
  narrow((column) => !isFlag(column));
  // Zeros and ones are too weak a sign of labels to put a column before an index.
  narrow((column) => !isCounter(table.heading(column)) && !isFlag(column));
  if (columns.length === 1 || isByPlace || best === 0) return columns[0];
  const message = `the labels can be read from ${table.nameOf(columns[0])} or ${table.nameOf(columns[1])}: keep one of them`;
  throw table.fault(message, table.top, "ambiguous-format");
}

/** The cells that are not empty, by column. A cell beyond the header is most often a delimiter that lacks quotes. */
function filledColumns(table: Table): Map<number, string[]> {
  const top = table.header ?? table.rows[0];
  const columns = top.cells.map((): string[] => []);
  for (const row of table.rows) {
    if (widthOf(row) > columns.length)
      throw table.fault(`this row has ${widthOf(row)} cells, but line ${top.line} has ${columns.length}`, row);
    row.cells.forEach((cell, column) => cell && columns[column].push(cell));
  }
  return new Map([...columns.entries()].filter(([, cells]) => cells.length > 0));
}

export function layoutOf<Field extends string>(given: Table, kind: Kind<Field>, matcher: LabelMatcher): Layout<Field> {
  const table = withHeader(given, kind, matcher);
  const columns = namedColumns(table, kind);
  const missing = kind.needed.filter((fields) => !fields.some((field) => columns.has(field))).map(([field]) => field);
  if (missing.length > 0 && kind.isByHeadings) throw kind.fault(table, []);
  if (table.rows.length === 0) {
    table.warn("the table has no rows below its headings");
    return { table, naming: 0, columns };
  }
  const spare = filledColumns(table);
  for (const column of columns.values()) spare.delete(column);
  if (spare.size === 0) throw table.fault(`one column must name the ${matcher.labels.noun}`, given.top);
  const naming = labelColumn(table, spare, matcher, missing.length > 0);
  spare.delete(naming);
  const isAssumed = spare.size > missing.length || (table.header !== undefined && kind.text !== undefined);
  for (const [column, cells] of spare) {
    const countsRows = table.header && isCounter(table.header.cells[column]) && isRun(cells);
    if (countsRows && spare.size > missing.length && 2 * cells.length > table.rows.length) spare.delete(column);
  }

  const isInOrder = spare.size === missing.length;
  for (const field of missing.reverse()) {
    const numeric = [...spare.keys()].filter((column) => field !== kind.text && spare.get(column)?.some(isQuantity));
    const choices = numeric.length > 0 ? numeric : [...spare.keys()];
    if (!isInOrder && choices.length !== 1) throw kind.fault(table, choices);
    const column = choices[choices.length - 1];
    columns.set(field, column);
    spare.delete(column);
    if (isAssumed && field !== kind.text) table.warn(`${table.nameOf(column)} is read as the ${field}`);
  }
  const others = [...spare.keys()].slice(0, 10).map((column) => table.nameOf(column));
  if (spare.size > 0) table.warn(`not read: ${others.join(", ")}${spare.size > 10 ? " and more" : ""}`);
  return { table, naming, columns };
}
