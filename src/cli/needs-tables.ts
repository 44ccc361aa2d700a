// Two more tables for a problem: what each element needs, and groups of labels with their limits.

import { finderOf, labelReaderOf } from "../formats/contents/label-finder.ts";
import { type ReadOptions, warn } from "../formats/options.ts";
import { isNumber, readWeightCells } from "../formats/tables/numbers.ts";
import { faultAt, readSheet, type Row, type Sheet, widthOf } from "../formats/tables/sheet.ts";
import { toBytes, toText } from "../formats/text/encoding.ts";
import { spellingOf } from "../formats/text/labels.ts";
import type { Labels } from "../problems/labels.ts";
import { coveredOf, type Model } from "../problems/model.ts";
import type { Label, LinearConstraint } from "../problems/types.ts";
import { show } from "../support/errors.ts";

const ELEMENT_HEADINGS = {
  demands: /^demands?$/i,
  values: /^values?$/i,
  penalties: /^penalt(y|ies)$/i,
  capacities: /^capacit(y|ies)$/i,
};
const LIMIT_HEADINGS = { atMost: /^(limits?|at.?most|max(imum)?)$/i, atLeast: /^(at.?least|min(imum)?)$/i };
const GROUP_HEADING = /^groups?$/i;

function sheetIn(contents: Uint8Array | string, options: ReadOptions): Sheet {
  const sheet = readSheet(toText(toBytes(contents, options), options), options);
  if (sheet.rows.length === 0) throw faultAt(sheet, { line: 1 }, "the file is empty");
  const wide = sheet.rows.find((row) => widthOf(row) > sheet.rows[0].cells.length);
  if (wide)
    throw faultAt(sheet, wide, `this row has ${widthOf(wide)} cells, but the first has ${sheet.rows[0].cells.length}`);
  return sheet;
}

/** The column of each field whose heading is there. */
function columnsIn(sheet: Sheet, headings: Readonly<Record<string, RegExp>>): [field: string, column: number][] {
  const [header] = sheet.rows;
  return Object.entries(headings).flatMap(([field, heading]) => {
    const columns = [...header.cells.keys()].filter((column) => heading.test(header.cells[column]));
    if (columns.length > 1) throw faultAt(sheet, header, `two columns have the ${field}: keep one`, "ambiguous-format");
    return columns.map((column): [string, number] => [field, column]);
  });
}

/** Of the columns that are not `used`, the one in which most cells are labels. The others are passed over. */
function labelColumn(sheet: Sheet, used: readonly number[], labels: Labels): number {
  const [header, ...rows] = sheet.rows;
  const find = finderOf(labels);
  const known = (column: number): number => rows.filter(({ cells }) => find(cells[column]) >= 0).length;
  const columns = [...Array(widthOf(header)).keys()].filter((column) => !used.includes(column));
  const [best, ...others] = columns.sort((a, b) => known(b) - known(a));
  if (best === undefined) throw faultAt(sheet, header, `one column must name the ${labels.noun}`);
  if (others.length > 0 && known(others[0]) === known(best) && rows.length > 0) {
    const choices = [best, others[0]].map((column) => show(header.cells[column])).join(" or ");
    throw faultAt(
      sheet,
      header,
      `the labels can be read from ${choices}: keep one of these columns`,
      "ambiguous-format",
    );
  }
  for (const column of others) warn(sheet.options, `the column ${show(header.cells[column])} is passed over`);
  return best;
}

/** The numbers of one column, by the text of another. An empty cell says nothing. */
function numbersBy(
  sheet: Sheet,
  rows: readonly Row[],
  keys: number,
  column: number,
  what: string,
): Map<string, number> {
  const cells = rows.map((row) => ({ label: row.cells[keys] ?? "", text: row.cells[column] ?? "", row }));
  return readWeightCells(
    sheet,
    cells.filter(({ text }) => text !== ""),
    what,
  );
}

/** The fields of a problem that the table of `--elements` gives. */
export function elementFields(
  contents: Uint8Array | string,
  model: Model,
  options: ReadOptions,
): Record<string, unknown> {
  const sheet = sheetIn(contents, options);
  const [header, ...rows] = sheet.rows;
  const columns = columnsIn(sheet, ELEMENT_HEADINGS);
  if (columns.length === 0)
    throw faultAt(
      sheet,
      header,
      "the first row must be headings: the element, and its demand, value, penalty or capacity",
    );
  const labels = coveredOf(model);
  const naming = labelColumn(
    sheet,
    columns.map(([, column]) => column),
    labels,
  );

  // An element that no set holds is still a part of the problem: it has a value, or makes a cover impossible.
  const find = finderOf(labels);
  const mayGrow = model.shape === "sets" && labels === model.elements && labels.first === undefined;
  const texts = rows.map(({ cells }) => cells[naming] ?? "");
  const added = new Set(texts.filter((text) => mayGrow && text !== "" && find(text) < 0));
  if (added.size > 0) warn(options, `no set holds ${added.size} of these elements, such as ${show([...added][0])}`);
  const known = labelReaderOf(labels, "the table", options.file);
  const spell = added.size > 0 && labels.all().every((label) => typeof label === "number") ? spellingOf(added) : String;
  const spelt = new Map(texts.map((text, i) => [text, added.has(text) ? spell(text) : known(text, rows[i].line)]));
  const fields = columns.map(([field, column]): [string, unknown] => {
    const numbers = numbersBy(sheet, rows, naming, column, header.cells[column]);
    return [field, new Map(Array.from(numbers, ([text, number]) => [spelt.get(text), number]))];
  });
  const elements = added.size > 0 && { elements: [...labels.all(), ...Array.from(added, (text) => spell(text))] };
  return { ...Object.fromEntries(fields), ...elements };
}

/** A constraint for each group in the table of `--groups`. */
export function groupConstraints(
  contents: Uint8Array | string,
  { variables }: Model,
  options: ReadOptions,
): LinearConstraint[] {
  const sheet = sheetIn(contents, options);
  const [first] = sheet.rows;
  const hasHeader = !isNumber(first.cells[2]) && finderOf(variables)(first.cells[0]) < 0;
  const rows = sheet.rows.slice(Number(hasHeader));
  const named = hasHeader ? columnsIn(sheet, LIMIT_HEADINGS) : [];
  const grouping = hasHeader ? first.cells.findIndex((cell) => GROUP_HEADING.test(cell)) : -1;
  const isByHeadings = named.length > 0 && grouping >= 0;
  if (!isByHeadings && (first.cells.length !== 3 || named.some(([, column]) => column !== 2) || grouping === 0))
    throw faultAt(
      sheet,
      first,
      "the columns must be a label, its group and the group's limit, or have the headings group and limit",
    );
  const bounds = named.length > 0 ? named : [["atMost", 2] as const];
  const group = isByHeadings ? grouping : 1;
  const naming = isByHeadings ? labelColumn(sheet, [group, ...bounds.map(([, column]) => column)], variables) : 0;

  const known = labelReaderOf(variables, "the table", options.file);
  const limits = bounds.map(([field, column]) => [field, numbersBy(sheet, rows, group, column, "limit")] as const);
  const groups = new Map<string, Label[]>();
  for (const row of rows) {
    const [label, name = ""] = [known(row.cells[naming] ?? "", row.line), row.cells[group]];
    const isLimited = limits.some(([, numbers]) => numbers.has(name));
    if (isLimited === (name === ""))
      throw faultAt(sheet, row, isLimited ? "a limit needs a group" : `the group ${show(name)} has no limit`);
    if (name !== "") (groups.get(name) ?? groups.set(name, []).get(name))?.push(label);
  }
  return Array.from(groups, ([name, labels]) => ({
    name,
    labels,
    ...Object.fromEntries(limits.map(([field, numbers]) => [field, numbers.get(name)])),
  }));
}
