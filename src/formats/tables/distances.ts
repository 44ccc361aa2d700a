// A table of distances has a number for every pair. As sets, each would hold everything, and as a graph, all would be joined.

import { isMark, isNumber, isZero } from "./cells.ts";
import { identifies, isCounter, isDistance, isIndicator, isTime } from "./headings.ts";
import { cellsOf, type Row, type Table } from "./table.ts";

/** Smaller tables have every pair by chance. */
const FEWEST_PAIRS = 6;

function refuse(table: Table, reason: string, wayOut: string): never {
  const message = `${reason}, so this looks like a table of distances or of costs by pair, which is not read: keep only the pairs that are within reach, and then ${wayOut}`;
  throw table.fault(message, table.top, "unknown-format");
}

/** For a table with a pair on each of these rows. `isWhole` says that no pair is missing. */
export function checkPairsNotDistances(
  table: Table,
  pair: readonly number[],
  isWhole: () => boolean,
  isGraph: boolean,
): void {
  const { rows } = table;
  if (rows.length < FEWEST_PAIRS) return;
  const isSelf = ({ cells }: Row): boolean => cells[pair[0]] === cells[pair[1]];
  const isDense = (): boolean =>
    4 * rows.length > 3 * pair.reduce((count, column) => count * new Set(cellsOf(rows, column)).size, 1);
  const columns = table.commonColumns();
  for (const column of columns) {
    const heading = table.header?.cells[column] ?? "numbers";
    const isNamed = isDistance(heading);
    if (pair.includes(column) || [isIndicator, isCounter, identifies].some((is) => is(heading))) continue;
    if (isGraph && !isNamed) continue;
    if (!table.holdsNumbers(column) || table.cells(column).every(isMark)) continue;
    if (pair.some((key) => table.settles(key, column))) continue;
    const zeros = rows.filter(({ cells }) => isZero(cells[column] ?? ""));
    const isFar = isNamed
      ? isWhole() || (!isGraph && (zeros.length > 0 || isDense()))
      : columns.length <= 4 && (isTime(heading) || (zeros.every(isSelf) && zeros.length !== 1)) && isWhole();
    if (isFar)
      refuse(table, `${table.nameOf(column)} has a number for each pair`, `give ${table.ignoreFlag([column])}`);
  }
}

/** For a table with a name on each row, and `entries` under the names of other things. */
export function checkMatrixNotDistances(table: Table, entries: readonly number[]): void {
  const { rows } = table;
  if (table.options.layout || rows.length < 2 || rows.length * entries.length < FEWEST_PAIRS) return;
  const isSquare = rows.length === entries.length && rows.length > 2;
  const isFar = ({ cells }: Row, row: number): boolean =>
    entries.every((column, i) => (isSquare && i === row) || (isNumber(cells[column]) && !isZero(cells[column])));
  if (rows.every(isFar) && !rows.every(({ cells }) => entries.every((column) => isMark(cells[column] ?? ""))))
    refuse(table, "every row has a number for every column", "give --layout matrix, with 0 for the others");
}
