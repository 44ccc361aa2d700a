// Sets from a table: as pairs of a set and an element, a set a row, or a matrix.

import type { SetsProblem, SetsType } from "../../problems/forms.ts";
import { CoverpackError, show } from "../../support/errors.ts";
import { warnRowsAreSets } from "../contents/conventions.ts";
import { accountOf, asRemark, counted, doubtWeights, possibleWeights, warnIgnored } from "./account.ts";
import { asIncidence } from "./bare-incidence.ts";
import { bare, isNumber, isZero, itemsOf } from "./cells.ts";
import { checkMatrixNotDistances } from "./distances.ts";
import { gridOf } from "./grid.ts";
import { splitHeader, tidied } from "./header.ts";
import { isCounter, isIndicator, namesBothSides, roleOf } from "./headings.ts";
import { withoutIndicator } from "./indicator.ts";
import { arePrintedLists, checkNotLists, separatorOf, withoutBraces } from "./listed.ts";
import { looksLikeMatrix } from "./matrix-shape.ts";
import { readMatrix } from "./matrix.ts";
import { refuseWords } from "./sets-doubts.ts";
import { mayBePairs, type PairsPlan, planOf, type RowsPlan } from "./sets-layout.ts";
import { spellingFor } from "./spelling.ts";
import { apartFrom, BLANKS, picksElements, type Row, type Table, widthOf } from "./table.ts";
import { spelledWeights, type WeightCell } from "./weights.ts";

class Found {
  readonly sets = new Map<string, string[]>();
  readonly elements = new Set<string>();
  weights: WeightCell[] = [];
  /** How the table was read. */
  readonly account: string;

  constructor(...phrases: string[]) {
    this.account = phrases.filter(Boolean).join(", ");
  }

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

function fromMatrix(table: Table): Found {
  const { corner, marks, columns, rowWeights, columnWeights, account } = readMatrix(table, false);
  const { layout } = table.options;
  const role = roleOf(corner.split(/[\\/]/)[0]);
  const byCorner = role === "set" || role?.startsWith("element") ? role === "set" : undefined;
  const byWeights =
    rowWeights.length + columnWeights.length > 0 ? rowWeights.length > 0 !== picksElements(table) : undefined;
  if (!layout && (byCorner ?? byWeights) === undefined) warnRowsAreSets(table);
  const setsAreRows = layout ? layout === "matrix" : (byCorner ?? byWeights ?? true);
  const found = new Found(
    `a matrix with a set in each ${setsAreRows ? "row" : "column"}`,
    columnWeights.length > 0 ? "a row of weights" : "",
    account,
  );
  for (const column of columns) found.add(setsAreRows ? "" : column, setsAreRows ? [column] : []);
  for (const [row, marked] of marks) {
    if (setsAreRows) found.add(row, marked);
    else for (const set of ["", ...marked]) found.add(set, [row]);
  }
  const [picked, others] =
    setsAreRows !== picksElements(table) ? [rowWeights, columnWeights] : [columnWeights, rowWeights];
  if (others.length > 0) throw misplacedWeights(table, others[0].row);
  found.weights = picked;
  return found;
}

function misplacedWeights(table: Table, row: Row): CoverpackError {
  const [picked, other] = picksElements(table) ? ["elements", "sets"] : ["sets", "elements"];
  return table.fault(`these are weights of ${other}, but this problem picks ${picked}`, row, "invalid-weight");
}

/** Words beside the sets cannot change the answer. Numbers can, if each of the `picked` has its own: they may be weights. */
function passOver(table: Table, columns: readonly number[], picked: number | undefined): void {
  const { header, options } = table;
  const weights = picked === undefined ? [] : possibleWeights(table, columns, picked, options.isTrial);
  doubtWeights(table, weights, !!options.columns, asRemark(table, weights));
  const told = apartFrom(columns, weights).filter(
    (column) => !(header && isCounter(header.cells[column])) && (!options.columns || table.holdsNumbers(column)),
  );
  warnIgnored(table, told);
}

function fromPairs(table: Table, { set, element }: PairsPlan, weighing: number): Found {
  table.checkWidths();
  checkNotLists(table, set, element);
  const asides = table.commonColumns(set, element, weighing);
  const picked = picksElements(table) ? element : set;
  passOver(table, asides, picked);
  const found = new Found(
    table.absent ? "a melted matrix" : "",
    accountOf(table, { sets: set, elements: element }, weighing, asides),
  );
  const lastNamed = table.rows.findLast(({ cells }) => cells[set])?.line ?? 0;
  for (const row of table.rows) {
    const [name = "", member = "", text = ""] = [row.cells[set], row.cells[element], row.cells[weighing]];
    const label = row.cells[picked] ?? "";
    // In a sheet, a gap below a name often means "the same". That is not guessed.
    if (name === "" && row.line < lastNamed)
      throw table.fault(`${show(member)} has no set: fill it in, or move the row to the end if no set holds it`, row);
    if (table.absent?.has(row.line)) found.declare(name, member);
    else found.add(name, [member]);
    if (weighing >= 0 && label !== "") found.weights.push({ label, text, row });
  }
  return found;
}

function fromRows(table: Table, { set, listed, asides }: RowsPlan, weighing: number): Found {
  const others = new Set([set, weighing, ...asides]);
  const isMember = (column: number): boolean => !others.has(column);
  const isOneCell =
    listed !== undefined &&
    table.rows.every(({ cells }) =>
      cells.every((cell, column) => cell === "" || column === listed || !isMember(column)),
    );
  const areBracketed = isOneCell && arePrintedLists(table.cells(listed));
  const separator = areBracketed ? /,/ : isOneCell ? separatorOf(table, set, listed) : undefined;
  passOver(table, asides, picksElements(table) ? undefined : set);
  const elements = isOneCell ? { [separator ? "lists of elements" : "elements"]: listed } : {};
  const found = new Found(
    "a set on each row",
    accountOf(table, { ...(set >= 0 && { names: set }), ...elements }, weighing, asides),
  );
  table.rows.forEach((row, i) => {
    const label = set < 0 ? String(i + 1) : (row.cells[set] ?? "");
    if (label === "") throw table.fault("this row's set has no name", row);
    const cells = row.cells.filter((_, column) => isMember(column));
    const members = separator ? cells.flatMap((cell) => itemsOf(cell, separator)) : cells;
    found.add(label, areBracketed ? members.map(bare) : members);
    if (weighing >= 0) found.weights.push({ label, text: row.cells[weighing] ?? "", row });
  });
  return found;
}

function fromTable(given: Table): Found {
  const table = mayBePairs(given) ? withoutIndicator(given, false) : given;
  const { options, rows, header } = table;
  const weighing = table.weightColumn();
  const hasOneColumn = header && widthOf(header) - Number(weighing >= 0) < 2;
  if (hasOneColumn && options.layout !== "lists" && rows.every((row) => widthOf(row) <= header.cells.length))
    throw table.fault("a table of sets needs a column of sets and one of elements, besides any weights", header);
  const plan = planOf(table, weighing);
  if ("element" in plan) return fromPairs(table, plan, weighing);
  if (picksElements(table) && weighing >= 0) throw misplacedWeights(table, table.top);
  return fromRows(table, plan, weighing);
}

function findSets(table: Table): Found {
  const { layout, columns, indicator, delimiter, header, ignoreColumns } = table.options;
  const bareMatrix = ignoreColumns ? undefined : asIncidence(table);
  if (bareMatrix) return fromMatrix(bareMatrix);
  const body = tidied(
    layout === "lists" ? table.with({ options: { ...table.options, header: header ?? false } }) : table,
    false,
  );
  if (body.rows.length === 0) return fromTable(splitHeader(body));
  const grid = gridOf(body.rows);
  if (grid?.length === grid?.[0].cells.length && grid?.every(({ cells }, i) => isZero(cells[i] ?? "")))
    checkMatrixNotDistances(body.with({ header: body.top, rows: grid }), [...grid.keys()]);
  const matrix = asIncidence(body);
  const mayBeHeaded = !grid && !(table.delimiter === BLANKS && body.rows[0].cells.every(isNumber));
  if (matrix ?? layout?.startsWith("matrix") ?? (!columns && !indicator && mayBeHeaded && looksLikeMatrix(body)))
    return fromMatrix(matrix ?? body);
  const [top] = body.rows;
  const isHeaded =
    header ??
    (namesBothSides(top.cells) ||
      top.cells.every((cell) => roleOf(cell) ?? isIndicator(cell)) ||
      body.dropped.length > 0);
  if (table.delimiter === BLANKS && !layout && !delimiter && !columns && !indicator && !isHeaded) refuseWords(table);
  return fromTable(splitHeader(body));
}

export function readSetsTable(table: Table, type: SetsType): SetsProblem {
  const { layout, unweighted } = table.options;
  if (layout === "edges") throw new CoverpackError("invalid-option", `the layout edges is for graphs, not for ${type}`);
  const found = findSets(withoutBraces(table));
  const [spellSet, spellElement] = [spellingFor(new Set(found.sets.keys()), table), spellingFor(found.elements, table)];
  const sets = new Map(Array.from(found.sets, ([name, members]) => [spellSet(name), members.map(spellElement)]));
  const spellPicked = picksElements(table) ? spellElement : spellSet;
  const weights = found.weights.length > 0 && !unweighted && spelledWeights(table, found.weights, spellPicked);
  table.options.onTable?.(
    `${counted(sets.size, "set")} over ${counted(found.elements.size, "element")}: ${found.account}`,
  );
  return { type, sets, elements: Array.from(found.elements, spellElement), ...(weights && { weights }) };
}
