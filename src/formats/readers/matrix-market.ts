import { show } from "../../support/errors.ts";
import type { IntList } from "../../support/int-list.ts";
import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import { cutShort, expectEnd, listFor, type MatrixContents } from "../contents/numbered.ts";
import { toProblem } from "../contents/to-problem.ts";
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
  const pairs = listFor(scanner, 2 * count);
  for (let entry = 0; entry < count; entry++) {
    if (!scanner.seekWord()) throw cutShort(scanner, entry, count, "entries");
    scanner.indices(pairs, 1, "row", rows);
    scanner.indices(pairs, 1, "column", columns);
    if (!isNonZero(scanner, values)) pairs.length -= 2;
  }
  expectEnd(scanner, count, "entries");
  return pairs;
}

/** Column after column; of a symmetric matrix, the lower triangle. */
function readArray(scanner: Scanner, rows: number, columns: number, values: number, symmetry: string): IntList {
  scanner.endLine();
  const pairs = listFor(scanner, 0);
  for (let column = 1; column <= columns; column++) {
    const first = symmetry === "general" ? 1 : column + Number(symmetry === "skew-symmetric");
    for (let row = first; row <= rows; row++) {
      if (!scanner.seekWord()) throw cutShort(scanner, column - 1, columns, "columns");
      if (!isNonZero(scanner, Math.max(1, values))) continue;
      pairs.push(row);
      pairs.push(column);
    }
  }
  expectEnd(scanner, columns, "columns");
  return pairs;
}

/** Only where the entries that are not zero stand counts. */
function readMatrixMarket(source: Source): MatrixContents {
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
  return { shape: "matrix", rows, columns, isSymmetric, pairs: pairs.finish() };
}

export const matrixMarket: FileFormat = {
  holds: ["graph", "sets"],
  extensions: [".mtx"],
  announces: (source) => /^[%#]+MatrixMarket/i.test(source.opening()),
  read: (source) => toProblem(readMatrixMarket(source), source),
};
