// A matrix with a heading for each column.

import { show } from "../../support/errors.ts";
import { accountOf } from "./account.ts";
import { isBit, isEntry, isNo } from "./cells.ts";
import { checkMatrixNotDistances } from "./distances.ts";
import { numbered } from "./grid.ts";
import { roleOf, TOTAL } from "./headings.ts";
import { bodyOf, matrixColumnsOf } from "./matrix-columns.ts";
import { checkNoMeasures, notBinary } from "./measures.ts";
import { type Headed, type Row, type Table, widthOf } from "./table.ts";
import type { WeightCell } from "./weights.ts";

export interface Matrix {
  /** The heading of the rows' names. */
  readonly corner: string;
  /** For each row, the columns in which it is not 0. */
  readonly marks: Map<string, string[]>;
  readonly columns: string[];
  readonly rowWeights: WeightCell[];
  readonly columnWeights: WeightCell[];
  /** Where its weights are from, and what is ignored. */
  readonly account: string;
}

function checkDistinct(
  table: Table,
  row: Row,
  seen: { has(label: string): boolean },
  label: string,
  kind: string,
): void {
  if (label === "") throw table.fault(`a ${kind} of the matrix has no heading`, row);
  if (TOTAL.test(label)) throw table.fault(`the ${kind} ${show(label)} looks like a sum: remove it, or rename it`, row);
  if (seen.has(label)) throw table.fault(`the matrix has two ${kind}s named ${show(label)}`, row);
}

/** The margins of pandas' crosstab. One row or column alone may well have that name. */
function checkNoMargins(table: Headed, names: number): void {
  const last = table.rows.at(-1);
  if (last?.cells[names] === "All" && table.header.cells[widthOf(table.header) - 1] === "All")
    throw table.fault('the row and the column "All" look like sums: remove them, or rename them', last);
}

function asHeaded(table: Table): Headed {
  const [top] = table.rows;
  const { header, layout } = table.options;
  const mayBeData = top.cells.slice(1, widthOf(top)).every(isBit) && top.cells[0] !== "" && !roleOf(top.cells[0]);
  if (mayBeData && header === undefined && !layout)
    throw table.doubt("this", [
      "a matrix with no headings (--layout matrix)",
      "sets of the elements 0 and 1 (--layout rows)",
    ]);
  return ((header ?? !mayBeData) ? table : numbered(table, table.rows, true)).headed();
}

/** In a graph's matrix, any number but 0 is an edge. In one of sets, a column of numbers may be something else. */
export function readMatrix(given: Table, isGraph: boolean): Matrix {
  const table = asHeaded(given);
  const { header, options } = table;
  const weighing = table.weightColumn();
  const { names, entries, remarks } = matrixColumnsOf(table, weighing);
  if (entries.length === 0) throw table.fault("the matrix has no column of 0 and 1");
  checkNoMargins(table, names);
  if (remarks.length > 0)
    table.warn(
      `${table.nameOf(remarks)} of the matrix ${remarks.length > 1 ? "have words, and are" : "has words, and is"} ignored`,
    );
  const columns = new Set<string>();
  for (const column of entries) {
    checkDistinct(table, header, columns, header.cells[column], "column");
    columns.add(header.cells[column]);
  }
  const matrix: Matrix = {
    corner: header.cells[names] ?? "",
    marks: new Map(),
    columns: [...columns],
    rowWeights: [],
    columnWeights: [],
    account: accountOf(table, {}, weighing, remarks),
  };
  for (const row of table.rows) {
    const label = row.cells[names] ?? String(matrix.marks.size + 1);
    if (widthOf(row) > widthOf(header) || row.cells.length <= Math.max(names, weighing, entries[entries.length - 1]))
      throw table.fault(`this row has ${row.cells.length} cells, but the headings are ${widthOf(header)}`, row);
    if (roleOf(label) === "weight" && !columns.has(label)) {
      for (const column of entries)
        matrix.columnWeights.push({ label: header.cells[column], text: row.cells[column], row });
      continue;
    }
    checkDistinct(table, row, matrix.marks, label, "row");
    if (weighing >= 0) matrix.rowWeights.push({ label, text: row.cells[weighing], row });
    const odd = entries.find((column) => !isEntry(row.cells[column]));
    if (odd !== undefined) throw table.fault(notBinary(label, header.cells[odd], show(row.cells[odd])), row);
    const marked = entries.filter((column) => !isNo(row.cells[column])).map((column) => header.cells[column]);
    matrix.marks.set(label, marked);
  }
  const body = table.with({ rows: bodyOf(table.rows) });
  // To the other graph problems, a complete graph with weights on its edges is only that.
  if (!isGraph || (options.type === "dominating-set" && entries.length > 3)) checkMatrixNotDistances(body, entries);
  if (!isGraph && checkNoMeasures(body, { names, entries, remarks }) && !options.layout)
    table.warn("the matrix has counts, and any but 0 is read as 1");
  return matrix;
}
