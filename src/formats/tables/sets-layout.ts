// Whether a table's rows are pairs of a set and an element, or whole sets, and which columns hold them.

import { isAmount, isEntry, isMark } from "./cells.ts";
import { checkMatrixNotDistances } from "./distances.ts";
import { isRemark, isSeries } from "./headings.ts";
import { likenessToLabels, namesAmong, seriesAmong, sharingAmong } from "./kinds.ts";
import { checkNotLists, listColumnOf } from "./listed.ts";
import { pairingsOf } from "./pairings.ts";
import { checkBareRows, doubtAbout } from "./sets-doubts.ts";
import { apartFrom, picksElements, type Table, widthOf } from "./table.ts";

export interface PairsPlan {
  readonly set: number;
  readonly element: number;
}

/** Any column that is not named here has elements. */
export interface RowsPlan {
  readonly set: number;
  readonly listed: number | undefined;
  readonly asides: readonly number[];
}

/** By how much a pairing's score may fall short of the best, for it to be read. */
const SURE = 0.5;

/** Whether a column beside the first two can be an indicator, and not just a further element. */
export function mayBePairs(table: Table): boolean {
  const { header, options, rows } = table;
  if (options.layout) return options.layout === "pairs";
  if (options.columns || options.indicator !== undefined) return true;
  if (!header)
    return (
      rows.every(({ cells }) => cells.length === 3 && isEntry(cells[2])) &&
      table.repeats(0) &&
      table.cells(2).some(isMark)
    );
  const listed = listColumnOf(table);
  const holdsMarks = listed !== undefined && listed > 1 && table.cells(listed).every(isMark);
  return (
    (listed === undefined || holdsMarks) &&
    !isSeries(header.cells.slice(Math.max(1, widthOf(header) - 2), widthOf(header)))
  );
}

function rowsPlan(table: Table, others: readonly number[]): RowsPlan {
  const { header, options } = table;
  const listed = listColumnOf(table);
  const series = new Set(header && listed === undefined ? seriesAmong(table, others) : []);
  const rest = others.filter(
    (column) => column !== listed && !series.has(column) && !(column > (listed ?? Infinity) && !table.heading(column)),
  );
  const hasChoice = header && rest.length > 0 && rest.length < others.length;
  const told = options.layout === "lists" ? -1 : options.columns && table.find(options.columns[0]);
  const set =
    told ??
    (hasChoice
      ? namesAmong(table, rest)
      : (table.columnsWith("set")[0] ??
        (header && others.find((column) => likenessToLabels(table, column) > -8)) ??
        others[0] ??
        0));
  const hasLabels = series.size > 0 || rest.some((column) => column !== set && !table.holdsNumbers(column));
  const isAside = (column: number): boolean =>
    listed !== undefined || isRemark(table.heading(column)) || (hasLabels && table.holdsNumbers(column));
  return { set, listed, asides: header ? apartFrom(rest, [set]).filter(isAside) : [] };
}

/** The pair that the headings and their order give, unless the cells speak for another. */
function pairsPlan(table: Table, others: readonly number[], labels: readonly number[]): PairsPlan {
  const [[headedSet], [headedElement]] = [table.columnsWith("set"), table.columnsWith("element")];
  const set = headedSet ?? labels.find((column) => column !== headedElement) ?? 0;
  const element = headedElement ?? labels.find((column) => column !== set) ?? 1;
  const pairings =
    (headedSet === undefined || headedElement === undefined) && table.rows.length > 1 ? pairingsOf(table, others) : [];
  const own = pairings.find((pairing) => pairing.set === set && pairing.element === element);
  const isTold = table.options.layout && !table.options.isTrial;
  if (own && !isTold && own.score < pairings[0].score - SURE) throw doubtAbout(table, others, pairings);
  return { set, element };
}

/** Without remarks, and a column that counts the rows, as long as two are left. */
function labelsAmong(table: Table, others: readonly number[]): readonly number[] {
  const plain = others.filter(
    (column) => !isRemark(table.heading(column)) && (table.heading(column) !== "" || table.cells(column).some(Boolean)),
  );
  const named = plain.filter((column) => !table.countsRows(column));
  if (!table.header || plain.length < 2) return others;
  // Under "id, first, second", the ids may name sets of two elements.
  const mayBeElements =
    named.length === 2 &&
    (seriesAmong(table, named).length > 0 ||
      (sharingAmong(table, named).length > 0 && !table.holdsNumbers(named[0]) && !table.columnsWith("element").length));
  return named.length < 2 || mayBeElements ? plain : named;
}

export function planOf(table: Table, weighing: number): PairsPlan | RowsPlan {
  const { header, options, rows } = table;
  const others = table.commonColumns(weighing);
  const { layout, columns } = options;
  if (columns && (layout ?? "pairs") === "pairs")
    return { set: table.find(columns[0]), element: table.find(columns[1]) };
  const labels = labelsAmong(table, others);
  const hasElement = table.columnsWith("element").length === 1;
  if (layout === "pairs" || (table.absent && !layout && (labels.length === 2 || hasElement)))
    return pairsPlan(table, others, labels);
  if (table.absent && !layout) throw doubtAbout(table, others, pairingsOf(table, others));
  if (!header) {
    checkBareRows(table);
    const arePairs = others.length === 2 && rows.every((row) => widthOf(row) <= widthOf(rows[0]));
    if (arePairs && !layout) checkNotLists(table, others[0], others[1]);
    return arePairs && layout !== "lists" && weighing >= 0 && (!layout || picksElements(table))
      ? pairsPlan(table, others, others)
      : rowsPlan(table, others);
  }
  const asRows = rowsPlan(table, others);
  if (layout || asRows.listed !== undefined) return asRows;
  const members = apartFrom(others, [asRows.set, ...asRows.asides]);
  const areSeries = members.length > 1 && members.every((column) => /^$|\d$/.test(table.heading(column)));
  if (labels.length === 2 && rows.every((row) => widthOf(row) <= header.cells.length))
    return pairsPlan(table, others, labels);
  if (hasElement && !areSeries) return pairsPlan(table, others, labels);
  if (others.length > 2 && !areSeries) throw doubtAbout(table, others, pairingsOf(table, others));
  // Numbered elements have no fractions, and are not headed as places are.
  if (
    members.some((column) => table.cells(column).some(isAmount)) ||
    /^(client|customer)/i.test(table.heading(members[0]))
  )
    checkMatrixNotDistances(table, members);
  return asRows;
}
