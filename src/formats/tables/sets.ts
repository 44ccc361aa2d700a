// Sets from a table: as pairs of a set and an element, a set a row, or a matrix.

import { CoverpackError, show } from "../../support/errors.ts";
import type { SetsProblem, SetsType } from "../../problems/types.ts";
import { ambiguity, type Layout, warn } from "../options.ts";
import {
  checkWidths,
  columnsWith,
  findColumn,
  splitHeader,
  type Table,
  weightColumnOf,
  withoutTitle,
} from "./header.ts";
import { isCounter, roleOf } from "./headings.ts";
import { looksLikeMatrix, readMatrix } from "./matrix.ts";
import { isNumber, readWeightCells, type WeightCell } from "./numbers.ts";
import { bare, faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";
import { respelled, spellingFor } from "./spelling.ts";

class Found {
  readonly sets = new Map<string, string[]>();
  readonly elements = new Set<string>();
  weights: WeightCell[] = [];

  /** An empty name stands for none, so that an element can be in no set, and a set can be empty. */
  add(set: string, elements: readonly string[]): void {
    const members = this.sets.get(set) ?? [];
    if (set !== "") this.sets.set(set, members);
    for (const element of elements) {
      if (element === "") continue;
      members.push(element);
      this.elements.add(element);
    }
  }
}

function fromMatrix(sheet: Sheet, picksElements: boolean): Found {
  const { corner, marks, columns, rowWeights, columnWeights } = readMatrix(sheet, false);
  const { layout } = sheet.options;
  const role = roleOf(corner.split(/[\\/]/)[0]);
  let setsAreRows = layout
    ? layout === "matrix"
    : role === "set"
      ? true
      : role?.startsWith("element")
        ? false
        : undefined;
  if (rowWeights.length + columnWeights.length > 0) setsAreRows ??= rowWeights.length > 0 !== picksElements;
  if (setsAreRows === undefined)
    warn(sheet.options, "each row of the matrix is read as a set; --layout matrix-columns reads each column as one");
  setsAreRows ??= true;
  const found = new Found();
  for (const column of columns) found.add(setsAreRows ? "" : column, setsAreRows ? [column] : []);
  for (const [row, marked] of marks) {
    if (setsAreRows) found.add(row, marked);
    else for (const set of ["", ...marked]) found.add(set, [row]);
  }
  const [picked, others] = setsAreRows !== picksElements ? [rowWeights, columnWeights] : [columnWeights, rowWeights];
  if (others.length > 0) throw misplacedWeights(sheet, others[0].row, picksElements);
  found.weights = picked;
  return found;
}

function misplacedWeights(sheet: Sheet, row: Row, picksElements: boolean): CoverpackError {
  const [picked, other] = picksElements ? ["elements", "sets"] : ["sets", "elements"];
  return faultAt(sheet, row, `these are weights of ${other}, but this problem picks ${picked}`, "invalid-weight");
}

/** Without headings, a number may be a weight, and a row's first cell may be an element. */
function checkBareRows({ rows, options }: Table): void {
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
      `column ${column + 1}`,
      `weights (--weight-column ${column + 1})`,
      "elements (--layout rows)",
    );
}

const isBracketed = (cell = ""): boolean => /^(\[.*\]|\{.*\})$/.test(cell);

/** The column from which a row's elements are listed: by its heading, or by the lists in its cells. */
function listColumnOf(table: Table): number | undefined {
  const cells = table.header?.cells ?? [];
  const holdsLists = (column: number): boolean =>
    table.rows.length > 0 &&
    (table.rows.every((row) => isBracketed(row.cells[column])) ||
      (/s$/i.test(cells[column]) && table.rows.some((row) => /[;|,]/.test(row.cells[column] ?? ""))));
  return (
    columnsWith("elements", table)[0] ??
    [...cells.keys()].find((column) => column > 0 && roleOf(cells[column]) !== "weight" && holdsLists(column))
  );
}

function warnOfIgnored({ header, options }: Table, columns: readonly number[]): void {
  const named = columns.filter((column) => !header || !isCounter(header.cells[column]));
  if (named.length > 0 && !options.columns)
    warn(
      options,
      `column ${named.map((column) => show(header?.cells[column] ?? column + 1)).join(", ")} is ignored; --weight-column names one of weights`,
    );
}

function layoutOf(table: Table, others: readonly number[]): Layout {
  const { header, options } = table;
  if (options.columns) return "pairs";
  if (!header) {
    checkBareRows(table);
    return "rows";
  }
  if (listColumnOf(table) !== undefined) return "rows";
  const isSeries = others.slice(1).every((column) => /^$|\d$/.test(header.cells[column]));
  if (others.length === 2 && table.rows.every((row) => widthOf(row) <= header.cells.length)) return "pairs";
  if (columnsWith("element", table).length === 1 && !(others.length > 2 && isSeries)) return "pairs";
  if (isSeries || others.length === 2) return "rows";
  throw ambiguity(
    options,
    header.line,
    "each row",
    "a set with all its elements (--layout rows)",
    "one set and one element (--columns SET,ELEMENT)",
  );
}

function fromPairs(
  table: Table,
  set: number,
  others: readonly number[],
  weighing: number,
  picksElements: boolean,
): Found {
  const { options } = table;
  const element = options.columns
    ? findColumn(table, options.columns[1])
    : (columnsWith("element", table)[0] ?? others.find((column) => column > set) ?? 1);
  checkWidths(table);
  warnOfIgnored(
    table,
    others.filter((column) => column !== set && column !== element),
  );
  const found = new Found();
  const lastNamed = table.rows.findLast(({ cells }) => cells[set])?.line ?? 0;
  for (const row of table.rows) {
    const [name = "", member = "", text = ""] = [row.cells[set], row.cells[element], row.cells[weighing]];
    const label = picksElements ? member : name;
    // In a sheet, a gap below a name often means "the same". That is not guessed.
    if (name === "" && row.line < lastNamed)
      throw faultAt(
        table,
        row,
        `${show(member)} has no set: fill it in, or move the row to the end if no set holds it`,
      );
    found.add(name, [member]);
    if (weighing >= 0 && label !== "") found.weights.push({ label, text, row });
  }
  return found;
}

/** How the one cell under "elements" lists them. */
function listSeparator(table: Table, column: number): RegExp | undefined {
  const cells = table.rows.map((row) => row.cells[column] ?? "");
  const mark = [/\s*;\s*/, /\s*\|\s*/, /\s*,\s*/, /\s*\n\s*/].find((pattern) =>
    cells.some((cell) => pattern.test(cell)),
  );
  if (mark || !cells.some((cell) => /\s/.test(cell))) return mark;
  warn(table.options, "the elements in a cell are split at spaces; --layout pairs keeps each cell whole");
  return /\s+/;
}

function fromRows(table: Table, set: number, others: readonly number[], weighing: number): Found {
  const listed = listColumnOf(table);
  const headings = table.header?.cells ?? [];
  const isMember = (column: number): boolean =>
    column !== set &&
    column !== weighing &&
    (listed === undefined || column === listed || (column > listed && !(others.includes(column) && headings[column])));
  const isOneCell =
    listed !== undefined &&
    table.rows.every(({ cells }) =>
      cells.every((cell, column) => cell === "" || column === listed || !isMember(column)),
    );
  const areBracketed = isOneCell && table.rows.every(({ cells }) => isBracketed(cells[listed]));
  const separator = areBracketed ? /\s*,\s*/ : isOneCell ? listSeparator(table, listed) : undefined;
  warnOfIgnored(
    table,
    others.filter((column) => column !== set && !isMember(column)),
  );
  const found = new Found();
  table.rows.forEach((row, i) => {
    const label = set < 0 ? String(i + 1) : (row.cells[set] ?? "");
    if (label === "") throw faultAt(table, row, "this row's set has no name");
    const cells = row.cells.filter((_, column) => isMember(column));
    const members = separator ? cells.flatMap((cell) => cell.split(separator)) : cells;
    found.add(label, areBracketed ? members.map(bare) : members);
    if (weighing >= 0) found.weights.push({ label, text: row.cells[weighing] ?? "", row });
  });
  return found;
}

function fromTable(table: Table, picksElements: boolean): Found {
  const { options, rows, header } = table;
  const weighing = weightColumnOf(table);
  const top = header ?? rows[0];
  const others = [...Array(top ? widthOf(top) : 0).keys()].filter((column) => column !== weighing);
  const layout = options.layout ?? layoutOf(table, others);
  if (header && others.length < 2 && layout !== "lists" && rows.every((row) => widthOf(row) <= header.cells.length))
    throw faultAt(table, header, "a table of sets needs a column of sets and one of elements, besides any weights");
  const held = listColumnOf(table) ?? columnsWith("element", table)[0];
  const names = others.filter((column) => column !== held);
  // Where the elements' column is known, a counter is not taken for the sets' names if there are others.
  const named = header && names.find((column) => column < held && !isCounter(header.cells[column]));
  const set = options.columns
    ? findColumn(table, options.columns[0])
    : (columnsWith("set", table)[0] ?? named ?? names[0] ?? 0);
  if (layout === "pairs" || (layout === "rows" && picksElements && !header && others.length === 2))
    return fromPairs(table, set, others, weighing, picksElements);
  if (picksElements && weighing >= 0) throw misplacedWeights(table, top, true);
  return fromRows(table, layout === "lists" ? -1 : set, others, weighing);
}

export function readSetsTable(sheet: Sheet, type: SetsType): SetsProblem {
  const { layout, columns, unweighted } = sheet.options;
  if (layout === "edges") throw new CoverpackError("invalid-option", `the layout edges is for graphs, not for ${type}`);
  const picksElements = type === "hitting-set";
  const body = withoutTitle(
    layout === "lists" ? { ...sheet, options: { ...sheet.options, header: sheet.options.header ?? false } } : sheet,
  );
  const isMatrix = body.rows.length > 0 && (layout ? layout.startsWith("matrix") : !columns && looksLikeMatrix(body));
  const found = isMatrix ? fromMatrix(body, picksElements) : fromTable(splitHeader(body), picksElements);
  const [spellSet, spellElement] = [spellingFor(new Set(found.sets.keys()), sheet), spellingFor(found.elements, sheet)];
  const sets = new Map(Array.from(found.sets, ([name, members]) => [spellSet(name), members.map(spellElement)]));
  const weights = found.weights.length > 0 &&
    !unweighted && {
      weights: respelled(readWeightCells(sheet, found.weights), picksElements ? spellElement : spellSet),
    };
  return { type, sets, elements: Array.from(found.elements, spellElement), ...weights };
}
