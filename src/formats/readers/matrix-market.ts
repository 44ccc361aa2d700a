import type { Problem } from "../../problems/forms.ts";
import { isGraphType } from "../../problems/table.ts";
import { show } from "../../support/errors.ts";
import type { IntList } from "../../support/int-list.ts";
import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import { checkDiagonal, checkSymmetric } from "../contents/conventions.ts";
import { columnsOf, type MatrixContents, numberedGraph, numberedSets } from "../contents/numbered.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import type { Scanner } from "../text/scanner.ts";

const BANNER = /^[%#]+matrixmarket matrix (coordinate|array) (\S+) (general|symmetric|skew-symmetric|hermitian)$/;

/** The numbers in one entry. SciPy and others add kinds of number to the standard's. */
function valuesEach(field = ""): number | undefined {
  if (field === "pattern") return 0;
  return field === "complex" ? 2 : /^(unsigned-)?(integer|real|double|float|long|int)$/.test(field) ? 1 : undefined;
}

function isNonZero(scanner: Scanner, values: number): boolean {
  let found = values === 0;
  for (let i = 0; i < values; i++) found = scanner.weight() !== 0 || found;
  scanner.endLine();
  return found;
}

function readCoordinates(scanner: Scanner, rows: number, columns: number, values: number): IntList {
  const count = scanner.size("entries", MOST_ENTRIES);
  scanner.endLine();
  const pairs = scanner.listFor(2 * count);
  for (let entry = 0; scanner.seekEntry(entry, count, "entries"); entry++) {
    scanner.indices(pairs, 1, "row", rows);
    scanner.indices(pairs, 1, "column", columns);
    if (!isNonZero(scanner, values)) pairs.length -= 2;
  }
  scanner.expectEnd(count, "entries");
  return pairs;
}

/** Column after column; of a symmetric matrix, the lower triangle. */
function readArray(scanner: Scanner, rows: number, columns: number, values: number, symmetry: string): IntList {
  scanner.endLine();
  const pairs = scanner.listFor(0);
  for (let column = 1; column <= columns; column++) {
    const first = symmetry === "general" ? 1 : column + Number(symmetry === "skew-symmetric");
    for (let row = first; row <= rows; row++) {
      if (!scanner.seekWord()) throw scanner.cutShort(column - 1, columns, "columns");
      if (!isNonZero(scanner, Math.max(1, values))) continue;
      pairs.push(row);
      pairs.push(column);
    }
  }
  scanner.expectEnd(columns, "columns");
  return pairs;
}

function asGraph({ rows, columns, pairs, isSymmetric }: MatrixContents, source: Source): Problem {
  if (rows !== columns) throw source.fault(`a graph's matrix is square, not ${rows} by ${columns}`);
  let loops = 0;
  for (let i = 0; i < pairs.length; i += 2) if (pairs[i] === pairs[i + 1]) loops++;
  checkDiagonal(loops, rows, source);
  const listed = (): number[][] => Array.from({ length: pairs.length / 2 }, (_, i) => [pairs[2 * i], pairs[2 * i + 1]]);
  if (!isSymmetric) checkSymmetric([], listed, source);
  return numberedGraph(source, rows, pairs);
}

/** Only where the entries that are not zero stand counts. */
function readMatrixMarket(source: Source): Problem {
  const first = source.scanner();
  first.seekWord();
  const banner = Array.from({ length: 5 }, () => first.word().toLowerCase()).join(" ");
  const [, storage, field, symmetry] = BANNER.exec(banner) ?? [];
  const values = valuesEach(field);
  if (values === undefined)
    throw first.fault(
      `expected a banner such as "%%MatrixMarket matrix coordinate pattern general", not ${show(banner)}`,
    );
  const scanner = source.scanner("%#");
  scanner.seekWord();
  const rows = scanner.size("rows", MOST_LABELS);
  const columns = scanner.size("columns", MOST_LABELS);
  const isSymmetric = symmetry !== "general";
  if (isSymmetric && rows !== columns) throw scanner.fault(`a symmetric matrix cannot be ${rows} by ${columns}`);
  const pairs =
    storage === "array"
      ? readArray(scanner, rows, columns, values, symmetry)
      : readCoordinates(scanner, rows, columns, values);
  const matrix: MatrixContents = { shape: "matrix", rows, columns, isSymmetric, pairs: pairs.finish() };
  return isGraphType(source.type) ? asGraph(matrix, source) : numberedSets(source, "columns", columnsOf(matrix).lists);
}

export const matrixMarket: FileFormat = {
  holds: ["graph", "sets"],
  extensions: [".mtx"],
  announces: (source) => /^[%#]+MatrixMarket/i.test(source.opening()),
  read: readMatrixMarket,
};
