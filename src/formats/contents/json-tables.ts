// Tables that were saved as JSON. Their rows or columns would pass for sets, or for lists of neighbours.

import { CoverpackError, show } from "../../support/errors.ts";
import { type Fields, isRecord } from "../../support/guards.ts";
import { namesBothSides, namesKind, namesNoSet } from "../tables/headings.ts";

function refuse(what: string, advice: string): never {
  throw new CoverpackError("ambiguous-format", `${what}: ${advice}`);
}

const AS_CSV = "save the table as CSV";
const isBit = (cell: unknown): boolean =>
  cell === 0 || cell === 1 || cell === "0" || cell === "1" || typeof cell === "boolean";
const hasRepeat = (cells: readonly unknown[]): boolean => new Set(cells).size < cells.length;

/** Lists of one length under headings. A set would repeat no element, and a graph would name some of its keys again. */
function areColumns(data: Fields): boolean {
  const headings = Object.keys(data);
  const columns = Object.values(data).map((column) => (isRecord(column) ? Object.values(column) : column));
  const [first] = columns;
  const isColumn = (column: unknown): column is unknown[] =>
    Array.isArray(column) && column.length === (first as unknown[]).length;
  if (headings.length < 2 || !Array.isArray(first) || !columns.every(isColumn)) return false;
  if (columns.some((column) => column.some((cell) => typeof cell === "string" && Object.hasOwn(data, cell))))
    return false;
  const areLabels = (column: readonly unknown[]): boolean =>
    hasRepeat(column) && column.every((cell) => typeof cell === "string");
  return namesBothSides(headings) || columns.some(areLabels) || (headings.every(namesKind) && columns.some(hasRepeat));
}

/** Records with the same fields, which are headings or hold labels, and so are no neighbours. */
function areRecords(data: Fields): boolean {
  const rows = Object.values(data);
  if (!rows.every(isRecord)) return false;
  const fields = Object.keys(rows[0]);
  const shape = fields.join();
  if (fields.length < 2 || fields.some((field) => Object.hasOwn(data, field))) return false;
  const holdsText = Object.values(rows[0]).some((cell) => typeof cell === "string");
  return (holdsText || fields.every(namesKind)) && rows.every((row) => Object.keys(row).join() === shape);
}

/** For an object whose keys are to be the names of sets or of vertices. */
export function checkNotFrame(data: Fields, holdsSets: boolean): void {
  const keys = Object.keys(data);
  if (Array.isArray(data.data) && (Array.isArray(data.columns) || isRecord(data.schema)))
    refuse("this is a data frame", AS_CSV);
  if (areColumns(data)) refuse(`${show(keys[0])} and ${show(keys[1])} look like a table's columns`, AS_CSV);
  if (areRecords(data)) refuse(`${show(keys[0])} looks like a table's row`, AS_CSV);
  const aside = holdsSets && keys.find(namesNoSet);
  if (aside)
    refuse(`${show(aside)} does not look like a set`, 'put the sets under "sets", beside any "elements" and "weights"');
}

/** For lists that are to be sets. A matrix of plain numbers has been told from them already. */
export function checkNotMatrixWithText(lists: readonly unknown[]): void {
  const rows = lists.filter((list) => Array.isArray(list)) as unknown[][];
  if (rows.length < 2 || rows.some((row) => row.length !== rows[0].length)) return;
  // The first row may be headings, and the first column names.
  const body = rows.slice(1).map((row) => (isBit(row[0]) ? row : row.slice(1)));
  if (body.every((row) => row.every(isBit)) && body.some(hasRepeat) && rows[0].length > 2)
    refuse("these look like the rows of a matrix, with names or in quotes", AS_CSV);
}
