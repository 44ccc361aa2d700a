import type { ModelData } from "highs";
import type { Model } from "../../src/problems/model.ts";
import { plainProgram, type Program } from "./program.ts";

const INTEGER = 1;

/** The program, with its objective turned into a cost. */
export function highsData({ sense, weights, rows: plain, relation, sums = [], fixed }: Program): ModelData {
  const rows = [
    ...plain.map((columns) => ({ columns, coefficients: columns.map(() => 1), relation, bound: 1 })),
    ...sums,
  ];
  const numCols = weights.length;
  const numRows = rows.length;
  const starts = new Int32Array(numRows + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.columns.length));
  const indices = Int32Array.from(rows.flatMap(({ columns }) => columns));
  const values = Float64Array.from(rows.flatMap(({ coefficients }) => coefficients));
  const colLower = new Float64Array(numCols);
  const colUpper = new Float64Array(numCols).fill(1);
  fixed?.forEach((value, column) => (colLower[column] = colUpper[column] = value));
  return {
    numCols,
    numRows,
    colCost: Float64Array.from(weights, (weight) => sense * weight),
    colLower,
    colUpper,
    rowLower: Float64Array.from(rows, (row) => (row.relation === "<=" ? -Infinity : row.bound)),
    rowUpper: Float64Array.from(rows, (row) => (row.relation === ">=" ? Infinity : row.bound)),
    matrix: { format: "csr", numRows, numCols, starts, indices, values },
    integrality: new Int32Array(numCols).fill(INTEGER),
  };
}

/** The plain 0/1 model. */
export function highsModel(model: Model): ModelData {
  return highsData(plainProgram(model));
}
