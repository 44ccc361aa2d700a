// Sets from a table: as pairs of a set and an element, a set a row, or a matrix.

import { CoverpackError, show } from "../../support/errors.ts";
import type { SetsProblem, SetsType } from "../../problems/types.ts";
import { warnRowsAreSets } from "../contents/conventions.ts";
import { ambiguity, warn } from "../options.ts";
import { asIncidence } from "./bare-incidence.ts";
import {
  cellsOf,
  checkWidths,
  columnsOf,
  columnsWith,
  findColumn,
  followsFrom,
  ignoreFlag,
  nameOf,
  numberOf,
  type Table,
  weightColumnOf,
} from "./columns.ts";
import { gridOf } from "./grid.ts";
import { splitHeader, tidied } from "./header.ts";
import { isCounter, isIndicator, namesBothSides, roleOf } from "./headings.ts";
import { type Melted, withoutIndicator } from "./indicator.ts";
import { arePrintedLists, checkNotLists, listColumnOf, withoutBraces } from "./listed.ts";
import { looksLikeMatrix } from "./matrix-shape.ts";
import { readMatrix } from "./matrix.ts";
import { isNumber, readWeightCells, type WeightCell } from "./numbers.ts";
import { layoutOf, mayBePairs, refuseWords } from "./sets-layout.ts";
import { bare, BLANKS, faultAt, itemsOf, type Row, type Sheet, widthOf } from "./sheet.ts";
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

  /** Both exist, though the set does not hold the element. */
  declare(set: string, element: string): void {
    this.add(set, []);
    this.add("", [element]);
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
  if (setsAreRows === undefined) warnRowsAreSets(sheet.options);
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

/** Words beside the sets cannot change the answer. Numbers can, if each of the `picked` has its own: they may be weights. */
function passOver(table: Table, columns: readonly number[], picked: number | undefined): void {
  const { header, options } = table;
  const named = columns.filter((column) => !header || !isCounter(header.cells[column]));
  if (named.length === 0 || options.columns) return;
  const isWeighed = options.unweighted || options.weights !== undefined || weightColumnOf(table) >= 0;
  const numeric = named.filter((column) => {
    const cells = cellsOf(table, column);
    const varies = new Set(cells).size > 1 && cells.every(isNumber);
    return (
      varies &&
      !isWeighed &&
      picked !== undefined &&
      !isIndicator(header?.cells[column] ?? "") &&
      followsFrom(table.rows, picked, column)
    );
  });
  if (numeric.length > 0) {
    const ways = [
      `weights (--weight-column ${numberOf(table, numeric[0])})`,
      `a remark (${ignoreFlag(table, ...numeric)})`,
    ];
    throw ambiguity(options, (header ?? table.rows[0]).line, nameOf(table, numeric[0]), ...ways);
  }
  warn(options, `${named.map((column) => nameOf(table, column)).join(", ")} is ignored`);
}

function fromPairs(
  table: Melted,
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
  checkNotLists(table, set, element);
  passOver(
    table,
    others.filter((column) => column !== set && column !== element),
    picksElements ? element : set,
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
    if (table.absent.has(row.line)) found.declare(name, member);
    else found.add(name, [member]);
    if (weighing >= 0 && label !== "") found.weights.push({ label, text, row });
  }
  return found;
}

/** How the one cell under "elements" lists them. */
function listSeparator(table: Table, column: number): RegExp | undefined {
  const cells = table.rows.map((row) => row.cells[column] ?? "");
  const mark = [/;/, /\|/, /,/, /\n/].find((pattern) => cells.some((cell) => pattern.test(cell)));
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
    (listed === undefined || column === listed || (column > listed && !headings[column]));
  const isOneCell =
    listed !== undefined &&
    table.rows.every(({ cells }) =>
      cells.every((cell, column) => cell === "" || column === listed || !isMember(column)),
    );
  const areBracketed = isOneCell && arePrintedLists(cellsOf(table, listed));
  const separator = areBracketed ? /,/ : isOneCell ? listSeparator(table, listed) : undefined;
  passOver(
    table,
    others.filter((column) => column !== set && !isMember(column)),
    table.options.type === "hitting-set" ? undefined : set,
  );
  const found = new Found();
  table.rows.forEach((row, i) => {
    const label = set < 0 ? String(i + 1) : (row.cells[set] ?? "");
    if (label === "") throw faultAt(table, row, "this row's set has no name");
    const cells = row.cells.filter((_, column) => isMember(column));
    const members = separator ? cells.flatMap((cell) => itemsOf(cell, separator)) : cells;
    found.add(label, areBracketed ? members.map(bare) : members);
    if (weighing >= 0) found.weights.push({ label, text: row.cells[weighing] ?? "", row });
  });
  return found;
}

function fromTable(given: Table, picksElements: boolean): Found {
  const table = mayBePairs(given) ? withoutIndicator(given, false) : { ...given, absent: new Set<number>() };
  const { options, rows, header } = table;
  const weighing = weightColumnOf(table);
  const top = header ?? rows[0];
  const others = columnsOf(table).filter((column) => column !== weighing);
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

function findSets(sheet: Sheet, picksElements: boolean): Found {
  const { layout, columns, indicator, delimiter, header, ignoreColumns } = sheet.options;
  const bareMatrix = ignoreColumns ? undefined : asIncidence(sheet);
  if (bareMatrix) return fromMatrix(bareMatrix, picksElements);
  const body = tidied(
    layout === "lists" ? { ...sheet, options: { ...sheet.options, header: header ?? false } } : sheet,
    false,
  );
  if (body.rows.length === 0) return fromTable(splitHeader(body), picksElements);
  const matrix = asIncidence(body);
  const mayBeHeaded = !gridOf(body.rows) && !(sheet.delimiter === BLANKS && body.rows[0].cells.every(isNumber));
  if (matrix ?? layout?.startsWith("matrix") ?? (!columns && !indicator && mayBeHeaded && looksLikeMatrix(body)))
    return fromMatrix(matrix ?? body, picksElements);
  const [top] = body.rows;
  const isHeaded =
    header ??
    (namesBothSides(top.cells) ||
      top.cells.every((cell) => roleOf(cell) ?? isIndicator(cell)) ||
      body.dropped !== undefined);
  if (sheet.delimiter === BLANKS && !layout && !delimiter && !columns && !indicator && !isHeaded) refuseWords(sheet);
  return fromTable(splitHeader(body), picksElements);
}

export function readSetsTable(sheet: Sheet, type: SetsType): SetsProblem {
  const { layout, unweighted } = sheet.options;
  if (layout === "edges") throw new CoverpackError("invalid-option", `the layout edges is for graphs, not for ${type}`);
  const picksElements = type === "hitting-set";
  const found = findSets(withoutBraces(sheet), picksElements);
  const [spellSet, spellElement] = [spellingFor(new Set(found.sets.keys()), sheet), spellingFor(found.elements, sheet)];
  const sets = new Map(Array.from(found.sets, ([name, members]) => [spellSet(name), members.map(spellElement)]));
  const weights = found.weights.length > 0 &&
    !unweighted && {
      weights: respelled(readWeightCells(sheet, found.weights), picksElements ? spellElement : spellSet),
    };
  return { type, sets, elements: Array.from(found.elements, spellElement), ...weights };
}
