// Ranks the ways to take one column of a table for its sets, and one for their elements.

import { possibleWeights } from "./account.ts";
import { sideOf } from "./headings.ts";
import { likenessToLabels } from "./kinds.ts";
import { mayBeLists } from "./listed.ts";
import { apartFrom, picksElements, rankedBy, type Table } from "./table.ts";

const MOST_COLUMNS = 12;
const MOST_ROWS = 1000;

export interface Pairing {
  readonly set: number;
  readonly element: number;
  /** Only its difference from that of another pairing means something. */
  readonly score: number;
}

/** The likeliest first. None goes against the headings "set" and "element". */
export function pairingsOf(whole: Table, others: readonly number[]): Pairing[] {
  const table = whole.with({ rows: whole.rows.slice(0, MOST_ROWS) });
  const { rows, header, options } = table;
  const weighing = table.weightColumn();
  const likeness = new Map(others.slice(0, 100).map((column) => [column, likenessToLabels(table, column)]));
  const columns = rankedBy([...likeness.keys()], (column) => likeness.get(column) ?? 0).slice(0, MOST_COLUMNS);
  const lists = new Set(columns.filter((column) => mayBeLists(table, column)));
  // A task is covered by workers, but in a packing it may be the set that takes them up.
  const isCover = !/packing|hitting/.test(options.type ?? "");

  function scoreOf(set: number, element: number): number {
    const picked = picksElements(table) ? element : set;
    const rest = apartFrom(columns, [set, element]);
    const isWeighed = weighing >= 0 ? table.settles(picked, weighing) : possibleWeights(table, rest, picked).length > 0;
    const varies = weighing < 0 || new Set(table.cells(weighing)).size > 1;
    const sides = isCover ? sideOf(header?.cells[set]) - sideOf(header?.cells[element]) : 0;
    const pairs = new Set(rows.map(({ cells }) => `${cells[set]}\0${cells[element]}`));
    return (
      (likeness.get(set) ?? 0) +
      (likeness.get(element) ?? 0) +
      // The sets usually come first.
      Number(set < element) -
      (set + element) / 100 +
      (Math.abs(sides) === 2 ? sides : sides / 5) +
      // The same weight on each of a set's rows is no chance.
      (isWeighed ? 2 + 5 * Number(varies && table.repeats(picked)) : 0) -
      // A pair is listed once, a set has several elements, and an element is in several sets.
      (pairs.size < rows.length ? 2 + 4 * (1 - pairs.size / rows.length) : 0) -
      (lists.has(element) && !table.repeats(set)
        ? -4
        : 2 * Number(table.settles(set, element)) + Number(table.settles(element, set))) -
      4 * Number(lists.has(set))
    );
  }

  const [sets, elements] = (["set", "element"] as const).map((role) => {
    const headed = table.columnsWith(role);
    return headed.length > 0 ? headed.slice(0, MOST_COLUMNS) : columns;
  });
  return sets
    .flatMap((set) => apartFrom(elements, [set]).map((element) => ({ set, element, score: scoreOf(set, element) })))
    .sort((a, b) => b.score - a.score);
}
