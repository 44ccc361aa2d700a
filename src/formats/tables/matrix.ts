// A matrix with a heading for each row and each column.

import { show } from "../../support/errors.ts";
import { TOTAL, weightColumnOf } from "./header.ts";
import { namesBothSides, roleOf } from "./headings.ts";
import { isNumber, type WeightCell } from "./numbers.ts";
import { faultAt, type Row, type Sheet, widthOf } from "./sheet.ts";

const YES = /^(1([.,]0+)?|x|y|yes|true|\u2713|\u2714)$/i;
const NO = /^(0([.,]0+)?|-|n|no|false|)$/i;
/** A matrix with a few other cells is a matrix with mistakes. */
const SHARE_OF_MARKS = 0.7;

export interface Matrix {
  readonly corner: string;
  /** For each row, the columns that it marks. */
  readonly marks: Map<string, string[]>;
  readonly columns: string[];
  readonly rowWeights: WeightCell[];
  readonly columnWeights: WeightCell[];
}

const isMark = (cell: string): boolean => YES.test(cell) || NO.test(cell);

export function looksLikeMatrix({ rows: [top, ...rows] }: Sheet): boolean {
  if (rows.length === 0 || namesBothSides(top.cells) || widthOf(top) < (top.cells[0] === "" ? 2 : 3)) return false;
  const isHeading = top.cells.map((cell) => cell !== "" && roleOf(cell) !== "weight");
  const cells = rows
    .slice(0, 100)
    .filter((row) => roleOf(row.cells[0]) !== "weight")
    .flatMap((row) => row.cells.filter((_, column) => column > 0 && isHeading[column]));
  if (top.cells[0] === "")
    return cells.filter((cell) => isMark(cell) || isNumber(cell)).length > SHARE_OF_MARKS * cells.length;
  // Gaps also come of rows of different lengths, and x and y are common names.
  const filled = cells.filter((cell) => cell !== "");
  const share = filled.filter((cell) => isMark(cell) && !/^[yn]$/.test(cell)).length / filled.length;
  const repeats = rows.some(
    (row) => row.cells.filter((cell) => YES.test(cell)).length > 1 || row.cells.slice(1).includes("0"),
  );
  return isHeading.slice(1).filter(Boolean).length > 1 && (share === 1 || (share > SHARE_OF_MARKS && repeats));
}

/** Numbers the columns, and the rows too unless they have names. */
function withHeadings(rows: readonly Row[]): Row[] {
  const isNamed = !rows.every(({ cells }) => isMark(cells[0]));
  const named = rows.map(({ line, cells }, i) => ({ line, cells: isNamed ? cells : [String(i + 1), ...cells] }));
  return [{ line: rows[0].line, cells: named[0].cells.map((_, column) => (column ? String(column) : "")) }, ...named];
}

function checkDistinct(
  sheet: Sheet,
  row: Row,
  seen: { has(label: string): boolean },
  label: string,
  kind: string,
): void {
  if (label === "") throw faultAt(sheet, row, `a ${kind} of the matrix has no heading`);
  if (TOTAL.test(label))
    throw faultAt(sheet, row, `the ${kind} ${show(label)} looks like a sum: remove it, or rename it`);
  if (seen.has(label)) throw faultAt(sheet, row, `the matrix has two ${kind}s named ${show(label)}`);
}

/** With `takesNumbers`, any number but 0 is a mark. */
export function readMatrix(sheet: Sheet, takesNumbers: boolean): Matrix {
  const hasHeader = sheet.options.header ?? !sheet.rows[0].cells.slice(1).every((cell) => /^[01]$/.test(cell));
  if (
    !hasHeader &&
    sheet.options.header === undefined &&
    sheet.rows[0].cells[0] !== "" &&
    !roleOf(sheet.rows[0].cells[0])
  )
    throw faultAt(
      sheet,
      sheet.rows[0],
      "this can be read as a matrix with no headings (--layout matrix --no-header), or as sets of the elements 0 and 1 (--layout rows)",
      "ambiguous-format",
    );
  const [header, ...rows] = sheet.options.header === false ? withHeadings(sheet.rows) : sheet.rows;
  const weighing = weightColumnOf({ ...sheet, header });
  const places = [...Array(widthOf(header)).keys()].filter((column) => column > 0 && column !== weighing);
  const columns = new Set<string>();
  for (const column of places) {
    checkDistinct(sheet, header, columns, header.cells[column], "column");
    columns.add(header.cells[column]);
  }
  const matrix: Matrix = {
    corner: header.cells[0],
    marks: new Map(),
    columns: [...columns],
    rowWeights: [],
    columnWeights: [],
  };
  for (const row of rows) {
    const [label] = row.cells;
    if (widthOf(row) > widthOf(header) || row.cells.length < widthOf(header))
      throw faultAt(sheet, row, `this row has ${row.cells.length} cells, but the headings are ${widthOf(header)}`);
    if (roleOf(label) === "weight" && !columns.has(label)) {
      for (const column of places)
        matrix.columnWeights.push({ label: header.cells[column], text: row.cells[column], row });
      continue;
    }
    checkDistinct(sheet, row, matrix.marks, label, "row");
    if (weighing >= 0) matrix.rowWeights.push({ label, text: row.cells[weighing], row });
    const marked = places.filter((column) => {
      const cell = row.cells[column];
      if (isMark(cell)) return YES.test(cell);
      if (takesNumbers && isNumber(cell)) return /[1-9]/.test(cell.split(/e/i)[0]);
      throw faultAt(
        sheet,
        row,
        `the cell of ${show(label)} and ${show(header.cells[column])} must be 0 or 1, not ${show(cell)}`,
      );
    });
    matrix.marks.set(
      label,
      marked.map((column) => header.cells[column]),
    );
  }
  return matrix;
}
