// A side table gives numbers to labels that the problem already has: weights, the elements' needs, or groups.

import type { Label } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import type { Reporter } from "../reporter.ts";
import { isNumber } from "../tables/cells.ts";
import { isSumOf } from "../tables/sums.ts";
import { cellsOf, filledCount, type Row, type Table } from "../tables/table.ts";
import { readWeightCells } from "../tables/weights.ts";
import { type LabelMatcher, SUM } from "./cells.ts";
import { isQuantity, type Kind, type Layout, layoutOf } from "./layout.ts";

export interface Entry {
  readonly row: Row;
  /** The label as the table spells it. */
  readonly text: string;
  /** Undefined if the problem has none like it. */
  readonly label: Label | undefined;
}

export interface SideTable<Field extends string> extends Layout<Field> {
  readonly entries: readonly Entry[];
}

/** Unlike a label: a sentence, or a line of signs. */
const PROSE = /: | \S+ \S+ |^[-=_*`]+$/;

const andMore = ({ length }: readonly unknown[]): string => (length > 1 ? `, and ${length - 1} more likewise` : "");

/** The rows but for sums, units and notes at the foot. With `mayBeNew`, a lone word may be a label that the problem lacks. */
function withoutSums({ table, naming }: Layout<string>, matcher: LabelMatcher, mayBeNew: boolean): Row[] {
  const { rows } = table;
  const isKnown = rows.map(({ cells }) => matcher.find(cells[naming]) >= 0);
  const lastKnown = isKnown.lastIndexOf(true);
  const saysSum = (cell: string): boolean => (mayBeNew ? [cell] : cell.split(" ")).some((word) => SUM.test(word));
  const addsUp = ({ cells }: Row): boolean =>
    cells.some(isNumber) &&
    cells.every((cell, column) => !isNumber(cell) || isSumOf(cell, cellsOf(rows.slice(0, -1), column)));
  // "Total demand" may be a new label, unless it is last and its numbers bear it out.
  const isTotal = (row: Row, text: string): boolean =>
    row === rows.at(-1) && text.split(" ").some((word) => SUM.test(word)) && addsUp(row);
  const passed: Row[] = [];
  const isAside = (row: Row, isAtFoot: boolean): boolean => {
    const text = row.cells[naming];
    const isNote = isAtFoot && filledCount(row) === 1;
    if (text)
      return saysSum(text) || isTotal(row, text) || (isNote && (!mayBeNew || passed.length > 0 || PROSE.test(text)));
    const areUnits = row === rows[0] && !row.cells.some(isQuantity);
    return (
      isNote || areUnits || row.cells.some(saysSum) || (isAtFoot && row.cells.every((cell) => !cell || isNumber(cell)))
    );
  };
  const kept: Row[] = [];
  rows.forEach((row, i) => (!isKnown[i] && isAside(row, i > lastKnown && lastKnown >= 0) ? passed : kept).push(row));
  if (passed.length > 0) {
    const [{ line, cells }] = passed;
    const what = `line ${line}, ${show(cells.filter(Boolean).join(" "))}, is passed over as a sum or a note`;
    table.warn(what + andMore(passed));
  }
  return kept;
}

/** Where the problem has both `leased` and `LEASED`, a limit on just one of them is most likely a slip. */
function warnOfTwin(named: ReadonlySet<number>, matcher: LabelMatcher, reporter: Reporter): void {
  const { labels } = matcher;
  if (labels.first !== undefined || named.size === labels.count) return;
  for (const alike of matcher.byForm.values()) {
    const [own, twin] = [true, false].map((isNamed) => alike.find((index) => named.has(index) === isNamed));
    if (own !== undefined && twin !== undefined)
      return reporter.warn(`${show(labels.at(own))} is named, but the problem also has ${show(labels.at(twin))}`);
  }
}

/** Each text's label, with a word on any that is spelt another way. */
export function labelsOf(
  texts: readonly string[],
  lineOf: (place: number) => number | undefined,
  matcher: LabelMatcher,
  reporter: Reporter,
  mayBeNew = false,
): (Label | undefined)[] {
  const { labels } = matcher;
  const exact = texts.map((text) => matcher.exact(text));
  const named = new Set(exact.filter((index) => index >= 0));
  const respelt: string[] = [];
  const found = texts.map((text, i) => {
    if (exact[i] >= 0) return labels.at(exact[i]);
    const [index, twin] = text === "" ? [] : matcher.alike(text);
    // A table that has both spellings means two things by them.
    if (index === undefined || (mayBeNew && named.has(index))) return undefined;
    if (twin !== undefined) {
      const message = `${show(text)} may be ${show(labels.at(index))} or ${show(labels.at(twin))}`;
      throw reporter.fault(message, lineOf(i), "unknown-label", text);
    }
    respelt.push(respelt[0] ?? `${show(text)} is read as ${show(labels.at(index))}`);
    return labels.at(index);
  });
  if (respelt.length > 0) reporter.warn(respelt[0] + andMore(respelt));
  warnOfTwin(named, matcher, reporter);
  return found;
}

export function readSideTable<Field extends string>(
  table: Table,
  kind: Kind<Field>,
  matcher: LabelMatcher,
  mayBeNew = false,
): SideTable<Field> {
  const layout = layoutOf(table, kind, matcher);
  const rows = withoutSums(layout, matcher, mayBeNew);
  const texts = rows.map(({ cells }) => cells[layout.naming] ?? "");
  const labels = labelsOf(texts, (i) => rows[i].line, matcher, table, mayBeNew);
  return { ...layout, entries: rows.map((row, i) => ({ row, text: texts[i], label: labels[i] })) };
}

export function unknownLabel(table: Table, { row, text }: Entry, { labels }: LabelMatcher, where: string): Error {
  if (text === "") return table.fault(`this row names no ${labels.noun}; if it is a sum, call it Total`, row);
  return table.fault(labels.faultOf(text, where).message, row, "unknown-label", text);
}

export type Keyed = readonly (readonly [key: string, row: Row])[];

/** The numbers of a field, by each row's key. An empty cell says nothing, and nor does a column that is missing. */
export function numbersBy(
  { table, columns }: Layout<string>,
  keyed: Keyed,
  what: string,
  infinite?: RegExp,
): Map<string, number> {
  const column = columns.get(what) ?? -1;
  const cells = keyed.map(([label, row]) => ({ label, text: row.cells[column] ?? "", row })).filter(({ text }) => text);
  const finite = cells.filter(({ text }) => !infinite?.test(text));
  const numbers = readWeightCells(table, finite, what);
  for (const { label, row } of cells.filter(({ text }) => infinite?.test(text))) {
    if (Number.isFinite(numbers.get(label)))
      throw table.fault(`${show(label)} has no ${what} here, but ${numbers.get(label)} in another row`, row);
    numbers.set(label, Infinity);
  }
  return numbers;
}
